import * as fc from 'fast-check';
import type { LiftingScheme, LiftingStep } from '../src/documents.js';
import { bounds, listOf, type Range } from './options.js';
import { real, reals } from './real.js';

export interface LiftingGeneratorOptions {
  /** Default 1 to 4. */
  steps?: Range;
  /** In each step. Default 1 to 4. */
  taps?: Range;
}

/** Steps that take turns at the odd and the even samples, and a scale. Every such scheme reconstructs exactly. */
export function liftingSchemes(options: LiftingGeneratorOptions = {}): fc.Arbitrary<LiftingScheme> {
  const steps = bounds('steps', options.steps, { min: 1, max: 4 }, { min: 0, max: 16 });
  const taps = bounds('taps', options.taps, { min: 1, max: 4 }, { min: 1, max: 16 });
  const step = fc.tuple(fc.integer(taps), reals(taps.max), fc.integer({ min: -taps.max, max: 1 }));
  const gain = real().map((power) => 2 ** power);
  return fc.tuple(listOf(step, steps), fc.boolean(), gain, gain).map(([drawn, evenFirst, ...scale]) => ({
    steps: drawn.map(([count, values, start], k): LiftingStep => ({
      target: (k % 2 === 0) === evenFirst ? 'even' : 'odd',
      taps: values.slice(0, count),
      start,
    })),
    scale,
  }));
}
