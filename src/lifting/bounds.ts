// How far an integer transform can be from its linear one.
import { absoluteSum, maxAbs, sum, tabulate } from '../arrays.js';
import type { Bank, LiftingScheme } from '../documents.js';
import { ParameterError } from '../errors.js';
import { remember } from '../remember.js';
import { factorLifting } from './factor.js';
import { parityOf } from './lift.js';

/**
 * For each band of one level, before the scale. Rounding to the nearest adds at most 1/2 in each step, and later
 * steps carry it on, times the sum of the sizes of their taps.
 */
export function roundingBounds({ steps }: LiftingScheme): number[] {
  const bounds = [0, 0];
  for (const step of steps)
    bounds[parityOf(step)] += 0.5 + absoluteSum(step.taps) * bounds[1 - parityOf(step)];
  return bounds;
}

const factoredBound = remember(64, (bank: Bank): number => {
  try {
    return maxAbs(roundingBounds(factorLifting(bank)));
  } catch (error) {
    if (error instanceof ParameterError) return 0;
    throw error;
  }
});

/**
 * After so many passes along an axis, for a library whose steps are not known. It may round down, which doubles the
 * bound of our own factoring of its table. It may factor otherwise, or scale by lifting, so each tap and two more
 * are allowed 1 in any case. Each later pass carries the error on, times the sum of the sizes of a filter's taps.
 */
export function integerError(
  filters: readonly (readonly number[])[],
  table: Bank | undefined,
  passes: number,
): number {
  const each = Math.max(
    2 + maxAbs(filters.map(({ length }) => length)),
    table ? 2 * factoredBound(table) : 0,
  );
  const gain = Math.max(1, ...filters.map(absoluteSum));
  return each * sum(tabulate(passes, (pass) => gain ** pass));
}
