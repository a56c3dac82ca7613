import { dot, tabulate } from '../arrays.js';

/**
 * The x that minimizes |A x - b|^2 + damping^2 |x|^2, for a real A given by its columns, which may leave out their last
 * zeros. The damping may be zero if they are independent.
 * Modified Gram-Schmidt on [A, b] over damping I is backward stable, and skips the zeros of the lower block.
 */
export function dampedLeastSquares(
  columns: readonly ArrayLike<number>[],
  right: ArrayLike<number>,
  damping: number,
): number[] {
  const count = columns.length;
  const stacked = [...columns, right].map((column, j) => {
    const whole = new Float64Array(right.length + count);
    whole.set(column);
    if (j < count) whole[right.length + j] = damping;
    return whole;
  });
  const shares = tabulate(count, (j) => {
    const pivot = stacked[j].subarray(0, right.length + j + 1);
    const square = dot(pivot, pivot);
    return stacked.slice(j + 1).map((later) => {
      const share = dot(pivot, later) / square;
      for (let i = 0; i < pivot.length; i++) later[i] -= share * pivot[i];
      return share;
    });
  });
  const solution: number[] = [];
  for (const row of shares.toReversed()) solution.unshift(row[row.length - 1] - dot(solution, row));
  return solution;
}
