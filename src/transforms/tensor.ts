// The one shape of data: a transform maps an array to bands, and a band is an array with a path.
import { allocate, packed } from '../linalg/matrix.js';
import { modulo } from './boundaries.js';

/** In row-major order. A complex one holds its real parts and then its imaginary parts, so real filters need not know. */
export interface Tensor {
  shape: readonly number[];
  data: Float64Array;
  complex?: boolean;
}

/** For each level, the filter along each transformed axis. */
export type Path = readonly (readonly number[])[];

export interface Band extends Tensor {
  path?: Path;
}

export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (let axis = 0; axis < shape.length; axis++) size *= shape[axis];
  return size;
}

export const lineOf = (samples: ArrayLike<number>): Tensor => ({
  shape: [samples.length],
  data: packed(samples),
});

/** The index along each axis of the entry at this place in the data. */
export const indexOf = (shape: readonly number[], at: number): number[] =>
  shape.map((side, axis) => Math.floor(at / sizeOf(shape.slice(axis + 1))) % side);

/** As BLAS's dcopy: so many entries, each side with its first place and its stride. */
function copy(
  count: number,
  x: Float64Array,
  from: number,
  xStride: number,
  y: Float64Array,
  to: number,
  yStride: number,
): void {
  for (let k = 0; k < count; k++) y[to + k * yStride] = x[from + k * xStride];
}

/** Takes the lines along an axis from arrays that differ only in that axis, and makes arrays of the lines that come back. */
export function mapLines(
  arrays: readonly Tensor[],
  axis: number,
  change: (lines: Float64Array[]) => Float64Array[],
): Tensor[] {
  const [{ shape, complex }] = arrays;
  if (shape.length === 1 && !complex)
    return change(arrays.map(({ data }) => data)).map((data) => ({ shape: [data.length], data }));
  const inner = sizeOf(shape.slice(axis + 1));
  const outer = sizeOf(shape.slice(0, axis)) * (complex ? 2 : 1);
  const lines = arrays.map((array) => allocate(array.shape[axis]));
  let results: Tensor[] | undefined;
  for (let before = 0; before < outer; before++) {
    for (let after = 0; after < inner; after++) {
      for (let i = 0; i < lines.length; i++) {
        const line = lines[i];
        copy(line.length, arrays[i].data, before * line.length * inner + after, inner, line, 0, 1);
      }
      const changed = change(lines);
      results ??= changed.map(({ length }) => ({
        shape: shape.with(axis, length),
        data: allocate(outer * length * inner),
        complex,
      }));
      for (let i = 0; i < results.length; i++) {
        const line = changed[i];
        copy(line.length, line, 0, 1, results[i].data, before * line.length * inner + after, inner);
      }
    }
  }
  // An array with an empty axis has no line to learn the lengths from.
  return (
    results ??
    change(lines).map(({ length }) => ({ shape: shape.with(axis, length), data: allocate(0), complex }))
  );
}

/** Moves each entry `places` further along the axis, round its end. */
export function rotated(array: Tensor, axis: number, places: number): Tensor {
  const by = modulo(places, array.shape[axis]);
  if (!by) return array;
  return mapLines([array], axis, ([line]) => {
    const result = allocate(line.length);
    result.set(line.subarray(0, -by), by);
    result.set(line.subarray(-by));
    return [result];
  })[0];
}

/** The corner of the array that starts at index 0, no larger than `shape`. */
export const cropped = (array: Tensor, shape: readonly number[]): Tensor =>
  shape.reduce(
    (rest, side, axis) =>
      rest.shape[axis] > side ? mapLines([rest], axis, ([line]) => [line.subarray(0, side)])[0] : rest,
    array,
  );

export const mapEntries = <T extends Tensor>(array: T, change: (value: number, at: number) => number): T => ({
  ...array,
  data: array.data.map(change),
});

/** The sum of arrays of one shape. An entry that one of them lacks is NaN. */
export const total = ([first, ...rest]: readonly Tensor[]): Tensor =>
  rest.reduce((sum, { data }) => mapEntries(sum, (value, at) => value + data[at]), first);
