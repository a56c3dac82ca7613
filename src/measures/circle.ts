// Statements about a rational function on the whole unit circle, from its values at enough points.
import { maxAbs, tabulate } from '../arrays.js';
import { nearestOnCircle } from '../banks/poles.js';
import type { Complex, Scalar } from '../documents.js';
import { adjoint } from '../linalg/arithmetic.js';
import { modulus, polar } from '../linalg/complex.js';
import { build, entry, type Matrix } from '../linalg/matrix.js';
import type { Residual } from '../verdict/residual.js';
import { unitarityError } from './unitarity.js';

/** max |U U* - I| for a wide or square matrix, and max |U* U - I| for a tall one. */
export const orthonormalityGap = (value: Matrix): number =>
  unitarityError(value.rows > value.columns ? adjoint(value) : value);

/** F P, with P the cyclic permutation of Alpay, Jorgensen and Lewkowicz, (2.2): each column moves one to the left. */
export const shiftColumns = (value: Matrix): Matrix =>
  build(value.rows, value.columns, (i, k) => entry(value, i, (k + 1) % value.columns));

/**
 * Points z whose `step`-th powers settle an identity between functions of this degree with these poles: 2 degree + 1
 * evenly spread, and the nearest to each pole that is close enough to the circle to act between them.
 */
export function samplePoints(degree: number, poles: readonly Scalar[], step = 1): Complex[] {
  const count = 2 * degree + 1;
  const even = tabulate(count, (k) => polar(1, (2 * Math.PI * (k + Math.SQRT1_2)) / (count * step)));
  const sharp = poles.filter(
    (pole) => Math.abs(1 - modulus(pole)) < (2 * Math.PI) / count && modulus(pole) > 0,
  );
  return [...even, ...sharp.map((pole) => nearestOnCircle(pole, step))];
}

/** Of residuals with one name and size, the one that is largest beside its conditioning; a NaN before all. */
export function worstPoint(residuals: readonly Residual[]): Residual[] {
  const ratios = residuals.map(({ value, conditioning = 1 }) => value / conditioning);
  const values = residuals.map(({ value }) => value);
  // The largest value counts too, as an allowance does not grow without end.
  const positions = [ratios, values].map((list) => {
    const largest = maxAbs(list);
    return list.findIndex((value) => Object.is(value, largest));
  });
  return [...new Set(positions)].map((at) => residuals[at]);
}
