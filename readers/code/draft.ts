// An array that is set tap by tap, in any order.
import { tabulate } from '../../src/arrays.js';
import type { Quantity } from '../quantity.js';
import { quoted, Unreadable } from '../unreadable.js';
import { checkedShape, stacked, type Tensor, tensor, type Value } from './values.js';

export interface Draft {
  /** By their indices, joined with commas. */
  taps: Map<string, Quantity>;
  /** The highest index that the first tap may have. Those before it are missing. */
  first: number;
  /** The taps as an array, until the next one is set. */
  value?: Value;
}

type Tap = [indices: number[], item: Quantity];

function assembled(taps: readonly Tap[], axis: number, { first }: Draft, name: string): Value {
  if (taps.every(([indices]) => indices.length === axis)) return tensor([taps[0][1]], []);
  const slices = new Map<number, Tap[]>();
  for (const tap of taps) if (!slices.get(tap[0][axis])?.push(tap)) slices.set(tap[0][axis], [tap]);
  const indices = [...slices.keys()].sort((a, b) => a - b);
  const start = Math.min(indices[0], first);
  const gap = indices.findIndex((index, k) => index !== start + k);
  if (gap >= 0)
    throw new Unreadable(
      `${quoted(name)} is set tap by tap, and index ${start + gap} is missing. Set it, even if it is zero.`,
    );
  const parts = indices.map((index) =>
    assembled(slices.get(index) ?? [], axis + 1, { first } as Draft, name),
  );
  const isEven = (part: Value): part is Tensor =>
    part.kind === 'tensor' && parts[0].kind === 'tensor' && part.shape.join() === parts[0].shape.join();
  if (!parts.every(isEven)) return { kind: 'collection', members: parts.map((value) => ({ value })) };
  return { ...stacked(parts), origin: [start, ...(parts[0].origin ?? [])] };
}

export function finished(draft: Draft, name: string): Value | undefined {
  if (draft.taps.size === 0) return undefined;
  if (draft.value) return draft.value;
  const taps = [...draft.taps].map(([key, item]): Tap => [key.split(',').map(Number), item]);
  return (draft.value = assembled(taps, 0, draft, name));
}

export const zeros = (shape: number[]): Tensor =>
  tensor(
    tabulate(
      checkedShape(shape).reduce((a, b) => a * b, 1),
      () => ({ re: 0, im: 0, step: 0 }),
    ),
    shape,
  );
