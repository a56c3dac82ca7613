import { dot, maxAbs, norm } from '../arrays.js';
import type { Complex, Scalar } from '../documents.js';
import { complex, imaginary, real, times } from './complex.js';
import { build, entry, identity, type Matrix, zeros } from './matrix.js';

const shape = (a: Matrix): string => `${a.rows} x ${a.columns}`;

/** Adds (x + iy) times row `from` of b to the row of `result` that starts at `to`. */
function addRow({ re, im }: Matrix, to: number, b: Matrix, from: number, x: number, y: number): void {
  const { re: bRe, im: bIm } = b;
  for (const end = (to + b.columns) | 0; to < end; to++, from = (from + 1) | 0) {
    const s = bRe[from];
    const t = bIm[from];
    re[to] += x * s - y * t;
    im[to] += x * t + y * s;
  }
}

/** a b. Zero entries of `a` are skipped, so put a sparse factor on the left. */
export function multiply(a: Matrix, b: Matrix): Matrix {
  if (a.columns !== b.rows) throw new RangeError(`cannot multiply a ${shape(a)} matrix by a ${shape(b)} one`);
  const { rows, columns: inner, re: aRe, im: aIm } = a;
  const { columns, re: bRe, im: bIm } = b;
  const result = zeros(rows, columns);
  const { re, im } = result;
  for (let i = 0; i < rows; i++) {
    const start = i * columns;
    // Two rows of b share a pass over the row of the result, so one waits for the next.
    let waiting = -1;
    let u = 0;
    let v = 0;
    for (let k = 0, at = i * inner; k < inner; k++, at++) {
      const x = aRe[at];
      const y = aIm[at];
      if (x === 0 && y === 0) continue;
      if (waiting < 0) {
        waiting = k * columns;
        u = x;
        v = y;
        continue;
      }
      for (
        let to = start, p = waiting, q = k * columns, end = (to + columns) | 0;
        to < end;
        to++, p = (p + 1) | 0, q = (q + 1) | 0
      ) {
        const sum = re[to] + (u * bRe[p] - v * bIm[p]) + (x * bRe[q] - y * bIm[q]);
        im[to] = im[to] + (u * bIm[p] + v * bRe[p]) + (x * bIm[q] + y * bRe[q]);
        re[to] = sum;
      }
      waiting = -1;
    }
    if (waiting >= 0) addRow(result, start, b, waiting, u, v);
  }
  return result;
}

export const product = (first: Matrix, ...rest: Matrix[]): Matrix => rest.reduce(multiply, first);

export function matrixPower(a: Matrix, exponent: number): Matrix {
  let result = identity(a.rows);
  for (let i = 0; i < exponent; i++) result = multiply(a, result);
  return result;
}

function flip(a: Matrix, imaginarySign: number): Matrix {
  const result = zeros(a.columns, a.rows);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) {
      result.re[j * a.rows + i] = a.re[i * a.columns + j];
      result.im[j * a.rows + i] = imaginarySign * a.im[i * a.columns + j];
    }
  }
  return result;
}

export const transpose = (a: Matrix): Matrix => flip(a, 1);

/** The conjugate transpose. */
export const adjoint = (a: Matrix): Matrix => flip(a, -1);

/** a* b. */
export const adjointTimes = (a: Matrix, b: Matrix): Matrix => multiply(adjoint(a), b);

/** a b*. */
export const timesAdjoint = (a: Matrix, b: Matrix): Matrix => multiply(a, adjoint(b));

/** a + factor b. */
export function addScaled(a: Matrix, factor: Scalar, b: Matrix): Matrix {
  if (a.rows !== b.rows || a.columns !== b.columns) {
    throw new RangeError(`cannot add a ${shape(a)} matrix and a ${shape(b)} one`);
  }
  const x = real(factor);
  const y = imaginary(factor);
  const result = zeros(a.rows, a.columns);
  for (let i = 0; i < a.re.length; i++) {
    result.re[i] = a.re[i] + (x * b.re[i] - y * b.im[i]);
    result.im[i] = a.im[i] + (x * b.im[i] + y * b.re[i]);
  }
  return result;
}

export function addInPlace(target: Matrix, b: Matrix): void {
  for (let i = 0; i < target.re.length; i++) {
    target.re[i] += b.re[i];
    target.im[i] += b.im[i];
  }
}

export const add = (a: Matrix, b: Matrix): Matrix => addScaled(a, 1, b);
export const subtract = (a: Matrix, b: Matrix): Matrix => addScaled(a, -1, b);
export const scale = (a: Matrix, factor: Scalar): Matrix => addScaled(zeros(a.rows, a.columns), factor, a);

export const kronecker = (a: Matrix, b: Matrix): Matrix =>
  build(a.rows * b.rows, a.columns * b.columns, (i, j) =>
    times(entry(a, Math.floor(i / b.rows), Math.floor(j / b.columns)), entry(b, i % b.rows, j % b.columns)),
  );

export function trace(a: Matrix): Complex {
  const total = complex(0);
  for (let i = 0; i < a.rows; i++) {
    total.re += a.re[i * a.columns + i];
    total.im += a.im[i * a.columns + i];
  }
  return total;
}

export const frobeniusNorm = (a: Matrix): number => Math.hypot(norm(a.re), norm(a.im));

/** The real part of trace(a* b). */
export const innerProduct = (a: Matrix, b: Matrix): number => dot(a.re, b.re) + dot(a.im, b.im);

/** The largest modulus of an entry, or NaN if any entry is NaN. */
export function maxNorm({ re, im }: Matrix): number {
  let largest = 0;
  for (let i = 0; i < re.length; i++) largest = Math.max(largest, re[i] * re[i] + im[i] * im[i]);
  return Math.sqrt(largest);
}

/** The largest modulus of an entry of a - b; Infinity if the shapes differ. */
export function distance(a: Matrix, b: Matrix): number {
  if (a.rows !== b.rows || a.columns !== b.columns) return Infinity;
  let largest = 0;
  for (let i = 0; i < a.re.length; i++) {
    const x = a.re[i] - b.re[i];
    const y = a.im[i] - b.im[i];
    largest = Math.max(largest, x * x + y * y);
  }
  return Math.sqrt(largest);
}

export const distanceFromIdentity = (a: Matrix): number => distance(a, identity(a.rows));

export const isFiniteMatrix = (a: Matrix): boolean => maxAbs(a.re) < Infinity && maxAbs(a.im) < Infinity;

/** The largest modulus of an entry below the diagonal: zero for an upper triangular matrix. */
export function belowDiagonal({ rows, columns, re, im }: Matrix): number {
  let largest = 0;
  for (let i = 1; i < rows; i++) {
    for (let at = i * columns, end = at + Math.min(i, columns); at < end; at++) {
      if (re[at] !== 0 || im[at] !== 0) largest = Math.max(largest, Math.hypot(re[at], im[at]));
    }
  }
  return largest;
}
