// Quick measures of how far lists of taps are from the identities, at any scale. They only propose: no verdict rests on them.
import { convolve, dot, maxAbs, orZero, sum, tabulate } from '../arrays.js';
import { negateOdd } from './table.js';

/** The largest product of the filter with a shift of itself, beside its energy. */
export function unitaryDefect(taps: readonly number[], dilation = 2): number {
  const shifts = Math.max(0, Math.ceil(taps.length / dilation) - 1);
  const products = tabulate(shifts, (k) =>
    dot(taps.slice(dilation * (k + 1)), taps.slice(0, -dilation * (k + 1))),
  );
  return maxAbs(products) / dot(taps, taps);
}

/** The same for two bands and up to 64 taps, at its least after one tap is changed so that the alternating sum vanishes. */
export function mendedUnitaryDefect(taps: readonly number[]): number {
  if (taps.length > 64) return Infinity;
  const excess = sum(negateOdd(taps));
  const defects = taps.map((tap, n) => unitaryDefect(taps.with(n, tap - (n % 2 ? -excess : excess))));
  return Math.min(...defects.filter((defect) => !Number.isNaN(defect)));
}

/** The alternating sum of a low-pass of two bands, beside its sum. */
export const lowPassDefect = (taps: readonly number[]): number => Math.abs(sum(negateOdd(taps)) / sum(taps));

/** Of two low-passes: their convolution is to have one term in one of its phases. This is the next largest beside it. */
export function dualDefect(a: readonly number[], b: readonly number[]): number {
  const defects = [b, b.toReversed()].flatMap((own) => {
    const product = convolve(a, own);
    return [0, 1].map((phase) => {
      const [peak, next = 0] = product
        .filter((_, n) => n % 2 === phase)
        .map(Math.abs)
        .sort((x, y) => y - x);
      return 4 * peak > maxAbs(product) ? next / peak : Infinity;
    });
  });
  return Math.min(...defects);
}

/** Of a tight frame: sum_i sum_k h_i(a + Mk) h_i(b + Mk) = gain delta(a - b). */
export function frameDefect(filters: readonly (readonly number[])[], dilation: number): number {
  const length = Math.max(...filters.map((taps) => taps.length));
  const gain = sum(filters.map((taps) => dot(taps, taps))) / dilation;
  let largest = 0;
  for (let phase = 0; phase < dilation; phase++) {
    for (let lag = 0; lag < length; lag++) {
      let total = lag === 0 ? -gain : 0;
      for (const taps of filters)
        for (let n = phase; n + lag < taps.length; n += dilation) total += taps[n] * taps[n + lag];
      largest = Math.max(largest, Math.abs(total));
    }
  }
  return largest / gain;
}

/** The same defect, at its least after a change to one tap of `a`, or to one and its mirror image. */
export function mendedDualDefect(a: readonly number[], b: readonly number[]): number {
  let least = Infinity;
  for (const dual of [b, b.toReversed()]) {
    const product = convolve(a, dual);
    for (const phase of [0, 1]) {
      const places = product.flatMap((_, n) => (n % 2 === phase ? n : []));
      const peak = places.reduce(
        (best, n) => (Math.abs(product[n]) > Math.abs(product[best]) ? n : best),
        places[0],
      );
      const others = places.filter((n) => n !== peak);
      const errors = others.map((n) => product[n]);
      for (let p = 0; p < 2 * a.length; p++) {
        const [tap, mirror] = [p >> 1, p % 2 ? a.length - 1 - (p >> 1) : -Infinity];
        const slopes = others.map((n) => orZero(dual, n - tap) + orZero(dual, n - mirror));
        const left = dot(errors, errors) - (dot(errors, slopes) ** 2 / dot(slopes, slopes) || 0);
        least = Math.min(least, Math.sqrt(Math.max(0, left)) / Math.abs(product[peak]) || least);
        if (left <= 0) return 0;
      }
    }
  }
  return least;
}
