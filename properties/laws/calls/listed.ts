// The operations `forward`, `inverse` and `gradient`, which serve every transform that a library lists.
import { LIMITS } from '../../../src/limits.js';
import { type Band, type Path, sizeOf } from '../../../src/transforms/index.js';
import { SubjectFailure } from '../../engine/signals.js';
import type { Library } from '../library.js';
import { type Call, settingsOf } from './call.js';
import { type Direction, operationOf } from './declared.js';
import { joined, malformed, split } from './samples.js';

/** The bands or the one array, and what the library says of the call. */
export interface Answer {
  arrays: Band[];
  input?: Band[];
  precision?: string;
  shared?: boolean;
  concurrent?: Band[][];
}

type Listed = Band & { imag?: Float64Array };

interface Reply extends Pick<Answer, 'precision' | 'shared'> {
  bands: Listed[];
  array: Listed;
  input?: Listed | Listed[];
  concurrent?: Listed[][];
}

function toListed({ shape, data, complex, path }: Band): Listed {
  const [re, imag] = complex ? split(data, 2) : [data];
  return { path, shape, data: re, imag };
}

function fromListed({ shape, data, imag, path }: Listed, name: string): Band {
  const wrong = (problem: string, kind: string) =>
    malformed(
      `${name} gives an array of shape ${shape.join(' x ')}${problem}`,
      `${name} gives ${kind} array`,
    );
  if (sizeOf(shape.filter(Boolean)) > LIMITS.samples)
    throw wrong(`, and the limit is ${LIMITS.samples} entries. Check its "shape"`, 'an oversized');
  const [field, { length }] = imag && data.length === sizeOf(shape) ? ['imag', imag] : ['data', data];
  if (length !== sizeOf(shape))
    throw wrong(` with ${length} numbers in "${field}". List every entry, in row-major order`, 'a malformed');
  return { shape, data: imag ? joined([data, imag]) : data, complex: imag !== undefined, path };
}

/** The connection knows the transform only by its direction. */
function renamed(error: unknown, direction: Direction, name: string): unknown {
  if (!(error instanceof SubjectFailure)) return error;
  const word = new RegExp(`(?<=^| on |^the reply to )${direction}\\b`);
  const [message, label] = [error.message, error.label].map((text) => text?.replace(word, () => name));
  return Object.assign(error, { message, label });
}

export async function askListed(
  library: Library,
  direction: Direction,
  call: Call,
  arrays: readonly Band[],
  more?: object,
): Promise<Answer> {
  const [name, forward] = [operationOf(call.transform, direction), direction === 'forward'];
  const data = forward ? { shape: undefined, array: toListed(arrays[0]) } : { bands: arrays.map(toListed) };
  const fields = Object.assign({ transform: call.transform.name }, settingsOf(call), more, data);
  const reply = library
    .transform(direction, fields)
    .catch((error) => Promise.reject(renamed(error, direction, name)));
  const { bands, array, input, concurrent, precision, shared } = (await reply) as Reply;
  const read = (lists: Listed | Listed[]) => [lists].flat().map((listed) => fromListed(listed, name));
  const echoed = input && read(input);
  return {
    arrays: read(forward ? bands : array),
    input: echoed,
    concurrent: forward ? concurrent?.map(read) : undefined,
    precision,
    shared,
  };
}

const isSamePath = (a: Path, b: Path = []): boolean =>
  a.length === b.length &&
  a.every((step, k) => step.length === b[k].length && step.every((filter, i) => filter === b[k][i]));

/** The bands with these paths, in whatever order they came. */
export function inOrder(bands: readonly Band[], paths: readonly Path[], name: string): Band[] {
  if (paths.every((path, i) => isSamePath(path, bands[i].path))) return [...bands];
  const byPath = new Map(bands.map((band) => [JSON.stringify(band.path), band]));
  const keys = paths.map((path) => JSON.stringify(path));
  const missing = keys.find((key) => !byPath.has(key));
  if (missing) throw malformed(`${name} gives no band with the path ${missing}`, `${name} gives wrong paths`);
  return keys.flatMap((key) => byPath.get(key) ?? []);
}
