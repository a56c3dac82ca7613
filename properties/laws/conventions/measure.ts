// Measures the conventions of one transform in one family of modes.
import { tabulate } from '../../../src/arrays.js';
import {
  type Band,
  bandLength,
  type BoundaryMode,
  familyOf,
  PRECISIONS,
} from '../../../src/transforms/index.js';
import type { Call } from '../calls/call.js';
import { type Direction, modesOf, type Transform } from '../calls/declared.js';
import { agreesWithTable, type Conventions, supportOf, type Usage } from './conventions.js';
import { anyFactor, customary, type Scaling, trimmed } from './fit.js';
import type { Probe } from './probe.js';
import { analysisResponses, synthesisResponses, usagesOf } from './responses.js';
import { searched } from './search.js';

type Found = Promise<Conventions | undefined>;

/** Without a table, filters are taken to be this long, which makes a probe 512 samples. */
const ASSUMED_TAPS = 126;

/** The call for impulses, where the library takes one level of a signal whose ends are too far to matter. */
function impulseCall(probe: Probe, transform: Transform, mode: BoundaryMode, direction?: Direction) {
  const { table, dilation, taps } = probe;
  const wanted = dilation * 2 ** Math.ceil(Math.log2((4 * (table ? taps : ASSUMED_TAPS) + 8) / dilation));
  const call = probe.callFor(transform, mode, [wanted], 1, { whole: true, direction });
  const isLong = call?.levels === 1 && call.shape[0] >= (table ? 3 * taps + 4 : 16);
  return isLong && !transform.reference?.addsUp ? call : undefined;
}

/** The band lengths at each remainder that the library takes, as every surplus that would give them. */
async function surplusesOf(probe: Probe, call: Call, seen?: Band[]): Promise<number[][]> {
  const { transform, mode, shape, dilation } = call;
  const perBand = (surplus: (band: number) => number) => tabulate(dilation, surplus);
  if (mode === 'whole-sample') return [perBand((band) => dilation - 1 - band), perBand((band) => band)];
  if (mode === 'periodization' || !transform.reference?.decimates || transform.reference.addsUp)
    return [perBand(() => dilation - 1)];
  const [least, most] = [perBand(() => -Infinity), perBand(() => Infinity)];
  for (let more = 0; more < dilation; more++) {
    const sides = [shape[0] + more, shape[0] + more - dilation];
    const other = sides
      .map((side) => probe.callFor(transform, mode, [side]))
      .find((one, k) => one?.shape[0] === sides[k]);
    const ask = () => probe.lineBands(other as Call, () => 1);
    const bands = other && (await (more === 0 ? (seen ?? ask()) : probe.attempt(ask)));
    if (!bands) continue;
    for (let band = 0; band < dilation; band++) {
      // The finest details come last, and an approximation that is split again is as long as they are.
      const [count] = bands[bands.length - dilation + (other.levels > 1 ? band || 1 : band)].shape;
      least[band] = Math.max(least[band], dilation * count - other.shape[0]);
      most[band] = Math.min(most[band], dilation * count - other.shape[0] + dilation - 1);
    }
  }
  const all = tabulate(dilation, (more) =>
    perBand((b) => Math.max(least[b], Math.min(least[b] + more, most[b]))),
  );
  return all.filter((surplus, i) => String(surplus) !== String(all[i - 1]));
}

export const isCustomary = (usages: Usage[] = [], usual: Scaling): boolean =>
  usages.every(({ stated }) => !stated || stated.scale === usual(stated.scale));

/** A factor is customary, or else the inverse must undo it. */
async function scaled(probe: Probe, call: Call, fit: (scaling: Scaling) => Found): Found {
  const usual = customary(call.dilation);
  const free = await fit(anyFactor(call.dilation, probe.noiseOf(call)));
  if (isCustomary(free?.analysis, usual)) return free;
  return agreesWithTable(free?.analysis) && (await probe.isUndone(call)) ? free : fit(usual);
}

/** The outline of conventions that a search found to be right, which need no other mode to confirm them. */
const CONFIRMED = 'the table';

async function inMode(probe: Probe, transform: Transform, mode: BoundaryMode): Found {
  const { dilation, taps, table } = probe;
  const known = { transform, mode, dilation, unscaled: transform.dimensions[0] > 1 };
  const call = impulseCall(probe, transform, mode);
  if (call) {
    const [responses, bands] = await analysisResponses(probe, call);
    const surpluses = await surplusesOf(probe, call, bands);
    const outline = String([
      surpluses,
      responses.map((response) => supportOf(trimmed(response) ?? response)),
    ]);
    return scaled(probe, call, async (scaling) => {
      const analysis = usagesOf(probe, call, 'analysis', responses, scaling);
      const isExact = !transform.integers || analysis?.every(({ stated }) => stated?.error === 0);
      return {
        ...known,
        surpluses,
        analysis,
        outline,
        uncertainty: isExact ? 0 : taps * probe.noiseOf(call),
      };
    });
  }
  // An offset shows only up to a multiple of the length, so several lengths are tried. The depth shows it in a multiresolution.
  const first = table && probe.callFor(transform, mode, [3 * taps + 5]);
  if (!first) return undefined;
  const others = [first.shape[0] - 1, first.shape[0] >> 1].flatMap(
    (side, k) => probe.callFor(transform, mode, [side], transform.reference?.addsUp ? k + 2 : 1) ?? [],
  );
  const rest = { ...known, surpluses: await surplusesOf(probe, first) };
  const found = await scaled(probe, first, (scaling) => searched(probe, [first, ...others], rest, scaling));
  return (
    found && { ...found, outline: agreesWithTable(found.analysis) ? CONFIRMED : `${transform.name} ${mode}` }
  );
}

/** An inverse alone still shows its filters in periodization, where the band lengths are known. */
async function withSynthesis(probe: Probe, conventions: Conventions, mode: BoundaryMode): Found {
  const { transform, dilation, analysis, surpluses } = conventions;
  const call = impulseCall(probe, transform, mode, 'inverse');
  if (!call || call.shape.length > 1 || PRECISIONS[call.precision].complex) return undefined;
  if (transform.integers || mode === 'own' || !transform.reference?.decimates) return undefined;
  const counts = tabulate(dilation, (b) => bandLength({ dilation, surplus: surpluses[0] }, b, call.shape[0]));
  const usual = customary(dilation);
  const scaling = isCustomary(analysis, usual) ? usual : anyFactor(dilation, probe.noiseOf(call));
  const reversed = probe.table?.synthesis === probe.table?.analysis && !!analysis?.[0].stated?.reversed;
  const responses = await synthesisResponses(probe, call, counts);
  const synthesis = usagesOf(probe, call, 'synthesis', responses, scaling, reversed);
  return synthesis && { ...conventions, synthesis };
}

/** The first outline that two modes share, or one and the sibling, so that one wrong mode does not set the standard. */
async function agreed(
  probe: Probe,
  transform: Transform,
  modes: BoundaryMode[],
  sibling?: Conventions,
): Found {
  const seen: Conventions[] = [];
  for (const mode of transform.reference ? modes : []) {
    const found = await probe.attempt(() => inMode(probe, transform, mode));
    if (!found) continue;
    const earlier = seen.find(({ outline }) => outline === found.outline);
    if (earlier || [CONFIRMED, sibling?.outline].includes(found.outline)) return earlier ?? found;
    seen.push(found);
  }
  return seen.at(0);
}

export async function measureConventions(
  probe: Probe,
  transform: Transform,
  like: BoundaryMode,
  sibling?: Conventions,
): Found {
  const modes = (direction: Direction) =>
    modesOf(transform, direction).filter((one) => familyOf(one) === familyOf(like));
  const { dilation } = probe;
  let found = await agreed(probe, transform, modes('forward'), sibling);
  if (like === 'periodization' && transform.domains.forward.size === 0)
    found = { transform, mode: like, dilation, surpluses: [tabulate(dilation, () => dilation - 1)] };
  for (const mode of found ? modes('inverse') : []) {
    const whole = await probe.attempt(() => withSynthesis(probe, found as Conventions, mode));
    if (whole) return whole;
  }
  return found;
}
