// The stationary transform keeps every coefficient of a periodic signal, and spreads the taps of level j
// dilation^(j-1) samples apart.
import { allocate, packed } from '../linalg/matrix.js';
import { requireInteger } from '../validate.js';
import { modulo } from './boundaries.js';
import { MOST_LEVELS } from './multilevel.js';
import type { Scheme, Window } from './scheme.js';
import { toList } from './one-level.js';

/** y(t) = sum_j taps(j) x(t + step (start + j)), around the circle. */
export function circularFilter(signal: Float64Array, { taps, start }: Window, step = 1): Float64Array {
  const { length } = signal;
  const output = allocate(length);
  const stride = modulo(step, length) | 0;
  for (let j = 0, lag = modulo(step * start, length) | 0; j < taps.length; j++) {
    const tap = taps[j];
    const turn = length - lag;
    for (let t = 0; t < turn; t++) output[t] += tap * signal[t + lag];
    for (let t = turn; t < length; t++) output[t] += tap * signal[t - turn];
    lag += lag + stride < length ? stride : stride - length;
  }
  return output;
}

const filtered = (signal: readonly number[], window: Window, step: number): number[] =>
  toList(circularFilter(packed(signal), window, step));

/** The approximation, and then the detail bands from coarse to fine, each as long as the signal. */
export function swt(signal: readonly number[], levels: number, { dilation, analysis }: Scheme): number[][] {
  requireInteger('levels', levels, 1, MOST_LEVELS);
  let bands = [[...signal]];
  for (let level = 0; level < levels; level++) {
    const [approximation, ...finer] = bands;
    bands = [...analysis.map((filter) => filtered(approximation, filter, dilation ** level)), ...finer];
  }
  return bands;
}

/** The inverse of `swt`: at each level, the mean of the reconstructions from every phase. */
export function iswt(bands: readonly number[][], { dilation, synthesis }: Scheme): number[] {
  const [coarsest, ...details] = bands;
  let approximation = coarsest;
  for (let level = details.length / (dilation - 1) - 1; level >= 0; level--) {
    const parts = [approximation, ...details.splice(0, dilation - 1)].map((band, b) =>
      filtered(band, synthesis[b], -(dilation ** level)),
    );
    approximation = coarsest.map((_, t) => parts.reduce((total, part) => total + part[t], 0) / dilation);
  }
  return approximation;
}
