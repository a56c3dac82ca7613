import type { MatrixPolynomial } from '../banks/polyphase.js';
import { add, distanceFromIdentity, maxNorm, timesAdjoint } from '../linalg/arithmetic.js';
import { allocate, type Matrix, zeros } from '../linalg/matrix.js';
import type { Residual } from '../verdict/residual.js';

/**
 * The largest squared modulus in U U* - I, for the matrix U whose entries lie from `top` to before `bottom`. Two rows
 * share each pass over another.
 */
function squaredErrorOfAny({ columns, re, im }: Matrix, top: number, bottom: number): number {
  let largest = 0;
  for (let row = top; row < bottom;) {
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
    largest = Math.max(largest, upper * upper, lower * lower);
    if (next !== 0 && x * x + y * y > largest) largest = x * x + y * y;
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
  return largest;
}

const MOST_UNROLLED = 6;

/** The larger of two sizes, to a rounding, or NaN. It has no branch: the processor cannot guess which error is larger. */
const larger = (a: number, b: number): number => (a + b + Math.abs(a - b)) / 2;

/** The same sums, for 2 to 6 columns, with one row in local variables for the reason that `rank-one.ts` gives. */
// prettier-ignore
function squaredErrorOfFew({ columns, re, im }: Matrix, top: number, bottom: number): number {
  let largest = 0, diagonal = 0;
  for (let row = top; row < bottom; row = (row + columns) | 0) {
    let at = (row + 1) | 0, s2 = 0, t2 = 0, s3 = 0, t3 = 0, s4 = 0, t4 = 0, s5 = 0, t5 = 0;
    const s0 = re[row], t0 = im[row], s1 = re[at], t1 = im[at];
    let excess = s0 * s0 + t0 * t0 - 1 + (s1 * s1 + t1 * t1);
    if (columns > 2) { at = (at + 1) | 0; s2 = re[at]; t2 = im[at]; excess += s2 * s2 + t2 * t2; }
    if (columns > 3) { at = (at + 1) | 0; s3 = re[at]; t3 = im[at]; excess += s3 * s3 + t3 * t3; }
    if (columns > 4) { at = (at + 1) | 0; s4 = re[at]; t4 = im[at]; excess += s4 * s4 + t4 * t4; }
    if (columns > 5) { at = (at + 1) | 0; s5 = re[at]; t5 = im[at]; excess += s5 * s5 + t5 * t5; }
    diagonal += excess * excess;
    largest = larger(largest, excess * excess);
    for (at = (at + 1) | 0; at < bottom; at = (at + 1) | 0) {
      let x = s0 * re[at] + t0 * im[at], y = t0 * re[at] - s0 * im[at];
      at = (at + 1) | 0; x += s1 * re[at] + t1 * im[at]; y += t1 * re[at] - s1 * im[at];
      if (columns > 2) { at = (at + 1) | 0; x += s2 * re[at] + t2 * im[at]; y += t2 * re[at] - s2 * im[at]; }
      if (columns > 3) { at = (at + 1) | 0; x += s3 * re[at] + t3 * im[at]; y += t3 * re[at] - s3 * im[at]; }
      if (columns > 4) { at = (at + 1) | 0; x += s4 * re[at] + t4 * im[at]; y += t4 * re[at] - s4 * im[at]; }
      if (columns > 5) { at = (at + 1) | 0; x += s5 * re[at] + t5 * im[at]; y += t5 * re[at] - s5 * im[at]; }
      largest = larger(largest, x * x + y * y);
    }
  }
  // An overflow must give Infinity, where `larger` gives NaN.
  return diagonal === Infinity ? diagonal : largest;
}

/** max |U U* - I| for each matrix U of `side` rows in a stack. */
export function unitarityErrors(stack: Matrix, side: number): Float64Array {
  const errors = allocate(side === 0 ? 1 : stack.rows / side);
  const squaredError =
    stack.columns >= 2 && stack.columns <= MOST_UNROLLED ? squaredErrorOfFew : squaredErrorOfAny;
  const entries = (side * stack.columns) | 0;
  for (let k = 0; k < errors.length; k++)
    errors[k] = Math.sqrt(squaredError(stack, k * entries, (k + 1) * entries));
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
