import { tabulateNumbers } from '../arrays.js';
import { allocate, packed } from '../linalg/matrix.js';
import { requireInteger, requireList } from '../validate.js';
import { modulo, sampleAt } from './extension.js';
import { bandLength, type Scheme } from './scheme.js';

/** c_b(k) = sum_j taps_b(j) x(dilation k + start_b + j), on the extended signal. Low-pass band first. */
export function dwt(signal: readonly number[], scheme: Omit<Scheme, 'synthesis'>): number[][] {
  requireList('signal', signal, 1, Infinity);
  const { mode, dilation } = scheme;
  return scheme.analysis.map(({ taps, start }, band) => {
    const count = bandLength(scheme, band, signal.length);
    const extended = allocate(dilation * count + taps.length);
    for (let i = 0; i < extended.length; i++) extended[i] = sampleAt(signal, start + i, mode, dilation);
    const weights = packed(taps);
    return tabulateNumbers(count, (k) => {
      let total = 0;
      for (let j = 0, at = dilation * k; j < weights.length; j++) total += weights[j] * extended[at + j];
      return total;
    });
  });
}

/** The first `length` samples of the sum of c_b(k) times the synthesis taps at dilation k + start_b. */
export function idwt(
  bands: readonly (readonly number[])[],
  length: number,
  { mode, dilation, synthesis }: Pick<Scheme, 'mode' | 'dilation' | 'synthesis'>,
): number[] {
  requireList('bands', bands, dilation, dilation);
  requireInteger('length', length, 0, 2 ** 31);
  const period = dilation * Math.ceil(length / dilation);
  const signal = allocate(period);
  synthesis.forEach(({ taps, start }, band) => {
    const weights = packed(taps);
    const line = allocate(dilation * bands[band].length + weights.length);
    bands[band].forEach((value, k) => {
      for (let j = 0, at = dilation * k; j < weights.length; j++) line[at + j] += value * weights[j];
    });
    for (let i = 0; i < line.length; i++) {
      const time = start + i;
      if (time >= 0 && time < period) signal[time] += line[i];
      else if (mode === 'periodization') signal[modulo(time, period)] += line[i];
    }
  });
  return tabulateNumbers(length, (time) => signal[time]);
}
