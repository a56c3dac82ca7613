// Dividing F(x) by I - P + P x leaves the coefficients F_n + P (F_(n+1) - F_n). Read cyclically, the last of
// these is P F_0 + (I - P) F_N: all that does not fit a polynomial of lower degree. It is dropped. Each division
// keeps lengths, so the rebuilt product is off by no more than what was dropped.
//
// Here a polynomial is one tall matrix: the adjoints of its coefficients, one above the other.
import type { MatrixPolynomial } from '../banks/polyphase.js';
import { add, adjoint, multiply, timesAdjoint } from '../linalg/arithmetic.js';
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

/** F_(n+1) - F_n, cyclically, for coefficients with `width` columns. */
export function differences({ rows, columns, re, im }: Matrix, width: number): Matrix {
  const result = zeros(rows, columns);
  for (let at = 0, next = width * columns; at < re.length; at++, next++) {
    if (next === re.length) next = 0;
    result.re[at] = re[next] - re[at];
    result.im[at] = im[next] - im[at];
  }
  return result;
}

export interface Division {
  rest: Matrix;
  dropped: Matrix;
}

export const cutLast = (stacked: Matrix, width: number): Division => ({
  rest: rowsOf(stacked, 0, stacked.rows - width),
  dropped: rowsOf(stacked, stacked.rows - width, stacked.rows),
});

/** Divides by the factor whose projection has these orthonormal columns. */
export const divide = (stacked: Matrix, width: number, basis: Matrix): Division =>
  cutLast(add(stacked, timesAdjoint(multiply(differences(stacked, width), basis), basis)), width);

/** Divides by each factor in turn. */
export function divideAll(stacked: Matrix, width: number, bases: readonly Matrix[]): Division[] {
  const divisions: Division[] = [];
  for (const basis of bases) divisions.push(divide(divisions.at(-1)?.rest ?? stacked, width, basis));
  return divisions;
}
