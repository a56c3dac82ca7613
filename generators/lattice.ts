import type * as fc from 'fast-check';
import type { Bank } from '../src/documents.js';
import { LIMITS } from '../src/limits.js';
import { constructSteffen } from '../src/steffen/householder.js';
import { bounds, listOf, type Range } from './options.js';
import { real } from './real.js';

/** In radians. Eight steps of this size can give Mansour's Gamma a condition number past 1e12, whatever the parameters. */
const LARGEST_STEP = 1.5;

/**
 * Two-band unitary wavelet banks of 2 x degree + 2 taps whose outer pairs of taps are not both zero. Those are
 * proportional to the cosines between neighbouring Householder vectors, so no step here reaches a right angle.
 */
export function fullLengthBanks(degree?: Range): fc.Arbitrary<Bank> {
  const range = bounds('degree', degree, { min: 1, max: 8 }, { min: 1, max: LIMITS.factors });
  return listOf(real(), range).map((steps) => {
    let angle = 0;
    const vectors = steps.map((step, j) => {
      angle += (j === 0 ? Math.PI / 2 : LARGEST_STEP) * step;
      return [Math.cos(angle), Math.sin(angle)];
    });
    return constructSteffen({ bands: 2, vectors });
  });
}
