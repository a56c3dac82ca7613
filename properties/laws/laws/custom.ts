// Banks that the library has never seen. Each is a valid bank in the library's own form, so nothing excuses a round trip.
import * as fc from 'fast-check';
import {
  type AlignedBank,
  biorthogonalBanks,
  lifted,
  padded,
  selfDual,
  unitaryBanks,
} from '../../../generators/lifted.js';
import { tabulate } from '../../../src/arrays.js';
import type { Bank, Hello } from '../../../src/documents.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { judge } from '../../../src/verdict/judge.js';
import { bothWays } from '../agreement.js';
import { transformsOf } from '../calls/declared.js';
import type { Known } from '../cases/classes.js';
import { ifSupported } from '../conventions/probe.js';
import { longestFilter } from '../conventions/profile.js';
import type { TransformLaw, Trial } from '../law.js';
import { magnificationOf } from '../tolerance.js';
import { oneLevel, PLAINEST } from './filtering.js';
import { tableAgreement } from './table.js';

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

/** Writes a bank in the form that a library stores. */
export type Store = (bank: AlignedBank) => Bank;

/** Both sides convolve, so analysis is stored reversed. */
export const storeAsPyWavelets: Store = ({ dilation, analysis, synthesis }) => ({
  dilation,
  analysis: analysis.map((taps) => taps.toReversed()),
  synthesis,
});

export interface CustomLaw extends TransformLaw {
  /** Its banks have synthesis filters of their own. */
  twoSided?: boolean;
  /** Some simple banks, and one that stands for drawn ones. */
  banks(hello: Hello, dilation: number, store: Store): Known[];
}

async function measure(trial: Trial) {
  if (trial.profile.mishaps.length > 0) throw trial.profile.mishaps[0];
  const bands = await trial.forward();
  const stated = await ifSupported(Promise.resolve().then(() => tableAgreement(trial, bands)));
  if (stated && judge(stated).verdict === 'fail') return [stated];
  return bothWays(
    { ...trial, profile: { ...trial.profile, defects: { ...trial.profile.defects, excused: 0 } } },
    bands,
  );
}

const customLaw = (
  name: string,
  words: string,
  samples: (dilation: number) => AlignedBank[],
  drawn: (dilation: number) => fc.Arbitrary<AlignedBank>,
): CustomLaw => ({
  id: `transform.custom-${name}`,
  statement: `With a generated ${words}, one level applies its filters and the inverse returns the signal.`,
  scopes: ['custom'],
  twoSided: name === 'biorthogonal',
  takes: oneLevel.takes,
  classes: () => ({ ...PLAINEST, signal: ['noise'] }),
  pairs: true,
  banks(hello, dilation, store) {
    const simple = samples(dilation)
      .map(store)
      .map((wavelet): Known => ({
        wavelet,
        dilation,
        taps: longestFilter(wavelet),
        magnification: magnificationOf(wavelet),
        transforms: transformsOf(hello, wavelet),
      }));
    return [...simple, { ...simple[simple.length - 1], banks: drawn(dilation).map(store) }];
  },
  measure: async (trial) =>
    (await measure(trial)).map((residual) => ({
      ...residual,
      cause: residual.cause && `with a custom bank, ${residual.cause}`,
    })),
});

export const customLaws: CustomLaw[] = [
  customLaw(
    'unitary',
    'unitary bank',
    (dilation) => [0, 1, 2].map((degree) => sampleBank(dilation, degree)),
    unitaryBanks,
  ),
  customLaw(
    'biorthogonal',
    'biorthogonal bank',
    (dilation) => [0, 1].map((degree) => sampleDual(dilation, degree)),
    biorthogonalBanks,
  ),
  customLaw(
    'odd-length',
    'bank of odd length',
    (dilation) =>
      [0, 1].flatMap((degree) => [0, 1].map((before) => widened(sampleBank(dilation, degree), before))),
    (dilation) => fc.tuple(unitaryBanks(dilation), fc.nat(1)).map(([bank, before]) => widened(bank, before)),
  ),
];
