import { tabulateNumbers } from '../arrays.js';
import { allocate, packed } from '../linalg/matrix.js';
import { requireInteger, requireList } from '../validate.js';
import { BOUNDARIES, modulo } from './boundaries.js';
import { bandLength, lastOf, type Scheme } from './scheme.js';

export const toList = (values: ArrayLike<number>): number[] =>
  tabulateNumbers(values.length, (k) => values[k]);

/** y(k) = sum_j taps(j) x(from + stride k + j), for k < count. */
function correlate(
  x: Float64Array,
  taps: Float64Array,
  count: number,
  stride: number,
  from: number,
): Float64Array {
  const output = allocate(count);
  let k = 0;
  // Four sums share each tap, and do not wait for each other.
  for (; k + 3 < count; k += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let j = 0, at = (from + stride * k) | 0; j < taps.length; j++, at = (at + 1) | 0) {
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
    for (let j = 0; j < taps.length; j++) output[k] += taps[j] * x[from + stride * k + j];
  return output;
}

/** c_b(k) = sum_j taps_b(j) x(dilation k + start_b + j), on the extended signal. */
export function analyze(signal: Float64Array, scheme: Omit<Scheme, 'synthesis'>): Float64Array[] {
  const { mode, dilation, analysis } = scheme;
  const { sample } = BOUNDARIES[mode];
  let [first, end] = [0, signal.length];
  for (let band = 0; band < analysis.length; band++) {
    first = Math.min(first, analysis[band].start);
    end = Math.max(
      end,
      dilation * (bandLength(scheme, band, signal.length) - 1) + lastOf(analysis[band]) + 1,
    );
  }
  const extended = allocate(end - first);
  extended.set(signal, -first);
  for (let time = first | 0; time < 0; time++) extended[time - first] = sample(signal, time, dilation);
  for (let time = signal.length; time < end; time++) extended[time - first] = sample(signal, time, dilation);
  const bands: Float64Array[] = [];
  for (let band = 0; band < analysis.length; band++) {
    const { taps, start } = analysis[band];
    const count = bandLength(scheme, band, signal.length);
    bands.push(correlate(extended, packed(taps), count, dilation, start - first));
  }
  return bands;
}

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
