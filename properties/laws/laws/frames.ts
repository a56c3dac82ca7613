// Gradients, and the bounds of a frame.
import { dot, tabulate } from '../../../src/arrays.js';
import { singularValues } from '../../../src/linalg/decompositions.js';
import { fromRows } from '../../../src/linalg/matrix.js';
import { sizeOf } from '../../../src/transforms/index.js';
import { ifAnswered, UnsupportedCase } from '../../engine/signals.js';
import { arrayOf, type Call, stagesOf } from '../calls/call.js';
import { modesOf, operationOf } from '../calls/declared.js';
import type { Profile } from '../conventions/profile.js';
import { largestIn, sameShapes } from '../difference.js';
import type { TransformLaw } from '../law.js';
import { balance, innerProducts, lengthOf, secondArray, secondBands } from './linear.js';

const common = {
  share: 1 / 8,
  scopes: ['wavelet', 'library'],
  pairs: true,
  twoSignals: true,
  follows: 'consequence',
} as const;

export const gradient: TransformLaw = {
  ...common,
  id: 'transform.gradient',
  statement: 'The gradient is the adjoint of the transform, in every mode: <forward x, c> = <x, gradient c>.',
  takes: ({ domains, integers }, { mode }) => domains.gradient.has(mode) && !integers,
  each: ['transform', 'mode'],
  async measure(trial) {
    const [{ call, array, profile }, bands] = [trial, await trial.forward()];
    const weights = secondBands(trial, bands);
    const output = trial.cutToShape((await profile.caller.ask('gradient', call, weights)).arrays[0]);
    const cause = `${operationOf(call.transform, 'gradient')} is not its adjoint`;
    if (!sameShapes([output], [array])) return trial.compare('the gradient', [output], [array], {}, cause);
    const [products, units] = innerProducts(array, output, bands, weights);
    const length = Math.max(
      lengthOf([array, ...bands]) / units[0],
      lengthOf([output, ...weights]) / units[1],
    );
    const size = length * Math.max(1, largestIn(bands) / units[0]);
    return { ...balance(trial, '<x, gradient c>', products, size), cause };
  },
};

export const tight: TransformLaw = {
  ...common,
  id: 'transform.tight',
  statement:
    'A frame that is claimed to be tight multiplies the energy of every array of one shape by one factor.',
  takes: ({ claims, integers }) => claims?.tight === true && !integers,
  classes: ({ signal }) => ({ signal: signal.filter((kind) => kind !== 'zero') }),
  async measure(trial) {
    const [{ array, call }, { defects, taps }, gains] = [trial, trial.profile, [] as number[]];
    for (const one of [array, secondArray(trial)]) {
      if (largestIn([one]) === 0) throw new UnsupportedCase('a signal has no energy');
      gains.push(lengthOf(await trial.forward(one)) / lengthOf([one]));
    }
    // The laws of tables report a table that misses its identities.
    const slack = Math.min(defects.unitary, defects.excused) * 2 * taps * stagesOf(call);
    const found = balance(
      trial,
      'the gain in length, beside that of the other signal,',
      gains,
      gains[1],
      slack,
    );
    return { ...found, cause: `${call.transform.name} is not tight` };
  },
};

/** The least and the greatest ratio of energies, over all arrays of the call's shape. */
async function frameBounds({ caller }: Profile, call: Call): Promise<number[] | undefined> {
  const [length, rows] = [sizeOf(call.shape), [] as number[][]];
  for (let variant = 0; variant < length; variant++) {
    const impulse = arrayOf(call, { class: 'impulse', length, variant }, { class: 'zero', length });
    rows.push((await caller.forward(call, impulse)).flatMap(({ data }) => [...data]));
  }
  if (!rows.every((row) => row.length === rows[0].length && row.every(Number.isFinite))) return undefined;
  const values = singularValues(fromRows(rows.map((row) => rows.map((other) => dot(other, row)))));
  return [values[length - 1], values[0]].map((one) =>
    Number((one < 1e-12 * values[0] ? 0 : one).toPrecision(6)),
  );
}

/** Frame bounds are measured on about this many samples. */
const FRAME_SIZES = { wanted: 32, most: 256 };

export async function frameNotes(profile: Profile): Promise<string[]> {
  const notes: string[] = [];
  for (const transform of profile.transforms.filter(({ kind, integers }) => kind === 'linear' && !integers)) {
    const [[mode], [count]] = [modesOf(transform), transform.dimensions];
    const sides = tabulate(count, () => Math.ceil(FRAME_SIZES.wanted ** (1 / count)));
    const call = profile.callFor(transform, mode, sides, 2) ?? profile.callFor(transform, mode, sides);
    const bounds =
      call && sizeOf(call.shape) <= FRAME_SIZES.most && (await ifAnswered(frameBounds(profile, call)));
    if (!bounds) continue;
    const which = `${transform.name}${typeof profile.wavelet === 'string' ? ` with ${profile.wavelet}` : ''}`;
    const where = `${call.shape.join(' x ')} samples at depth ${call.levels} in mode ${mode}`;
    notes.push(`The frame bounds of ${which} are ${bounds.join(' and ')}, on ${where}.`);
  }
  return notes;
}
