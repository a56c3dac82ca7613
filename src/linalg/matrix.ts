import { tabulate } from '../arrays.js';
import type { Complex, Rows, Scalar } from '../documents.js';
import { complex, imaginary, power, real, scalar } from './complex.js';

/** A dense complex matrix. Entry (i, j) is `re[i * columns + j] + i im[i * columns + j]`. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
}

// A typed array with a buffer of its own costs more to make than a small product costs to compute, so
// small ones are cut from a shared slab.
const SLAB_LENGTH = 8192;
let slab = new ArrayBuffer(0);
let used = SLAB_LENGTH;

/** A zero-filled array. */
export function allocate(length: number): Float64Array {
  // A length such as NaN must not reach `used`, or later arrays would overlap.
  if (length > SLAB_LENGTH / 4 || length >>> 0 !== length) return new Float64Array(length);
  if (used + length >= SLAB_LENGTH) {
    slab = new ArrayBuffer(8 * SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

/** A copy in a typed array. */
export function packed(values: ArrayLike<number>): Float64Array {
  const result = allocate(values.length);
  result.set(values);
  return result;
}

// A drawn size can arrive as a double. One such would make the engine index every later matrix in doubles.
export const zeros = (rows: number, columns = rows): Matrix => ({
  rows: rows | 0,
  columns: columns | 0,
  re: allocate(rows * columns),
  im: allocate(rows * columns),
});

/** The identity matrix. */
export function identity(side: number): Matrix {
  const result = zeros(side);
  for (let i = 0; i < side; i++) result.re[i * side + i] = 1;
  return result;
}

/** The entry in one row and column, counted from 0. */
export const entry = (a: Matrix, row: number, column: number): Complex =>
  complex(a.re[row * a.columns + column], a.im[row * a.columns + column]);

export function setEntry(a: Matrix, row: number, column: number, value: Scalar): void {
  a.re[row * a.columns + column] = real(value);
  a.im[row * a.columns + column] = imaginary(value);
}

export function build(rows: number, columns: number, value: (row: number, column: number) => Scalar): Matrix {
  const result = zeros(rows, columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) setEntry(result, i, j, value(i, j));
  return result;
}

/** A matrix from its rows of real or complex entries. */
export const fromRows = (rows: readonly (readonly Scalar[])[]): Matrix =>
  build(rows.length, rows[0]?.length ?? 0, (i, j) => rows[i][j]);

/** The entries, row by row. */
export const toRows = ({ rows, columns, re, im }: Matrix): Rows =>
  tabulate(rows, (i) => tabulate(columns, (j) => scalar(re[i * columns + j], im[i * columns + j])));

export const realRows = ({ rows, columns, re }: Matrix): number[][] =>
  tabulate(rows, (i) => tabulate(columns, (j) => re[i * columns + j] + 0));

export const columnVector = (entries: readonly Scalar[]): Matrix =>
  build(entries.length, 1, (i) => entries[i]);

/** The column of the entries, each to a whole power. */
export function powers(entries: readonly Scalar[], exponent: number): Matrix {
  const result = zeros(entries.length, 1);
  for (let k = 0; k < entries.length; k++) {
    const { re, im } = power(entries[k], exponent);
    result.re[k] = re;
    result.im[k] = im;
  }
  return result;
}

export const diagonal = (entries: readonly Scalar[]): Matrix =>
  build(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));

export function submatrix(a: Matrix, top: number, left: number, rows: number, columns: number): Matrix {
  const result = zeros(rows, columns);
  const { re, im } = result;
  const { re: aRe, im: aIm } = a;
  for (let i = 0, to = 0; i < rows; i++) {
    for (let from = (top + i) * a.columns + left, end = to + columns; to < end; to++, from++) {
      re[to] = aRe[from];
      im[to] = aIm[from];
    }
  }
  return result;
}

export const copy = (a: Matrix): Matrix => submatrix(a, 0, 0, a.rows, a.columns);

/** Writes `block` into `target`, with its first entry at (top, left). */
export function place(target: Matrix, top: number, left: number, block: Matrix): void {
  const { re, im } = target;
  const { rows, columns, re: blockRe, im: blockIm } = block;
  for (let i = 0, from = 0; i < rows; i++) {
    for (let to = (top + i) * target.columns + left, end = from + columns; from < end; to++, from++) {
      re[to] = blockRe[from];
      im[to] = blockIm[from];
    }
  }
}

/** Joins a grid of blocks. */
export function fromBlocks(grid: readonly (readonly Matrix[])[]): Matrix {
  const result = zeros(
    grid.reduce((rows, line) => rows + line[0].rows, 0),
    grid[0].reduce((columns, block) => columns + block.columns, 0),
  );
  let top = 0;
  for (const line of grid) {
    let left = 0;
    for (const block of line) {
      place(result, top, left, block);
      left += block.columns;
    }
    top += line[0].rows;
  }
  return result;
}

export const blockDiagonal = (...blocks: Matrix[]): Matrix =>
  fromBlocks(blocks.map((a, i) => blocks.map((b, j) => (i === j ? a : zeros(a.rows, b.columns)))));
