// Lengths too many or too costly to try on every wavelet.
import { tabulate } from '../../../src/arrays.js';
import type { Mode } from '../../../src/documents.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { judge } from '../../../src/verdict/judge.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import type { Case } from '../case.js';
import { measureLevels } from '../derived/multilevel.js';
import { ascending, leadingModes, noise, noiseCases } from '../examples.js';
import { ifSupported, type Law, type Setting, type Trial, unmeasured } from '../law.js';
import { agreement } from '../single/modes.js';
import { roundTrip } from '../single/round-trip.js';

/** One level against the reference, and then its round trip. */
export async function measureBothWays(input: Case, trial: Trial): Promise<Residual[]> {
  const { wavelet, mode, signal } = input;
  const bands = await trial.forward({ wavelet, mode, signal: samplesOf(signal) });
  const forward = agreement(input, bands, trial.profile);
  if (forward && judge(forward).verdict === 'fail') return [forward];
  const residuals = [forward, await ifSupported(roundTrip(input, bands, trial))].filter(
    (one) => one !== undefined,
  );
  if (residuals.length === 0) throw unmeasured();
  return residuals;
}

const EVERY_LENGTH_UP_TO = 40;
const ROUND_LENGTHS = [48, 64, 100, 128, 256, 512, 1000, 1024];

export const lengths: Law = {
  id: 'transform.lengths',
  statement: 'One level and its inverse are right at every short length, and on both sides of round ones.',
  fault: 'the transform is wrong at some lengths',
  scope: 'library',
  consequence: true,
  operations: ['dwt'],
  cost: 4,
  examples(setting) {
    const short = ascending(tabulate(EVERY_LENGTH_UP_TO + 1, (length) => length));
    const round = ROUND_LENGTHS.flatMap((length) => [length - 1, length, length + 1]);
    return [
      ...noiseCases(setting, leadingModes(setting), [...short, ...round, 4096]),
      ...noiseCases(setting, setting.modes, [...short.slice(0, 16), 255, 258]),
    ];
  },
  measure: measureBothWays,
};

export const LONG_SIGNAL = 131_072;

export const longSignal: Law = {
  id: 'transform.long-signal',
  statement: 'One level and its inverse are right on 131,072 samples.',
  fault: 'the transform is wrong on a long signal',
  scope: 'library',
  operations: ['dwt'],
  wavelets: 1,
  examplesOnly: true,
  cost: 200,
  examples: (setting) => noiseCases(setting, setting.modes.slice(0, 1), [LONG_SIGNAL]),
  measure: measureBothWays,
};

export const longMultilevel: Law = {
  ...longSignal,
  id: 'transform.long-multilevel',
  statement: 'A multilevel transform and its inverse are right on 131,072 samples.',
  operations: ['wavedec'],
  follows: longSignal.id,
  examples: ({ wavelet, modes, dilation }) =>
    dilation === 2 ? [{ wavelet, mode: modes[0], levels: 3, signal: noise(LONG_SIGNAL) }] : [],
  measure: measureLevels,
};

const MIRRORS: Mode[] = ['reflect', 'antireflect'];

const oneSampleCases = ({ wavelet, modes }: Setting, mirrors: boolean): Case[] =>
  modes.filter((mode) => MIRRORS.includes(mode) === mirrors).map((mode) => ({ wavelet, mode, signal: [1] }));

/** A request that is answered comes first, so that a hang is not mistaken for a slow start. */
async function measureOneSample(input: Case, trial: Trial): Promise<Residual[]> {
  await trial.forward({ wavelet: input.wavelet, mode: input.mode, signal: [1, 2] }).catch((error) => {
    if (!(error instanceof UnsupportedCase || (error instanceof SubjectFailure && error.cost === 1)))
      throw error;
  });
  return measureBothWays(input, trial);
}

export const oneSample: Law = {
  id: 'transform.one-sample',
  statement: 'One level and its inverse are right on a single sample, which has no slope.',
  fault: 'the transform of one sample is wrong',
  scope: 'library',
  operations: ['dwt'],
  shortest: 1,
  wavelets: 6,
  examplesOnly: true,
  examples: (setting) => (setting.takesOneSample ? oneSampleCases(setting, false) : []),
  measure: measureOneSample,
};

export const oneSampleMirrored: Law = {
  ...oneSample,
  id: 'transform.one-sample-mirrored',
  statement:
    'A single sample has no mirror image. In modes reflect and antireflect it is rejected, or taken as a constant.',
  wholeLibraryOnly: true,
  examples: (setting) => (setting.takesOneSample ? oneSampleCases(setting, true) : []),
  measure: (input, trial) =>
    measureOneSample(input, trial).catch((error) => {
      if (error instanceof SubjectFailure && 'kind' in error && error.kind === 'rejected')
        return exactly('it is rejected', true, true);
      throw error;
    }),
};
