import type { MatrixPolynomial } from '../banks/polyphase.js';
import { add, distanceFromIdentity, maxNorm, timesAdjoint } from '../linalg/arithmetic.js';
import { type Matrix, zeros } from '../linalg/matrix.js';
import type { Residual } from '../verdict/residual.js';

/** max |U U* - I|: zero when the rows are orthonormal. */
export function unitarityError({ rows, columns, re, im }: Matrix): number {
  let largest = 0;
  for (let i = 0, row = 0; i < rows; i++, row = (row + columns) | 0) {
    const end = (row + columns) | 0;
    let length = -1;
    for (let p = row; p < end; p++) length += re[p] * re[p] + im[p] * im[p];
    // A NaN anywhere shows in the length of its row, so the cheaper comparison below may pass over one.
    largest = Math.max(largest, length * length);
    for (let j = i + 1, q = end; j < rows; j++) {
      let x = 0;
      let y = 0;
      for (let p = row; p < end; p++, q = (q + 1) | 0) {
        const s = re[q];
        const t = im[q];
        x += re[p] * s + im[p] * t;
        y += im[p] * s - re[p] * t;
      }
      if (x * x + y * y > largest) largest = x * x + y * y;
    }
  }
  return Math.sqrt(largest);
}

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
