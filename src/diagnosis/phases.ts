// A short filter can fit the filters before it at several phases, of which only one leaves room for those after it.
// Placing one filter at a time may take the wrong one, so a fit that does not hold is searched with backtracking.
import { type Alignment, leak } from './alignment.js';
import type { Placed } from './placed.js';

/** Enough for every choice of phases of 6 bands, and for 64 bands with a few in doubt. */
const MOST_TRIES = 10_000;

const delayed = (filter: Placed, delay: number): Placed => ({ ...filter, start: filter.start + delay });

/**
 * Other phases at which no product of two bands is above `enough`, relative to the lengths of the filters. Undefined
 * where there are none, or the present ones do. The first band stays, and so does one with a `stated` offset.
 */
export function rephased(
  { dilation, left, right }: Alignment,
  enough: number,
  stated: readonly number[] = [],
): Alignment | undefined {
  const isUnitary = left === right;
  const moved: Alignment = { dilation, left: [], right: [] };
  const fits = (filter: Placed, partners: Placed[]) =>
    leak(filter, filter.start, partners, dilation, enough) <= enough;
  let tries = 0;

  function placeFrom(band: number): boolean {
    if (band === left.length) return true;
    const { start } = left[band];
    const phases = band === 0 || stated[band] !== undefined ? 1 : dilation;
    for (let step = 0; step < phases && tries++ < MOST_TRIES; step++) {
      const delay = step === 0 ? 0 : ((start + step) % dilation) - start;
      const [filter, dual] = [delayed(left[band], delay), delayed(right[band], delay)];
      if (!fits(filter, moved.right) || !(isUnitary || fits(dual, moved.left))) continue;
      moved.left.push(filter);
      moved.right.push(dual);
      if (placeFrom(band + 1)) return true;
      moved.left.pop();
      moved.right.pop();
    }
    return false;
  }

  if (!placeFrom(0) || moved.left.every(({ start }, band) => start === left[band].start)) return undefined;
  return isUnitary ? { ...moved, right: moved.left } : moved;
}
