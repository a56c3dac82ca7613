// An equivalence is tested in both directions by giving it valid inputs, where every side must hold, and near
// misses, where every side must fail.
import * as fc from 'fast-check';
import type { MatrixPolynomial } from '../src/banks/polyphase.js';
import { copy } from '../src/linalg/matrix.js';
import { real } from './real.js';

/** A small change to one entry. It is plain JSON, and fits a list of any length. */
export interface NearMiss {
  /** Which entry, as a share of the way through the list. */
  position: number;
  /** What is added to it. */
  amount: number;
}

/** Changes of 1e-5 to 0.1 either way. Even the square of one is far above rounding. */
export const nearMiss = (): fc.Arbitrary<NearMiss> =>
  fc
    .tuple(real({ min: 0, max: 1 }), fc.integer({ min: 1, max: 5 }), fc.constantFrom(1, -1))
    .map(([position, decades, sign]) => ({ position, amount: sign * Number(`1e-${decades}`) }));

/** Half of the time a near miss, and otherwise null, which changes nothing. */
export const nearMissOrNone = (): fc.Arbitrary<NearMiss | null> => fc.oneof(fc.constant(null), nearMiss());

const placeOf = ({ position }: NearMiss, length: number): number =>
  Math.min(length - 1, Math.floor(position * length));

/** The rows, of any lengths, with one entry changed. */
export function missRows(rows: readonly (readonly number[])[], miss: NearMiss | null): number[][] {
  if (!miss) return rows.map((row) => [...row]);
  let remaining = placeOf(miss, rows.flat().length);
  return rows.map((row) => row.map((value) => (remaining-- === 0 ? value + miss.amount : value)));
}

export const missTaps = (taps: readonly number[], miss: NearMiss | null): number[] =>
  missRows([taps], miss)[0];

/** The polynomial with the real part of one entry changed. */
export function missPolynomial(polynomial: MatrixPolynomial, miss: NearMiss | null): MatrixPolynomial {
  const changed = missRows(
    polynomial.map(({ re }) => [...re]),
    miss,
  );
  return polynomial.map((coefficient, n) => {
    const result = copy(coefficient);
    result.re.set(changed[n]);
    return result;
  });
}
