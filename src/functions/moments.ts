import { sum, tabulate } from '../arrays.js';
import type { Bank } from '../documents.js';
import { requireInteger } from '../validate.js';
import { masksOf } from './scaling-filter.js';

const MOST_MOMENTS = 64;

/** sum over j of (k choose j) a(j) b(k - j): moment k of a convolution. Entries that `b` lacks count as 0. */
function binomialSum(k: number, a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let j = 0, choose = 1; j <= k; choose = (choose * (k - j)) / (j + 1), j++) {
    total += choose * a[j] * (b[k - j] ?? 0);
  }
  return total;
}

/**
 * mu(i, k), the integral of t^k psi_i(t) for k < count, with psi_0 the scaling function and the scale of
 * `cascade`. They follow from the moments of the taps with no quadrature. The error of mu(i, k) is rounding
 * times the k-th power of the support, so count vanishing moments from the sum rules, not from these.
 */
export function functionMoments(bank: Bank, count: number): number[][] {
  requireInteger('count', count, 1, MOST_MOMENTS);
  const ofTaps = masksOf(bank).map((mask) =>
    tabulate(count, (k) => sum(mask.map((weight, n) => weight * n ** k))),
  );
  const scaling = [1];
  for (let k = 1; k < count; k++) scaling.push(binomialSum(k, ofTaps[0], scaling) / (bank.dilation ** k - 1));
  const wavelets = ofTaps
    .slice(1)
    .map((moments) => tabulate(count, (k) => binomialSum(k, moments, scaling) / bank.dilation ** k));
  return [scaling, ...wavelets];
}
