// The conditions that the families share, on filters whose taps are entries.
import { tabulate } from '../arrays.js';
import type { Entry, Product } from './quadratics.js';

/** Hands out unknowns. */
export class Unknowns {
  count = 0;

  next = (): Entry => ++this.count;

  /** A filter of new unknowns. With `parity` 1 it is symmetric, and with -1 antisymmetric. */
  filter(length: number, parity = 0): Entry[] {
    const taps: Entry[] = [];
    for (let n = 0; n < length; n++) {
      const mirror = length - 1 - n;
      if (parity === 0 || n < mirror) taps.push(this.next());
      else if (n > mirror) taps.push(parity * taps[mirror]);
      else taps.push(parity > 0 ? this.next() : 0);
    }
    return taps;
  }
}

/** sum_n a(n) b(n + shift), less 1 if `isUnit`. */
export const innerProduct = (
  a: readonly Entry[],
  b: readonly Entry[],
  shift: number,
  isUnit: boolean,
): Product[] => [...a.map((tap, n): Product => [1, tap, b[n + shift] ?? 0]), [isUnit ? -1 : 0]];

/** Filters of one length are orthonormal to each other's shifts by multiples of `step`. */
export const orthonormalShifts = (filters: readonly Entry[][], step: number): Product[][] =>
  filters.flatMap((a, i) =>
    filters.flatMap((b, j) =>
      tabulate(Math.ceil(a.length / step), (k) => innerProduct(a, b, k * step, i === j && k === 0)),
    ),
  );

/** Chebyshev's discrete polynomials, whose values on 0, ..., length - 1 are whole. They keep the rules well conditioned. */
function chebyshev(length: number, count: number): bigint[][] {
  const list = [tabulate(length, () => 1n)];
  for (let k = 0; k + 1 < count; k++) {
    const earlier = (n: number) => BigInt(k * (length ** 2 - k ** 2)) * (list[k - 1]?.[n] ?? 0n);
    list.push(
      list[k].map(
        (value, n) => (BigInt((2 * k + 1) * (2 * n - length + 1)) * value - earlier(n)) / BigInt(k + 1),
      ),
    );
  }
  return list.slice(0, count);
}

/** Each of the first `order` moments is the same over every phase of the taps. */
export const sumRuleConditions = (taps: readonly Entry[], bands: number, order: number): Product[][] =>
  chebyshev(taps.length, order).flatMap((polynomial) =>
    tabulate(bands - 1, (last) =>
      taps.map((tap, n): Product => {
        const phase = n % bands;
        return [polynomial[n] * BigInt(phase <= last ? 1 : phase === last + 1 ? -phase : 0), tap];
      }),
    ),
  );
