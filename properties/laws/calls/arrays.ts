import type { Signal, SignalRecipe } from '../../../src/documents.js';
import { allocate } from '../../../src/linalg/matrix.js';
import { PRECISIONS } from '../../../src/transforms/precisions.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import type { Tensor } from '../../../src/transforms/tensor.js';
import type { Call } from './caller.js';

export const noise = (length: number, variant = length): SignalRecipe => ({
  class: 'noise',
  length,
  variant,
});

/** To the nearest number that the call can carry. */
export function rounderOf({ transform: { integers }, precision }: Call): (value: number) => number {
  return integers
    ? (value) => Math.max(integers.min, Math.min(integers.max, Math.round(value))) + 0
    : PRECISIONS[precision].round;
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
