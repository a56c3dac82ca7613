// Lists of samples on the wire: numbers with the non-finite ones as strings, or packed as Base64.
import { endianness } from 'node:os';
import type { JsonNumber } from '../../src/documents.js';
import { fromJsonNumber } from '../../src/json.js';
import { packed } from '../../src/linalg/matrix.js';

const SAMPLE_FIELDS = ['signal', 'bands', 'image'];

const littleEndian = (bytes: Buffer): Buffer => (endianness() === 'LE' ? bytes : bytes.swap64());

function pack(samples: ArrayLike<number>): string {
  const { buffer, byteOffset, byteLength } = packed(samples);
  return littleEndian(Buffer.from(buffer, byteOffset, byteLength)).toString('base64');
}

function packLists(value: object): unknown {
  if (!('length' in value)) {
    const { re, im } = value as Record<string, number[]>;
    return { re: pack(re), im: pack(im) };
  }
  const list = value as unknown[];
  return typeof list[0] === 'object' ? (list as object[]).map(packLists) : pack(list as number[]);
}

/** A request's fields with every list of samples packed. */
export const packRequest = (fields: object): object =>
  Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [
      key,
      SAMPLE_FIELDS.includes(key) ? packLists(value) : value,
    ]),
  );

type WireSamples = string | JsonNumber[];

function samples(wire: WireSamples): number[] {
  if (typeof wire !== 'string') return wire.map(fromJsonNumber);
  const bytes = Buffer.from(wire, 'base64');
  // Node skips characters that are not Base64, which shows as bytes too few.
  if (bytes.length % 8 !== 0 || bytes.length !== Buffer.byteLength(wire, 'base64')) {
    throw new Error('a string that stands for samples must be the Base64 of whole float64 numbers');
  }
  const list = new Array<number>(bytes.length / 8).fill(0);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let i = 0; i < list.length; i++) list[i] = view.getFloat64(8 * i, true);
  return list;
}

const image = (rows: WireSamples[]) => rows.map(samples);
const complex = ({ re, im }: Record<string, WireSamples>) => ({ re: samples(re), im: samples(im) });

const DECODERS: Record<string, (result: never) => object> = {
  bankResult: ({ bank }: { bank: object }) => ({ bank }),
  bandsResult: ({ bands }: { bands: WireSamples[] }) => ({ bands: bands.map(samples) }),
  signalResult: ({ signal }: { signal: WireSamples }) => ({ signal: samples(signal) }),
  imageBandsResult: ({ bands }: { bands: WireSamples[][] }) => ({ bands: bands.map(image) }),
  imageResult: (result: { image: WireSamples[] }) => ({ image: image(result.image) }),
  complexBandsResult: ({ bands }: { bands: Record<string, WireSamples>[] }) => ({
    bands: bands.map(complex),
  }),
  complexSignalResult: ({ signal }: { signal: Record<string, WireSamples> }) => ({ signal: complex(signal) }),
};

/** A result that is valid under its definition, with its samples as plain numbers. */
export const decodeResult = (definition: string, result: unknown): object =>
  DECODERS[definition](result as never);
