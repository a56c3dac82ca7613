// The residual of most laws: the largest difference between two lists of arrays.
import { maxAbs, orZero, sum, tabulate } from '../../src/arrays.js';
import { bounded } from '../../src/measures/bounded.js';
import { type Band, cropped, indexOf, mapEntries, sizeOf, type Tensor } from '../../src/transforms/tensor.js';
import { allowance, holds } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import type { Rounding } from './tolerance.js';

export interface Tolerance extends Rounding {
  /** What differences are relative to. */
  unit: number;
  /** The most that the errors of the data explain, in the same unit. */
  slack?: number;
  /** The most that rounding to whole numbers explains. Only the excess is measured, and as it is. */
  whole?: number;
  /** An expected NaN stands for an entry that may be anything, or missing. */
  openEnds?: boolean;
}

export function residualOf(name: string, error: number, tolerance: Tolerance): Residual {
  const { unit, slack = 0, size, conditioning, roundoff, whole } = tolerance;
  if (whole) {
    const bound = Math.ceil(whole + slack * unit);
    return {
      name: `${name}, beyond the ${bound} that rounding to whole numbers explains,`,
      value: Math.max(0, error - bound),
      size: 0,
    };
  }
  const plain = { name, value: error / unit, size, conditioning, roundoff };
  return slack ? bounded(name, plain.value, slack + allowance(plain), 1) : plain;
}

/** The largest entry that is not NaN, or 0. */
export function largestIn(arrays: readonly Tensor[]): number {
  let largest = 0;
  for (const { data } of arrays)
    for (let at = 0; at < data.length; at++) if (Math.abs(data[at]) > largest) largest = Math.abs(data[at]);
  return largest;
}

export function knownEntries(arrays: readonly Tensor[]): number {
  let count = 0;
  for (const { data } of arrays)
    for (let at = 0; at < data.length; at++) count += Number(Number.isFinite(data[at]));
  return count;
}

/** Up to this many numbers are shown whole. Of more, a few around the worst. */
const [MOST_SHOWN, EXCERPT] = [48, 8];
/** The cells along each side of the picture of an error. */
const MOST_CELLS = 32;

const shapesOf = (arrays: readonly Tensor[]): string =>
  [
    ...arrays.slice(0, 2 * EXCERPT).map(({ shape }) => shape.join(' x ')),
    ...(arrays.length > 2 * EXCERPT ? ['...'] : []),
  ].join(', ') || 'none';

export const sameShapes = (a: readonly Tensor[], b: readonly Tensor[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ shape }, i) =>
      shape.length === b[i].shape.length && shape.every((side, axis) => side === b[i].shape[axis]),
  );

function nested({ shape: [count, ...rest], data, complex }: Tensor): unknown {
  const part = (parts: number, shape: number[]) => (i: number) =>
    nested({ shape, data: data.subarray((i * data.length) / parts, ((i + 1) * data.length) / parts) });
  if (complex) return { re: part(2, [count, ...rest])(0), im: part(2, [count, ...rest])(1) };
  return rest.length === 0 ? [...data] : tabulate(count, part(count, rest));
}

/** Over the last two axes, the largest error in each cell, in tenths of the worst. */
function errorMap(shape: readonly number[], errors: Float64Array): number[][] {
  const [height, width] = shape.slice(-2);
  const [rows, columns] = [height, width].map((side) => Math.min(side, MOST_CELLS));
  const cells = tabulate(rows, () => tabulate(columns, () => 0));
  const worst = maxAbs(errors.filter(Number.isFinite));
  errors.forEach((error, at) => {
    const [row, column] = [
      Math.floor(((Math.floor(at / width) % height) * rows) / height),
      Math.floor(((at % width) * columns) / width),
    ];
    cells[row][column] = Math.max(
      cells[row][column],
      Number.isFinite(error) ? Math.round((10 * error) / worst) || 0 : 10,
    );
  });
  return cells;
}

/** A real array stands for a complex one with no imaginary part. */
function largestError(actual: Float64Array, expected: Float64Array, openEnds?: boolean): number {
  let largest = 0;
  for (let at = Math.max(actual.length, expected.length) - 1; at >= 0; at--) {
    const wanted = at < expected.length ? expected[at] : 0;
    const error = Math.abs((at < actual.length ? actual[at] : 0) - wanted);
    if (!(error <= largest) && !(openEnds && Number.isNaN(wanted))) largest = Math.max(largest, error);
  }
  return largest;
}

/** An entry that may be anything is shown as the library gave it. */
const filledIn = (expected: Band, actual: Band): Band =>
  mapEntries(expected, (value, at) => (Number.isNaN(value) ? orZero(actual.data, at) : value));

function shown(actual: readonly Band[], expected: readonly Band[], band: number) {
  const { shape, path } = expected[band];
  const errors = (actual[band].complex ? actual : expected)[band].data.map((_, at) => {
    const [got, wanted] = [orZero(actual[band].data, at), orZero(expected[band].data, at)];
    return Object.is(got, wanted) ? 0 : Math.abs(got - wanted);
  });
  const worst = maxAbs(errors);
  const at = errors.findIndex((error) => Object.is(error, worst));
  const whole = sum(actual.map(({ data }) => data.length)) <= MOST_SHOWN;
  const from = Math.max(at - (at % (shape.at(-1) ?? 1)), at - EXCERPT / 2);
  const where = {
    ...(expected.length > 1 && { band: path ?? band }),
    ...(at >= sizeOf(shape) && { part: 'im' }),
    from: indexOf(shape, from),
  };
  const of = (arrays: readonly Band[]) => {
    if (!whole) return { ...where, values: [...arrays[band].data.subarray(from, from + EXCERPT)] };
    return arrays.length === 1 ? nested(arrays[0]) : arrays.map(nested);
  };
  if (shape.length < 2) return { expected: of(expected), actual: of(actual) };
  const picture = { ...(path && { band: path }), shape, cells: errorMap(shape, errors) };
  return {
    expected: of(expected),
    actual: { ...(whole ? { values: of(actual) } : (of(actual) as object)), errorMap: picture },
  };
}

/** With open ends, each pair as far as both go, unless that leaves out an entry that is known. */
function overlapping(actual: readonly Band[], expected: readonly Band[]): (readonly Band[])[] {
  if (
    actual.length !== expected.length ||
    actual.some(({ shape }, i) => shape.length !== expected[i].shape.length)
  )
    return [actual, expected];
  const cut = (arrays: readonly Band[], others: readonly Band[]) =>
    arrays.map((band, i) => ({ ...band, ...cropped(band, others[i].shape) }));
  const kept = cut(expected, actual);
  return knownEntries(kept) < knownEntries(expected) ? [actual, expected] : [cut(actual, expected), kept];
}

export function difference(
  name: string,
  given: readonly Band[],
  wanted: readonly Band[],
  tolerance: Tolerance,
): Residual {
  const { openEnds } = tolerance;
  const [actual, expected] = openEnds ? overlapping(given, wanted) : [given, wanted];
  if (!sameShapes(actual, expected)) {
    const what = expected.every(({ shape }) => shape.length === 1) ? 'lengths' : 'shapes';
    return { ...exactly(`the ${what} in ${name}`, shapesOf(actual), shapesOf(expected)), value: 1 };
  }
  const errors = actual.map(({ data }, band) => largestError(data, expected[band].data, openEnds));
  const worst = maxAbs(errors);
  const residual = residualOf(name, worst, tolerance);
  return holds(residual)
    ? residual
    : {
        ...residual,
        ...shown(
          actual,
          openEnds ? expected.map((band, b) => filledIn(band, actual[b])) : expected,
          errors.findIndex((error) => Object.is(error, worst)),
        ),
      };
}
