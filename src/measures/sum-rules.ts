import { norm } from '../arrays.js';
import type { Residual } from '../verdict/residual.js';
import { discretePolynomials } from './discrete-polynomials.js';

/**
 * The error of each sum rule k < order: the spread over l of sum_(n = l mod dilation) p_k(n) h(n), relative
 * to the length of h. The p_k are the orthonormal polynomials on the support; the first K errors vanish
 * exactly when the first K partial moments agree. A filter of N taps has no N-th rule to meet.
 */
export function sumRuleErrors(taps: readonly number[], dilation: number, order: number): number[] {
  const length = norm(taps);
  const errors = discretePolynomials(taps.length, order).map((polynomial) => {
    let low = Infinity;
    let high = -Infinity;
    for (let phase = 0; phase < dilation; phase++) {
      let moment = 0;
      for (let n = phase; n < taps.length; n += dilation) moment += polynomial[n] * taps[n];
      low = Math.min(low, moment);
      high = Math.max(high, moment);
    }
    return (high - low) / length;
  });
  while (errors.length < order) errors.push(1);
  return errors;
}

/** The first `order` sum rules. Each is an inner product of two unit vectors as long as the filter. */
export const sumRules = (taps: readonly number[], dilation: number, order: number): Residual[] =>
  sumRuleErrors(taps, dilation, order).map((value, k) => ({
    name: `the sum rule of degree ${k}`,
    value,
    size: taps.length,
  }));
