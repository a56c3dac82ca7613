import { ROUNDOFF, THRESHOLD } from '../verdict/judge.js';
import type { Residual } from '../verdict/residual.js';

/**
 * A residual that the data's own errors move by at most `bound`, and our arithmetic by `size` roundings. The
 * bound is a worst case with no constant left out, so the threshold must not multiply it: that would excuse a
 * whole wrong digit.
 */
export const bounded = (name: string, value: number, bound: number, size: number): Residual => ({
  name,
  value,
  size,
  roundoff: ROUNDOFF.float64 + bound / (THRESHOLD * size),
});
