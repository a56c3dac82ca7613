import { sum } from '../arrays.js';
import type { Residual } from '../verdict/residual.js';

/**
 * max over k of |sum_n h(n) h(n + dilation k) - delta(k)|. The filter has length 1, so the error of each
 * inner product is at most one rounding per tap.
 */
export function orthonormality(taps: readonly number[], dilation = 2): Residual {
  let value = taps.length === 0 ? 1 : 0;
  for (let shift = 0; shift < taps.length; shift += dilation) {
    let total = shift === 0 ? -1 : 0;
    for (let n = shift; n < taps.length; n++) total += taps[n] * taps[n - shift];
    value = Math.max(value, Math.abs(total));
  }
  return { name: 'orthonormality of the shifted filter', value, size: taps.length };
}

/** |sum_n h(n) / sqrt(dilation) - 1|: zero for a low-pass of unit length. */
export function tapSum(taps: readonly number[], dilation = 2): Residual {
  const expected = Math.sqrt(dilation);
  const actual = sum(taps);
  return { name: 'the sum of the taps', value: actual / expected - 1, size: taps.length, expected, actual };
}
