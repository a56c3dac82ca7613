// The complex Schur form by the shifted QR iteration. The real embedding of a complex matrix would mix its
// eigenvalues with their conjugates.
import { maxAbs, tabulate } from '../arrays.js';
import type { Complex } from '../documents.js';
import { WavecheckError } from '../errors.js';
import { adjoint, isFiniteMatrix, maxNorm } from './arithmetic.js';
import { argument, minus, modulus, over, plus, polar, times } from './complex.js';
import { PRECISION, requireConverging, unitOf } from './iteration.js';
import { entry, identity, type Matrix, setEntry } from './matrix.js';
import { annihilating, eliminate, rotateColumns, rotateRows } from './rotation.js';

export const diagonalOf = (a: Matrix): Complex[] => tabulate(a.rows, (i) => entry(a, i, i));

/** The eigenvalue of the 2 x 2 block ending at `last` that is nearer its last entry (Wilkinson's shift). */
function shiftAt(h: Matrix, last: number): Complex {
  const corner = entry(h, last, last);
  const half = times(0.5, minus(entry(h, last - 1, last - 1), corner));
  const coupling = times(entry(h, last - 1, last), entry(h, last, last - 1));
  const square = plus(times(half, half), coupling);
  const root = polar(Math.sqrt(modulus(square)), argument(square) / 2);
  const larger = half.re * root.re + half.im * root.im >= 0 ? plus(half, root) : minus(half, root);
  return modulus(larger) === 0 ? corner : minus(corner, over(coupling, larger));
}

/** One implicit QR step on rows `first` to `last` of a Hessenberg matrix. */
function chaseBulge(h: Matrix, turns: Matrix, first: number, last: number, shift: Complex): void {
  const x = minus(entry(h, first, first), shift);
  const y = entry(h, first + 1, first);
  const opening = annihilating(x.re, x.im, y.re, y.im);
  rotateRows(h, first, first + 1, opening, first);
  for (let k = first; k < last; k++) {
    const rotation = k === first ? opening : eliminate(h, k, k + 1, k - 1, k - 1);
    if (!rotation) return;
    rotateColumns(h, k, k + 1, rotation, Math.min(k + 2, last) + 1);
    rotateRows(turns, k, k + 1, rotation);
  }
}

const mapParts = (a: Matrix, change: (part: number) => number): Matrix => ({
  ...a,
  re: a.re.map(change),
  im: a.im.map(change),
});

/** An upper triangular T and a unitary Q with a = Q T Q*. A triangular matrix is left as it is. */
export function schur(a: Matrix): { triangular: Matrix; basis: Matrix } {
  if (!isFiniteMatrix(a)) throw new WavecheckError('cannot decompose a matrix that holds NaN or Infinity');
  const unit = unitOf(Math.max(maxAbs(a.re), maxAbs(a.im)));
  const h = mapParts(a, (part) => part / unit);
  const turns = identity(a.rows);
  for (let column = 0; column < a.rows - 2; column++) {
    for (let row = column + 2; row < a.rows; row++) {
      const rotation = eliminate(h, column + 1, row, column, column);
      if (!rotation) continue;
      rotateColumns(h, column + 1, row, rotation);
      rotateRows(turns, column + 1, row, rotation);
    }
  }
  const negligible = PRECISION * maxNorm(h);
  for (let last = a.rows - 1, steps = 0; last > 0;) {
    let first = last;
    while (first > 0 && modulus(entry(h, first, first - 1)) > negligible) first--;
    if (first > 0) setEntry(h, first, first - 1, 0);
    if (first === last) {
      last--;
      steps = 0;
      continue;
    }
    requireConverging(++steps, 'the Schur form');
    // Every tenth shift is off the mark on purpose: a cyclic permutation stalls the usual one.
    const aside = steps % 10 === 0 ? polar(modulus(entry(h, last, last - 1)), steps) : 0;
    chaseBulge(h, turns, first, last, plus(shiftAt(h, last), aside));
  }
  return { triangular: mapParts(h, (part) => part * unit), basis: adjoint(turns) };
}
