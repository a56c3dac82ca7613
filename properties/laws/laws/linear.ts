// Laws that need no reference transform, and so hold any linear one.
import { dot, norm, sum } from '../../../src/arrays.js';
import {
  type Band,
  mapEntries,
  resized,
  rotated,
  type Tensor,
  total,
} from '../../../src/transforms/index.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { arrayOf, rounderOf } from '../calls/call.js';
import { largestIn, residualOf, sameShapes } from '../difference.js';
import type { TransformLaw } from '../law.js';
import type { Trial } from '../trial.js';
import { oneLevel, PLAINEST } from './filtering.js';

export const secondArray = ({ call, input: { signal, other = signal } }: Trial) =>
  arrayOf(call, other, signal);

/** Bands of these shapes, filled from the second signal. */
export function secondBands({ call, input: { signal, other = signal } }: Trial, like: Band[]): Band[] {
  const all = arrayOf(call, resized(other, sum(like.map(({ data }) => data.length)))).data;
  let at = 0;
  return like.map((band) => ({ ...band, data: all.subarray(at, (at += band.data.length)) }));
}

export const lengthOf = (arrays: readonly Tensor[]): number => norm(arrays.map(({ data }) => norm(data)));

/** Two numbers that each add up the roundings of all coefficients, at random. */
export function balance(
  trial: Trial,
  name: string,
  [actual, expected]: number[],
  unit: number,
  slack = 0,
): Residual {
  const rounding = trial.rounding('forward');
  const tolerance = { ...rounding, size: 2 * rounding.size, unit: unit || 1, slack };
  return { ...residualOf(name, actual - expected, tolerance), expected, actual };
}

/** <x, output> and <bands, weights>, and the largest entries of x and the weights, by which they are divided against overflow. */
export function innerProducts(
  x: Tensor,
  output: Tensor,
  bands: Band[],
  weights: Band[],
): [number[], units: number[]] {
  const units = [largestIn([x]) || 1, largestIn(weights) || 1];
  const over = ({ data }: Tensor, unit: number, other: Tensor) =>
    data.subarray(0, other.data.length).map((one) => one / unit);
  const product = (a: Tensor, b: Tensor) => dot(over(a, units[0], b), over(b, units[1], a));
  return [[product(x, output), sum(bands.map((band, b) => product(band, weights[b])))], units];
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
    const [{ array, call }, { factor = 1 }, other] = [trial, trial.input, secondArray(trial)];
    const scaled = (...arrays: Tensor[]) => mapEntries(total(arrays), (value) => factor * value);
    const [first, second] = [await trial.forward(), await trial.forward(other)];
    const actual = await trial.forward(mapEntries(scaled(array, other), rounderOf(call)));
    const expected = sameShapes(first, second) ? first.map((band, b) => scaled(band, second[b])) : [];
    const unit = 2 * Math.abs(factor) * (largestIn([array, other, ...first, ...second]) || 1);
    const cause = `${call.transform.name} is not linear`;
    return trial.compare(
      'the transform of factor x (signal + other)',
      actual,
      expected,
      { unit, slack: 0 },
      cause,
    );
  },
};

export const periodic = {
  takes: (transform, where) => where.mode === 'periodization' && oneLevel(transform, where),
  classes: () => PLAINEST,
  whole: true,
  follows: 'consequence',
} satisfies Partial<TransformLaw>;

export const shift: TransformLaw = {
  ...periodic,
  id: 'transform.shift',
  statement: 'In periodization, rotating the signal by the number of bands rotates each band by one place.',
  async measure(trial) {
    const { levels, dilation, axes } = trial.call;
    const turned = (band: Band) => ({
      ...band,
      ...rotated(band, axes[0], dilation ** (levels - (band.path?.length ?? 0))),
    });
    const expected = (await trial.forward()).map(turned);
    return trial.compare(
      'the transform of the rotated signal',
      await trial.forward(turned(trial.array)),
      expected,
    );
  },
};
