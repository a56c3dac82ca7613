// Laws that need no reference transform, and so hold any linear one.
import { dot, norm, sum, tabulate } from '../../../src/arrays.js';
import { singularValues } from '../../../src/linalg/decompositions.js';
import { fromRows } from '../../../src/linalg/matrix.js';
import { resized } from '../../../src/transforms/samples.js';
import {
  type Band,
  mapEntries,
  rotated,
  sizeOf,
  type Tensor,
  total,
} from '../../../src/transforms/tensor.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { causeOf, cutToShape, forwardTolerance } from '../agreement.js';
import { arrayOf, rounderOf } from '../calls/arrays.js';
import type { Call } from '../calls/caller.js';
import { operationOf } from '../calls/declared.js';
import type { Profile } from '../conventions/profile.js';
import { difference, largestIn, residualOf, sameShapes } from '../difference.js';
import type { TransformLaw, Trial } from '../law.js';
import { roundingOf } from '../tolerance.js';
import { oneLevel } from './filtering.js';

const secondArray = ({ call, input: { signal, other = signal } }: Trial): Tensor =>
  arrayOf(call, other, signal);

/** Bands of these shapes, filled from the second signal. */
export function secondBands(
  { call, input: { signal, other = signal } }: Trial,
  like: readonly Band[],
): Band[] {
  const all = arrayOf(call, resized(other, sum(like.map(({ data }) => data.length)))).data;
  let at = 0;
  return like.map((band) => ({ ...band, data: all.subarray(at, (at += band.data.length)) }));
}

export const lengthOf = (arrays: readonly Tensor[]): number => norm(arrays.map(({ data }) => norm(data)));

/** Of the arrays over their largest entries, so that it cannot overflow. */
export function innerProduct(a: readonly Tensor[], b: readonly Tensor[], [first, second]: number[]): number {
  const over = ({ data }: Tensor, unit: number, length: number) =>
    data.subarray(0, length).map((value) => value / unit);
  return sum(
    a.map((array, i) => dot(over(array, first, b[i].data.length), over(b[i], second, array.data.length))),
  );
}

/** Two numbers that each add up the roundings of all coefficients, at random. */
export function balance(
  trial: Trial,
  name: string,
  actual: number,
  expected: number,
  unit: number,
  slack?: number,
): Residual {
  const rounding = roundingOf(trial.profile, trial.call, 'forward');
  return {
    ...residualOf(name, actual - expected, { ...rounding, size: 2 * rounding.size, unit: unit || 1, slack }),
    expected,
    actual,
  };
}

export const linearity: TransformLaw = {
  id: 'transform.linearity',
  statement:
    'The transform of a (x + y) is a times the sum of the transforms of x and y, however tiny or huge a is.',
  takes: ({ integers }, { isBase }) => isBase && !integers,
  classes: ({ signal }) => ({
    depth: [1, 2, 3],
    factor: ['plain', 'tiny', 'huge'],
    signal: signal.filter((kind) => kind !== 'tiny' && kind !== 'huge'),
  }),
  each: ['factor'],
  twoSignals: true,
  follows: 'consequence',
  async measure(trial) {
    const { array, call, input } = trial;
    const { factor = 1 } = input;
    const scaled = (arrays: Tensor[]) => mapEntries(total(arrays), (value) => factor * value);
    const arrays = [array, secondArray(trial)];
    const [first, second] = [await trial.forward(), await trial.forward(arrays[1])];
    const actual = await trial.forward(mapEntries(scaled(arrays), rounderOf(call)));
    const expected = sameShapes(first, second) ? first.map((band, b) => scaled([band, second[b]])) : [];
    const tolerance = forwardTolerance(trial, [arrays[1], ...first, ...second]);
    const name = 'the transform of factor x (signal + other)';
    return {
      ...difference(name, actual, expected, {
        ...tolerance,
        unit: 2 * Math.abs(factor) * tolerance.unit,
        slack: 0,
      }),
      cause: `${call.transform.name} is not linear`,
    };
  },
};

export const periodic = {
  ...oneLevel,
  takes: (transform, where) => where.mode === 'periodization' && oneLevel.takes(transform, where),
  whole: true,
  follows: 'consequence',
} satisfies Partial<TransformLaw>;

export const shift: TransformLaw = {
  ...periodic,
  id: 'transform.shift',
  statement: 'In periodization, rotating the signal by the number of bands rotates each band by one place.',
  async measure(trial) {
    const {
      levels,
      dilation = 2,
      axes: [axis],
    } = trial.call;
    const expected = (await trial.forward()).map((band) => ({
      ...band,
      ...rotated(band, axis, dilation ** (levels - (band.path?.length ?? 1))),
    }));
    const actual = await trial.forward(rotated(trial.array, axis, dilation ** levels));
    return {
      ...difference(
        'the transform of the rotated signal',
        actual,
        expected,
        forwardTolerance(trial, expected),
      ),
      cause: causeOf(trial, 'forward'),
    };
  },
};

export const gradient: TransformLaw = {
  id: 'transform.gradient',
  share: 1 / 8,
  statement: 'The gradient is the adjoint of the transform, in every mode: <forward x, c> = <x, gradient c>.',
  scopes: ['wavelet', 'library'],
  takes: ({ domains, integers }, { mode }) => domains.gradient.has(mode) && !integers,
  each: ['transform', 'mode'],
  pairs: true,
  twoSignals: true,
  follows: 'consequence',
  async measure(trial) {
    const { call, array, profile } = trial;
    const bands = await trial.forward();
    const weights = secondBands(trial, bands);
    const output = cutToShape((await profile.caller.ask('gradient', call, weights)).arrays[0], trial);
    const cause = `${operationOf(call.transform, 'gradient')} is not its adjoint`;
    if (!sameShapes([output], [array]))
      return { ...difference('the gradient', [output], [array], forwardTolerance(trial, [])), cause };
    const units = [largestIn([array]) || 1, largestIn(weights) || 1];
    const size =
      Math.max(lengthOf([array, ...bands]) / units[0], lengthOf([output, ...weights]) / units[1]) *
      Math.max(1, largestIn(bands) / units[0]);
    return {
      ...balance(
        trial,
        '<x, gradient c>',
        innerProduct([array], [output], units),
        innerProduct(bands, weights, units),
        size,
      ),
      cause,
    };
  },
};

/** The least and the greatest ratio of energies, over all arrays of the call's shape. */
export async function frameBounds({ caller }: Profile, call: Call): Promise<[lower: number, upper: number]> {
  const length = sizeOf(call.shape);
  const rows: number[][] = [];
  for (let variant = 0; variant < length; variant++) {
    const bands = await caller.forward(
      call,
      arrayOf(call, { class: 'impulse', length, variant }, { class: 'zero', length }),
    );
    rows.push(bands.flatMap(({ data }) => [...data]));
  }
  if (!rows.every((row) => row.length === rows[0].length && row.every(Number.isFinite)))
    throw new UnsupportedCase('the bands are not those of a linear transform');
  const values = singularValues(fromRows(tabulate(length, (i) => rows.map((row) => dot(row, rows[i])))));
  return [values[length - 1], values[0]];
}

export const tight: TransformLaw = {
  id: 'transform.tight',
  share: 1 / 8,
  statement:
    'A frame that is claimed to be tight multiplies the energy of every array of one shape by one factor.',
  scopes: ['wavelet', 'library'],
  takes: ({ claims, integers }) => claims?.tight === true && !integers,
  classes: ({ signal }) => ({ signal: signal.filter((kind) => kind !== 'zero') }),
  pairs: true,
  twoSignals: true,
  follows: 'consequence',
  async measure(trial) {
    const { array, call, profile } = trial;
    const ratios = [];
    for (const one of [array, secondArray(trial)])
      ratios.push(lengthOf(await trial.forward(one)) / lengthOf([one]));
    if (largestIn([array]) === 0 || largestIn([secondArray(trial)]) === 0)
      throw new UnsupportedCase('a signal has no energy');
    // The laws of tables report a table that misses its identities.
    const slack =
      Math.min(profile.defects.unitary, profile.defects.excused) *
      2 *
      profile.taps *
      call.levels *
      call.axes.length;
    return {
      ...balance(
        trial,
        'the gain in length, beside that of the other signal,',
        ratios[0],
        ratios[1],
        ratios[1],
        slack,
      ),
      cause: `${call.transform.name} is not tight`,
    };
  },
};
