import { norm } from '../arrays.js';
import { type Filter, negateOdd } from './table.js';

/** Values on the time axis. */
export interface Sequence {
  taps: Float64Array;
  errors: Float64Array;
  /** The time of the first value. */
  start: number;
}

/** A filter as it enters the identities. */
export interface Placed extends Sequence {
  source: Filter;
  length: number;
  reversed: boolean;
  /** The odd taps are negated: a high-pass stands for the low-pass of the other side. */
  alternated: boolean;
}

export function place(source: Filter, { start = 0, reversed = false, alternated = false } = {}): Placed {
  const taps = Float64Array.from(alternated ? negateOdd(source.taps) : source.taps);
  const errors = Float64Array.from(source.errors);
  if (reversed) for (const list of [taps, errors]) list.reverse();
  return { source, taps, errors, start, length: norm(taps), reversed, alternated };
}

/** The index in `placed` of a tap of its source, and the sign that it has there. */
export const imageOf = ({ taps, reversed, alternated }: Placed, position: number): [number, number] => [
  reversed ? taps.length - 1 - position : position,
  alternated && position % 2 === 1 ? -1 : 1,
];

/** The least and the greatest shift at which the two overlap. */
export const overlap = (a: Sequence, b: Sequence): [number, number] => [
  b.start - a.start - a.taps.length + 1,
  b.start - a.start + b.taps.length - 1,
];

/** sum_t a(t) b(t + shift) */
export function innerAt(a: Sequence, b: Sequence, shift: number): number {
  const x = a.taps;
  const y = b.taps;
  const lag = a.start + shift - b.start;
  const end = Math.min(x.length, y.length - lag) | 0;
  // Four sums that do not wait for each other. A large bank spends most of its time here.
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let n = Math.max(0, -lag) | 0;
  let m = (n + lag) | 0;
  for (; n + 3 < end; n = (n + 4) | 0, m = (m + 4) | 0) {
    first += x[n] * y[m];
    second += x[(n + 1) | 0] * y[(m + 1) | 0];
    third += x[(n + 2) | 0] * y[(m + 2) | 0];
    fourth += x[(n + 3) | 0] * y[(m + 3) | 0];
  }
  for (; n < end; n++, m++) first += x[n] * y[m];
  return first + second + (third + fourth);
}

/** The most that the errors of the taps can move that sum: sum_t |a| e_b + e_a |b| + e_a e_b. */
export function innerBound(a: Sequence, b: Sequence, shift: number): number {
  const { taps: x, errors: dx } = a;
  const { taps: y, errors: dy } = b;
  const lag = a.start + shift - b.start;
  let total = 0;
  for (let n = Math.max(0, -lag), end = Math.min(x.length, y.length - lag); n < end; n++) {
    total += (Math.abs(x[n]) + dx[n]) * dy[n + lag] + dx[n] * Math.abs(y[n + lag]);
  }
  return total;
}

/** The shifts congruent to `phase` at which the two overlap. */
export function shiftsOf(a: Sequence, b: Sequence, dilation: number, phase = 0): number[] {
  const [least, greatest] = overlap(a, b);
  const shifts: number[] = [];
  const first = phase + dilation * Math.ceil((least - phase) / dilation);
  for (let shift = first; shift <= greatest; shift += dilation) shifts.push(shift + 0);
  return shifts;
}
