// The filters that a library really applies, read from its answers to impulses.
import { maxAbs, tabulate } from '../../../src/arrays.js';
import type { Mode } from '../../../src/documents.js';
import { modulo } from '../../../src/transforms/extension.js';
import type { Window } from '../../../src/transforms/scheme.js';
import { SubjectFailure } from '../../engine/signals.js';

export const impulse = (length: number, at: number): number[] =>
  tabulate(length, (time) => Number(time === at));

export const malformed = (problem: string): SubjectFailure =>
  new SubjectFailure(problem, problem.replace(/\d+/g, 'N'));

/** Values by time as a window of `length` taps. On a circle it is centred on the peak, so no filter is cut in two. */
export function windowOf(
  length: number,
  mode: Mode,
  values: Iterable<[time: number, value: number]>,
): Window {
  const taps = tabulate(length, () => 0);
  const half = length >> 1;
  const wraps = mode === 'periodization';
  for (const [time, value] of values) {
    const at = wraps ? modulo(time + half, length) : time + half;
    if (at >= 0 && at < length) taps[at] = value;
  }
  const largest = maxAbs(taps);
  if (!Number.isFinite(largest)) throw malformed('the response to an impulse is not finite');
  if (largest === 0) throw malformed('the response to an impulse is zero in one band');
  const turn = wraps ? taps.findIndex((tap) => Math.abs(tap) === largest) - half : 0;
  return { taps: tabulate(length, (j) => taps[modulo(j + turn, length)]), start: turn - half };
}

/** A multiple of `stride` near the middle. */
const middleOf = (length: number, stride: number): number => stride * Math.floor(length / (2 * stride));

/** Where the impulses go that show every tap of a filter whose output keeps one sample in `stride`. */
export const impulseTimes = (length: number, stride: number): number[] =>
  tabulate(stride, (phase) => middleOf(length, stride) + phase);

/** An analysis filter, from one band of the answers to the impulses at `impulseTimes`. */
export function analysisResponse(answers: readonly number[][], length: number, mode: Mode): Window {
  const stride = answers.length;
  const times = impulseTimes(length, stride);
  const values = answers.flatMap((band, phase) =>
    band.map((value, k): [number, number] => [times[phase] - stride * k, value]),
  );
  return windowOf(length, mode, values);
}

/** Bands of these lengths with one coefficient set, and the synthesis filter that the inverse of them shows. */
export async function synthesisResponse(
  inverse: (bands: number[][]) => Promise<number[]>,
  counts: readonly number[],
  probe: { band: number; stride: number; length: number; mode: Mode },
): Promise<Window> {
  const { band, stride, length, mode } = probe;
  const time = middleOf(length, stride);
  const signal = await inverse(counts.map((count, b) => impulse(count, b === band ? time / stride : -1)));
  return windowOf(
    length,
    mode,
    signal.slice(0, length).map((value, t) => [t - time, value]),
  );
}
