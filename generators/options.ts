import * as fc from 'fast-check';
import { ParameterError } from '../src/errors.js';
import { requireInteger } from '../src/validate.js';

/** One whole number, or a range with both ends included. */
export type Range = number | { min?: number; max?: number };

export interface Bounds {
  min: number;
  max: number;
}

/** Fills in a range from its defaults, and checks it against what is allowed. */
export function bounds(name: string, range: Range | undefined, defaults: Bounds, allowed: Bounds): Bounds {
  const given = typeof range === 'number' ? { min: range, max: range } : (range ?? {});
  const min = given.min ?? Math.min(defaults.min, given.max ?? Infinity);
  const max = given.max ?? Math.max(defaults.max, min);
  requireInteger(name, min, allowed.min, allowed.max);
  requireInteger(name, max, min, allowed.max);
  return { min, max };
}

/** A list whose length is uniform on the range. Without `size`, fast-check stays near ten entries. */
export const listOf = <T>(entry: fc.Arbitrary<T>, { min, max }: Bounds): fc.Arbitrary<T[]> =>
  fc.array(entry, { minLength: min, maxLength: max, size: 'max' });

/** One of the chosen classes, shrinking toward the first. */
export function classFrom<T extends string>(
  known: readonly T[],
  chosen: readonly T[] = known,
): fc.Arbitrary<T> {
  if (chosen.length === 0 || chosen.some((name) => !known.includes(name))) {
    throw new ParameterError(
      'classes',
      `must be some of ${known.join(', ')}, but is [${chosen.join(', ')}].`,
    );
  }
  return fc.constantFrom(...chosen);
}
