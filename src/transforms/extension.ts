// How each of PyWavelets' nine modes continues a signal past its ends. spec/conventions.md has the table.
import type { Mode } from '../documents.js';

export const modulo = (value: number, period: number): number => ((value % period) + period) % period;

/** Sample `time` of the extended signal. Only `periodization` depends on the number of bands. */
export function sampleAt(signal: readonly number[], time: number, mode: Mode, dilation = 2): number {
  const last = signal.length - 1;
  if (time >= 0 && time <= last) return signal[time];
  const edge = signal[time < 0 ? 0 : last];
  switch (mode) {
    case 'zero':
      return 0;
    case 'constant':
      return edge;
    case 'periodic':
      return signal[modulo(time, last + 1)];
    case 'periodization':
      return signal[Math.min(last, modulo(time, dilation * Math.ceil((last + 1) / dilation)))];
    case 'symmetric':
    case 'antisymmetric': {
      const at = modulo(time, 2 * last + 2);
      return at <= last ? signal[at] : (mode === 'symmetric' ? 1 : -1) * signal[2 * last + 1 - at];
    }
  }
  // One sample has no slope and no mirror image.
  if (last === 0) return edge;
  if (mode === 'smooth') {
    return time < 0 ? edge + time * (signal[1] - edge) : edge + (time - last) * (edge - signal[last - 1]);
  }
  const at = modulo(time, 2 * last);
  if (mode === 'reflect') return signal[at <= last ? at : 2 * last - at];
  const climb = ((time - at) / last) * (signal[last] - signal[0]);
  return climb + (at <= last ? signal[at] : 2 * signal[last] - signal[2 * last - at]);
}

/** The most by which an extension of `reach` samples can exceed the signal, and magnify its errors. */
export function extensionGrowth(mode: Mode, length: number, reach: number): number {
  if (mode === 'smooth') return 1 + 2 * reach;
  return mode === 'antireflect' ? 1 + 2 * Math.ceil(reach / Math.max(1, length - 1)) : 1;
}
