// Banks that the library has never seen. Each is a valid bank in the library's own form, so nothing excuses a round trip.
import fc from 'fast-check';
import {
  type AlignedBank,
  biorthogonalBanks,
  lifted,
  padded,
  selfDual,
  unitaryBanks,
} from '../../../generators/lifted.js';
import { tabulate } from '../../../src/arrays.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { judge } from '../../../src/verdict/judge.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import type { Case } from '../case.js';
import { cutTo, difference, toleranceOf } from '../compare.js';
import { fewLengths, leadingModes, noiseCases } from '../examples.js';
import { ifSupported, type Law, type Trial, unmeasured } from '../law.js';
import { filterAgreement } from '../single/filters.js';
import { agreement } from '../single/modes.js';

/** A unitary bank of `degree` + 1 blocks. From degree 1 on it has no symmetry. */
export const sampleBank = (dilation: number, degree: number): AlignedBank =>
  selfDual(
    constructSteffen({
      bands: dilation,
      vectors: tabulate(degree, (j) => tabulate(dilation, (i) => 1 + (i + 1) * (i + j))),
    }),
  );

export const sampleDual = (dilation: number, degree: number): AlignedBank =>
  lifted(sampleBank(dilation, degree), 0, 1, 0.125);

/** One zero more, at either end of the window. */
const widened = ({ dilation, analysis, synthesis }: AlignedBank, before: number): AlignedBank => {
  const zeros = analysis[0].length % 2 === 0 ? 1 : 2;
  const pad = (filters: number[][]) => padded(filters, before * zeros, (1 - before) * zeros);
  return { dilation, analysis: pad(analysis), synthesis: pad(synthesis) };
};

function tableAgreement(input: Case, bands: number[][], { profile }: Trial): Residual | undefined {
  try {
    return filterAgreement(input, bands, profile);
  } catch (error) {
    if (error instanceof UnsupportedCase) return undefined;
    throw error;
  }
}

async function measure(input: Case, trial: Trial): Promise<Residual[]> {
  const { wavelet, mode } = input;
  const { profile } = trial;
  if (profile.mishaps.length > 0) throw profile.mishaps[0];
  const signal = samplesOf(input.signal);
  const { length } = signal;
  const bands = await trial.forward({ wavelet, mode, signal });
  const residuals = [tableAgreement(input, bands, trial), agreement(input, bands, profile)].filter(
    (one) => one !== undefined,
  );
  if (residuals.length > 0 && judge(residuals).verdict === 'fail') return residuals;
  const output = await ifSupported(trial.inverse({ wavelet, mode, bands, length }));
  const tolerance = toleranceOf(profile, signal, { mode, roundTrip: true });
  if (output)
    residuals.push(difference('the round trip', [cutTo(output, length, profile, mode)], [signal], tolerance));
  if (residuals.length === 0) throw unmeasured();
  return residuals;
}

interface Kind {
  name: string;
  words: string;
  twoSided?: boolean;
  samples(dilation: number): AlignedBank[];
  drawn(dilation: number): fc.Arbitrary<AlignedBank>;
}

const customLaw = ({ name, words, twoSided, samples, drawn }: Kind): Law => ({
  id: `transform.custom-${name}`,
  statement: `With a generated ${words}, one level applies its filters and the inverse returns the signal.`,
  fault: `the transform is wrong with a custom ${words}`,
  scope: 'custom',
  twoSided,
  operations: ['dwt'],
  cost: 8,
  examples: (setting) =>
    samples(setting.dilation).flatMap((bank) => {
      const own = { ...setting, wavelet: setting.store(bank), taps: bank.analysis[0].length };
      return noiseCases(own, leadingModes(own), [...fewLengths(own), 4 * own.taps]);
    }),
  banks: ({ dilation, store }) => drawn(dilation).map(store),
  measure,
});

export const customLaws: Law[] = [
  {
    name: 'unitary',
    words: 'unitary bank',
    samples: (dilation: number) => [0, 1, 2].map((degree) => sampleBank(dilation, degree)),
    drawn: unitaryBanks,
  },
  {
    name: 'biorthogonal',
    words: 'biorthogonal bank',
    twoSided: true,
    samples: (dilation: number) => [0, 1].map((degree) => sampleDual(dilation, degree)),
    drawn: biorthogonalBanks,
  },
  {
    name: 'odd-length',
    words: 'bank of odd length',
    samples: (dilation: number) =>
      [sampleBank(dilation, 0), sampleBank(dilation, 1)].flatMap((bank) =>
        [0, 1].map((before) => widened(bank, before)),
      ),
    drawn: (dilation: number) =>
      fc.tuple(unitaryBanks(dilation), fc.nat(1)).map(([bank, before]) => widened(bank, before)),
  },
].map(customLaw);
