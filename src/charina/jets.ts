// Sum rules and moments of matrix taps are statements about power series in s, where z = exp(s). Taking the
// coefficients about the centre of the filter, with their factorials, keeps them near 1. Each carries a running
// bound on its error, so that a residual knows how much of it rounding explains.
import { sum } from '../arrays.js';
import {
  add,
  addScaled,
  frobeniusNorm,
  innerProduct,
  maxNorm,
  multiply,
  scale,
  subtract,
  timesAdjoint,
} from '../linalg/arithmetic.js';
import { hermitianFunction, singularValues } from '../linalg/decompositions.js';
import { type Matrix, zeros } from '../linalg/matrix.js';
import { holds, IMPRECISE_LIMIT, ROUNDOFF, type Standard } from '../verdict/judge.js';

/** One coefficient of a power series. */
export interface Term {
  value: Matrix;
  /** Its size if nothing in it had cancelled. */
  magnitude: number;
  /** Its error, in roundings of a tap. */
  error: number;
}

export interface Product extends Term {
  /** The largest of the parts that add up to it: about what it would be if they did not cancel. */
  largestPart: number;
}

/** Coefficient k of a power series. */
export type Series = (k: number) => Term;

/** The series of sum_n taps[n] exp(s (n - centre) / stretch), where the centre is that of the taps' energy. */
export function tapSeries(taps: readonly Matrix[], stretch = 1): Series {
  const energies = taps.map((tap) => innerProduct(tap, tap));
  const centre = sum(energies.map((energy, n) => n * energy)) / sum(energies) || 0;
  const terms: Term[] = [];
  let weights = taps.map(() => 1);
  return (k) => {
    while (terms.length <= k) {
      const start = zeros(taps[0].rows, taps[0].columns);
      const value = taps.reduce((total, tap, n) => addScaled(total, weights[n], tap), start);
      const magnitude = Math.sqrt(sum(weights.map((weight) => weight ** 2)) / taps.length);
      terms.push({ value, magnitude, error: magnitude });
      weights = weights.map((weight, n) => (weight * (n - centre)) / (stretch * terms.length));
    }
    return terms[k];
  };
}

/** Coefficient k of the product of the given leading terms with a series. */
export function productTerm(leading: readonly Term[], series: Series, k: number): Product {
  const value = zeros(leading[0].value.rows, series(0).value.columns);
  const total = { value, magnitude: 0, error: 0, largestPart: 0 };
  leading.slice(0, k + 1).forEach((left, j) => {
    const right = series(k - j);
    const part = multiply(left.value, right.value);
    total.value = add(total.value, part);
    total.largestPart = Math.max(total.largestPart, maxNorm(part));
    total.magnitude += left.magnitude * right.magnitude;
    total.error += left.magnitude * right.error + left.error * frobeniusNorm(right.value);
  });
  return total;
}

/** The pseudo-inverse of a wide matrix, as b -> b a^+, with singular values up to `cut` taken as zero. */
function rightDivision(a: Matrix, cut: number): (b: Matrix) => Matrix {
  const inverse = hermitianFunction(timesAdjoint(a, a), (square) => (square > cut ** 2 ? 1 / square : 0));
  return (b) => multiply(timesAdjoint(b, a), inverse);
}

/** The projection onto the rows y with y a = 0, or onto the nearest row if there is none. */
export function leftKernel(a: Matrix, size: number, standard: Standard) {
  const values = singularValues(a).reverse();
  // The noise of an imprecise table shows in the least value, and then reaches the other zeros too.
  const seen = values[0] <= IMPRECISE_LIMIT ? values[0] : 0;
  const roundoff = Math.max(standard.roundoff ?? ROUNDOFF.float64, seen);
  const small = values.filter((value) => holds({ name: 'a singular value', value, size, roundoff }));
  const rank = Math.max(1, small.length);
  const gap = values[rank] ?? Infinity;
  const cut = (values[rank - 1] + gap) / 2;
  const rough = hermitianFunction(timesAdjoint(a, a), (square) => (square <= cut ** 2 ? 1 : 0));
  // Squaring left an error of 1 / gap^2 roundings. One correction brings it down to 1 / gap.
  const value = subtract(rough, rightDivision(a, cut)(multiply(rough, a)));
  return { rank, defect: values[rank - 1], term: { value, magnitude: 1, error: 1 + 1 / gap } };
}

/** A direction with a singular value below this is lost when the matrix is squared. */
const SINGULAR = 1e-6;

/** The next coefficient y of a series: the least-squares solution of y a + known = 0. */
export function nextTerm(a: Matrix, known: Term): Term {
  const smallest = singularValues(a).findLast((value) => value > SINGULAR) ?? Infinity;
  const divide = rightDivision(a, SINGULAR);
  const first = scale(divide(known.value), -1);
  const value = subtract(first, divide(add(known.value, multiply(first, a))));
  const magnitude = frobeniusNorm(value);
  return { value, magnitude, error: (known.error + magnitude) / smallest };
}
