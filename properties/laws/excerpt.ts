// What a counterexample shows of two lists of arrays that differ.
import { maxAbs, orZero, sum, tabulate } from '../../src/arrays.js';
import { type Band, indexOf, sizeOf, type Tensor } from '../../src/transforms/index.js';
import { split } from './calls/samples.js';

/** Up to this many numbers are shown whole. Of more, a few around the worst. */
const [MOST_SHOWN, EXCERPT] = [48, 8];
/** The cells along each side of the picture of an error. */
const MOST_CELLS = 32;

export function shapesOf(arrays: readonly Tensor[]): string {
  const shapes = arrays.slice(0, 2 * EXCERPT).map(({ shape }) => shape.join(' x '));
  return [...shapes, ...(arrays.length > shapes.length ? ['...'] : [])].join(', ') || 'none';
}

function nested({ shape, data, complex }: Tensor): unknown {
  const [re, im] = complex ? split(data, 2).map((part) => nested({ shape, data: part })) : [];
  if (complex) return { re, im };
  return shape.length === 1
    ? [...data]
    : split(data, shape[0]).map((row) => nested({ shape: shape.slice(1), data: row }));
}

/** Over the last two axes, the largest error in each cell, in tenths of the worst. */
function errorMap(shape: readonly number[], errors: Float64Array): number[][] {
  const [height, width] = shape.slice(-2);
  const [rows, columns] = [height, width].map((side) => Math.min(side, MOST_CELLS));
  const cells = tabulate(rows, () => tabulate(columns, () => 0));
  const worst = maxAbs(errors.filter(Number.isFinite));
  errors.forEach((error, at) => {
    const row = cells[Math.floor(((Math.floor(at / width) % height) * rows) / height)];
    const column = Math.floor(((at % width) * columns) / width);
    row[column] = Math.max(row[column], Number.isFinite(error) ? Math.round((10 * error) / worst) || 0 : 10);
  });
  return cells;
}

/** `band` is the worst. */
export function excerptOf(actual: readonly Band[], expected: readonly Band[], band: number) {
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
  };
  const [wanted, got] = [expected, actual].map((arrays) => {
    if (whole) return arrays.length === 1 ? nested(arrays[0]) : arrays.map(nested);
    return {
      ...where,
      from: indexOf(shape, from),
      values: [...arrays[band].data.subarray(from, from + EXCERPT)],
    };
  });
  if (shape.length < 2) return { expected: wanted, actual: got };
  const picture = { ...(path && { band: path }), shape, cells: errorMap(shape, errors) };
  return { expected: wanted, actual: { ...(whole ? { values: got } : (got as object)), errorMap: picture } };
}
