import { EigenvalueDecomposition } from 'ml-matrix';
import { maxAbs, tabulate } from '../arrays.js';
import type { Complex } from '../documents.js';
import { WavecheckError } from '../errors.js';
import { addScaled, frobeniusNorm, isFiniteMatrix } from './arithmetic.js';
import { complex, modulus } from './complex.js';
import { copy, identity, type Matrix, realRows } from './matrix.js';

/** A diagonal similarity by powers of two that evens out rows and columns, which ml-matrix leaves undone. */
function balanced(a: Matrix): Matrix {
  const result = copy(a);
  const { rows: side, re, im } = result;
  const size = (at: number): number => Math.abs(re[at]) + Math.abs(im[at]);
  for (let changed = true; changed;) {
    changed = false;
    for (let i = 0; i < side; i++) {
      let row = 0;
      let column = 0;
      for (let j = 0; j < side; j++) {
        if (j === i) continue;
        row += size(i * side + j);
        column += size(j * side + i);
      }
      const factor = 2 ** Math.round((Math.log2(row) - Math.log2(column)) / 2);
      if (!(column * factor + row / factor < 0.9 * (column + row))) continue;
      changed = true;
      for (const part of [re, im]) {
        for (let j = 0; j < side; j++) {
          part[i * side + j] /= factor;
          part[j * side + i] *= factor;
        }
      }
    }
  }
  return result;
}

/** The matrix is scaled to entries near 1 first, since the routine squares them. */
function ofRealRows(rows: number[][]): Complex[] {
  const unit = 2 ** Math.floor(Math.log2(maxAbs(rows.map(maxAbs)) || 1));
  const found = new EigenvalueDecomposition(rows.map((row) => row.map((value) => value / unit)));
  const { realEigenvalues, imaginaryEigenvalues } = found;
  return realEigenvalues.map((re, i) => complex(unit * re, unit * imaginaryEigenvalues[i]));
}

/**
 * [[Re, -Im], [Im, Re]] has the eigenvalues of the matrix and their conjugates. Lifting the spectrum into the
 * upper half plane beforehand tells the two apart.
 */
function ofComplexMatrix(a: Matrix): Complex[] {
  const side = a.rows;
  const lift = 2 * frobeniusNorm(a);
  const { re, im } = addScaled(a, complex(0, lift), identity(side));
  const rows = tabulate(2 * side, (i) =>
    tabulate(2 * side, (j) => {
      const at = (i % side) * side + (j % side);
      if (i < side === j < side) return re[at];
      return i < side ? -im[at] : im[at];
    }),
  );
  return ofRealRows(rows)
    .filter((value) => value.im > 0)
    .map((value) => complex(value.re, value.im - lift));
}

/** The eigenvalues of any square matrix, largest modulus first. A real matrix gives exact conjugate pairs. */
export function eigenvalues(a: Matrix): Complex[] {
  if (a.rows !== a.columns) throw new RangeError(`a ${a.rows} x ${a.columns} matrix has no eigenvalues`);
  if (!isFiniteMatrix(a)) throw new WavecheckError('a matrix that holds NaN or Infinity has no eigenvalues');
  if (a.rows === 0) return [];
  const even = balanced(a);
  const values = maxAbs(a.im) === 0 ? ofRealRows(realRows(even)) : ofComplexMatrix(even);
  return values.sort((x, y) => modulus(y) - modulus(x));
}

/** The largest modulus of an eigenvalue; 0 for an empty matrix. */
export const spectralRadius = (a: Matrix): number => modulus(eigenvalues(a)[0] ?? 0);
