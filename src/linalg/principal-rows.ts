// A complex singular value decomposition with vectors, which the real embedding cannot give where singular
// values repeat: a QR decomposition with pivoting finds the rank, and one-sided Jacobi rotations finish.
import { maxAbs, tabulate } from '../arrays.js';
import { PRECISION, requireConverging } from './iteration.js';
import { build, entry, fromBlocks, type Matrix, zeros } from './matrix.js';
import { eliminate, rotateRows } from './rotation.js';

/** Rotates the rows until, in the first `width` columns, none past the returned count matters beside `floor`. */
function compress(a: Matrix, width: number, floor: number): number {
  const { rows, columns, re, im } = a;
  const weights = new Float64Array(width);
  for (let rank = 0; rank < rows; rank++) {
    weights.fill(0);
    for (let i = rank; i < rows; i++) {
      for (let j = 0, at = i * columns; j < width; j++, at++) weights[j] += re[at] * re[at] + im[at] * im[at];
    }
    const largest = maxAbs(weights);
    if (!(largest > floor * floor)) return rank;
    const pivot = weights.indexOf(largest);
    for (let i = rank + 1; i < rows; i++) eliminate(a, rank, i, pivot);
  }
  return rows;
}

/** Makes rows i and j orthogonal in the first `width` columns; false if their cosine was within `cosine` of 0. */
function separate(a: Matrix, width: number, i: number, j: number, cosine: number): boolean {
  const { columns, re, im } = a;
  let first = 0;
  let second = 0;
  let x = 0;
  let y = 0;
  for (let p = i * columns, q = j * columns, end = p + width; p < end; p++, q++) {
    first += re[p] * re[p] + im[p] * im[p];
    second += re[q] * re[q] + im[q] * im[q];
    x += re[p] * re[q] + im[p] * im[q];
    y += im[p] * re[q] - re[p] * im[q];
  }
  const overlap = Math.hypot(x, y);
  if (!(overlap > cosine * Math.sqrt(first) * Math.sqrt(second))) return false;
  const angle = Math.atan((2 * overlap) / (first - second)) / 2;
  const sine = Math.sin(angle) / overlap;
  rotateRows(a, i, j, { c: Math.cos(angle), re: sine * x, im: sine * y });
  return true;
}

export interface PrincipalRows {
  /** The singular values, largest first, down to about the floor. */
  values: number[];
  /** diag(values) V* */
  rows: Matrix;
  /** U* times the carried matrix. */
  carried: Matrix;
}

export interface PrincipalRowsOptions {
  /** A matrix with as many rows, which undergoes the same rotations. */
  carry?: Matrix;
  /** Rows count as orthogonal when their cosine is below this. Default: rounding. */
  cosine?: number;
}

/** a = U diag(values) V*, up to columns shorter than `floor`. All is real when the input is. */
export function principalRows(a: Matrix, floor: number, options: PrincipalRowsOptions = {}): PrincipalRows {
  const width = a.columns;
  const { carry = zeros(a.rows, 0), cosine = 2 * PRECISION * Math.sqrt(width) } = options;
  const work = fromBlocks([[a, carry]]);
  const rank = compress(work, width, floor);
  for (let sweep = 0, moved = true; moved; sweep++) {
    requireConverging(sweep, 'the singular vectors');
    moved = false;
    for (let i = 0; i < rank; i++) {
      for (let j = i + 1; j < rank; j++) moved = separate(work, width, i, j, cosine) || moved;
    }
  }
  const order = tabulate(rank, (row) => {
    let total = 0;
    for (let at = row * work.columns, end = at + width; at < end; at++)
      total += work.re[at] ** 2 + work.im[at] ** 2;
    return { row, value: Math.sqrt(total) };
  }).sort((p, q) => q.value - p.value);
  return {
    values: order.map(({ value }) => value),
    rows: build(rank, width, (i, j) => entry(work, order[i].row, j)),
    carried: build(rank, carry.columns, (i, j) => entry(work, order[i].row, width + j)),
  };
}
