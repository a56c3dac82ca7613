import { convolve, tabulate } from '../arrays.js';
import { dampedLeastSquares } from '../linalg/least-squares.js';

/**
 * Q of H = P^order Q, with P(z) = (1 + ... + z^-(bands - 1)) / bands: (25) of Steffen et al. It is fitted by least
 * squares, since long division piles the rounding of every tap onto the last ones.
 */
export function withoutSumRules(taps: readonly number[], bands: number, order: number): number[] {
  const box = tabulate(bands, () => 1 / bands);
  let divisor = [1];
  for (let k = 0; k < order; k++) divisor = convolve(divisor, box);
  const shifts = tabulate(taps.length - divisor.length + 1, (m) => [...tabulate(m, () => 0), ...divisor]);
  return dampedLeastSquares(shifts, taps, 0);
}
