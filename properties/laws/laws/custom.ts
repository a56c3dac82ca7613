// Banks that the library has never seen. Each is a valid bank in the library's own form, so nothing excuses a round trip.
import * as fc from 'fast-check';
import { type AlignedBank, lifted, padded, selfDual } from '../../../generators/lifted.js';
import { biorthogonalBanks, unitaryBanks } from '../../../generators/lifted.js';
import { tabulate } from '../../../src/arrays.js';
import type { Bank, Hello } from '../../../src/documents.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { judge } from '../../../src/verdict/judge.js';
import { ifSupported } from '../../engine/signals.js';
import { bothWays } from '../agreement.js';
import { transformsOf } from '../calls/declared.js';
import type { Known } from '../cases/classes.js';
import type { TransformLaw } from '../law.js';
import { filtersOf } from '../tolerance.js';
import { oneLevel, PLAINEST } from './filtering.js';
import { tableAgreement } from './table.js';

/** A unitary bank of `degree` + 1 blocks. From degree 1 on it has no symmetry. */
export function sampleBank(bands: number, degree: number): AlignedBank {
  const vectors = tabulate(degree, (j) => tabulate(bands, (i) => 1 + (i + 1) * (i + j)));
  return selfDual(constructSteffen({ bands, vectors }));
}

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
export const storeAsPyWavelets: Store = (bank) => ({
  ...bank,
  analysis: bank.analysis.map((taps) => taps.toReversed()),
});

interface Banks {
  name: string;
  words: string;
  simple(dilation: number): AlignedBank[];
  drawn(dilation: number): fc.Arbitrary<AlignedBank>;
}

const BANKS: Banks[] = [
  {
    name: 'unitary',
    words: 'unitary bank',
    simple: (bands) => [0, 1, 2].map((degree) => sampleBank(bands, degree)),
    drawn: unitaryBanks,
  },
  {
    name: 'biorthogonal',
    words: 'biorthogonal bank',
    simple: (bands) => [0, 1].map((degree) => sampleDual(bands, degree)),
    drawn: biorthogonalBanks,
  },
  {
    name: 'odd-length',
    words: 'bank of odd length',
    simple: (bands) => tabulate(4, (k) => widened(sampleBank(bands, k >> 1), k % 2)),
    drawn: (bands) => fc.tuple(unitaryBanks(bands), fc.nat(1)).map(([bank, before]) => widened(bank, before)),
  },
];

/** For a law of generated banks: some simple ones, and one that stands for drawn ones. */
export function customBanks(id: string, hello: Hello, dilation: number, store?: Store): Known[] {
  const banks = BANKS.find(({ name }) => id === `transform.custom-${name}`);
  if (!banks || !store) return [];
  const known = (wavelet: Bank) => ({
    wavelet,
    dilation,
    transforms: transformsOf(hello, wavelet),
    ...filtersOf(wavelet),
  });
  const simple = banks.simple(dilation).map(store).map(known);
  return [...simple, { ...simple[simple.length - 1], banks: banks.drawn(dilation).map(store) }];
}

export const customLaws = BANKS.map(({ name, words }): TransformLaw => ({
  id: `transform.custom-${name}`,
  statement: `With a generated ${words}, one level applies its filters and the inverse returns the signal.`,
  scopes: ['custom'],
  takes: oneLevel,
  classes: () => ({ ...PLAINEST, signal: ['noise'] }),
  pairs: true,
  async measure(trial) {
    if (trial.profile.mishaps.length > 0) throw trial.profile.mishaps[0];
    const bands = await trial.forward();
    const stated = await ifSupported(tableAgreement(trial, bands));
    const residuals = stated && judge(stated).verdict === 'fail' ? [stated] : await bothWays(trial, bands);
    return residuals.map((one) => ({ ...one, cause: one.cause && `with a custom bank, ${one.cause}` }));
  },
}));
