import * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';
import type { Bank } from '../src/documents.js';
import { constructSteffen } from '../src/steffen/householder.js';
import { steffenParameters } from './householder.js';
import { real } from './real.js';

/** A bank whose filters share one window: <analysis_i, synthesis_j moved by dilation k> = delta(i - j) delta(k). */
export type AlignedBank = Required<Omit<Bank, 'offsets'>>;

export const padded = (filters: number[][], before: number, after: number): number[][] =>
  filters.map((taps) => tabulate(before + taps.length + after, (n) => taps[n - before] ?? 0));

export const selfDual = ({ dilation, analysis }: Bank): AlignedBank => ({
  dilation,
  analysis,
  synthesis: analysis,
});

/**
 * One lifting step. Analysis filter `to` gains `weight` times the difference of filter `from` moved one block each
 * way, and synthesis filter `from` loses the transpose of that. A difference has no mean, so every tap sum stays.
 */
export function lifted(bank: AlignedBank, to: number, from: number, weight: number): AlignedBank {
  const { dilation } = bank;
  const [analysis, synthesis] = [bank.analysis, bank.synthesis].map((side) =>
    padded(side, dilation, dilation),
  );
  const step = (filters: number[][], target: number, source: number) =>
    filters.with(
      target,
      filters[target].map(
        (tap, n) =>
          tap + weight * ((filters[source][n - dilation] ?? 0) - (filters[source][n + dilation] ?? 0)),
      ),
    );
  return { dilation, analysis: step(analysis, to, from), synthesis: step(synthesis, from, to) };
}

/** Unitary wavelet banks of up to six blocks. */
export const unitaryBanks = (dilation: number): fc.Arbitrary<AlignedBank> =>
  steffenParameters({ bands: dilation, degree: { max: 5 } }).map((parameters) =>
    selfDual(constructSteffen(parameters)),
  );

/** Biorthogonal wavelet banks: a short unitary one after two lifting steps. */
export const biorthogonalBanks = (dilation: number): fc.Arbitrary<AlignedBank> =>
  fc
    .tuple(
      steffenParameters({ bands: dilation, degree: { max: 1 } }),
      fc.integer({ min: 1, max: dilation - 1 }),
      real(),
      real(),
    )
    .map(([parameters, band, predict, update]) =>
      lifted(lifted(selfDual(constructSteffen(parameters)), band, 0, predict / 2), 0, band, update / 2),
    );
