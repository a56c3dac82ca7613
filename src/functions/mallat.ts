import { tabulate } from '../arrays.js';
import { PRECISION } from '../linalg/iteration.js';
import type { DataOptions } from '../realizations/system.js';
import { powerAt, scalingFilter, vanishes } from './scaling-filter.js';

const POINTS_PER_TAP = 16;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Enough to narrow any bracket to the spacing of the numbers. */
const SECTIONS = Math.ceil(Math.log(PRECISION) / Math.log(GOLDEN)) + 1;

/** A local minimum between `low` and `high`, by golden section. */
function leastBetween(f: (x: number) => number, low: number, high: number): number {
  let [near, far] = [low, high];
  let inner = near + GOLDEN * (far - near);
  let least = f(inner);
  for (let step = 0; step < SECTIONS; step++) {
    const probe = near + GOLDEN * (inner - near);
    const value = f(probe);
    if (value < least) [far, inner, least] = [inner, probe, value];
    else [near, far] = [far, probe];
  }
  return least;
}

/**
 * Mallat's condition, Corollary 1 of Steffen et al.: H has no zero for |omega| <= pi / bands, as far as the
 * roundoff can tell. It is enough for a unitary filter to give an orthonormal basis, but not necessary.
 */
export function meetsMallatCondition(
  lowPass: readonly number[],
  bands = 2,
  options: DataOptions = {},
): boolean {
  const filter = scalingFilter(lowPass, bands, options);
  const cells = POINTS_PER_TAP * Math.ceil(filter.taps.length / bands);
  const gain = (cell: number): number =>
    Math.sqrt(powerAt(filter.taps, (Math.PI * cell) / (bands * cells)) / bands);
  const gains = tabulate(cells + 1, gain);
  return gains.every((sampled, j) => {
    const [before, after] = [Math.max(0, j - 1), Math.min(cells, j + 1)];
    // By Bernstein's inequality the gain changes by less than this from one point to the next.
    const mayVanish = sampled < Math.PI / POINTS_PER_TAP && sampled <= Math.min(gains[before], gains[after]);
    const value = mayVanish ? Math.min(sampled, leastBetween(gain, before, after)) : sampled;
    return !vanishes(filter, 'H in the pass band', value);
  });
}
