// Laws of one level that follow from what its table is.
import { norm } from '../../../src/arrays.js';
import type { Signal } from '../../../src/documents.js';
import { type Band, BOUNDARIES, mapEntries } from '../../../src/transforms/index.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { stagesOf } from '../calls/call.js';
import { anyFactor } from '../conventions/fit.js';
import { predicted, weighed } from '../conventions/model.js';
import { knownEntries, largestIn } from '../difference.js';
import type { TransformLaw } from '../law.js';
import { type Trial, unmeasured } from '../trial.js';
import { oneLine, PLAINEST } from './filtering.js';
import { balance, innerProducts, lengthOf, periodic, secondBands } from './linear.js';

/** A table whose errors could move the energy by more than this share is not orthonormal, and the laws do not apply. */
const LARGEST_SLACK = 0.01;

/** What the table's errors explain, and a function that multiplies each band by a power of the library's gain for it. */
function orthonormal({ call, model, profile: { defects, taps } }: Trial) {
  // The energy changes by at most the sum of the errors of the 2 x taps identities that meet in a coefficient.
  const slack = 2 * taps * stagesOf(call) * Math.max(defects.unitary, defects.dual);
  if (!(slack <= LARGEST_SLACK)) throw new UnsupportedCase('the table is not orthonormal');
  if (!model?.conventions.analysis) throw unmeasured();
  const lengths = model.conventions.analysis
    .map(({ applied }) => norm(applied.taps))
    .map(anyFactor(call.dilation, LARGEST_SLACK));
  const gainOf = (step: readonly number[]) =>
    step.reduce((gain, filter) => gain * lengths[filter], Math.abs(model.gains.get(String(step)) ?? 1));
  return { slack, scaled: (bands: Band[], power: number) => weighed(bands, (step) => gainOf(step) ** power) };
}

export const energy: TransformLaw = {
  ...periodic,
  id: 'transform.energy',
  statement: 'In periodization, an orthonormal bank keeps the energy of the signal.',
  async measure(trial) {
    const { slack, scaled } = orthonormal(trial);
    const lengths = [lengthOf(scaled(await trial.forward(), -1)), lengthOf([trial.array])];
    const found = balance(trial, 'the Euclidean length of the bands', lengths, lengths[1], slack);
    return { ...found, cause: trial.cause() };
  },
};

export const adjoint: TransformLaw = {
  ...periodic,
  id: 'transform.adjoint',
  statement: 'In periodization, the inverse of an orthonormal bank is its adjoint: <dwt x, c> = <x, idwt c>.',
  takes: (transform, where) => periodic.takes(transform, where) && transform.domains.inverse.has(where.mode),
  twoSignals: true,
  async measure(trial) {
    const [{ slack, scaled }, bands] = [orthonormal(trial), await trial.forward()];
    const weights = secondBands(trial, bands);
    const output = await trial.inverse(scaled(weights, 1));
    const [products, units] = innerProducts(trial.array, output, scaled(bands, -1), weights);
    const size = (lengthOf([trial.array]) / units[0]) * (lengthOf(weights) / units[1]);
    return { ...balance(trial, '<x, idwt c>', products, size, slack), cause: trial.cause('inverse') };
  },
};

function degreeOf(signal: Signal): number | undefined {
  if (Array.isArray(signal)) return signal.every((value) => value === signal[0]) ? 0 : undefined;
  return signal.class === 'polynomial' ? (signal.variant ?? 0) : signal.class === 'constant' ? 0 : undefined;
}

export const polynomials: TransformLaw = {
  id: 'transform.polynomials',
  statement:
    'A polynomial that the high-pass filters annihilate leaves no detail away from the ends, nor at them in a mode that continues it.',
  takes: oneLine,
  classes: ({ size }) => ({ ...PLAINEST, size: size.slice(-2), signal: ['smooth'] }),
  follows: 'consequence',
  async measure(trial) {
    const [{ call, array, model }, degree] = [trial, degreeOf(trial.input.signal)];
    if (degree === undefined || array.complex || array.shape.length > 1)
      throw new UnsupportedCase('the signal is no polynomial');
    if (!model) throw unmeasured();
    const [bands, mode] = [
      await trial.forward(),
      degree <= BOUNDARIES[call.mode].keptDegree ? call.mode : 'own',
    ];
    const [[, ...own]] = predicted(model, { ...call, mode }, array, bands);
    // What the taps themselves leave is the table's business. More than a loss of digits means too few moments.
    const { unit, slack = 0 } = trial.tolerance();
    const left = largestIn(own) / unit;
    if (knownEntries(own) === 0 || !(left <= IMPRECISE_LIMIT))
      throw new UnsupportedCase('the filters do not annihilate it');
    const zeros = own.map((band) => mapEntries(band, (value) => 0 * value + 0));
    const name = `the detail of a polynomial of degree ${degree}`;
    return trial.compare(name, bands.slice(1), zeros, { slack: left + slack, openEnds: true });
  },
};
