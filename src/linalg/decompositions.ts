// A complex matrix is decomposed as the real [[Re, -Im], [Im, Re]], which has every singular value and eigenvalue twice.
import { LuDecomposition, type Matrix as RealMatrix } from 'ml-matrix';
import { maxAbs, tabulate } from '../arrays.js';
import { WavecheckError } from '../errors.js';
import { addScaled, adjoint, isFiniteMatrix, multiply, scale } from './arithmetic.js';
import { FlatMatrix } from './flat.js';
import { unitOf } from './iteration.js';
import { allocate, build, identity, type Matrix, packed, zeros } from './matrix.js';
import { type RealRows, toBidiagonal, toHessenberg } from './reflections.js';
import { diagonalize } from './tridiagonal.js';

const isReal = (a: Matrix): boolean => maxAbs(a.im) === 0;

function embed(a: Matrix, asReal = isReal(a)): Matrix {
  if (!isFiniteMatrix(a)) throw new WavecheckError('cannot decompose a matrix that holds NaN or Infinity');
  if (asReal) return a;
  const { rows, columns } = a;
  const result = zeros(2 * rows, 2 * columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const at = i * columns + j;
      const upper = 2 * i * columns + j;
      const lower = 2 * (rows + i) * columns + j;
      result.re[upper] = result.re[lower + columns] = a.re[at];
      result.re[lower] = a.im[at];
      result.re[upper + columns] = -a.im[at];
    }
  }
  return result;
}

function extract(a: Pick<RealMatrix, 'rows' | 'get'>, rows: number, columns: number): Matrix {
  const result = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      result.re[i * columns + j] = a.get(i, j);
      if (a.rows > rows) result.im[i * columns + j] = a.get(rows + i, j);
    }
  }
  return result;
}

/** A copy of the real part to work on, divided by `unit` so that its largest entry is of order 1. */
export function workingRows({ rows, columns, re }: Matrix): { rows: RealRows; unit: number } {
  const unit = unitOf(maxAbs(re));
  const copied = (i: number) => {
    const row = allocate(columns);
    for (let j = 0; j < columns; j++) row[j] = re[i * columns + j] / unit;
    return row;
  };
  return { rows: tabulate(rows, copied), unit };
}

const undouble = (values: number[], a: Matrix): number[] =>
  isReal(a) ? values : values.filter((_, i) => i % 2 === 0);

/** The solution x of a x = b, for a square and invertible a. */
export function solve(a: Matrix, b: Matrix): Matrix {
  if (a.rows === 0) return zeros(0, b.columns);
  const [left, right] = [a, b]
    .map((side) => embed(side, isReal(a) && isReal(b)))
    .map(({ rows, columns, re }) => new FlatMatrix(rows, columns, re));
  const factors = new LuDecomposition(left);
  if (factors.isSingular()) throw new WavecheckError('cannot solve a singular linear system');
  return extract(factors.solve(right), a.columns, b.columns);
}

export const inverse = (a: Matrix): Matrix => solve(a, identity(a.rows));

/** The singular values, largest first. With B bidiagonal, they and their negatives are the eigenvalues of [[0, B], [B*, 0]]. */
export function singularValues(a: Matrix): number[] {
  if (a.rows === 0 || a.columns === 0) return [];
  const { rows, unit } = workingRows(embed(a.rows < a.columns ? adjoint(a) : a));
  const beside = packed(toBidiagonal(rows));
  const values = allocate(beside.length + 1);
  diagonalize(values, beside);
  values.sort();
  const halfSpread = (k: number) => unit * ((values[values.length - 1 - k] - values[k]) / 2);
  return undouble(tabulate(values.length / 2, halfSpread), a);
}

/** The ratio of the largest singular value to the smallest. */
export function conditionNumber(a: Matrix): number {
  const values = singularValues(a);
  return values.length === 0 ? 1 : values[0] / values[values.length - 1];
}

/** The eigenvalues of the symmetric part of a real matrix, smallest first, each with a unit eigenvector. */
export function symmetricEigenpairs(a: Matrix): { value: number; vector: Float64Array }[] {
  const { rows, unit } = workingRows(embed(addScaled(scale(a, 0.5), 0.5, adjoint(a)), true));
  const turns = workingRows(identity(a.rows)).rows;
  toHessenberg(rows, turns);
  const values = packed(rows.map((row, k) => row[k]));
  diagonalize(values, packed(rows.slice(1).map((row, k) => row[k])), turns);
  return turns.map((vector, k) => ({ value: unit * values[k], vector })).sort((p, q) => p.value - q.value);
}

/** The eigenvalues of the Hermitian part of `a`, smallest first. */
export const hermitianEigenvalues = (a: Matrix): number[] =>
  undouble(
    symmetricEigenpairs(embed(a)).map(({ value }) => value),
    a,
  );

/** f(a) for a Hermitian matrix: the same eigenvectors, with f applied to each eigenvalue. */
export function hermitianFunction(a: Matrix, f: (eigenvalue: number) => number): Matrix {
  const pairs = symmetricEigenpairs(embed(a));
  const side = pairs.length;
  const images = pairs.map(({ value }) => f(value));
  const { re } = multiply(
    build(side, side, (i, k) => pairs[k].vector[i] * images[k]),
    build(side, side, (k, j) => pairs[k].vector[j]),
  );
  return extract({ rows: side, get: (i, j) => re[i * side + j] }, a.rows, a.columns);
}
