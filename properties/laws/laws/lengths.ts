// One level at every length, for the library as a whole.
import { tabulate } from '../../../src/arrays.js';
import { BOUNDARIES } from '../../../src/transforms/boundaries.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { SubjectFailure } from '../../engine/signals.js';
import { bothWays } from '../agreement.js';
import { arrayOf } from '../calls/arrays.js';
import { accepts } from '../calls/declared.js';
import { LONGEST_POWER, octaves, type Range } from '../cases/classes.js';
import { attempt } from '../conventions/probe.js';
import type { TransformLaw, Trial } from '../law.js';
import { multilevel, oneLevel, PLAINEST } from './filtering.js';

const whole = {
  ...oneLevel,
  scopes: ['library'],
  pairs: true,
  follows: 'consequence',
  measure: (trial) => bothWays(trial),
} satisfies Partial<TransformLaw>;
const onLines: TransformLaw['takes'] = (transform, where) =>
  oneLevel.takes(transform, where) && transform.dimensions[0] === 1;

const EVERY_LENGTH_UP_TO = 47;
const FIRST_LONG_POWER = 10;

const oneSampleLaw = (mirrors: boolean) =>
  ({
    ...whole,
    shortest: 1,
    takes(transform, where) {
      const domain = transform.domains.forward.get(where.mode);
      return (
        onLines(transform, where) &&
        mirrors === Boolean(BOUNDARIES[where.mode].needsTwo) &&
        !!domain &&
        accepts(domain, 1, 1, 2)
      );
    },
    classes: () => ({ ...PLAINEST, size: [[1, 1]], form: ['odd'], signal: ['noise'], oddOrigin: [false] }),
  }) satisfies Partial<TransformLaw>;

/** A request that is answered comes first, so that a hang is not mistaken for a slow start. */
async function measureOneSample(trial: Trial): Promise<Residual[]> {
  const call = { ...trial.call, shape: [2] };
  const mishaps: SubjectFailure[] = [];
  await attempt({ mishaps }, () => trial.profile.caller.forward(call, arrayOf(call, [1, 2])));
  if (mishaps[0]?.cost > 1) throw mishaps[0];
  return bothWays(trial);
}

export const lengthLaws: TransformLaw[] = [
  {
    ...whole,
    id: 'transform.lengths',
    statement: 'One level and its inverse are right at every short length, and on both sides of round ones.',
    takes: onLines,
    classes: () => ({
      ...PLAINEST,
      size: [
        ...tabulate(EVERY_LENGTH_UP_TO - 1, (k): Range => [k + 2, k + 2]),
        [48, 63],
        ...octaves(6, FIRST_LONG_POWER),
      ],
      signal: ['noise'],
    }),
  },
  {
    ...whole,
    id: 'transform.long-signal',
    triesLongest: true,
    statement: 'One level and its inverse are right on long signals, of up to 131,072 samples.',
    takes: onLines,
    classes: () => ({ ...PLAINEST, size: octaves(FIRST_LONG_POWER, LONGEST_POWER) }),
  },
  {
    ...multilevel,
    id: 'transform.long-multilevel',
    statement: 'A multilevel transform and its inverse are right at every depth, on up to 131,072 samples.',
    scopes: ['library'],
  },
  {
    ...oneSampleLaw(false),
    id: 'transform.one-sample',
    statement: 'One level and its inverse are right on a single sample, which has no slope.',
    measure: measureOneSample,
  },
  {
    ...oneSampleLaw(true),
    id: 'transform.one-sample-mirrored',
    statement:
      'A single sample has no mirror image. In modes such as reflect it is rejected, or taken as a constant.',
    mayHang: true,
    measure: (trial) =>
      measureOneSample(trial).catch((error) =>
        error instanceof SubjectFailure && 'kind' in error && error.kind === 'rejected'
          ? exactly('it is rejected', true, true)
          : Promise.reject(error),
      ),
  },
];
