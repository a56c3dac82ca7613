import { tabulate } from '../arrays.js';
import type { Matrix } from './matrix.js';

function lengthAlong({ re, im }: Matrix, start: number, step: number, count: number): number {
  let total = 0;
  for (let k = 0, at = start; k < count; k++, at += step) total += re[at] * re[at] + im[at] * im[at];
  return Math.sqrt(total);
}

export const rowLength = (a: Matrix, row: number): number => lengthAlong(a, row * a.columns, 1, a.columns);
export const columnLength = (a: Matrix, column: number): number => lengthAlong(a, column, a.columns, a.rows);

export const columnLengths = (a: Matrix): number[] => tabulate(a.columns, (j) => columnLength(a, j));
