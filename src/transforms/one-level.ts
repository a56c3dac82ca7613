import { tabulateNumbers } from '../arrays.js';
import { allocate, packed } from '../linalg/matrix.js';
import { requireInteger, requireList } from '../validate.js';
import { BOUNDARIES, modulo } from './boundaries.js';
import { bandLength, type Scheme, type Window } from './scheme.js';

export const toList = (values: ArrayLike<number>): number[] =>
  tabulateNumbers(values.length, (k) => values[k]);

/** y(k) = sum_j taps(j) x(stride k + step j), for k < count. */
export function correlate(
  x: Float64Array,
  taps: Float64Array,
  count: number,
  stride: number,
  step = 1,
): Float64Array {
  const output = allocate(count);
  let k = 0;
  // Four sums share each tap, and do not wait for each other.
  for (; k + 3 < count; k += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let j = 0, at = (stride * k) | 0; j < taps.length; j++, at = (at + step) | 0) {
      const tap = taps[j];
      a += tap * x[at];
      b += tap * x[(at + stride) | 0];
      c += tap * x[(at + 2 * stride) | 0];
      d += tap * x[(at + 3 * stride) | 0];
    }
    output[k] = a;
    output[k + 1] = b;
    output[k + 2] = c;
    output[k + 3] = d;
  }
  for (; k < count; k++)
    for (let j = 0; j < taps.length; j++) output[k] += taps[j] * x[stride * k + step * j];
  return output;
}

/** c(k) = sum_j taps(j) x(dilation k + start + j), on the extended signal. */
export function analyzeBand(
  signal: Float64Array,
  { taps, start }: Window,
  count: number,
  { mode, dilation }: Pick<Scheme, 'mode' | 'dilation'>,
): Float64Array {
  const { sample } = BOUNDARIES[mode];
  const extended = allocate(dilation * count + taps.length);
  for (let i = 0, time = start; i < extended.length; i++, time++)
    extended[i] = time >= 0 && time < signal.length ? signal[time] : sample(signal, time, dilation);
  return correlate(extended, packed(taps), count, dilation);
}

export const analyze = (signal: Float64Array, scheme: Omit<Scheme, 'synthesis'>): Float64Array[] =>
  scheme.analysis.map((window, band) =>
    analyzeBand(signal, window, bandLength(scheme, band, signal.length), scheme),
  );

type Synthesis = Pick<Scheme, 'mode' | 'dilation' | 'synthesis'>;

export function synthesize(
  bands: readonly ArrayLike<number>[],
  length: number,
  scheme: Synthesis,
): Float64Array {
  const { mode, dilation, synthesis } = scheme;
  const period = dilation * Math.ceil(length / dilation);
  const signal = allocate(period);
  synthesis.forEach(({ taps, start }, band) => {
    const weights = packed(taps);
    const values = bands[band];
    const line = allocate(dilation * values.length + weights.length);
    for (let k = 0; k < values.length; k++) {
      const value = values[k];
      for (let j = 0, at = dilation * k; j < weights.length; j++) line[at + j] += value * weights[j];
    }
    for (let i = 0; i < line.length; i++) {
      const time = start + i;
      if (time >= 0 && time < period) signal[time] += line[i];
      else if (mode === 'periodization') signal[modulo(time, period)] += line[i];
    }
  });
  return signal.subarray(0, length);
}

/** c_b(k) = sum_j taps_b(j) x(dilation k + start_b + j), on the extended signal. Low-pass band first. */
export function dwt(signal: readonly number[], scheme: Omit<Scheme, 'synthesis'>): number[][] {
  requireList('signal', signal, 1, Infinity);
  return analyze(packed(signal), scheme).map(toList);
}

/** The first `length` samples of the sum of c_b(k) times the synthesis taps at dilation k + start_b. */
export function idwt(bands: readonly (readonly number[])[], length: number, scheme: Synthesis): number[] {
  requireList('bands', bands, scheme.dilation, scheme.dilation);
  requireInteger('length', length, 0, 2 ** 31);
  return toList(synthesize(bands, length, scheme));
}
