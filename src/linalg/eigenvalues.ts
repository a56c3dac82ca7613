import { maxAbs } from '../arrays.js';
import type { Complex } from '../documents.js';
import { WavecheckError } from '../errors.js';
import { isFiniteMatrix } from './arithmetic.js';
import { complex, modulus } from './complex.js';
import { workingRows } from './decompositions.js';
import { copy, type Matrix } from './matrix.js';
import { realEigenvalues } from './real-eigenvalues.js';
import { diagonalOf, schur } from './schur.js';

/** Balancing may stop anywhere, and seldom takes ten. */
const MOST_SWEEPS = 100;

/** A diagonal similarity by powers of two that evens out rows and columns. */
function balanced(a: Matrix): Matrix {
  const result = copy(a);
  const { rows: side, re, im } = result;
  const size = (at: number): number => Math.abs(re[at]) + Math.abs(im[at]);
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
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
          if (j === i) continue;
          part[i * side + j] /= factor;
          part[j * side + i] *= factor;
        }
      }
    }
  }
  return result;
}

function ofRealMatrix(a: Matrix): Complex[] {
  const { rows, unit } = workingRows(a);
  return realEigenvalues(rows).map(({ re, im }) => complex(unit * re, unit * im));
}

/** The eigenvalues of any square matrix, largest modulus first. A real matrix gives exact conjugate pairs. */
export function eigenvalues(a: Matrix): Complex[] {
  if (a.rows !== a.columns) throw new RangeError(`a ${a.rows} x ${a.columns} matrix has no eigenvalues`);
  if (!isFiniteMatrix(a)) throw new WavecheckError('a matrix that holds NaN or Infinity has no eigenvalues');
  if (a.rows === 0) return [];
  const even = balanced(a);
  const values = maxAbs(a.im) === 0 ? ofRealMatrix(even) : diagonalOf(schur(even).triangular);
  return values.sort((x, y) => modulus(y) - modulus(x));
}

/** The largest modulus of an eigenvalue; 0 for an empty matrix. */
export const spectralRadius = (a: Matrix): number => modulus(eigenvalues(a)[0] ?? 0);
