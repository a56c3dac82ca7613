// What an expression can stand for, and the rearrangements of arrays.
import { tabulate } from '../../src/arrays.js';
import { READ_LIMITS } from '../limits.js';
import { isInteger, type Quantity } from '../quantity.js';
import type { Unread } from '../reading.js';
import { sizeOf, toColumnMajor } from '../shapes.js';

/** The last index runs fastest. A single number has the shape `[]`. */
export interface Tensor {
  kind: 'tensor';
  shape: number[];
  items: Quantity[];
  /** A list of Python's own, which `+` joins and `*` repeats. */
  isSequence?: boolean;
  /** The index of the first element along each axis, where it is not the language's. */
  origin?: number[];
  /** It stands so in the file, entry by entry. */
  isListed?: boolean;
  /** The offset of that list. */
  listedAt?: number;
  /** The elements that it is declared with, where it is given fewer. */
  declaredSize?: number;
  /** An assignment copies it, although the language shares other arrays. */
  isCopied?: boolean;
}

export interface Member {
  key?: string;
  value: Value;
}

/** A dictionary, a structure, or a list whose members differ in kind or in length. */
export interface Collection {
  kind: 'collection';
  members: Member[];
}

/** What is not worked out. Most of a program is. */
export interface Unknown {
  kind: 'unknown';
  /** Why, and where, if an array is lost by it. */
  reason?: string;
  at?: number;
  /** The numbers of the array that is lost. */
  numbers?: number[];
  fault?: Unread['fault'];
  /** The values that went into it, which may hold arrays. */
  parts?: Member[];
  /** It seems to be a filter that an unknown function makes from another, as in `qmf(h)`. */
  mayBeFilter?: boolean;
  /** That function mirrors it, so its name is no name for what went in. */
  isMirrored?: boolean;
}

export type Value = Tensor | Collection | Unknown | { kind: 'text'; text: string };

export const UNKNOWN: Unknown = { kind: 'unknown' };

export const tensor = (items: Quantity[], shape = [items.length]): Tensor => ({
  kind: 'tensor',
  shape,
  items,
});
export const single = (item: Quantity): Tensor => tensor([item], []);
export const isSingle = (value: Value): value is Tensor & { shape: [] } =>
  value.kind === 'tensor' && value.shape.length === 0;
export const mapped = ({ items, shape }: Tensor, f: (item: Quantity) => Quantity): Tensor =>
  tensor(
    items.map((item) => f(item)),
    shape,
  );

export const isArray = (value: Value | undefined): value is Tensor & { isArray?: true } =>
  value?.kind === 'tensor' && value.items.length > 1;

/** Whether any of its numbers stands in the file, as those of a range or of zeros do not. */
export const isWritten = (value: Value | undefined): value is Tensor & { isArray?: true } =>
  isArray(value) && value.items.some(({ place }) => place);

export const scaleFree = (value: Tensor): Tensor => mapped(value, (item) => ({ ...item, isScaleFree: true }));

/** An unknown that keeps the arrays among these values. */
export function unknownFrom(members: readonly Member[], reason?: string): Unknown {
  const parts = members.filter(({ value }) =>
    value.kind === 'unknown'
      ? (value.parts ?? value.numbers)
      : value.kind === 'collection' || isWritten(value),
  );
  if (parts.length === 0) return reason ? { kind: 'unknown', reason } : UNKNOWN;
  return {
    kind: 'unknown',
    reason,
    parts: members.filter((member) => member.value.kind === 'text' || parts.includes(member)),
  };
}

/** Thrown by an operation that is not worked out. It is no Error, since a stack would cost more than the operation. */
export class NotFollowed {
  constructor(
    readonly reason: string,
    readonly fault?: Unread['fault'],
  ) {}
}

export const cannot = (reason: string): NotFollowed => new NotFollowed(reason);

export function numbersOf(value: Value | undefined): Tensor {
  if (value?.kind === 'tensor') return value;
  throw cannot(
    (value?.kind === 'unknown' && value.reason) || 'something that is not a known number is used as one',
  );
}

export function integersOf(value: Value | undefined): number[] {
  const { items } = numbersOf(value);
  if (!items.every(isInteger)) throw cannot('an index or a size is not a whole number');
  return items.map(({ re }) => re);
}

/** Refuses a shape before anything of its size is made. */
export function checkedShape(shape: number[]): number[] {
  const isSound =
    shape.length <= 8 &&
    shape.every((length) => Number.isInteger(length) && length >= 0 && length <= READ_LIMITS.numbers);
  if (!isSound || sizeOf(shape) > READ_LIMITS.numbers)
    throw cannot(`an array of ${shape.slice(0, 8).join(' x ')} numbers is out of bounds`);
  return shape;
}

/** Arrays that are made from others grow past any filter within a few statements, and are then not followed. */
export function requireFollowable(parts: readonly Tensor[]): void {
  if (
    parts.filter(isArray).length > 1 &&
    parts.reduce((total, { items }) => total + items.length, 0) > 2 ** 15
  )
    throw cannot('it is made of arrays that are too large to follow');
}

/** The positions of all the elements with these indices along each axis. */
export function positionsOf(shape: readonly number[], indices: readonly number[][]): number[] {
  checkedShape(indices.map(({ length }) => length));
  return indices.reduce(
    (starts, along, axis) => starts.flatMap((start) => along.map((index) => start * shape[axis] + index)),
    [0],
  );
}

export function flipped({ shape, items }: Tensor, axes: readonly number[]): Tensor {
  const indices = shape.map((length, axis) =>
    tabulate(length, (k) => (axes.includes(axis) ? length - 1 - k : k)),
  );
  return tensor(
    positionsOf(shape, indices).map((position) => items[position]),
    shape,
  );
}

export const transposed = ({ shape, items }: Tensor): Tensor =>
  tensor(toColumnMajor(items, shape), shape.toReversed());

export function joined(parts: readonly Tensor[], axis: number): Tensor {
  const filled = parts.filter(({ items }) => items.length > 0);
  if (filled.length === 0) return tensor([]);
  const across = ({ shape }: Tensor) => shape.map((length, k) => (k === axis ? '' : length)).join();
  const expected = across(filled[0]);
  if (axis >= filled[0].shape.length || filled.some((part) => across(part) !== expected))
    throw cannot('arrays of sizes that do not fit are joined');
  const shape = checkedShape(
    filled[0].shape.with(
      axis,
      filled.reduce((total, part) => total + part.shape[axis], 0),
    ),
  );
  const runs = sizeOf(shape.slice(0, axis));
  const all: Quantity[] = [];
  for (let run = 0; run < runs; run++) {
    for (const { items } of filled) {
      const length = items.length / runs;
      for (let k = 0; k < length; k++) all.push(items[run * length + k]);
    }
  }
  return tensor(all, shape);
}

export const stacked = (parts: readonly Tensor[]): Tensor =>
  joined(
    parts.map(({ items, shape }) => tensor(items, [1, ...shape])),
    0,
  );

export const chained = (parts: readonly Tensor[]): Tensor =>
  joined(
    parts.map(({ items }) => tensor(items)),
    0,
  );

/** With at least two axes. A plain list becomes a row or a column. */
export const asMatrix = ({ items, shape }: Tensor, as: 'row' | 'column'): Tensor =>
  tensor(items, shape.length > 1 ? shape : as === 'row' ? [1, items.length] : [items.length, 1]);

export function repeated({ items }: Tensor, count: number): Tensor {
  const [length] = checkedShape([items.length * count]);
  return tensor(tabulate(length, (k) => items[k % items.length]));
}
