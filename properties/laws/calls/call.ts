// A request without its numbers, and the arrays that it can carry.
import type { EarlierRequest, Signal, SignalRecipe } from '../../../src/documents.js';
import { allocate } from '../../../src/linalg/matrix.js';
import { PRECISIONS, samplesOf, sizeOf, type Tensor } from '../../../src/transforms/index.js';
import type { Transform } from './declared.js';

type Settings = Omit<EarlierRequest, 'operation' | 'transform'>;
type Optional = 'wavelet' | 'origin' | 'layout';

export interface Call extends Required<Omit<Settings, Optional>>, Pick<Settings, Optional> {
  transform: Transform;
  dilation: number;
  /** A released operation lists its bands in reverse. */
  fineFirst?: boolean;
}

/** Of the transformed axes. */
export const sidesOf = ({ shape, axes }: Call): number[] => axes.map((axis) => shape[axis]);

export const shapeWith = ({ shape, axes }: Call, side: (old: number) => number): number[] =>
  shape.map((old, axis) => (axes.includes(axis) ? side(old) : old));

/** How often a sample is filtered. */
export const stagesOf = ({ levels, axes }: Call): number => levels * axes.length;

export function settingsOf(call: Partial<Call>): Settings {
  const { wavelet, mode, levels, axes, shape, origin, precision, layout } = call;
  return { wavelet, mode, levels, axes, shape, origin, precision, layout };
}

export const noise = (length: number, variant = length): SignalRecipe => ({
  class: 'noise',
  length,
  variant,
});

/** To the nearest number that the call can carry. */
export function rounderOf({ transform: { integers }, precision }: Call): (value: number) => number {
  if (!integers) return PRECISIONS[precision].round;
  return (value) => Math.max(integers.min, Math.min(integers.max, Math.round(value))) + 0;
}

/** In a complex precision, `imaginary` is the other part. */
export function arrayOf(call: Call, real: Signal, imaginary = real): Tensor {
  const { complex } = PRECISIONS[call.precision];
  const data = allocate((complex ? 2 : 1) * real.length);
  data.set(samplesOf(real));
  if (complex) data.set(samplesOf(imaginary), real.length);
  const round = rounderOf(call);
  if (round !== PRECISIONS.float64.round) for (let at = 0; at < data.length; at++) data[at] = round(data[at]);
  return { shape: call.shape, data, complex };
}

/** An integer transform is measured on large numbers, beside which its rounding is small. */
export const amplitudeOf = ({ transform: { integers } }: Call): number =>
  integers ? 2 ** Math.floor(Math.log2(Math.max(1, integers.max / 2))) : 1;

/** Noise that no case has, to measure on. */
export const probeNoise = (call: Call, variant = 77_777): Tensor =>
  arrayOf(call, { ...noise(sizeOf(call.shape), variant), scale: amplitudeOf(call) });
