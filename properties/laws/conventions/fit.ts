// Places a filter of the table on the response that a library gave to an impulse. The freedom is that of
// spec/conventions.md and no more: two orders, any offset, and a factor.
import { dot, maxAbs, norm, orZero, sum } from '../../../src/arrays.js';
import type { Tensor, Window } from '../../../src/transforms/index.js';

export interface Placement extends Window {
  /** The window holds the table's taps from last to first, so the library convolves with them. */
  reversed: boolean;
  scale: number;
  /** The largest difference from the response, relative to the largest tap. */
  error: number;
}

/** The factor to take for a measured ratio. */
export type Scaling = (ratio: number) => number;

/** Plus or minus a power of sqrt(dilation), up to the power `most`. */
export function customary(dilation: number, most = 2): Scaling {
  const power = (ratio: number) => Math.round((2 * Math.log(Math.abs(ratio))) / Math.log(dilation)) || 0;
  return (ratio) => (ratio < 0 ? -1 : 1) * dilation ** (Math.max(-most, Math.min(most, power(ratio))) / 2);
}

/** A ratio this near to a power of sqrt(dilation), such as 1.4142, is that power written with too few digits. */
const NEAR_MISS = 2e-3;

/** Any factor but a near miss. `noise` is the relative error of the measurement. */
export function anyFactor(dilation: number, noise: number): Scaling {
  const power = customary(dilation, 64);
  return (ratio) => (Math.abs(ratio / power(ratio) - 1) <= Math.max(NEAR_MISS, noise) ? power(ratio) : ratio);
}

/** The factor that brings `expected` nearest to `actual`, and what is then left, over the entries that both have. */
export function ratioOf({ data: actual }: Tensor, { data }: Tensor): { ratio: number; rest: number } {
  const known = [...data.subarray(0, actual.length).keys()].filter((at) => !Number.isNaN(data[at]));
  const ratio = sum(known.map((at) => actual[at] * data[at])) / sum(known.map((at) => data[at] ** 2));
  return { ratio, rest: maxAbs(known.map((at) => actual[at] - (ratio || 0) * data[at])) };
}

/** The places of the centre of energy and of the peak, which a filter and its response share whatever their scale. */
function landmarks(taps: readonly number[]): [centre: number, peak: number] {
  const length = norm(taps);
  let [centre, peak] = [0, 0];
  for (let j = 0; j < taps.length; j++) {
    centre += j * (taps[j] / length) ** 2;
    if (Math.abs(taps[j]) > Math.abs(taps[peak])) peak = j;
  }
  return [centre || 0, peak];
}

/** The best offset and factor for the taps, in one order. */
export function slide(
  row: readonly number[],
  response: Window,
  scaling: Scaling,
  reversed = false,
): Placement {
  const taps = reversed ? row.toReversed() : row;
  const [own, seen] = [landmarks(taps), landmarks(response.taps)];
  const near = Math.round(seen[0] - own[0]);
  const tries = [];
  for (const lag of new Set([near, near - 1, near + 1, seen[1] - own[1]])) {
    let [product, gap] = [0, 0];
    for (let j = 0; j < taps.length; j++) product += taps[j] * orZero(response.taps, lag + j);
    const scale = scaling(product / dot(taps, taps) || 1);
    for (let i = 0; i < response.taps.length; i++)
      gap = Math.max(gap, Math.abs(response.taps[i] - scale * orZero(taps, i - lag)));
    tries.push({ start: response.start + lag, scale, error: gap / Math.abs(scale * maxAbs(taps)) });
  }
  const { start, scale, error } = tries.reduce((best, next) => (next.error < best.error ? next : best));
  return { taps: taps.map((tap) => scale * tap), start, scale, error, reversed };
}

/** Where both orders fit, as they do for a symmetric filter, the `preferred` one stands. */
export const preferring = <T extends { error: number }>(preferred: T, other: T, roundoff: number): T =>
  other.error < preferred.error / 2 - 8 * roundoff ? other : preferred;

/** Above this share of its peak, a response has not died out. */
const QUIET = 1e-5;

/** A response without the silence or the noise around it; undefined for one that does not die out. */
export function trimmed({ taps, start }: Window): Window | undefined {
  const edge = Math.ceil(taps.length / 8);
  const noise = maxAbs([...taps.slice(0, edge), ...taps.slice(-edge)]);
  if (!(noise < QUIET * maxAbs(taps))) return undefined;
  // Transform methods leave more noise near a response than far from it.
  const heard = (tap: number) => Math.abs(tap) > 16 * noise;
  const first = taps.findIndex(heard);
  const kept = taps.slice(first, taps.findLastIndex(heard) + 1);
  // A longer one may have met the ends of the signal.
  return 2 * kept.length <= taps.length ? { taps: kept, start: start + first } : undefined;
}
