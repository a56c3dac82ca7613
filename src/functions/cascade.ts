// The cascade algorithm, started from the integrals of the scaling function over the unit intervals. Every
// level then holds exact means over its cells. These exist for every unitary filter, also where the function
// has no point values or the cascade started from a box does not converge, as for a stretched Haar filter.
import { maxAbs, maxDifference, sum, tabulate } from '../arrays.js';
import type { Bank } from '../documents.js';
import { ParameterError } from '../errors.js';
import { allocate, packed } from '../linalg/matrix.js';
import { requireInteger } from '../validate.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { masksOf } from './scaling-filter.js';

export interface CascadeOptions {
  /** There are dilation^levels cells to a unit of time. Default: the fewest that give 512 cells in all. */
  levels?: number;
}

/** Entry m of each list is the mean of the function from m x step to (m + 1) x step. All have one length. */
export interface SampledFunctions {
  step: number;
  scaling: number[];
  /** One for each filter after the first. */
  wavelets: number[][];
}

const DEFAULT_CELLS = 512;
const MOST_CELLS = 2 ** 20;
/** Taps times cells: about a second. */
const MOST_WORK = 2 ** 29;
/** A unitary filter gains half a bit or more in each sweep, and needs at most 110. */
const MOST_SWEEPS = 400;
/** Rounding is mostly far below its bound, so the sweeps go on this long under it. */
const QUIET_SWEEPS = 16;

/**
 * F(t), the integral of the scaling function up to t, obeys F(k) = sum mask(n) F(bands k - n). For a unitary
 * filter that map is a contraction by 1 / sqrt(bands).
 */
function unitIntegrals(mask: readonly number[], bands: number, width: number): number[] {
  let integral = packed(tabulate(width + 1, (k) => k / width));
  let last = packed(integral);
  const upTo = [0];
  for (const weight of mask) upTo.push(upTo[upTo.length - 1] + weight);
  // Rounding can keep the sweeps circling, at up to 2 / (1 - bands^-1/2) < 8 times the error of one.
  const noise = 8 * mask.length * sum(mask.map(Math.abs)) * ROUNDOFF.float64;
  let quiet = 0;
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    [last, integral] = [integral, last];
    for (let k = 1; k < width; k++) {
      const first = Math.min(mask.length, Math.max(0, bands * k - width + 1));
      const end = Math.min(mask.length, bands * k);
      let total = upTo[first];
      for (let n = first; n < end; n++) total += mask[n] * last[bands * k - n];
      integral[k] = total;
    }
    const change = maxDifference(integral, last) / maxAbs(integral);
    if (change <= noise) quiet++;
    if (change <= ROUNDOFF.float64 || quiet > QUIET_SWEEPS) {
      return tabulate(width, (k) => integral[k + 1] - integral[k]);
    }
  }
  throw new ParameterError(
    'analysis[0]',
    'makes the cascade diverge, so it has no scaling function to sample. Check the taps and the dilation.',
  );
}

/** The means of bands x sum mask(n) f(bands t - n), from those of f at `density` cells to the unit. */
function refine(mask: readonly number[], bands: number, means: number[], density: number, cells: number) {
  const finer = allocate(cells);
  mask.forEach((weight, n) => {
    const start = n * density;
    const end = Math.min(means.length, cells - start);
    for (let m = 0; m < end; m++) finer[start + m] += bands * weight * means[m];
  });
  return tabulate(cells, (m) => finer[m]);
}

/**
 * The scaling function and wavelets of the analysis filters, (17) and (19) of Steffen et al. Every filter starts
 * at time 0, and the bank is scaled so that the scaling function has integral 1. It may hold the low-pass alone.
 */
export function cascade(bank: Bank, options: CascadeOptions = {}): SampledFunctions {
  const masks = masksOf(bank);
  const bands = bank.dilation;
  const longest = Math.max(...masks.map((mask) => mask.length));
  const width = Math.max(1, Math.ceil((masks[0].length - 1) / (bands - 1)));
  const span = Math.max(width, Math.ceil((width + longest - 1) / bands));
  const levelsFor = (cells: number): number => Math.log2(cells / span) / Math.log2(bands);
  const { levels = Math.max(1, Math.ceil(levelsFor(DEFAULT_CELLS))) } = options;
  requireInteger('levels', levels, 1, Math.floor(levelsFor(Math.min(MOST_CELLS, MOST_WORK / longest))));

  let means = unitIntegrals(masks[0], bands, width);
  let density = 1;
  for (let level = 1; level < levels; level++, density *= bands) {
    means = refine(masks[0], bands, means, density, width * density * bands);
  }
  const [scaling, ...wavelets] = masks.map((mask) =>
    refine(mask, bands, means, density, span * density * bands),
  );
  return { step: 1 / (density * bands), scaling, wavelets };
}
