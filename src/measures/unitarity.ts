import type { MatrixPolynomial } from '../banks/polyphase.js';
import { add, distanceFromIdentity, maxNorm, timesAdjoint } from '../linalg/arithmetic.js';
import { type Matrix, zeros } from '../linalg/matrix.js';
import type { Residual } from '../verdict/residual.js';

/** max |U U* - I|: zero when the rows are orthonormal. */
export function unitarityError({ rows, columns, re, im }: Matrix): number {
  let largest = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = i; j < rows; j++) {
      let x = i === j ? -1 : 0;
      let y = 0;
      for (let p = i * columns, q = j * columns, end = p + columns; p < end; p++, q++) {
        const s = re[p];
        const t = im[p];
        x += s * re[q] + t * im[q];
        y += t * re[q] - s * im[q];
      }
      largest = Math.max(largest, x * x + y * y);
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
