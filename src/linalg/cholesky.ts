import { allocate, type Matrix } from './matrix.js';

/**
 * The pivots d of a = L diag(d) L* for a Hermitian matrix, with L unit lower triangular. The matrix is
 * positive definite exactly when all are positive; the list ends at the first that is not.
 */
export function choleskyPivots(a: Matrix): number[] {
  const side = a.rows;
  const re = allocate(side * side);
  const im = allocate(side * side);
  const reciprocals = allocate(side);
  const pivots: number[] = [];
  for (let i = 0; i < side; i++) {
    const row = i * side;
    let pivot = a.re[row + i];
    for (let j = 0; j < i; j++) {
      let x = a.re[row + j];
      let y = a.im[row + j];
      for (let mine = row, other = j * side, end = row + j; mine < end; mine++, other++) {
        x -= re[mine] * re[other] + im[mine] * im[other];
        y -= im[mine] * re[other] - re[mine] * im[other];
      }
      re[row + j] = x *= reciprocals[j];
      im[row + j] = y *= reciprocals[j];
      pivot -= x * x + y * y;
    }
    pivots.push(pivot);
    if (!(pivot > 0)) break;
    reciprocals[i] = 1 / Math.sqrt(pivot);
  }
  return pivots;
}
