// NumPy's .npy format, versions 1 to 3: a signature, a header in the form of a Python dictionary, and the data.
import { requireAtMost } from '../limits.js';
import type { NumberArray } from '../reading.js';
import { fromColumnMajor, sizeOf } from '../shapes.js';
import { damaged, quoted, Unreadable } from '../unreadable.js';
import { isElement, typeOf, unpack, viewOf, widthOf } from './elements.js';

/** An array of text, dates or truth values, which may stand beside the filters in an archive. */
export class NotNumbers extends Unreadable {}

const LONGEST_HEADER = 65536;

function split(bytes: Uint8Array): { header: string; data: Uint8Array } {
  if (bytes.length < 12) throw damaged('the .npy header is incomplete');
  const [start, length] =
    bytes[6] === 1 ? [10, viewOf(bytes).getUint16(8, true)] : [12, viewOf(bytes).getUint32(8, true)];
  if (start + length > bytes.length || length > LONGEST_HEADER)
    throw damaged('the .npy header is incomplete');
  return {
    header: Buffer.from(bytes.subarray(start, start + length)).toString('latin1'),
    data: bytes.subarray(start + length),
  };
}

function elementOf(header: string): { code: string; parts: number; isLittle: boolean } {
  if (/'descr': *\[/.test(header))
    throw new Unreadable(
      'the array has named fields. Save each field as an array of its own, with numpy.savez.',
    );
  const [, order, kind, width] = /'descr': *'([<>|=]?)([a-zA-Z])(\d*)/.exec(header) ?? [];
  if (!kind) throw damaged('the .npy header gives no type');
  if (kind === 'O')
    throw new Unreadable(
      'the array holds pickled Python objects, which cannot be read without running them. Save each filter as an array of floats, with numpy.savez.',
    );
  const parts = kind === 'c' ? 2 : 1;
  const code = kind === 'c' ? `f${Number(width) / 2}` : kind + width;
  if (isElement(code)) return { code, parts, isLittle: order !== '>' };
  if (code.startsWith('f'))
    throw new Unreadable(
      'the array holds long doubles, whose layout depends on the machine. Save it after .astype(float).',
    );
  throw new NotNumbers(
    `the array has the type ${quoted(kind + width)}, which is not a number. Save it after .astype(float).`,
  );
}

export function readNpy(bytes: Uint8Array): NumberArray {
  const { header, data } = split(bytes);
  const { code, parts, isLittle } = elementOf(header);
  const lengths = /'shape': *\(([\dL, ]*)\)/.exec(header)?.[1];
  const order = /'fortran_order': *(True|False)/.exec(header)?.[1];
  if (lengths === undefined || !order) throw damaged('the .npy header gives no shape or order');
  const shape = (lengths.match(/\d+/g) ?? []).map(Number);
  requireAtMost('depth', shape.length);
  requireAtMost('numbers', sizeOf(shape));
  const size = sizeOf(shape) * parts * widthOf(code);
  if (data[size] === 0x93)
    throw new Unreadable(
      'several arrays were saved one after another into one .npy file. Save them with numpy.savez.',
    );
  if (data.length !== size)
    throw damaged(`the .npy header promises ${size} bytes of numbers and ${data.length} follow`);
  const numbers = unpack(data, code, isLittle);
  const [values, imaginary] = [0, 1].slice(0, parts).map((part) => {
    const stored = numbers.filter((_, k) => k % parts === part);
    return order === 'True' ? fromColumnMajor(stored, shape) : stored;
  });
  return { shape, values, ...(imaginary && { imaginary }), type: typeOf(code) };
}
