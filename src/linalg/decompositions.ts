// ml-matrix is real only, so a complex matrix goes in as [[Re, -Im], [Im, Re]]. That doubles every singular
// value and eigenvalue. Its routines can hang on a NaN, so non-finite input is refused first.
import {
  EigenvalueDecomposition,
  LuDecomposition,
  type Matrix as RealMatrix,
  SingularValueDecomposition,
} from 'ml-matrix';
import { maxAbs } from '../arrays.js';
import { WavecheckError } from '../errors.js';
import { isFiniteMatrix } from './arithmetic.js';
import { FlatMatrix } from './flat.js';
import { identity, type Matrix, packed, zeros } from './matrix.js';

const isReal = (a: Matrix): boolean => maxAbs(a.im) === 0;

function embed(a: Matrix, asReal: boolean): RealMatrix {
  if (!isFiniteMatrix(a)) throw new WavecheckError('cannot decompose a matrix that holds NaN or Infinity');
  if (asReal) return new FlatMatrix(a.rows, a.columns, packed(a.re));
  const result = new FlatMatrix(2 * a.rows, 2 * a.columns);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) {
      const at = i * a.columns + j;
      result.set(i, j, a.re[at]).set(a.rows + i, a.columns + j, a.re[at]);
      result.set(a.rows + i, j, a.im[at]).set(i, a.columns + j, -a.im[at]);
    }
  }
  return result;
}

function extract(a: RealMatrix, rows: number, columns: number): Matrix {
  const result = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      result.re[i * columns + j] = a.get(i, j);
      if (a.rows > rows) result.im[i * columns + j] = a.get(rows + i, j);
    }
  }
  return result;
}

const undouble = (values: number[], asReal: boolean): number[] =>
  values.filter((_, i) => asReal || i % 2 === 0);

/** The solution x of a x = b, for a square and invertible a. */
export function solve(a: Matrix, b: Matrix): Matrix {
  if (a.rows === 0) return zeros(0, b.columns);
  const asReal = isReal(a) && isReal(b);
  const factors = new LuDecomposition(embed(a, asReal));
  if (factors.isSingular()) throw new WavecheckError('cannot solve a singular linear system');
  return extract(factors.solve(embed(b, asReal)), a.columns, b.columns);
}

export const inverse = (a: Matrix): Matrix => solve(a, identity(a.rows));

/** The singular values, largest first. */
export function singularValues(a: Matrix): number[] {
  if (a.rows === 0 || a.columns === 0) return [];
  const asReal = isReal(a);
  const { diagonal } = new SingularValueDecomposition(embed(a, asReal), {
    autoTranspose: true,
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
  });
  return undouble(diagonal, asReal).slice(0, Math.min(a.rows, a.columns));
}

/** The ratio of the largest singular value to the smallest. */
export function conditionNumber(a: Matrix): number {
  const values = singularValues(a);
  return values.length === 0 ? 1 : values[0] / values[values.length - 1];
}

function decomposeHermitian(a: Matrix, asReal: boolean): EigenvalueDecomposition {
  const embedded = embed(a, asReal);
  return new EigenvalueDecomposition(embedded.add(embedded.transpose()).mul(0.5), { assumeSymmetric: true });
}

/** The eigenvalues of the Hermitian part of `a`, smallest first. */
export function hermitianEigenvalues(a: Matrix): number[] {
  if (a.rows === 0) return [];
  const asReal = isReal(a);
  return undouble(decomposeHermitian(a, asReal).realEigenvalues, asReal);
}

/** f(a) for a Hermitian matrix: the same eigenvectors, with f applied to each eigenvalue. */
export function hermitianFunction(a: Matrix, f: (eigenvalue: number) => number): Matrix {
  if (a.rows === 0) return a;
  const { realEigenvalues, eigenvectorMatrix } = decomposeHermitian(a, isReal(a));
  const scaled = eigenvectorMatrix.clone().mulRowVector(realEigenvalues.map((value) => f(value)));
  return extract(scaled.mmul(eigenvectorMatrix.transpose()), a.rows, a.columns);
}
