// Tiny taps at both ends make Gamma ill-conditioned, and yet leave the filter well determined by (v, sigma): the entries
// of Gamma are not independent, and the small ones have digits of their own. Only the solve needs more precision.
import { maxDifference, tabulate } from '../arrays.js';
import type { MansourParameters } from '../documents.js';
import { ParameterError } from '../errors.js';
import { type Ring, valueOf } from '../families/quadratics.js';
import { type Big, big, negate, toDouble } from '../precision/big.js';
import { realField } from '../precision/real.js';
import { solveLinear } from '../precision/solve.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { gammaRows } from './gamma.js';

/** Gamma in any arithmetic. With the places of its entries for v, a row shows which stands where, and which carry sigma. */
export function gammaIn<T>(ring: Ring<T>, vector: readonly T[], sigma: T): T[][] {
  const places = tabulate(vector.length, (k) => k + 1);
  const [fixed, whole] = [0, 1].map((value) => gammaRows({ vector: places, sigma: value }));
  return whole.map((row, i) =>
    row.map((place, n) => {
      if (i >= 2 * vector.length) return ring.whole(place);
      const value = valueOf(ring, vector, place);
      return fixed[i][n] === 0 ? ring.multiply(value, sigma) : value;
    }),
  );
}

const field = realField(80);

/** A solve takes the cube of this, which is a second or two. */
export const MOST_PRECISE_TAPS = 160;

/** A filter that a rounding of the parameters moves further has fewer than four digits. */
const DETERMINED = 1e-4;

function solved([sigma, ...vector]: Big[]): number[] {
  const gamma = gammaIn<Big>({ ...field, whole: big, negate }, vector, sigma);
  const sums = gamma.map((_, i) => (i === gamma.length - 1 ? field.sqrt(2) : field.zero));
  return solveLinear(field, gamma, sums).map(toDouble);
}

/** The solution of (23) in extended precision, or undefined where the parameters in doubles do not determine it. */
export function solvePrecisely({ vector, sigma }: MansourParameters): number[] | undefined {
  const given = [sigma, ...vector].map(big);
  const shaken = given.map((value, k) =>
    field.multiply(value, field.add(1, ROUNDOFF.float64 * Math.cos(k * k))),
  );
  try {
    const taps = solved(given);
    return maxDifference(taps, solved(shaken)) < DETERMINED ? taps : undefined;
  } catch (error) {
    if (error instanceof ParameterError) return undefined;
    throw error;
  }
}
