import { ParameterError } from '../errors.js';
import type { Field } from './field.js';

/**
 * Factors a square matrix once, by Crout's elimination with row pivoting, and returns the function that solves
 * for a right-hand side. It takes n^3 / 3 products, and each solution n^2 more.
 */
export function linearSolver<T>(
  field: Field<NoInfer<T>>,
  matrix: readonly (readonly T[])[],
): (right: readonly T[]) => T[] {
  const side = matrix.length;
  if (matrix.some((row) => row.length !== side)) throw new ParameterError('matrix', 'must be square.');
  const rows = matrix.map((given, place) => ({ given, place, lower: [] as T[] }));
  const upperColumns: T[][] = matrix.map(() => []);
  const reduced = (i: number, j: number): T =>
    field.subtract(rows[i].given[j], field.dot(rows[i].lower, upperColumns[j]));

  for (let k = 0; k < side; k++) {
    const column = rows.slice(k).map((_, i) => reduced(k + i, k));
    const sizes = column.map(field.log2);
    const best = sizes.indexOf(Math.max(...sizes));
    if (sizes[best] === -Infinity) throw new ParameterError('matrix', 'is singular.');
    [rows[k], rows[k + best]] = [rows[k + best], rows[k]];
    [column[0], column[best]] = [column[best], column[0]];
    for (let j = k; j < side; j++) upperColumns[j].push(reduced(k, j));
    for (let i = k + 1; i < side; i++) rows[i].lower.push(field.divide(column[i - k], column[0]));
  }

  return (right) => {
    if (right.length !== side)
      throw new ParameterError('right', `must have ${side} entries, but has ${right.length}.`);
    const x: T[] = [];
    for (const { place, lower } of rows) x.push(field.subtract(right[place], field.dot(lower, x)));
    for (let i = side - 1; i >= 0; i--) {
      const upper = upperColumns.slice(i + 1).map((column) => column[i]);
      x[i] = field.divide(field.subtract(x[i], field.dot(upper, x.slice(i + 1))), upperColumns[i][i]);
    }
    return x;
  };
}

/** The x with matrix x = right. */
export const solveLinear = <T>(
  field: Field<NoInfer<T>>,
  matrix: readonly (readonly T[])[],
  right: readonly T[],
): T[] => linearSolver(field, matrix)(right);
