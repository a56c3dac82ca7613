// Packed numbers, as .npy and .mat files hold them.
import { tabulate } from '../../src/arrays.js';
import type { NumberArray } from '../reading.js';

type Get = (view: DataView, at: number, isLittle: boolean) => number;

/** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
function half(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent === 0
        ? fraction * 2 ** -24
        : (1024 + fraction) * 2 ** (exponent - 25);
  return bits >> 15 ? -size : size;
}

/** By NumPy's codes: a kind, and a width in bytes. */
const GETTERS: Record<string, Get> = {
  f2: (view, at, isLittle) => half(view.getUint16(at, isLittle)),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
  i1: (view, at) => view.getInt8(at),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  u1: (view, at) => view.getUint8(at),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
};

export const isElement = (code: string): boolean => Object.hasOwn(GETTERS, code);
export const widthOf = (code: string): number => Number(code.slice(1));
export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const typeOf = (code: string): NumberArray['type'] =>
  (({ f2: 'float16', f4: 'float32', f8: 'float64' }) as const)[code] ?? 'integer';

export function unpack(bytes: Uint8Array, code: string, isLittle: boolean): number[] {
  const [view, width] = [viewOf(bytes), widthOf(code)];
  return tabulate(Math.floor(bytes.length / width), (k) => GETTERS[code](view, k * width, isLittle));
}
