import { tabulate } from '../../src/arrays.js';
import { whole } from '../quantity.js';
import { toColumnMajor } from '../shapes.js';
import type { Context } from './expression.js';
import { range } from './functions.js';
import { MATLAB, PYTHON } from './languages.js';
import { isSymbol, splitAt, splitAtCommas, type Token } from './tokens.js';
import {
  asMatrix,
  cannot,
  integersOf,
  isSingle,
  numbersOf,
  positionsOf,
  single,
  type Tensor,
} from './values.js';

export interface Selection {
  positions: number[];
  shape: number[];
}

/** Python's `start:stop:stride`, in which each part may be left out and a negative one counts from the end. */
function slice(parts: Token[][], length: number, context: Context): number[] {
  const [start, stop, stride = 1] = parts.map((part) =>
    part.length > 0 ? integersOf(context.evaluate(part))[0] : undefined,
  );
  const [low, high] = stride > 0 ? [0, length] : [-1, length - 1];
  const bound = (index: number | undefined, usual: number) =>
    index === undefined ? usual : Math.max(low, Math.min(high, index < 0 ? index + length : index));
  return integersOf(
    range(
      bound(start, stride > 0 ? low : high),
      bound(stop, stride > 0 ? high : low) - Math.sign(stride),
      stride,
    ),
  );
}

/** The indices from 0 that one subscript chooses, or one index where the axis falls away. */
function chosen(tokens: Token[], length: number, first: number, context: Context): number | number[] {
  const { language } = context;
  const parts = splitAt(
    tokens.flatMap((token) => (isSymbol(token, '::') ? [token, token] : token)),
    (token) => isSymbol(token, ':', '::'),
  );
  if (parts.every((part) => part.length === 0) && parts.length < 3) return tabulate(length, (k) => k);
  if (parts.length > 1 && language.first === 0) return slice(parts, length, context);
  const value = context.evaluate(tokens, { end: single(whole(length)) });
  const indices = integersOf(value).map((index) =>
    language === PYTHON && index < 0 ? index + length : index - first,
  );
  const outside = indices.find((index) => index < 0 || index >= length);
  if (outside !== undefined)
    throw cannot(`the index ${outside + first} is outside an array of ${length}`, tokens[0].line);
  return isSingle(value) ? indices[0] : indices;
}

/** The elements that subscripts choose. `groups` are the brackets of `[i][j]` or `(i, j)`. */
export function select(array: Tensor, groups: readonly Token[], context: Context): Selection {
  const { language } = context;
  const subscripts = groups.flatMap(({ inner }) => splitAtCommas(inner));
  const isLinear = language.columnMajor && subscripts.length === 1;
  const shape = isLinear
    ? [array.items.length]
    : language === MATLAB
      ? asMatrix(array, 'row').shape
      : array.shape;
  if (subscripts.length > shape.length)
    throw cannot('an array has more subscripts than axes', groups[0].line);
  const indices = shape.map((length, axis) =>
    chosen(subscripts[axis] ?? [], length, array.origin?.[axis] ?? language.first, context),
  );
  const positions = positionsOf(
    shape,
    indices.map((index) => [index].flat()),
  );
  const lengths = indices.flatMap((index) =>
    Array.isArray(index) ? index.length : language === MATLAB && positions.length > 1 && !isLinear ? 1 : [],
  );
  if (!isLinear) return { positions, shape: lengths };
  const order =
    array.shape.length > 1
      ? toColumnMajor(
          tabulate(array.items.length, (k) => k),
          array.shape,
        )
      : undefined;
  const isColumn =
    language === MATLAB && lengths.length === 1 && (array.shape[1] === 1 || isSymbol(subscripts[0][0], ':'));
  return {
    positions: order ? positions.map((position) => order[position]) : positions,
    shape: isColumn ? [...lengths, 1] : lengths,
  };
}

export function subscripted(array: Tensor, group: Token, context: Context): Tensor {
  const { positions, shape } = select(numbersOf(array), [group], context);
  return {
    kind: 'tensor',
    shape,
    items: positions.map((position) => array.items[position]),
    isSequence: array.isSequence && shape.length === 1,
  };
}
