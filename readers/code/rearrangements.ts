// The functions that join, reshape and reverse arrays.
import { tabulate } from '../../src/arrays.js';
import { conjugated, type Quantity } from '../quantity.js';
import { fromColumnMajor, sizeOf, toColumnMajor } from '../shapes.js';
import { argumentsOf, type Call, type Known, only } from './arguments.js';
import { type Language, MATLAB, R } from '../syntax/languages.js';
import {
  asMatrix,
  cannot,
  chained,
  checkedShape,
  flipped,
  integersOf,
  joined,
  mapped,
  numbersOf,
  repeated,
  stacked,
  type Tensor,
  tensor,
  transposed,
} from './values.js';

const inOrder = (value: Tensor, { columnMajor }: Language): Quantity[] =>
  columnMajor ? toColumnMajor(value.items, value.shape) : value.items;
const oriented = (value: Tensor, language: Language): Tensor =>
  language === MATLAB ? asMatrix(value, 'row') : value;

function reshaped(
  value: Tensor,
  lengths: number[],
  language: Language,
  byColumns = language.columnMajor,
): Tensor {
  const shape = checkedShape(
    lengths.map((length) => (length === -1 ? -value.items.length / sizeOf(lengths) : length)),
  );
  if (sizeOf(shape) !== value.items.length)
    throw cannot(`${value.items.length} numbers are put in the shape ${shape.join(' x ')}`);
  return tensor(
    byColumns ? fromColumnMajor(inOrder(value, language), shape) : inOrder(value, language),
    shape,
  );
}

const flip: Known = (call) => {
  const [given, second] = argumentsOf(call, 1, 2);
  const value = oriented(given, call.language);
  const axis = call.named('axis') ?? call.named('dims') ?? second;
  const all = value.shape.map((_, k) => k);
  const axes = axis
    ? integersOf(axis).map((k) => (k < 0 ? k + all.length : k - call.language.first))
    : call.language === MATLAB
      ? [value.shape.findIndex((length) => length > 1)]
      : all;
  return flipped(value, axes);
};

const reversed: Known = (call) => (call.language.columnMajor ? flip(call) : flipped(only(call), [0]));

const matrix: Known = ({ values, named, language }) => {
  const data = numbersOf(named('data') ?? values[0]);
  if (language !== R) return data;
  const [rows, columns] = [named('nrow') ?? values[1], named('ncol') ?? values[2]].map((length) =>
    length ? integersOf(length)[0] : -1,
  );
  const byRows = named('byrow') ?? values[3];
  const isByRows = byRows && (byRows.kind === 'text' ? /^T/.test(byRows.text) : integersOf(byRows)[0] !== 0);
  const content = data.items.length === 1 ? repeated(data, Math.abs(rows * columns)) : data;
  return reshaped(content, [rows, rows === -1 && columns === -1 ? 1 : columns], language, !isByRows);
};

/** NumPy takes the parts as one list, and the others as separate arguments. */
function partsOf({ values, language }: Call): Tensor[] {
  const [first] = values;
  if (language.columnMajor || values.length > 1) return values.map(numbersOf);
  if (first?.kind === 'collection') return first.members.map(({ value }) => numbersOf(value));
  const {
    items,
    shape: [count, ...shape],
  } = numbersOf(first);
  return tabulate(count ?? 0, (k) => tensor(items.slice(k * sizeOf(shape), (k + 1) * sizeOf(shape)), shape));
}

export const REARRANGEMENTS: [RegExp, Known][] = [
  [
    /^(c|aslist|of|svector|concat|horzcat)$/,
    ({ values, language }) => chained(values.map((value) => tensor(inOrder(numbersOf(value), language)))),
  ],
  [
    /^(concatenate|hstack|append)$/,
    (call) =>
      partsOf(call).some(({ shape }) => shape.length > 1) ? numbersOf(undefined) : chained(partsOf(call)),
  ],
  [
    /^(vstack|rbind)$/,
    (call) =>
      joined(
        partsOf(call).map((part) => asMatrix(part, 'row')),
        0,
      ),
  ],
  [
    /^(column_stack|cbind|hcat)$/,
    (call) =>
      joined(
        partsOf(call).map((part) => asMatrix(part, 'column')),
        1,
      ),
  ],
  [
    /^vcat$/,
    (call) =>
      joined(
        partsOf(call).map((part) => asMatrix(part, 'column')),
        0,
      ),
  ],
  [/^stack$/, (call) => (call.language.columnMajor ? numbersOf(undefined) : stacked(partsOf(call)))],
  [
    /^cat$/,
    (call) =>
      joined(
        argumentsOf(call, 2, Infinity)
          .slice(1)
          .map((part) =>
            tensor(
              part.items,
              [...asMatrix(part, 'row').shape, 1].slice(
                0,
                Math.max(2, part.shape.length, integersOf(call.values[0])[0]),
              ),
            ),
          ),
        integersOf(call.values[0])[0] - 1,
      ),
  ],
  [/^matrix$/, matrix],
  [
    /^(reshape|view)$/,
    (call) =>
      reshaped(
        argumentsOf(call, 2, 9)[0],
        call.values
          .slice(1)
          .flatMap((length) => (numbersOf(length).items.length > 0 ? integersOf(length) : -1)),
        call.language,
      ),
  ],
  [/^(ravel|flatten|vec)$/, (call) => tensor(inOrder(only(call), call.language))],
  [/^(t|transpose)$/, (call) => transposed(oriented(only(call), call.language))],
  [/^ctranspose$/, (call) => mapped(transposed(oriented(only(call), call.language)), conjugated)],
  [/^flip$/, flip],
  [/^(rev|wrev|reverse|reversed|toreversed)$/, reversed],
  [/^fliplr$/, (call) => flipped(asMatrix(only(call), 'row'), [1])],
  [/^flipud$/, (call) => flipped(oriented(only(call), call.language), [0])],
];
