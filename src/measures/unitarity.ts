import type { MatrixPolynomial } from '../banks/polyphase.js';
import { add, distanceFromIdentity, maxNorm, timesAdjoint } from '../linalg/arithmetic.js';
import { allocate, type Matrix, zeros } from '../linalg/matrix.js';
import type { Residual } from '../verdict/residual.js';

/** max |U U* - I| for each matrix U of `side` rows in a stack. Two rows share each pass over another. */
export function unitarityErrors({ rows, columns, re, im }: Matrix, side: number): Float64Array {
  const errors = allocate(side === 0 ? 1 : rows / side);
  for (let k = 0; k < errors.length; k++) {
    const bottom = (k + 1) * side * columns;
    let largest = 0;
    for (let row = k * side * columns; row < bottom;) {
      const end = (row + columns) | 0;
      // A last row that is alone stands for both.
      const next = end < bottom ? columns : 0;
      let upper = -1;
      let lower = -1;
      let x = 0;
      let y = 0;
      for (let p = row; p < end; p++) {
        const s = re[(p + next) | 0];
        const t = im[(p + next) | 0];
        upper += re[p] * re[p] + im[p] * im[p];
        lower += s * s + t * t;
        x += re[p] * s + im[p] * t;
        y += im[p] * s - re[p] * t;
      }
      // A NaN anywhere shows in the length of its row, so the cheaper comparisons below may pass over one.
      largest = Math.max(largest, upper * upper, lower * lower, next === 0 ? 0 : x * x + y * y);
      for (let q = (end + columns) | 0; q < bottom;) {
        let u = 0;
        let v = 0;
        x = y = 0;
        for (let p = row; p < end; p++, q = (q + 1) | 0) {
          const s = re[q];
          const t = im[q];
          x += re[p] * s + im[p] * t;
          y += im[p] * s - re[p] * t;
          u += re[(p + next) | 0] * s + im[(p + next) | 0] * t;
          v += im[(p + next) | 0] * s - re[(p + next) | 0] * t;
        }
        if (x * x + y * y > largest) largest = x * x + y * y;
        if (u * u + v * v > largest) largest = u * u + v * v;
      }
      row = (end + columns) | 0;
    }
    errors[k] = Math.sqrt(largest);
  }
  return errors;
}

/** max |U U* - I|: zero when the rows are orthonormal. */
export const unitarityError = (matrix: Matrix): number => unitarityErrors(matrix, matrix.rows)[0];

/**
 * max over k of |sum_n E_(n+k) E_n* - delta(k) I|: zero when the rows of E(z) are orthonormal on the whole
 * circle. Each entry is an inner product of two unit filters, so the size is their length.
 */
export function paraunitarity(matrix: MatrixPolynomial): Residual {
  let value = 0;
  for (let lag = 0; lag < matrix.length; lag++) {
    let total = zeros(matrix[0].rows);
    for (let n = 0; n + lag < matrix.length; n++)
      total = add(total, timesAdjoint(matrix[n + lag], matrix[n]));
    value = Math.max(value, lag === 0 ? distanceFromIdentity(total) : maxNorm(total));
  }
  return { name: 'E(z) E*(z) - I', value, size: matrix.length * matrix[0].columns };
}
