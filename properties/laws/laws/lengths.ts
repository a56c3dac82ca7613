// One level at every length, for the library as a whole.
import { tabulate } from '../../../src/arrays.js';
import { BOUNDARIES } from '../../../src/transforms/index.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { ifSupported, SubjectFailure } from '../../engine/signals.js';
import { bothWays } from '../agreement.js';
import { arrayOf } from '../calls/call.js';
import { accepts } from '../calls/domain.js';
import { LONGEST_POWER, octaves, type Range } from '../cases/classes.js';
import type { TransformLaw } from '../law.js';
import type { Trial } from '../trial.js';
import { multilevel, oneLine, PLAINEST } from './filtering.js';

const whole = {
  scopes: ['library'],
  pairs: true,
  follows: 'consequence',
  takes: oneLine,
  measure: (trial: Trial) => bothWays(trial),
} as const;

const FIRST_LONG_POWER = 10;
const SHORT: Range[] = [
  ...tabulate(46, (k): Range => [k + 2, k + 2]),
  [48, 63],
  ...octaves(6, FIRST_LONG_POWER),
];

const oneSampleLaw = (mirrors: boolean): Omit<TransformLaw, 'id' | 'statement'> => ({
  ...whole,
  shortest: 1,
  takes(transform, where) {
    const domain = mirrors === !!BOUNDARIES[where.mode].needsTwo && transform.domains.forward.get(where.mode);
    return !!domain && oneLine(transform, where) && accepts(domain, 1, 1, 2);
  },
  classes: () => ({ ...PLAINEST, size: [[1, 1]], form: ['odd'], signal: ['noise'], oddOrigin: [false] }),
  async measure(trial): Promise<Residual | Residual[]> {
    // A request that is answered comes first, so that a hang is not mistaken for a slow start.
    const call = { ...trial.call, shape: [2] };
    const answered = ifSupported(trial.profile.caller.forward(call, arrayOf(call, [1, 2])));
    await answered.catch((error) => (error.cost === 1 ? undefined : Promise.reject(error)));
    return bothWays(trial).catch((error) => {
      if (mirrors && error instanceof SubjectFailure && 'kind' in error && error.kind === 'rejected')
        return exactly('it is rejected', true, true);
      throw error;
    });
  },
});

export const lengthLaws: TransformLaw[] = [
  {
    ...whole,
    id: 'transform.lengths',
    statement: 'One level and its inverse are right at every short length, and on both sides of round ones.',
    classes: () => ({ ...PLAINEST, size: SHORT, signal: ['noise'] }),
  },
  {
    ...whole,
    id: 'transform.long-signal',
    triesLongest: true,
    statement: 'One level and its inverse are right on long signals, of up to 131,072 samples.',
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
  },
  {
    ...oneSampleLaw(true),
    id: 'transform.one-sample-mirrored',
    statement:
      'A single sample has no mirror image. In modes such as reflect it is rejected, or taken as a constant.',
    mayHang: true,
  },
];
