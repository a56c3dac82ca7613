// Laws of one level that follow from what its table is.
import { norm } from '../../../src/arrays.js';
import type { Signal } from '../../../src/documents.js';
import { BOUNDARIES } from '../../../src/transforms/boundaries.js';
import { type Band, mapEntries } from '../../../src/transforms/tensor.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { causeOf, forwardTolerance } from '../agreement.js';
import { anyFactor } from '../conventions/fit.js';
import { predicted } from '../conventions/model.js';
import { difference, knownEntries, largestIn } from '../difference.js';
import { type TransformLaw, type Trial, unmeasured } from '../law.js';
import { oneLevel, PLAINEST } from './filtering.js';
import { balance, innerProduct, lengthOf, periodic, secondBands } from './linear.js';

/** A table whose errors could move the energy by more than this share is not orthonormal, and the laws do not apply. */
const LARGEST_SLACK = 0.01;

/** The energy changes by at most the sum of the errors of the 2 x taps identities that meet in a coefficient. */
const slackOf = ({ profile: { defects, taps }, call: { levels, axes } }: Trial): number =>
  2 * taps * levels * axes.length * Math.max(defects.unitary, defects.dual);

/** A library may scale each band. This multiplies each by a power of its gain. */
function weighing(trial: Trial): (bands: Band[], power: number) => Band[] {
  const { model, profile } = trial;
  if (!(slackOf(trial) <= LARGEST_SLACK)) throw new UnsupportedCase('the table is not orthonormal');
  if (!model) throw unmeasured();
  const lengths = (model.conventions.analysis ?? []).map(({ applied }) =>
    anyFactor(profile.dilation, LARGEST_SLACK)(norm(applied.taps)),
  );
  const gainOf = (step: readonly number[]) =>
    step.reduce((gain, filter) => gain * lengths[filter], Math.abs(model.gains.get(String(step)) ?? 1));
  return (bands, power) =>
    bands.map((band) => {
      const factor = (band.path ?? []).reduce((gain, step) => gain * gainOf(step), 1) ** power;
      return mapEntries(band, (value) => factor * value);
    });
}

export const energy: TransformLaw = {
  ...periodic,
  id: 'transform.energy',
  statement: 'In periodization, an orthonormal bank keeps the energy of the signal.',
  async measure(trial) {
    const [weighed, length] = [weighing(trial), lengthOf([trial.array])];
    const found = balance(
      trial,
      'the Euclidean length of the bands',
      lengthOf(weighed(await trial.forward(), -1)),
      length,
      length,
      slackOf(trial),
    );
    return { ...found, cause: causeOf(trial, 'forward') };
  },
};

export const adjoint: TransformLaw = {
  ...periodic,
  id: 'transform.adjoint',
  statement: 'In periodization, the inverse of an orthonormal bank is its adjoint: <dwt x, c> = <x, idwt c>.',
  takes: (transform, where) => periodic.takes(transform, where) && transform.domains.inverse.has(where.mode),
  twoSignals: true,
  async measure(trial) {
    const { array } = trial;
    const weighed = weighing(trial);
    const bands = await trial.forward();
    const weights = secondBands(trial, bands);
    const output = await trial.inverse(weighed(weights, 1));
    const units = [largestIn([array]) || 1, largestIn(weights) || 1];
    const size = (lengthOf([array]) / units[0]) * (lengthOf(weights) / units[1]);
    const found = balance(
      trial,
      '<x, idwt c>',
      innerProduct([array], [output], units),
      innerProduct(weighed(bands, -1), weights, units),
      size,
      slackOf(trial),
    );
    return { ...found, cause: causeOf(trial, 'inverse') };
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
  takes: (transform, where) => oneLevel.takes(transform, where) && transform.dimensions[0] === 1,
  classes: ({ size }) => ({ ...PLAINEST, size: size.slice(-2), signal: ['smooth'] }),
  follows: 'consequence',
  async measure(trial) {
    const { input, call, array, model } = trial;
    const degree = degreeOf(input.signal);
    if (degree === undefined || array.complex || array.shape.length > 1)
      throw new UnsupportedCase('the signal is no polynomial');
    if (!model) throw unmeasured();
    const bands = await trial.forward();
    const [[, ...own]] = predicted(
      model,
      degree <= BOUNDARIES[call.mode].keptDegree ? call : { ...call, mode: 'own' },
      array,
      bands,
    );
    // What the taps themselves leave is the table's business. More than a loss of digits means too few moments.
    const tolerance = forwardTolerance(trial, []);
    const left = largestIn(own) / tolerance.unit;
    if (knownEntries(own) === 0 || !(left <= IMPRECISE_LIMIT))
      throw new UnsupportedCase('the filters do not annihilate it');
    const zeros = own.map((band) => mapEntries(band, (value) => 0 * value + 0));
    const slack = left + (tolerance.slack ?? 0);
    return {
      ...difference(`the detail of a polynomial of degree ${degree}`, bands.slice(1), zeros, {
        ...tolerance,
        slack,
        openEnds: true,
      }),
      cause: causeOf(trial, 'forward'),
    };
  },
};
