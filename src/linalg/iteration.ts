// What the iterations of this folder share. Those of ml-matrix have no bound, and one of them cycles for ever on
// [[1, 1, 0], [-1, 1, -1], [0, 1, 1]], so the linter keeps them out.
import { WavecheckError } from '../errors.js';

function spacingAtOne(): number {
  let spacing = 1;
  while (1 + spacing / 2 > 1) spacing /= 2;
  return spacing;
}

/** Where an iteration stops: 2^-52 in doubles. It is measured, since a hunt runs this code in extended precision too. */
export const PRECISION = spacingAtOne();

/** For one eigenvalue or singular value. Two or three are usual, and a defective eigenvalue takes a few dozen. */
const MOST_STEPS = 300;

export function requireConverging(steps: number, what: string): void {
  if (steps > MOST_STEPS)
    throw new WavecheckError(
      `the iteration for ${what} did not converge in ${MOST_STEPS} steps. Please report the input.`,
    );
}

/** A power of two near the value. Dividing by it is exact, and keeps squares in range. */
export const unitOf = (largest: number): number => 2 ** Math.min(1023, Math.floor(Math.log2(largest || 1)));
