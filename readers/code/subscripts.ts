// Elements, slices and ranges.
import { tabulate } from '../../src/arrays.js';
import { whole } from '../quantity.js';
import { toColumnMajor } from '../shapes.js';
import { MATLAB, PYTHON } from '../syntax/languages.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import { type Context, valueOf, withNames } from './context.js';
import { range } from './functions.js';
import {
  cannot,
  integersOf,
  numbersOf,
  positionsOf,
  single,
  type Tensor,
  tensor,
  type Value,
} from './values.js';

const boundsOf = ({ start, stop, step }: NodeOf<'range'>, context: Context): (number | undefined)[] =>
  [start, stop, step].map((node) => node && integersOf(valueOf(node, context))[0]);

export function rangeValue(node: NodeOf<'range'>, context: Context): Tensor {
  const [start, stop, step = 1] = boundsOf(node, context);
  if (start === undefined || stop === undefined) throw cannot('a range has no end');
  return range(start, node.isClosed ? stop : stop - Math.sign(step), step);
}

/** The places along one axis, counted from 0, and whether the axis stays. */
function along(
  node: Node,
  length: number,
  first: number,
  context: Context,
): { places: number[]; stays: boolean } {
  const own = withNames(context, new Map([['end', single(whole(first + length - 1))]]));
  const wraps = context.source.language === PYTHON;
  const from = (index: number) => (wraps && index < 0 ? index + length : index - first);
  if (node.kind !== 'range') {
    const value = numbersOf(valueOf(node, own));
    return { places: integersOf(value).map(from), stays: value.shape.length > 0 };
  }
  const [start, stop, step = 1] = boundsOf(node, own);
  const clamp = (place: number) =>
    wraps ? Math.max(step > 0 ? 0 : -1, Math.min(place, step > 0 ? length : length - 1)) : place;
  const [low, high] = step > 0 ? [0, length - 1] : [length - 1, 0];
  const last = stop === undefined ? high : clamp(from(stop)) - (node.isClosed ? 0 : Math.sign(step));
  return {
    places: integersOf(range(start === undefined ? low : clamp(from(start)), last, step)),
    stays: true,
  };
}

interface Selection {
  /** Among the items of the array. */
  positions: number[];
  shape: number[];
}

/** Undefined where an index lies outside the array. */
export function selectionOf(value: Tensor, given: readonly Node[], context: Context): Selection | undefined {
  const { language } = context.source;
  const indices = given.filter((node) => node.kind !== 'name' || !/^(None|newaxis)$/.test(node.name));
  const isLinear = language.columnMajor && indices.length === 1;
  const lengths = isLinear
    ? [value.items.length]
    : language === MATLAB && value.shape.length < 2
      ? [1, value.items.length]
      : value.shape;
  if (indices.length > lengths.length) throw cannot('an array has more indices than axes');
  const axes = lengths.map((length, axis) =>
    indices[axis]
      ? along(indices[axis], length, value.origin?.[axis] ?? language.first, context)
      : { places: tabulate(length, (k) => k), stays: true },
  );
  if (axes.some(({ places }, axis) => places.some((place) => !(place >= 0 && place < lengths[axis]))))
    return undefined;
  const chosen = positionsOf(
    lengths,
    axes.map(({ places }) => places),
  );
  const positions = isLinear && value.shape.length > 1 ? linear(value, chosen) : chosen;
  const shape = axes.filter(({ stays }) => stays).map(({ places }) => places.length);
  const [index] = indices;
  const isColumn = isLinear
    ? value.shape[1] === 1 || (index.kind === 'range' && !index.start)
    : lengths.length === 2 && !axes[1].stays;
  return {
    positions,
    shape: language === MATLAB && shape.length > 0 && isColumn ? [positions.length, 1] : shape,
  };
}

function linear({ items, shape }: Tensor, places: readonly number[]): number[] {
  const order = toColumnMajor(
    tabulate(items.length, (k) => k),
    shape,
  );
  return places.map((place) => order[place]);
}

export function subscripted(owner: Value, indices: readonly Node[], context: Context): Value {
  if (owner.kind === 'collection') {
    const key = valueOf(indices[0], context);
    const member =
      key.kind === 'text'
        ? owner.members.find((own) => own.key === key.text)
        : owner.members.every((own) => own.key === undefined) &&
          owner.members[integersOf(key)[0] - context.source.language.first];
    if (!member || indices.length > 1 || (key.kind === 'tensor' && key.shape.length > 0))
      throw cannot('a member is not known');
    return member.value;
  }
  const value = numbersOf(owner);
  const selection = selectionOf(value, indices, context);
  if (!selection) throw cannot('an index lies outside its array');
  const items = selection.positions.map((position) => ({ ...value.items[position], isElement: true }));
  return { ...tensor(items, selection.shape), isSequence: value.isSequence && selection.shape.length > 0 };
}
