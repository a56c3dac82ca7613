// What rounding explains in a transform, relative to the largest number that goes in or comes out.
//
// A sum of L products is off by about sqrt(L) roundings of sum |taps| x max |extended signal| (Higham and Mary's
// probabilistic bound), and a transform done by FFT by about log2(n) of them. Each level and axis adds its own.
import { absoluteSum, convolve, maxAbs, norm, sum, tabulate } from '../../src/arrays.js';
import type { Bank } from '../../src/documents.js';
import { extensionGrowth, PRECISIONS } from '../../src/transforms/index.js';
import { type Call, sidesOf, stagesOf } from './calls/call.js';

export type Way = 'forward' | 'roundTrip';

export interface Filters {
  /** The length of the longest. */
  taps: number;
  /** How much they can magnify a rounding: in the first level, and in each further one. */
  magnification: Record<Way, [first: number, further: number]>;
}

/** Enough for the peak of a wavelet filter, whose response is smooth. */
const FREQUENCIES = 8;

function peakOf(taps: readonly number[]): number {
  const part = (wave: typeof Math.cos, step: number) => sum(taps.map((tap, n) => tap * wave(step * n)));
  const steps = tabulate(FREQUENCIES + 1, (k) => (Math.PI * k) / FREQUENCIES);
  return maxAbs(steps.map((step) => Math.hypot(part(Math.cos, step), part(Math.sin, step))));
}

/** For filters that are not known: those of the tables in the catalogue stay below it, but for bior3.1 and its like. */
const UNKNOWN: Filters = { taps: 9, magnification: { forward: [4, 1.25], roundTrip: [8, 1.25] } };

export function filtersOf(bank?: Bank): Filters {
  if (!bank) return UNKNOWN;
  const { dilation, analysis, synthesis = analysis } = bank;
  // The two filters of a band have the inner product 1, however the table scales them.
  const pairs = (size: (taps: number[]) => number) =>
    analysis.map((a, band) => {
      const s = synthesis[band] ?? a;
      return (size(a) * size(s)) / Math.max(maxAbs(convolve(a, s)), maxAbs(convolve(a, s.toReversed())));
    });
  // The bands grow by the sum of the low-pass, and their roundings by its peak.
  const excess = peakOf(analysis[0]) / Math.max(Math.abs(sum(analysis[0])), norm(analysis[0]));
  const magnification: Filters['magnification'] = {
    forward: [maxAbs(analysis.map(absoluteSum)), Math.max(1, excess)],
    roundTrip: [maxAbs(pairs(absoluteSum)), Math.max(1, maxAbs(pairs(peakOf)) / dilation)],
  };
  return { taps: maxAbs([...analysis, ...synthesis].map(({ length }) => length)), magnification };
}

export interface Rounding {
  size: number;
  conditioning: number;
  roundoff: number;
}

export function roundingOf({ taps, magnification }: Filters, call: Call, way: Way): Rounding {
  const [{ transform, mode, levels, axes, dilation }, sides] = [call, sidesOf(call)];
  const [first, further] = magnification[way];
  // A slope that is continued past an end is made from rounded samples twice, and then doubles at each level.
  const once = extensionGrowth(mode, Math.ceil(Math.min(...sides) / dilation ** (levels - 1)), taps);
  const growth = once > 1 && levels > 1 ? once ** 2 * dilation ** (levels - 2) : once;
  // The released operations share one table, which may be no better than their first precision.
  const table = transform.released ? transform.precisions[0] : call.precision;
  return {
    size: stagesOf(call) * (Math.sqrt(taps) + Math.log2(2 * Math.max(...sides))),
    conditioning: Math.max(1, first * further ** (levels - 1) * growth) ** axes.length,
    roundoff: Math.max(PRECISIONS[call.precision].roundoff, PRECISIONS[table].roundoff),
  };
}

/** No verdict excuses an error of more than a twentieth, so a case says nothing where rounding alone may come near that. */
export function isTelling(filters: Filters, call: Call): boolean {
  const { conditioning, roundoff } = roundingOf(filters, call, 'roundTrip');
  return roundoff * Math.sqrt(stagesOf(call) * filters.taps) * conditioning <= 0.05;
}
