// Measures the conventions of one transform in one family of modes.
import { tabulate } from '../../../src/arrays.js';
import { type BoundaryMode, type Family, familyOf } from '../../../src/transforms/boundaries.js';
import { PRECISIONS } from '../../../src/transforms/precisions.js';
import { bandLength } from '../../../src/transforms/scheme.js';
import type { Call } from '../calls/caller.js';
import type { Direction, Transform } from '../calls/declared.js';
import { agreesWithTable, type Conventions, supportOf } from './conventions.js';
import { anyFactor, customary, type Scaling, trimmed } from './fit.js';
import { attempt, isUndone, lineBands, noiseOf, type Probe, probeCall } from './probe.js';
import { analysisResponses, synthesisResponses, usagesOf } from './responses.js';
import { searched } from './search.js';
import type { Band } from '../../../src/transforms/tensor.js';

/** Without a table, filters are taken to be this long, which makes a probe 512 samples. */
const ASSUMED_TAPS = 126;

/** The call for impulses, where the library takes one level of a signal whose ends are too far to matter. */
function impulseCall(
  probe: Probe,
  transform: Transform,
  mode: BoundaryMode,
  direction?: Direction,
): Call | undefined {
  const { table, dilation, taps } = probe;
  const wanted = dilation * 2 ** Math.ceil(Math.log2((4 * (table ? taps : ASSUMED_TAPS) + 8) / dilation));
  const call = probeCall(probe, transform, mode, [wanted], { whole: true, direction });
  return call?.levels === 1 && call.shape[0] >= (table ? 3 * taps + 4 : 16) && !transform.reference?.addsUp
    ? call
    : undefined;
}

/** The band lengths at each remainder that the library takes, as every surplus that would give them. */
async function surplusesOf(probe: Probe, call: Call, seen?: Band[]): Promise<number[][]> {
  const { dilation } = probe;
  const { transform, mode, shape } = call;
  const perBand = (surplus: (band: number) => number) => tabulate(dilation, surplus);
  if (mode === 'whole-sample') return [perBand((band) => dilation - 1 - band), perBand((band) => band)];
  if (mode === 'periodization' || !transform.reference?.decimates || transform.reference.addsUp)
    return [perBand(() => dilation - 1)];
  const [least, most] = [perBand(() => -Infinity), perBand(() => Infinity)];
  for (let more = 0; more < dilation; more++) {
    const length = shape[0] + more;
    const [other] = [length, length - dilation].flatMap((side) => {
      const near = probeCall(probe, transform, mode, [side]);
      return near?.shape[0] === side ? [near] : [];
    });
    const ask = () =>
      lineBands(
        probe,
        other,
        tabulate(other.shape[0], () => 1),
      );
    // The finest details come last, and an approximation that is split again is as long as they are.
    const finest =
      (other &&
        (await (more === 0 ? (seen ?? ask()) : attempt(probe, ask)))?.slice(
          other.levels > 1 ? 1 - dilation : 0,
        )) ??
      [];
    (finest.length === dilation - 1 ? [finest[0], ...finest] : finest).forEach(({ shape: [count] }, band) => {
      least[band] = Math.max(least[band], dilation * count - other.shape[0]);
      most[band] = Math.min(most[band], dilation * count - other.shape[0] + dilation - 1);
    });
  }
  const all = tabulate(dilation, (more) =>
    perBand((band) => Math.max(least[band], Math.min(least[band] + more, most[band]))),
  );
  return all.filter((surplus, i) => String(surplus) !== String(all[i - 1]));
}

/** A factor is customary, or else the inverse must undo it. */
async function scaled(
  probe: Probe,
  call: Call,
  fit: (scaling: Scaling) => Promise<Conventions | undefined>,
): Promise<Conventions | undefined> {
  const usual = customary(probe.dilation);
  const free = await fit(anyFactor(probe.dilation, noiseOf(probe, call)));
  const isUsual =
    free?.analysis?.every(({ stated }) => !stated || stated.scale === usual(stated.scale)) ?? true;
  return isUsual || (agreesWithTable(free?.analysis) && (await isUndone(probe, call))) ? free : fit(usual);
}

/** The conventions in one mode, and what another mode must share with it to confirm them. */
async function inMode(
  probe: Probe,
  transform: Transform,
  mode: BoundaryMode,
): Promise<[Conventions | undefined, outline: string]> {
  const { dilation, taps, table } = probe;
  const unscaled = transform.dimensions[0] > 1;
  const call = impulseCall(probe, transform, mode);
  if (call) {
    const [responses, bands] = await analysisResponses(probe, call);
    const surpluses = await surplusesOf(probe, call, bands);
    const conventions = await scaled(probe, call, async (scaling) => {
      const analysis = usagesOf(responses, 'analysis', probe, call, scaling, true);
      const isExact = !transform.integers || analysis?.every(({ stated }) => stated?.error === 0);
      return {
        transform,
        mode,
        dilation,
        surpluses,
        unscaled,
        analysis,
        uncertainty: isExact ? 0 : taps * noiseOf(probe, call),
      };
    });
    return [
      conventions,
      String([surpluses, responses.map((response) => supportOf(trimmed(response) ?? response))]),
    ];
  }
  // An offset shows only up to a multiple of the length, so several lengths are tried. The depth shows it in a multiresolution.
  const first = table && probeCall(probe, transform, mode, [3 * taps + 5]);
  if (!first) return [undefined, ''];
  const [length] = first.shape;
  const others = [length - 1, length >> 1].flatMap(
    (side, k) =>
      probeCall(probe, transform, mode, [side], {}, 1 + (transform.reference?.addsUp ? k + 1 : 0)) ?? [],
  );
  const known = { transform, mode, dilation, unscaled, surpluses: await surplusesOf(probe, first) };
  const found = await scaled(probe, first, (scaling) => searched(probe, [first, ...others], known, scaling));
  return [found, agreesWithTable(found?.analysis) ? 'the table' : `${transform.name} ${mode}`];
}

/** An inverse alone still shows its filters in periodization, where the band lengths are known. */
async function withSynthesis(
  probe: Probe,
  conventions: Conventions,
  mode: BoundaryMode,
): Promise<Conventions | undefined> {
  const { transform, dilation, analysis, surpluses } = conventions;
  const call = impulseCall(probe, transform, mode, 'inverse');
  if (
    !call ||
    call.shape.length > 1 ||
    PRECISIONS[call.precision].complex ||
    transform.integers ||
    mode === 'own' ||
    !transform.reference?.decimates
  )
    return undefined;
  const counts = tabulate(dilation, (band) =>
    bandLength({ dilation, surplus: surpluses[0] }, band, call.shape[0]),
  );
  const usual = customary(dilation);
  const isUsual = analysis?.every(({ stated }) => !stated || stated.scale === usual(stated.scale)) ?? true;
  const reversed =
    probe.table?.synthesis === probe.table?.analysis && (analysis?.[0].stated?.reversed ?? false);
  const responses = await synthesisResponses(probe, call, counts);
  const synthesis = usagesOf(
    responses,
    'synthesis',
    probe,
    call,
    isUsual ? usual : anyFactor(dilation, noiseOf(probe, call)),
    reversed,
  );
  return synthesis && { ...conventions, synthesis };
}

export async function measureConventions(
  probe: Probe,
  transform: Transform,
  family: Family,
  sibling?: Conventions,
): Promise<Conventions | undefined> {
  const { dilation } = probe;
  const modesOf = (direction: Direction) =>
    [...transform.domains[direction].keys()].filter((mode) => familyOf(mode) === family);
  // The first outline that two modes share, or one with the sibling, so that one wrong mode does not set the standard for the others.
  const seen = new Map<string, Conventions>();
  let agreed: Conventions | undefined;
  for (const mode of transform.reference ? modesOf('forward') : []) {
    const [conventions, outline = ''] = (await attempt(probe, () => inMode(probe, transform, mode))) ?? [];
    if (!conventions) continue;
    if (seen.has(outline) || outline === 'the table' || outline === sibling?.outline)
      agreed = seen.get(outline) ?? { ...conventions, outline };
    else seen.set(outline, { ...conventions, outline });
    if (agreed) break;
  }
  const alone = family === 'periodization' && transform.domains.forward.size === 0;
  const found =
    agreed ??
    [...seen.values()][0] ??
    (alone
      ? { transform, mode: family, dilation, surpluses: [tabulate(dilation, () => dilation - 1)] }
      : undefined);
  for (const mode of found ? modesOf('inverse') : []) {
    const whole = await attempt(probe, () => withSynthesis(probe, found, mode));
    if (whole) return whole;
  }
  return found;
}
