// The operations that have a name of their own, translated to and from arrays and bands.
import { tabulate } from '../../../src/arrays.js';
import { allocate } from '../../../src/linalg/matrix.js';
import type { Tensor } from '../../../src/transforms/tensor.js';
import { SubjectFailure } from '../../engine/signals.js';
import type { OperationName } from '../library.js';

export interface Released {
  forward: OperationName;
  inverse: OperationName;
  kind: string;
  /** The axes of its array, and how many of them it transforms. */
  rank: number;
  dimensions: number;
  multilevel?: boolean;
  complex?: boolean;
}

const LINE = { kind: 'decimated', rank: 1, dimensions: 1 };

/** The plainest first. */
export const RELEASED: readonly Released[] = [
  { ...LINE, forward: 'dwt', inverse: 'idwt' },
  { ...LINE, forward: 'wavedec', inverse: 'waverec', multilevel: true },
  { ...LINE, forward: 'dwtAxis', inverse: 'idwtAxis', rank: 2 },
  { ...LINE, forward: 'dwtComplex', inverse: 'idwtComplex', complex: true },
  { ...LINE, forward: 'dwt2', inverse: 'idwt2', rank: 2, dimensions: 2 },
  { ...LINE, forward: 'swt', inverse: 'iswt', kind: 'stationary', multilevel: true },
];

export const malformed = (problem: string): SubjectFailure =>
  new SubjectFailure(problem, problem.replace(/\d+/g, 'N'));

export function joined(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const data = allocate(parts.reduce((size, { length }) => size + length, 0));
  parts.reduce((at, part) => (data.set(part, at), at + part.length), 0);
  return data;
}

/** The rows of an image, or the real and the imaginary part. */
export const split = (data: Float64Array, count: number): Float64Array[] =>
  tabulate(count, (i) => data.subarray((i * data.length) / count, ((i + 1) * data.length) / count));

type Wire = Float64Array | Float64Array[] | { re: Float64Array; im: Float64Array };

function toWire({ shape, data, complex }: Tensor): Wire {
  if (!complex) return shape.length === 1 ? data : split(data, shape[0]);
  const [re, im] = split(data, 2);
  return { re, im };
}

function fromWire(wire: Wire, { rank }: Released, operation: string): Tensor {
  const complex = 're' in wire;
  const parts = complex
    ? [wire.re, wire.im]
    : rank === 1
      ? [wire as Float64Array]
      : [...(wire as Float64Array[])];
  const length = parts[0]?.length ?? 0;
  if (parts.some((part) => part.length !== length))
    throw malformed(`the ${complex ? 'parts' : 'rows'} that ${operation} gives are not of one length`);
  return { shape: rank === 1 ? [length] : [parts.length, length], data: joined(parts), complex };
}

interface Sizes {
  levels: number;
  axes: readonly number[];
  shape: readonly number[];
}

/** The fields of a request, beside its wavelet, mode and precision. */
export function releasedFields(
  released: Released,
  forward: boolean,
  arrays: readonly Tensor[],
  { levels, axes, shape }: Sizes,
): object {
  const { rank, dimensions, multilevel } = released;
  const axis = rank > dimensions && { axis: axes[0] };
  if (forward)
    return { [rank === 1 ? 'signal' : 'image']: toWire(arrays[0]), ...(multilevel && { levels }), ...axis };
  return { bands: arrays.map(toWire), ...axis, ...(rank === 1 ? { length: shape[0] } : { shape }) };
}

export function releasedArrays(released: Released, forward: boolean, result: object): Tensor[] {
  const { bands, signal, image } = result as { bands: Wire[]; signal: Wire; image: Wire };
  const wires = forward ? bands : [released.rank === 1 ? signal : image];
  return wires.map((wire) => fromWire(wire, released, forward ? released.forward : released.inverse));
}
