// Where impulses cannot show a filter (short limits, full depth only, a multiresolution), the table is tried at
// every offset and in both orders on a few signals, until the reference gives the library's bands.
import { absoluteSum, convolve, maxAbs, sum, tabulate } from '../../../src/arrays.js';
import type { Bank } from '../../../src/documents.js';
import { packed } from '../../../src/linalg/matrix.js';
import type { Reference } from '../../../src/transforms/kinds/kind.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import type { Window } from '../../../src/transforms/scheme.js';
import type { Band, Tensor } from '../../../src/transforms/tensor.js';
import { noise } from '../calls/arrays.js';
import type { Call } from '../calls/caller.js';
import { type Conventions, schemesOf } from './conventions.js';
import { customary, type Placement, type Scaling } from './fit.js';
import { lineBands, noiseOf, type Probe } from './probe.js';

/** The factor that brings `expected` nearest to `actual`, and what is then left, over the entries that both have. */
export function ratioOf(
  { data: actual }: Tensor,
  { data: expected }: Tensor,
): { ratio: number; rest: number } {
  const known = [...expected.subarray(0, actual.length).keys()].filter((at) => !Number.isNaN(expected[at]));
  const ratio = sum(known.map((at) => actual[at] * expected[at])) / sum(known.map((at) => expected[at] ** 2));
  return { ratio, rest: maxAbs(known.map((at) => actual[at] - (ratio || 0) * expected[at])) };
}

/** The synthesis filter, placed and scaled so that its inner product with the window is 1, and 0 at other multiples of the dilation. */
function dualOf(window: Window, row: readonly number[], dilation: number): Window {
  const tries = [row, row.toReversed()].flatMap((taps) => {
    const products = convolve(window.taps, taps.toReversed());
    const phases = tabulate(dilation, (phase) =>
      absoluteSum(products.filter((_, n) => n % dilation === phase)),
    );
    return products.map((product, n) => ({
      taps,
      product,
      start: window.start + n + 1 - taps.length,
      share: Math.abs(product) / (phases[n % dilation] + 1e-9),
    }));
  });
  const { taps, product, start } = tries.reduce((best, next) => (next.share > best.share ? next : best));
  const factor = customary(dilation, 64)(1 / product);
  return { taps: taps.map((tap) => factor * tap), start };
}

/** A fit to within this is the table's filter, with the digits that the library has of it. */
const NEAR = 1e-3;

export async function searched(
  probe: Probe,
  calls: Call[],
  known: Conventions,
  scaling: Scaling,
): Promise<Conventions | undefined> {
  const { dilation, taps: longest } = probe;
  const { analysis: rows, synthesis: duals } = probe.table as Bank;
  const { transform, mode, axes } = calls[0];
  const reference = transform.reference as Reference;
  if (rows.length !== dilation || (reference.addsUp && duals?.length !== dilation)) return undefined;
  const seen: { line: Tensor; levels: number; bands: Band[] }[] = [];
  for (const call of calls) {
    const samples = samplesOf(noise(call.shape[0], 55_555)).map((value) =>
      transform.integers ? Math.abs(value) : value,
    );
    seen.push({
      line: { shape: [samples.length], data: packed(samples) },
      levels: call.levels,
      bands: await lineBands(probe, call, samples),
    });
  }
  const placed = (band: number, reversed: boolean, start: number): Placement => ({
    taps: reversed ? rows[band].toReversed() : rows[band],
    start,
    reversed,
    scale: 1,
    error: 0,
  });
  const usages = (windows: readonly Window[]) => windows.map((applied) => ({ applied, agrees: true }));
  const lag = (band: number, reversed: boolean) =>
    dualOf(placed(band, reversed, 0), duals?.[band] ?? [], dilation);
  const lags = reference.addsUp ? rows.map((_, band) => [lag(band, false), lag(band, true)]) : [];
  function conventionsOf(windows: Placement[]): Conventions {
    if (!reference.addsUp) return { ...known, analysis: usages(windows) };
    const synthesis = windows.map(({ reversed, start }, band) => ({
      ...lags[band][+reversed],
      start: lags[band][+reversed].start + start,
    }));
    const surplus = windows.map(({ start }) => dilation - 1 - (mode === 'periodization' ? 0 : start));
    return { ...known, analysis: usages(windows), synthesis: usages(synthesis), surpluses: [surplus] };
  }

  /** Over the bands that come from filters `band` and up, and from no other. */
  function misfit(windows: Placement[], band: number): { error: number; ratio: number } {
    const fits = schemesOf(conventionsOf(windows), mode).map((scheme) =>
      seen.flatMap(({ line, levels, bands }) =>
        reference
          .forward(line, { level: reference.levelOf(scheme), levels, axes: [0] })
          .flatMap((expected, i) => {
            const filters = expected.path?.flat() ?? [];
            if (Math.min(...filters) !== band) return [];
            const { ratio, rest } = ratioOf(bands[i], expected);
            return {
              error: rest / maxAbs(bands.map(({ data }) => maxAbs(data))),
              ratio,
              uses: filters.filter((filter) => filter === band).length,
            };
          }),
      ),
    );
    const each = fits.map((all) => {
      const [{ ratio, uses } = { ratio: NaN, uses: 1 }] = all
        .filter((fit) => fit.ratio)
        .sort((a, b) => a.uses - b.uses);
      return {
        error: Number.isFinite(ratio) ? maxAbs(all.map(({ error }) => error)) : Infinity,
        ratio: Math.sign(ratio) * Math.abs(ratio) ** (1 / uses),
      };
    });
    return each.reduce((best, next) => (next.error < best.error ? next : best));
  }

  const exact = 10 * noiseOf(probe, calls[0]);
  const usual = (band: number) =>
    mode === 'periodization' ? 1 - Math.ceil(rows[band].length / 2) : dilation - rows[band].length;
  let windows = rows.map((_, band) => placed(band, true, usual(band)));
  for (let band = dilation - 1; band >= 0; band--) {
    // The nearest to the last band's offset first, or to PyWavelets'.
    const { start: near, reversed: order } = windows[Math.min(band + 1, dilation - 1)];
    let best = { ...windows[band], error: Infinity };
    for (let step = 0; step < 8 * longest + 4 * dilation && best.error > exact; step++) {
      const next = placed(
        band,
        step % 2 === 0 ? order : !order,
        near + (step % 4 < 2 ? -1 : 1) * Math.ceil(Math.floor(step / 2) / 2),
      );
      const { error, ratio } = misfit(windows.with(band, next), band);
      const scale = axes.length > 1 || reference.addsUp ? 1 : scaling(ratio);
      if (error < best.error / 2 - exact)
        best = { ...next, taps: next.taps.map((tap) => scale * tap), scale, error };
    }
    if (best.error === Infinity) return undefined;
    windows = windows.with(band, best);
  }
  const error = maxAbs(windows.map((window) => window.error));
  const printed = maxAbs(probe.errors?.analysis.map(sum) ?? []);
  return {
    ...conventionsOf(windows),
    analysis: windows.map((stated) => ({
      stated,
      applied: stated,
      agrees: stated.error <= exact + 4 * printed,
    })),
    searched: true,
    uncertainty: error > exact && error < NEAR + 4 * printed ? 4 * error * Math.sqrt(longest) : 0,
  };
}
