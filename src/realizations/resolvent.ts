// Values of a realization whose state matrix is upper triangular, by substitution. Zero entries are skipped.
import type { Complex, Scalar } from '../documents.js';
import { add, adjoint, multiply } from '../linalg/arithmetic.js';
import { imaginary, modulus, real } from '../linalg/complex.js';
import { copy, type Matrix } from '../linalg/matrix.js';
import { diagonalOf } from '../linalg/schur.js';
import { triangularize } from './basis.js';
import type { Realization } from './realization.js';

/** The function z -> (zI - a)^-1 b for an upper triangular a. */
export function resolvent(a: Matrix, b: Matrix): (z: Scalar) => Matrix {
  const side = a.rows;
  const width = b.columns;
  const couplings: number[][] = [];
  for (let i = 0; i < side; i++) {
    couplings.push([]);
    for (let k = i + 1; k < side; k++)
      if (a.re[i * side + k] !== 0 || a.im[i * side + k] !== 0) couplings[i].push(k);
  }
  return (z) => {
    const solution = copy(b);
    const { re, im } = solution;
    for (let i = side - 1; i >= 0; i--) {
      const end = (i + 1) * width;
      for (const k of couplings[i]) {
        const x = a.re[i * side + k];
        const y = a.im[i * side + k];
        for (let to = i * width, from = k * width; to < end; to++, from++) {
          re[to] += x * re[from] - y * im[from];
          im[to] += x * im[from] + y * re[from];
        }
      }
      const x = real(z) - a.re[i * side + i];
      const y = imaginary(z) - a.im[i * side + i];
      const square = x * x + y * y;
      for (let at = i * width; at < end; at++) {
        const next = (re[at] * x + im[at] * y) / square;
        im[at] = (im[at] * x - re[at] * y) / square;
        re[at] = next;
      }
    }
    return solution;
  };
}

/** The function of a realization, for many points: one Schur form, and then a substitution for each. */
export function transferFunction(realization: Realization): (z: Scalar) => Matrix {
  const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = triangularize(realization);
  const statesAt = resolvent(stateMatrix, inputMatrix);
  return (z) => add(feedthrough, multiply(outputMatrix, statesAt(z)));
}

/** The matrix with its rows in reverse order. */
export function upsideDown(a: Matrix): Matrix {
  const result = copy(a);
  for (let i = 0; i < a.rows; i++) {
    const from = (a.rows - 1 - i) * a.columns;
    result.re.set(a.re.subarray(from, from + a.columns), i * a.columns);
    result.im.set(a.im.subarray(from, from + a.columns), i * a.columns);
  }
  return result;
}

/** (A*, C*, B*, D*) with the states in reverse order, which keeps the state matrix upper triangular. */
export const dual = ({ stateMatrix, inputMatrix, outputMatrix, feedthrough }: Realization): Realization => ({
  stateMatrix: upsideDown(adjoint(upsideDown(stateMatrix))),
  inputMatrix: upsideDown(adjoint(outputMatrix)),
  outputMatrix: adjoint(upsideDown(inputMatrix)),
  feedthrough: adjoint(feedthrough),
});

/** The eigenvalues of the state matrix. */
export const statePoles = (realization: Realization): Complex[] =>
  diagonalOf(triangularize(realization).stateMatrix);

export const spectralRadius = (realization: Realization): number =>
  Math.max(0, ...statePoles(realization).map(modulus));
