import * as fc from 'fast-check';
import type { RegularParameters } from '../src/documents.js';
import { LIMITS } from '../src/limits.js';
import { MOST_REGULAR_TAPS, phaseChoices } from '../src/steffen/regular-parameters.js';
import { bounds, classFrom, listOf, type Range } from './options.js';

export const REGULAR_CLASSES = ['minimum-phase', 'maximum-phase', 'mixed-phase'] as const;
export type RegularClass = (typeof REGULAR_CLASSES)[number];

export interface RegularGeneratorOptions {
  /** Default 2 to 6. */
  bands?: Range;
  /** The number of sum rules. Default 1 to 10; bands x order is at most 256. */
  order?: Range;
  /** Default: all. `mixed-phase` draws every spectral factor with equal chance. */
  classes?: readonly RegularClass[];
}

/** Parameters of a K-regular scaling filter of minimal length. High orders have tiny end taps. */
export function regularParameters(options: RegularGeneratorOptions = {}): fc.Arbitrary<RegularParameters> {
  const bands = bounds('bands', options.bands, { min: 2, max: 6 }, { min: 2, max: LIMITS.bands });
  const highest = Math.floor(MOST_REGULAR_TAPS / bands.max);
  const order = bounds(
    'order',
    options.order,
    { min: 1, max: Math.min(10, highest) },
    { min: 1, max: highest },
  );
  const choices = phaseChoices(order.max);
  return fc
    .tuple(
      fc.integer(bands),
      fc.integer(order),
      classFrom(REGULAR_CLASSES, options.classes),
      listOf(fc.boolean(), { min: choices, max: choices }),
    )
    .map(([count, rules, className, outside]): RegularParameters => {
      const size = { bands: count, order: rules };
      if (className === 'minimum-phase') return size;
      return {
        ...size,
        phase: className === 'maximum-phase' ? 'maximum' : outside.slice(0, phaseChoices(rules)),
      };
    });
}
