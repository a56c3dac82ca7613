import type { Matrix } from './matrix.js';

/** The unitary matrix [[c, s], [-conj(s), c]], with s = re + i im. */
export interface Rotation {
  c: number;
  re: number;
  im: number;
}

/** The rotation that takes (x, y) to (r, 0). It is real when x and y are. */
export function annihilating(xRe: number, xIm: number, yRe: number, yIm: number): Rotation {
  const largest = Math.max(Math.abs(xRe), Math.abs(xIm), Math.abs(yRe), Math.abs(yIm));
  if (largest === 0) return { c: 1, re: 0, im: 0 };
  const [a, b, p, q] = [xRe / largest, xIm / largest, yRe / largest, yIm / largest];
  const first = Math.sqrt(a * a + b * b);
  if (first < 1e-100) return { c: 0, re: 1, im: 0 };
  const length = Math.sqrt(first * first + p * p + q * q);
  return {
    c: first / length,
    re: (a * p + b * q) / (first * length),
    im: (b * p - a * q) / (first * length),
  };
}

function rotate({ re, im }: Matrix, p: number, q: number, end: number, step: number, by: Rotation): void {
  const { c, re: sRe, im: sIm } = by;
  for (; p < end; p += step, q += step) {
    const xRe = re[p];
    const xIm = im[p];
    const yRe = re[q];
    const yIm = im[q];
    re[p] = c * xRe + sRe * yRe - sIm * yIm;
    im[p] = c * xIm + sRe * yIm + sIm * yRe;
    re[q] = c * yRe - sRe * xRe - sIm * xIm;
    im[q] = c * yIm - sRe * xIm + sIm * xRe;
  }
}

/** Multiplies rows i and j from the left by the rotation, in place, from column `from` on. */
export function rotateRows(a: Matrix, i: number, j: number, by: Rotation, from = 0): void {
  rotate(a, i * a.columns + from, j * a.columns + from, (i + 1) * a.columns, 1, by);
}

/** Multiplies columns i and j from the right by the adjoint of the rotation, in place, in the first `rows` rows. */
export function rotateColumns(a: Matrix, i: number, j: number, by: Rotation, rows = a.rows): void {
  rotate(a, i, j, rows * a.columns, a.columns, { c: by.c, re: by.re, im: -by.im });
}

/** Makes entry (j, column) zero by a rotation of rows i and j, which it returns; undefined if it was zero. */
export function eliminate(a: Matrix, i: number, j: number, column: number, from = 0): Rotation | undefined {
  const kept = i * a.columns + column;
  const gone = j * a.columns + column;
  if (a.re[gone] === 0 && a.im[gone] === 0) return undefined;
  const rotation = annihilating(a.re[kept], a.im[kept], a.re[gone], a.im[gone]);
  rotateRows(a, i, j, rotation, from);
  a.re[gone] = a.im[gone] = 0;
  return rotation;
}
