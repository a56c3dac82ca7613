// Places a filter of the table on the response that a library gave to an impulse. The freedom is that of
// spec/conventions.md and no more: two orders, any offset, and a factor of plus or minus a power of sqrt(dilation).
import { dot, maxAbs, norm, orZero, tabulate } from '../../../src/arrays.js';
import { nearestScale } from '../../../src/diagnosis/table.js';
import type { Window } from '../../../src/transforms/scheme.js';

export interface Placement extends Window {
  /** The window holds the table's taps from last to first, so the library convolves with them. */
  reversed: boolean;
  scale: number;
  /** The largest difference from the response, relative to the largest tap. */
  error: number;
}

export const customaryScales = (dilation: number): number[] => [
  1,
  ...[Math.sqrt(dilation), dilation].flatMap((factor) => [factor, 1 / factor]),
];

/** The centre of energy, which a filter and its response share whatever their scale. */
function centre(taps: readonly number[]): number {
  const length = norm(taps);
  return taps.reduce((total, tap, j) => total + j * (tap / length) ** 2, 0) || 0;
}

const peak = (taps: readonly number[]): number => taps.map(Math.abs).indexOf(maxAbs(taps));

/** The response under a window. */
export const under = (response: Window, start: number, length: number): number[] =>
  tabulate(length, (j) => orZero(response.taps, start + j - response.start));

/** The best offset and factor for taps in the order given. `scales` are the positive factors allowed. */
export function slide(
  taps: readonly number[],
  response: Window,
  scales: readonly number[],
): Omit<Placement, 'reversed'> {
  const near = response.start + Math.round(centre(response.taps) - centre(taps));
  const starts = new Set([near, near - 1, near + 1, response.start + peak(response.taps) - peak(taps)]);
  const tries = [...starts].map((start) => {
    const scale = nearestScale(dot(taps, under(response, start, taps.length)) / dot(taps, taps) || 1, scales);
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

export interface PlaceOptions {
  dilation: number;
  roundoff: number;
  /** The order to assume for a symmetric filter. */
  reversed: boolean;
}

export function place(taps: readonly number[], response: Window, options: PlaceOptions): Placement {
  const [preferred, other] = [options.reversed, !options.reversed].map((reversed) => ({
    ...slide(reversed ? taps.toReversed() : taps, response, customaryScales(options.dilation)),
    reversed,
  }));
  return preferring(preferred, other, options.roundoff);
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
  return { taps: taps.slice(first, taps.findLastIndex(heard) + 1), start: start + first };
}
