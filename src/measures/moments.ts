// Moments against the orthonormal polynomials p_k on a filter's support, relative to its length. A tap that may be
// off by e(n) moves moment k by at most sum_n |p_k(n)| e(n), and our own arithmetic adds a rounding for each tap.
import { dot, maxAbs, norm, tabulate } from '../arrays.js';
import { allowance, holds, IMPRECISE_LIMIT } from '../verdict/judge.js';
import type { Residual } from '../verdict/residual.js';
import { bounded } from './bounded.js';
import { discretePolynomials } from './discrete-polynomials.js';
import { sumRuleErrors } from './sum-rules.js';

export interface MomentOptions {
  /** How far each tap may be from the one that was meant, beyond the rounding of a double. Default 0. */
  errors?: readonly number[];
}

export interface MomentCount {
  count: number;
  /** The precision of the data cannot tell this order from the next. */
  atLeast: boolean;
}

/** The first so many moments of one filter, or fewer where it has no more. */
export type Moments = (count: number) => Residual[];

/** Successive end taps of the catalogue's filters fall by less than this. */
const STEEPEST_DECAY = 100;

/** The filter without its padding. Zeros stay where they may be taps that were rounded away. */
function support(taps: readonly number[], errors: readonly number[] = taps.map(() => 0)): number[][] {
  const isEnd = (n: number) => n >= 0 && Math.abs(taps[n]) > STEEPEST_DECAY * errors[n];
  const first = taps.findIndex((tap) => tap !== 0);
  const last = taps.findLastIndex((tap) => tap !== 0);
  return [taps, errors].map((list) =>
    list.slice(isEnd(first) ? first : 0, isEnd(last) ? last + 1 : undefined),
  );
}

function effectOn(polynomial: Float64Array, errors: readonly number[]): number {
  let total = 0;
  for (let n = 0; n < polynomial.length; n++) total += Math.abs(polynomial[n]) * errors[n];
  return total;
}

/** The moments of a high-pass filter. */
export function waveletMoments(highPass: readonly number[], options: MomentOptions = {}): Moments {
  const [taps, errors] = support(highPass, options.errors);
  const length = norm(taps);
  return (count) =>
    discretePolynomials(taps.length, count).map((polynomial, k) =>
      bounded(
        `the moment of degree ${k}`,
        dot(polynomial, taps) / length,
        effectOn(polynomial, errors) / length,
        taps.length,
      ),
    );
}

/** The sum rules of a low-pass filter. Each compares two phases, so the errors of the worst two bound it. */
export function lowPassMoments(
  lowPass: readonly number[],
  dilation: number,
  options: MomentOptions = {},
): Moments {
  const [taps, errors] = support(lowPass, options.errors);
  const length = norm(taps);
  return (count) => {
    const polynomials = discretePolynomials(taps.length, count);
    return sumRuleErrors(taps, dilation, polynomials.length).map((value, k) => {
      const phases = tabulate(dilation, () => 0);
      errors.forEach((error, n) => (phases[n % dilation] += Math.abs(polynomials[k][n]) * error));
      const [worst, next] = phases.sort((a, b) => b - a);
      return bounded(`the sum rule of degree ${k}`, value, (worst + next) / length, taps.length);
    });
  };
}

/** No double resolves an order near this. */
export const MOST_MOMENTS = 128;

/**
 * Past the last vanishing moment, each is less than this many times the one before. So a moment this far above
 * the noise has no other hidden below it.
 */
const GAP = 30;

/** Only the step from the noise of an imprecise table to its first true moment is as steep as this. */
export const JUMP = 1000;

/**
 * How many leading moments vanish. In a table with fewer good digits than it carries they vanish only to those
 * digits, and the count runs up to the jump. `most` is an order that the filter is known not to exceed.
 */
export function countMoments(moments: Moments, most = MOST_MOMENTS): MomentCount {
  const isLarge = (moment: Residual) => !holds(moment) && !(Math.abs(moment.value) <= IMPRECISE_LIMIT);
  const limit = Math.min(most, MOST_MOMENTS);
  let list: Residual[] = [];
  for (let asked = 0; list.length === asked && asked <= limit && !list.some(isLarge);) {
    list = moments((asked = Math.min(Math.max(8, 2 * asked), limit + 1)));
  }
  const sizes = list.map(({ value }) => Math.abs(value));
  const noise = (k: number) => (k === 0 ? 0 : Math.max(maxAbs(sizes.slice(0, k)), allowance(list[k - 1])));
  const first = list.findIndex((moment) => !holds(moment));
  if (first < 0) return { count: Math.max(0, list.length - 1), atLeast: true };
  const large = list.findIndex(isLarge);
  const jump = sizes.findLastIndex(
    (size, k) => k > first && (large < 0 || k <= large) && size > JUMP * noise(k),
  );
  if (jump >= 0) return { count: jump, atLeast: false };
  if (first <= 1 || sizes[first] > GAP * noise(first)) return { count: first, atLeast: false };
  // The moments that were already rising out of the noise are not counted.
  let count = first;
  while (count > 1 && sizes[count - 1] > 3 * maxAbs(sizes.slice(0, Math.ceil(count / 2)))) count--;
  return { count, atLeast: true };
}
