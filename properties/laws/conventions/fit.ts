// Places a filter of the table on the response that a library gave to an impulse. The freedom is that of
// spec/conventions.md and no more: two orders, any offset, and a factor.
import { dot, maxAbs, norm, orZero, tabulate } from '../../../src/arrays.js';
import type { Window } from '../../../src/transforms/scheme.js';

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
export const customary =
  (dilation: number, most = 2): Scaling =>
  (ratio) => {
    const power = Math.round((2 * Math.log(Math.abs(ratio))) / Math.log(dilation)) || 0;
    return (ratio < 0 ? -1 : 1) * dilation ** (Math.max(-most, Math.min(most, power)) / 2);
  };

/** A ratio this near to a power of sqrt(dilation), such as 1.4142, is that power written with too few digits. */
const NEAR_MISS = 2e-3;

/** Any factor but a near miss. `noise` is the relative error of the measurement. */
export const anyFactor =
  (dilation: number, noise: number): Scaling =>
  (ratio) => {
    const power = customary(dilation, 64)(ratio);
    return Math.abs(ratio / power - 1) <= Math.max(NEAR_MISS, noise) ? power : ratio;
  };

/** The centre of energy, which a filter and its response share whatever their scale. */
function centre(taps: readonly number[]): number {
  const length = norm(taps);
  return taps.reduce((total, tap, j) => total + j * (tap / length) ** 2, 0) || 0;
}

const peak = (taps: readonly number[]): number => taps.map(Math.abs).indexOf(maxAbs(taps));

/** The response under a window. */
export const under = (response: Window, start: number, length: number): number[] =>
  tabulate(length, (j) => orZero(response.taps, start + j - response.start));

/** The best offset and factor for taps in the order given. */
export function slide(
  taps: readonly number[],
  response: Window,
  scaling: Scaling,
): Omit<Placement, 'reversed'> {
  const near = response.start + Math.round(centre(response.taps) - centre(taps));
  const starts = new Set([near, near - 1, near + 1, response.start + peak(response.taps) - peak(taps)]);
  const tries = [...starts].map((start) => {
    const scale = scaling(dot(taps, under(response, start, taps.length)) / dot(taps, taps) || 1);
    const scaled = taps.map((tap) => scale * tap);
    const gaps = response.taps.map((value, i) => value - orZero(scaled, response.start + i - start));
    return { taps: scaled, start, scale, error: maxAbs(gaps) / maxAbs(scaled) };
  });
  return tries.reduce((best, next) => (next.error < best.error ? next : best));
}

/** Where both orders fit, as they do for a symmetric filter, the `preferred` one stands. */
export function preferring<T extends { error: number }>(preferred: T, other: T, roundoff: number): T {
  return other.error < preferred.error / 2 - 8 * roundoff ? other : preferred;
}

/** `assumed` is the order to take for a symmetric filter. */
export function place(
  taps: readonly number[],
  response: Window,
  scaling: Scaling,
  assumed: boolean,
  roundoff: number,
): Placement {
  const [preferred, other] = [assumed, !assumed].map((reversed) => ({
    ...slide(reversed ? taps.toReversed() : taps, response, scaling),
    reversed,
  }));
  return preferring(preferred, other, roundoff);
}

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
