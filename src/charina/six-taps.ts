import type { MatrixPolynomial } from '../banks/polyphase.js';
import { scale } from '../linalg/arithmetic.js';
import { fromRows } from '../linalg/matrix.js';
import { requireBetween } from './examples.js';

/** Section 4.2: the map of degree 2 with three sum rules and three vanishing moments that starts with these taps. */
export const sixTapMap = (p0: number, p1: number, q0: number, q1: number): MatrixPolynomial =>
  [
    [
      [p0, q0],
      [p1, q1],
    ],
    [
      [1 / 8 - 4 * p0 + 2 * p1, 1 / 8 - 4 * q0 - 2 * q1],
      [3 / 8 - 2 * p0, -3 / 8 + 2 * q0],
    ],
    [
      [3 / 8 + 3 * p0 - 2 * p1, 3 / 8 + 3 * q0 + 2 * q1],
      [1 / 8 + 2 * p0 - p1, -1 / 8 - 2 * q0 - q1],
    ],
  ].map((rows) => scale(fromRows(rows), Math.SQRT2));

/** The values of t for which the root a_t is real. */
export const SIX_TAP_RANGE = { min: (1 - Math.sqrt(8)) / 16, max: (1 + Math.sqrt(8)) / 16 } as const;

/** The t at which `sixTapFamily` is D6. */
export const D6_PARAMETER = (1 + Math.sqrt(10) - Math.sqrt(5 + 2 * Math.sqrt(10))) / 32;

/** The maps of section 4.2 whose matrix U is unitary, corrected. That alone does not make the map unitary. */
export function sixTapFamily(t: number): MatrixPolynomial {
  requireBetween('t', t, SIX_TAP_RANGE.min, SIX_TAP_RANGE.max);
  const root = Math.sqrt(Math.max(0, 8 - (16 * t - 1) ** 2));
  return sixTapMap((1 + root) / 16, (2 - 8 * t + root) / 8, t, -(1 + 32 * t - root) / 16);
}
