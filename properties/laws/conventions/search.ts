// Where impulses cannot show a filter (short limits, full depth only, a multiresolution), the table is tried at
// every offset and in both orders on a few signals, until the reference gives the library's bands.
import { absoluteSum, convolve, maxAbs, sum, tabulate } from '../../../src/arrays.js';
import type { Bank } from '../../../src/documents.js';
import { type Band, lineOf, type Reference, samplesOf, type Window } from '../../../src/transforms/index.js';
import { type Call, noise } from '../calls/call.js';
import { type Conventions, schemesOf } from './conventions.js';
import { customary, type Placement, ratioOf, type Scaling } from './fit.js';
import type { Probe } from './probe.js';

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
      n,
      share: Math.abs(product) / (phases[n % dilation] + 1e-9),
    }));
  });
  const { taps, product, n } = tries.reduce((best, next) => (next.share > best.share ? next : best));
  const factor = customary(dilation, 64)(1 / product);
  return { taps: taps.map((tap) => factor * tap), start: window.start + n + 1 - taps.length };
}

interface Sample {
  line: Band;
  levels: number;
  bands: Band[];
}

/** Over the bands that come from filters `band` and up, and from no other: the factor of that filter, and the error. */
function misfit(
  conventions: Conventions,
  seen: readonly Sample[],
  band: number,
): { error: number; ratio: number } {
  const reference = conventions.transform.reference as Reference;
  const each = schemesOf(conventions, conventions.mode).map((scheme) => {
    let [error, ratio, fewest] = [0, NaN, Infinity];
    for (const { line, levels, bands } of seen) {
      const expected = reference.forward(line, { level: reference.levelOf(scheme), levels, axes: [0] });
      for (const [i, filters] of expected.map(({ path = [] }) => path.flat()).entries()) {
        if (Math.min(...filters) !== band) continue;
        const [fit, uses] = [ratioOf(bands[i], expected[i]), filters.filter((one) => one === band).length];
        error = Math.max(error, fit.rest / maxAbs(bands.map(({ data }) => maxAbs(data))));
        if (fit.ratio && uses < fewest)
          [ratio, fewest] = [Math.sign(fit.ratio) * Math.abs(fit.ratio) ** (1 / uses), uses];
      }
    }
    return { error: Number.isFinite(ratio) ? error : Infinity, ratio };
  });
  return each.reduce((best, next) => (next.error < best.error ? next : best));
}

/** A fit to within this is the table's filter, with the digits that the library has of it. */
const NEAR = 1e-3;

export async function searched(probe: Probe, calls: Call[], known: Conventions, scaling: Scaling) {
  const [{ dilation, taps: longest }, { transform, mode, axes }] = [probe, calls[0]];
  const { analysis: rows, synthesis: duals = [] } = probe.table as Bank;
  const { addsUp } = transform.reference as Reference;
  if (rows.length !== dilation || (addsUp && duals.length !== dilation)) return undefined;
  const seen: Sample[] = [];
  for (const call of calls) {
    const samples = samplesOf(noise(call.shape[0], 55_555)).map(transform.integers ? Math.abs : Number);
    seen.push({
      line: lineOf(samples),
      levels: call.levels,
      bands: await probe.lineBands(call, (t) => samples[t]),
    });
  }
  function placed(band: number, reversed: boolean, start: number): Placement {
    return { taps: reversed ? rows[band].toReversed() : rows[band], start, reversed, scale: 1, error: 0 };
  }
  const partner = (band: number) =>
    [false, true].map((order) => dualOf(placed(band, order, 0), duals[band], dilation));
  const partners = tabulate(addsUp ? dilation : 0, partner);
  const usages = (windows: readonly Window[]) => windows.map((applied) => ({ applied, agrees: true }));
  function conventionsOf(windows: Placement[]): Conventions {
    if (!addsUp) return { ...known, analysis: usages(windows) };
    const own = windows.map(({ reversed }, band) => partners[band][+reversed]);
    const synthesis = usages(
      own.map(({ taps, start }, band) => ({ taps, start: start + windows[band].start })),
    );
    const surplus = windows.map(({ start }) => dilation - 1 - (mode === 'periodization' ? 0 : start));
    return { ...known, analysis: usages(windows), synthesis, surpluses: [surplus] };
  }

  const exact = 10 * probe.noiseOf(calls[0]);
  const usual = (length: number) =>
    mode === 'periodization' ? 1 - Math.ceil(length / 2) : dilation - length;
  const windows = rows.map(({ length }, band) => placed(band, true, usual(length)));
  for (let band = dilation - 1; band >= 0; band--) {
    // The nearest to the last band's offset first, or to PyWavelets'.
    const { start: near, reversed: order } = windows[Math.min(band + 1, dilation - 1)];
    let best = { ...windows[band], error: Infinity };
    for (let step = 0; step < 8 * longest + 4 * dilation && best.error > exact; step++) {
      const away = (step % 4 < 2 ? -1 : 1) * Math.ceil(Math.floor(step / 2) / 2);
      const next = placed(band, step % 2 === 0 ? order : !order, near + away);
      const { error, ratio } = misfit(conventionsOf(windows.with(band, next)), seen, band);
      const scale = axes.length > 1 || addsUp ? 1 : scaling(ratio);
      if (error < best.error / 2 - exact)
        best = { ...next, taps: next.taps.map((tap) => scale * tap), scale, error };
    }
    if (best.error === Infinity) return undefined;
    windows[band] = best;
  }
  const [error, printed] = [maxAbs(windows.map((one) => one.error)), maxAbs(probe.errors.analysis.map(sum))];
  const analysis = windows.map((stated) => ({
    stated,
    applied: stated,
    agrees: stated.error <= exact + 4 * printed,
  }));
  const uncertainty = error > exact && error < NEAR + 4 * printed ? 4 * error * Math.sqrt(longest) : 0;
  return { ...conventionsOf(windows), analysis, searched: true, uncertainty };
}
