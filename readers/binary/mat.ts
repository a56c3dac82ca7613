// MATLAB's level 5 MAT-file, which `save` writes with -v6 and -v7: a header of 128 bytes, then tagged elements.
import { someOf } from '../../src/text.js';
import type { Found } from '../found.js';
import { allowance, READ_LIMITS, requireAtMost } from '../limits.js';
import { memberName } from '../names.js';
import type { NumberArray, Unread } from '../reading.js';
import { fromColumnMajor, sizeOf } from '../shapes.js';
import { damaged, quoted, Unreadable } from '../unreadable.js';
import { unpack, viewOf, widthOf } from './elements.js';
import { inflater } from './inflate.js';

interface Element {
  tag: number;
  data: Uint8Array;
}

const TAG = { matrix: 14, compressed: 15 };
const CODES: Record<number, string | undefined> = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
};
const CLASS = { cell: 1, structure: 2, sparse: 5, double: 6, single: 7, lastInteger: 15 };
const FLAG = { complex: 0x800, logical: 0x200 };

function elementsOf(bytes: Uint8Array, isLittle: boolean): Element[] {
  const view = viewOf(bytes);
  const elements: Element[] = [];
  for (let at = 0; at < bytes.length;) {
    if (at + 8 > bytes.length) throw damaged('a variable breaks off');
    const word = view.getUint32(at, isLittle);
    // Data of up to four bytes shares eight with its tag and its length.
    const isSmall = word >>> 16 !== 0;
    const [tag, length, start] = isSmall
      ? [word & 0xffff, word >>> 16, at + 4]
      : [word, view.getUint32(at + 4, isLittle), at + 8];
    if (start + length > bytes.length || (isSmall && length > 4)) throw damaged('a variable breaks off');
    requireAtMost('arrays', elements.push({ tag, data: bytes.subarray(start, start + length) }));
    at = isSmall ? at + 8 : start + (tag === TAG.compressed ? length : 8 * Math.ceil(length / 8));
  }
  return elements;
}

const textOf = (bytes: Uint8Array): string => Buffer.from(bytes.subarray(0, 256)).toString().split('\0')[0];

class Variables {
  readonly arrays: NumberArray[] = [];
  readonly unread: Unread[] = [];
  readonly others: string[] = [];
  private readonly countNumbers = allowance('numbers');
  private readonly countArrays = allowance('arrays');

  constructor(private readonly isLittle: boolean) {}

  private numbers(element: Element | undefined, count?: number): number[] {
    const code = element && CODES[element.tag];
    if (!code) throw damaged('a variable lacks its numbers');
    const held = element.data.length / widthOf(code);
    if (count === undefined ? held > READ_LIMITS.depth : held !== count)
      throw damaged('the size of a variable does not fit its numbers');
    return unpack(element.data, code, this.isLittle);
  }

  /** A matrix element holds flags, lengths, a name, and then what its class calls for. */
  add({ tag, data }: Element, path?: string, depth = 0): void {
    if (tag !== TAG.matrix) throw damaged('it holds something that is no variable');
    requireAtMost('depth', depth);
    this.countArrays(1);
    if (data.length === 0) return;
    const [head, lengths, title, ...parts] = elementsOf(data, this.isLittle);
    if (!title) throw damaged('a variable lacks its name');
    const [flags] = this.numbers(head);
    const kind = flags & 0xff;
    const name = path ?? textOf((kind > CLASS.lastInteger + 1 ? lengths : title).data);
    // The data behind MATLAB's objects is kept in a variable with no name.
    if (name === '') return;
    if (kind === CLASS.cell)
      return parts.forEach((part, k) => this.add(part, `${name}{${k + 1}}`, depth + 1));
    if (kind === CLASS.structure) return this.addFields(parts, name, depth + 1);
    if (kind === CLASS.sparse) {
      this.unread.push({
        name,
        problem: new Unreadable(`${quoted(name)} is a sparse matrix. Save it after full().`),
      });
    } else if (kind < CLASS.double || kind > CLASS.lastInteger || flags & FLAG.logical) {
      this.others.push(name);
    } else {
      const shape = this.numbers(lengths);
      if (!shape.every((length) => Number.isInteger(length) && length >= 0))
        throw damaged('a variable has an impossible size');
      this.countNumbers(sizeOf(shape));
      const part = (k: number) => fromColumnMajor(this.numbers(parts[k], sizeOf(shape)), shape);
      const type = kind === CLASS.double ? 'float64' : kind === CLASS.single ? 'float32' : 'integer';
      this.arrays.push({
        name,
        shape,
        values: part(0),
        ...(flags & FLAG.complex && { imaginary: part(1) }),
        type,
      });
    }
  }

  private addFields([width, names, ...members]: Element[], name: string, depth: number): void {
    const [length] = this.numbers(width, 1);
    const count = names?.data.length / length;
    if (members.length > 0 && !(Number.isInteger(count) && members.length % count === 0))
      throw damaged('a structure lacks some of its fields');
    members.forEach((member, k) => {
      const field = textOf(names.data.subarray((k % count) * length, ((k % count) + 1) * length));
      this.add(
        member,
        memberName(members.length > count ? `${name}(${Math.floor(k / count) + 1})` : name, field),
        depth,
      );
    });
  }
}

export function readMat(bytes: Uint8Array): Found {
  const order = textOf(bytes.subarray(126, 128));
  if (order !== 'IM' && order !== 'MI') throw damaged('the MAT-file header is incomplete');
  const isLittle = order === 'IM';
  const [variables, inflate] = [new Variables(isLittle), inflater()];
  for (const element of elementsOf(bytes.subarray(128), isLittle)) {
    const unpacked =
      element.tag === TAG.compressed ? elementsOf(inflate(element.data, 'zlib'), isLittle) : [element];
    for (const variable of unpacked) variables.add(variable);
  }
  const { arrays, unread, others } = variables;
  return {
    how: 'a MATLAB .mat file',
    arrays,
    unread,
    notes: others.length > 0 ? [`left out as not numbers: ${someOf(others, 4)}`] : [],
  };
}
