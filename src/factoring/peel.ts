// Dividing F(x) by I - P + P x leaves the coefficients F_n + P (F_(n+1) - F_n). Read cyclically, the last of
// these is P F_0 + (I - P) F_N: all that does not fit a polynomial of lower degree. It is dropped. Each division
// keeps lengths, so the rebuilt product is off by no more than what was dropped.
//
// Here a polynomial is one tall matrix: the adjoints of its coefficients, one above the other.
import type { MatrixPolynomial } from '../banks/polyphase.js';
import { adjoint, multiply, timesAdjoint } from '../linalg/arithmetic.js';
import { fromBlocks, type Matrix, zeros } from '../linalg/matrix.js';

export const stack = (polynomial: MatrixPolynomial): Matrix =>
  fromBlocks(polynomial.map((coefficient) => [adjoint(coefficient)]));

/** Some rows of a matrix, sharing its storage. */
export const rowsOf = ({ columns, re, im }: Matrix, from: number, to: number): Matrix => ({
  rows: to - from,
  columns,
  re: re.subarray(from * columns, to * columns),
  im: im.subarray(from * columns, to * columns),
});

/** F_(n+1) - F_n for coefficients with `width` columns, and at the end F_0 - weight F_N. */
export function differences({ rows, columns, re, im }: Matrix, width: number, weight: number): Matrix {
  const result = zeros(rows, columns);
  const block = width * columns;
  const last = re.length - block;
  for (let at = 0; at < last; at++) {
    result.re[at] = re[at + block] - re[at];
    result.im[at] = im[at + block] - im[at];
  }
  for (let at = 0; at < block; at++) {
    result.re[last + at] = re[at] - weight * re[last + at];
    result.im[last + at] = im[at] - weight * im[last + at];
  }
  return result;
}

export interface Division {
  rest: Matrix;
  /** P F_0 + weight (I - P) F_N. */
  dropped: Matrix;
}

export const cutLast = (stacked: Matrix, width: number): Division => ({
  rest: rowsOf(stacked, 0, stacked.rows - width),
  dropped: rowsOf(stacked, stacked.rows - width, stacked.rows),
});

export interface Divisor {
  /** Orthonormal columns that span the range of P. */
  inside: Matrix;
  /** How much more the last coefficient is trusted than the first. */
  weight: number;
}

export function divide(stacked: Matrix, width: number, { inside, weight }: Divisor): Division {
  const result = timesAdjoint(multiply(differences(stacked, width, weight), inside), inside);
  const { re, im } = result;
  for (let at = 0, last = re.length - width * stacked.columns; at < re.length; at++) {
    re[at] += (at < last ? 1 : weight) * stacked.re[at];
    im[at] += (at < last ? 1 : weight) * stacked.im[at];
  }
  return cutLast(result, width);
}

/** Divides by each factor in turn. */
export function divideAll(stacked: Matrix, width: number, divisors: readonly Divisor[]): Division[] {
  const divisions: Division[] = [];
  for (const divisor of divisors) divisions.push(divide(divisions.at(-1)?.rest ?? stacked, width, divisor));
  return divisions;
}
