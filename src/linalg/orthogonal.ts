import { maxAbs } from '../arrays.js';
import type { Scalar } from '../documents.js';
import { addScaled, adjoint, innerProduct, multiply, subtract, timesAdjoint } from './arithmetic.js';
import { rootOfUnity, times } from './complex.js';
import { build, columnVector, copy, fromBlocks, identity, type Matrix, zeros } from './matrix.js';

function divideInPlace(a: Matrix, divisor: number): void {
  for (let i = 0; i < a.re.length; i++) {
    a.re[i] /= divisor;
    a.im[i] /= divisor;
  }
}

/** `a` scaled to Frobenius norm 1, whatever its magnitude. */
export function normalized(a: Matrix): Matrix {
  const result = copy(a);
  divideInPlace(result, Math.max(maxAbs(a.re), maxAbs(a.im)));
  divideInPlace(result, Math.sqrt(innerProduct(result, result)));
  return result;
}

export const unitVector = (entries: readonly Scalar[]): Matrix => normalized(columnVector(entries));

/** Below this share of its length, what is left of a vector after projection is rounding. */
const DEPENDENT = 1e-12;

/**
 * Orthonormal columns that span the given vectors, by Gram-Schmidt applied twice. A vector that depends on
 * the earlier ones adds no column.
 */
export function orthonormalBasis(vectors: readonly (readonly Scalar[])[], length: number): Matrix {
  let basis = zeros(length, 0);
  for (const vector of vectors) {
    const turned = adjoint(basis);
    const reject = (v: Matrix): Matrix =>
      basis.columns === 0 ? v : subtract(v, multiply(basis, multiply(turned, v)));
    const rest = reject(unitVector(vector));
    if (innerProduct(rest, rest) > DEPENDENT ** 2) basis = fromBlocks([[basis, normalized(reject(rest))]]);
  }
  return basis;
}

/** The Householder reflection I - 2 v v*, with v the given direction. */
export function reflection(direction: readonly Scalar[]): Matrix {
  const v = unitVector(direction);
  return addScaled(identity(v.rows), -2, timesAdjoint(v, v));
}

/** The unitary DFT matrix, exp(-2 pi i j k / n) / sqrt n. */
export const dftMatrix = (side: number): Matrix =>
  build(side, side, (j, k) => times(rootOfUnity(-j * k, side), 1 / Math.sqrt(side)));

/** The orthogonal DCT-II matrix. Its first row is constant. */
export const dctMatrix = (side: number): Matrix =>
  build(
    side,
    side,
    (j, k) => Math.sqrt((j === 0 ? 1 : 2) / side) * rootOfUnity(j * (2 * k + 1), 4 * side).re,
  );
