import * as fc from 'fast-check';
import type { SteffenParameters } from '../src/documents.js';
import { LIMITS } from '../src/limits.js';
import { multiply } from '../src/linalg/arithmetic.js';
import { real } from '../src/linalg/complex.js';
import { blockDiagonal, identity, realRows } from '../src/linalg/matrix.js';
import { dctMatrix } from '../src/linalg/orthogonal.js';
import { direction, inPairs, relationOf } from './directions.js';
import { bounds, classFrom, listOf, type Range } from './options.js';
import { reals } from './real.js';
import { unitaryFrom, unitarySeed } from './unitary.js';

export const STEFFEN_CLASSES = [
  'generic',
  'rotated-wavelets',
  'repeated-factors',
  'orthogonal-factors',
  'tiny-end-taps',
] as const;
export type SteffenClass = (typeof STEFFEN_CLASSES)[number];

export interface SteffenGeneratorOptions {
  /** Default 2 to 6. */
  bands?: Range;
  /** The number of Householder factors, which is the McMillan degree. Default 0 to 6. */
  degree?: Range;
  /** Default: all. */
  classes?: readonly SteffenClass[];
}

/** Parameters of a real unitary wavelet bank of Steffen et al. Filter 0 is always a unitary scaling filter. */
export function steffenParameters(options: SteffenGeneratorOptions = {}): fc.Arbitrary<SteffenParameters> {
  const bands = bounds('bands', options.bands, { min: 2, max: 6 }, { min: 2, max: LIMITS.bands });
  const longest = Math.min(LIMITS.factors, Math.floor(LIMITS.taps / bands.max) - 1);
  const degree = bounds('degree', options.degree, { min: 0, max: 6 }, { min: 0, max: longest });
  return fc
    .tuple(
      fc.integer(bands),
      listOf(reals(2 * bands.max), degree),
      classFrom(STEFFEN_CLASSES, options.classes),
      fc.integer({ min: 1, max: 10 }),
      unitarySeed(bands.max - 1),
    )
    .map(([count, drawn, className, decades, seed]) => {
      const free = drawn.map((parts) => direction(parts, count, false));
      const vectors = inPairs(free, relationOf(className), Number(`1e-${decades}`)).map((vector) =>
        vector.map(real),
      );
      if (className !== 'rotated-wavelets') return { bands: count, vectors };
      const rotation = blockDiagonal(identity(1), unitaryFrom(seed, count - 1, false));
      return { bands: count, vectors, unitary: realRows(multiply(rotation, dctMatrix(count))) };
    });
}
