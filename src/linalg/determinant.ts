import type { Complex } from '../documents.js';
import { complex, times } from './complex.js';
import { copy, entry, type Matrix } from './matrix.js';
import { eliminate } from './rotation.js';

/** The determinant of a square matrix: rotations, whose determinant is 1, make it triangular. */
export function determinant(a: Matrix): Complex {
  const reduced = copy(a);
  let value = complex(1);
  for (let k = 0; k < a.rows; k++) {
    for (let row = k + 1; row < a.rows; row++) eliminate(reduced, k, row, k, k);
    value = times(value, entry(reduced, k, k));
  }
  return value;
}
