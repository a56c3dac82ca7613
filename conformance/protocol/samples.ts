// Lists of samples on the wire: numbers with the non-finite ones as strings, or packed as Base64.
import { endianness } from 'node:os';
import type { Samples } from '../../properties/laws/calls/samples.js';
import type { JsonNumber } from '../../src/documents.js';
import { toJsonNumber } from '../../src/json.js';
import { allocate } from '../../src/linalg/matrix.js';

const IS_LITTLE_ENDIAN = endianness() === 'LE';

const bytesOf = ({ buffer, byteOffset, byteLength }: Float64Array): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

export function pack(samples: Samples): string {
  const bytes = bytesOf(samples as Float64Array);
  return (IS_LITTLE_ENDIAN ? bytes : Buffer.from(bytes).swap64()).toString('base64');
}

/** As JSON has them. Packed ones stay as they are. */
export function listed(samples: Samples): string | JsonNumber[] {
  if (typeof samples === 'string') return samples;
  const list: JsonNumber[] = [];
  for (let at = 0; at < samples.length; at++) list.push(toJsonNumber(samples[at] as number));
  return list;
}

export function unpack(wire: Samples): Float64Array {
  if (typeof wire !== 'string') {
    const values = allocate(wire.length);
    for (let at = 0; at < values.length; at++) values[at] = Number(wire[at]);
    return values;
  }
  const size = Buffer.byteLength(wire, 'base64');
  const values = allocate(size >> 3);
  // Node skips characters that are not Base64, which shows as bytes too few.
  if (size % 8 !== 0 || bytesOf(values).write(wire, 'base64') !== size)
    throw new Error('a string that stands for samples must be the Base64 of whole float64 numbers');
  if (!IS_LITTLE_ENDIAN) bytesOf(values).swap64();
  return values;
}
