// An array that is set tap by tap, in any order.
import { groupBy, tabulate } from '../../src/arrays.js';
import { exact, type Quantity } from '../quantity.js';
import { quoted } from '../unreadable.js';
import { stacked, type Tensor, tensor, type Value } from './values.js';
import type { Draft, Variable } from './world.js';

export function tapsOf(draft: Draft | undefined): Draft[] {
  const taps = [];
  for (let tap = draft; tap; tap = tap.earlier) taps.push(tap);
  return taps;
}

/** Memory that was allocated is taken to start as zeros, if so many of them are not set. */
const MOST_UNSET = 64;

function row(taps: readonly Draft[], { name, at, declaration }: Variable, isAllocated: boolean): Value {
  const items = new Map<number, Quantity>(
    taps.toReversed().map(({ indices, item }) => [indices[indices.length - 1], item]),
  );
  const indices = [...items.keys()].sort((a, b) => a - b);
  const [start, length] = [indices[0], indices[indices.length - 1] - indices[0] + 1];
  const gap = indices.findIndex((index, k) => index !== start + k);
  const isZeroed =
    (isAllocated || /\bstatic\b/.test(declaration?.type ?? '')) && length - indices.length <= MOST_UNSET;
  if (gap < 0 || isZeroed)
    return { ...tensor(tabulate(length, (k) => items.get(start + k) ?? exact(0))), origin: [start] };
  const reason = `${quoted(name)} is set tap by tap, and index ${start + gap} is missing. Set it, even if it is zero`;
  return { kind: 'unknown', at, reason, fault: 'gap', numbers: [...items.values()].map(({ re }) => re) };
}

function assembled(taps: readonly Draft[], axis: number, variable: Variable): Value {
  if (taps.every(({ indices }) => indices.length <= axis + 1))
    return row(taps, variable, variable.value.kind === 'unknown' && variable.value.reason !== undefined);
  const members = [...groupBy(taps, ({ indices }) => String(indices[axis]))]
    .sort(([a], [b]) => Number(a) - Number(b))
    .map(([key, own]) => ({ key, value: assembled(own, axis + 1, variable) }));
  const parts = members.map(({ value }) => value);
  const isEven = (part: Value, k: number): part is Tensor =>
    part.kind === 'tensor' &&
    parts[0].kind === 'tensor' &&
    part.shape.join() === parts[0].shape.join() &&
    Number(members[k].key) === Number(members[0].key) + k;
  if (!parts.every(isEven)) return { kind: 'collection', members };
  return { ...stacked(parts), origin: [Number(members[0].key), ...(parts[0].origin ?? [])] };
}

const finished = new WeakMap<Draft, Value>();

/** What the variable holds now. */
export function contentOf(variable: Variable): Value {
  const { draft } = variable;
  if (!draft) return variable.value;
  const value = finished.get(draft) ?? assembled(tapsOf(draft), 0, variable);
  finished.set(draft, value);
  return value;
}
