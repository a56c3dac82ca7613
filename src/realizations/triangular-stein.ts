import { allocate, type Matrix, zeros } from '../linalg/matrix.js';

/** The rows of the non-zero entries above the diagonal, column by column. */
function sparsity({ rows: side, re, im }: Matrix): { starts: number[]; rows: number[] } {
  const starts = [0];
  const rows: number[] = [];
  for (let j = 0; j < side; j++) {
    for (let i = 0; i < j; i++) if (re[i * side + j] !== 0 || im[i * side + j] !== 0) rows.push(i);
    starts.push(rows.length);
  }
  return { starts, rows };
}

/**
 * The Hermitian X with X - A* X A = Q, for an upper triangular A, by substitution. With Y = X A,
 *
 *     X_ij (1 - conj(A_ii) A_jj) = Q_ij + sum_(k < i) conj(A_ki) Y_kj + conj(A_ii) sum_(l < j) X_il A_lj.
 *
 * The cost is the side of A times its number of non-zero entries.
 */
export function solveTriangularStein(a: Matrix, q: Matrix): Matrix {
  const { rows: side, re: aRe, im: aIm } = a;
  const { starts, rows } = sparsity(a);
  const x = zeros(side);
  const { re: xRe, im: xIm } = x;
  const yRe = allocate(side * side);
  const yIm = allocate(side * side);
  for (let i = 0; i < side; i++) {
    const row = i * side;
    const poleRe = aRe[row + i];
    const poleIm = -aIm[row + i];
    for (let j = i; j < side; j++) {
      let partRe = 0;
      let partIm = 0;
      for (let at = starts[j]; at < starts[j + 1]; at++) {
        const l = rows[at];
        partRe += xRe[row + l] * aRe[l * side + j] - xIm[row + l] * aIm[l * side + j];
        partIm += xRe[row + l] * aIm[l * side + j] + xIm[row + l] * aRe[l * side + j];
      }
      let sumRe = q.re[row + j] + poleRe * partRe - poleIm * partIm;
      let sumIm = q.im[row + j] + poleRe * partIm + poleIm * partRe;
      for (let at = starts[i]; at < starts[i + 1]; at++) {
        const k = rows[at] * side;
        sumRe += aRe[k + i] * yRe[k + j] + aIm[k + i] * yIm[k + j];
        sumIm += aRe[k + i] * yIm[k + j] - aIm[k + i] * yRe[k + j];
      }
      const otherRe = aRe[j * side + j];
      const otherIm = aIm[j * side + j];
      const gapRe = 1 - (poleRe * otherRe - poleIm * otherIm);
      const gapIm = -(poleRe * otherIm + poleIm * otherRe);
      const reciprocal = 1 / (gapRe * gapRe + gapIm * gapIm);
      const re = (sumRe * gapRe + sumIm * gapIm) * reciprocal;
      const im = i === j ? 0 : (sumIm * gapRe - sumRe * gapIm) * reciprocal;
      xRe[row + j] = xRe[j * side + i] = re;
      xIm[j * side + i] = -im;
      xIm[row + j] = im;
      yRe[row + j] = partRe + re * otherRe - im * otherIm;
      yIm[row + j] = partIm + re * otherIm + im * otherRe;
    }
  }
  return x;
}
