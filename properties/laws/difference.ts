// The residual of most laws: the largest difference between two lists of arrays.
import { maxAbs, orZero } from '../../src/arrays.js';
import { bounded } from '../../src/measures/bounded.js';
import { type Band, cropped, mapEntries, type Tensor } from '../../src/transforms/index.js';
import { allowance, holds } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { excerptOf, shapesOf } from './excerpt.js';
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
    const beyond = `${name}, beyond the ${bound} that rounding to whole numbers explains,`;
    return { name: beyond, value: Math.max(0, error - bound), size: 0 };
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

const sameShape = ({ shape: a }: Tensor, { shape: b }: Tensor) =>
  a.length === b.length && a.every((side, k) => side === b[k]);

export const sameShapes = (a: readonly Tensor[], b: readonly Tensor[]): boolean =>
  a.length === b.length && a.every((array, i) => sameShape(array, b[i]));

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

type Bands = readonly Band[];

/** With open ends, each pair as far as both go, unless that leaves out an entry that is known. */
function overlapping(actual: Bands, expected: Bands): Bands[] {
  const ranks = (arrays: Bands) => String(arrays.map(({ shape }) => shape.length));
  if (ranks(actual) !== ranks(expected)) return [actual, expected];
  const cut = (arrays: Bands, others: Bands) =>
    arrays.map((band, i) => ({ ...band, ...cropped(band, others[i].shape) }));
  const kept = cut(expected, actual);
  return knownEntries(kept) < knownEntries(expected) ? [actual, expected] : [cut(actual, expected), kept];
}

export function difference(name: string, given: Bands, wanted: Bands, tolerance: Tolerance): Residual {
  const { openEnds } = tolerance;
  const [actual, expected] = openEnds ? overlapping(given, wanted) : [given, wanted];
  if (!sameShapes(actual, expected)) {
    const what = expected.every(({ shape }) => shape.length === 1) ? 'lengths' : 'shapes';
    return { ...exactly(`the ${what} in ${name}`, shapesOf(actual), shapesOf(expected)), value: 1 };
  }
  const errors = actual.map(({ data }, band) => largestError(data, expected[band].data, openEnds));
  const worst = maxAbs(errors);
  const residual = residualOf(name, worst, tolerance);
  if (holds(residual)) return residual;
  // An entry that may be anything is shown as the library gave it.
  const filledIn = (band: Band, b: number) =>
    mapEntries(band, (value, at) => (Number.isNaN(value) ? orZero(actual[b].data, at) : value));
  const band = errors.findIndex((error) => Object.is(error, worst));
  return { ...residual, ...excerptOf(actual, openEnds ? expected.map(filledIn) : expected, band) };
}

/** The largest difference, relative to the first arrays. */
export const misfit = (first: Bands, second: Bands, openEnds?: boolean): number =>
  difference('', first, second, { unit: largestIn(first), size: 1, conditioning: 1, roundoff: 1, openEnds })
    .value;
