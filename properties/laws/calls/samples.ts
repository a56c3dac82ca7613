// The lists of samples inside a request or a result, wherever they lie.
import { tabulate } from '../../../src/arrays.js';
import { allocate } from '../../../src/linalg/matrix.js';
import { SubjectFailure } from '../../engine/signals.js';

const HOLDERS = new Set('signal image bands array input concurrent data imag re im'.split(' '));

export type Samples = string | ArrayLike<number | string>;

/** A string in a list is one packed list, unless it spells a number that is not finite. */
function isSamples(value: unknown): value is Samples {
  if (!Array.isArray(value)) return typeof value === 'string' || ArrayBuffer.isView(value);
  return typeof value[0] === 'string' ? /^(NaN|-?Infinity)$/.test(value[0]) : typeof value[0] !== 'object';
}

export function mapSamples(fields: object, change: (samples: Samples) => unknown): object {
  const inside = (value: unknown): unknown => {
    if (isSamples(value)) return change(value);
    if (typeof value !== 'object' || value === null) return value;
    return Array.isArray(value) ? value.map(inside) : mapSamples(value, change);
  };
  const changed: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(fields))
    if (value !== undefined) changed[key] = HOLDERS.has(key) ? inside(value) : value;
  return changed;
}

export function joined(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const data = allocate(parts.reduce((size, { length }) => size + length, 0));
  parts.reduce((at, part) => (data.set(part, at), at + part.length), 0);
  return data;
}

/** The rows of an image, or the real and the imaginary part. */
export const split = (data: Float64Array, count: number): Float64Array[] =>
  tabulate(count, (i) => data.subarray((i * data.length) / count, ((i + 1) * data.length) / count));

/** Numbers in a message vary with the input, and its label must not. */
export const malformed = (problem: string, label = problem.replace(/\d+/g, 'N')): SubjectFailure =>
  new SubjectFailure(problem, label);
