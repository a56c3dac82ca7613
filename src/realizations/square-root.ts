// Hammarling's method: the triangular R with R* R - A* R* R A = C* C, found without forming the Gramian R* R, so
// that small singular values keep all their digits. With A = [[p, a], [0, A2]], C = [c, C2], u = c / |c|,
// s = sqrt(1 - |p|^2) and t = u* C2, the first row (|c| / s, r) of R follows from
//
//     y = (|c| / s) a + r A2,      r = conj(p) y + s t,
//
// and the rest solves the same problem for A2 and C2 + u (s y - p t - t). That step divides the function from
// the left by the elementary factor with pole p and vector u.
import { maxAbs } from '../arrays.js';
import { frobeniusNorm } from '../linalg/arithmetic.js';
import { allocate, copy, identity, type Matrix, submatrix, zeros } from '../linalg/matrix.js';
import { normalized } from '../linalg/orthogonal.js';
import type { Realization } from './realization.js';

export interface ObservabilityRoot {
  root: Matrix;
  /** The unit column u of each state. */
  directions: Matrix[];
}

/** For a stable realization with an upper triangular state matrix. */
export function observabilityRoot({ stateMatrix, outputMatrix }: Realization): ObservabilityRoot {
  const { rows: side, re: aRe, im: aIm } = stateMatrix;
  const output = copy(outputMatrix);
  const { rows: outputs, re: cRe, im: cIm } = output;
  const root = zeros(side);
  const directions: Matrix[] = [];
  const yRe = allocate(side);
  const yIm = allocate(side);
  const ends = rowEnds(stateMatrix);
  for (let k = 0; k < side; k++) {
    const column = submatrix(output, 0, k, outputs, 1);
    const hidden = maxAbs(column.re) === 0 && maxAbs(column.im) === 0;
    const u = hidden ? submatrix(identity(outputs), 0, 0, outputs, 1) : normalized(column);
    directions.push(u);
    if (hidden) continue;
    const row = k * side;
    const pRe = aRe[row + k];
    const pIm = aIm[row + k];
    const radius = Math.hypot(pRe, pIm);
    const s = Math.sqrt((1 - radius) * (1 + radius));
    const lead = (root.re[row + k] = frobeniusNorm(column) / s);
    for (let j = k + 1; j < side; j++) {
      yRe[j] = lead * aRe[row + j];
      yIm[j] = lead * aIm[row + j];
    }
    for (let j = k + 1; j < side; j++) {
      let tRe = 0;
      let tIm = 0;
      for (let i = 0, at = j; i < outputs; i++, at += side) {
        tRe += u.re[i] * cRe[at] + u.im[i] * cIm[at];
        tIm += u.re[i] * cIm[at] - u.im[i] * cRe[at];
      }
      const diagonal = j * side + j;
      const topRe = pRe * yRe[j] + pIm * yIm[j] + s * tRe;
      const topIm = pRe * yIm[j] - pIm * yRe[j] + s * tIm;
      const gapRe = 1 - (pRe * aRe[diagonal] + pIm * aIm[diagonal]);
      const gapIm = pIm * aRe[diagonal] - pRe * aIm[diagonal];
      const square = gapRe * gapRe + gapIm * gapIm;
      const rRe = (root.re[row + j] = (topRe * gapRe + topIm * gapIm) / square);
      const rIm = (root.im[row + j] = (topIm * gapRe - topRe * gapIm) / square);
      for (let l = j, at = diagonal; l < ends[j]; l++, at++) {
        yRe[l] += rRe * aRe[at] - rIm * aIm[at];
        yIm[l] += rRe * aIm[at] + rIm * aRe[at];
      }
      const changeRe = s * yRe[j] - (pRe * tRe - pIm * tIm) - tRe;
      const changeIm = s * yIm[j] - (pRe * tIm + pIm * tRe) - tIm;
      for (let i = 0, at = j; i < outputs; i++, at += side) {
        cRe[at] += u.re[i] * changeRe - u.im[i] * changeIm;
        cIm[at] += u.re[i] * changeIm + u.im[i] * changeRe;
      }
    }
  }
  return { root, directions };
}

/** For each row, the column after its last non-zero entry. */
function rowEnds({ rows, columns, re, im }: Matrix): number[] {
  const ends: number[] = [];
  for (let i = 0; i < rows; i++) {
    let end = columns;
    while (end > 0 && re[i * columns + end - 1] === 0 && im[i * columns + end - 1] === 0) end--;
    ends.push(end);
  }
  return ends;
}
