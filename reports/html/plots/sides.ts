// A bank of any kind, as the one or two sides that are drawn.
import { maxAbs, maxDifference, tabulate } from '../../../src/arrays.js';
import { isRationalBank, requireAnyBank } from '../../../src/banks/any-bank.js';
import { isMatrixBank } from '../../../src/banks/polyphase.js';
import type { BankDocument, Measured, Scalar, TapMend } from '../../../src/documents.js';
import { WavecheckError } from '../../../src/errors.js';
import { imaginary, minus, modulus, over, real, times } from '../../../src/linalg/complex.js';

export interface Side {
  /** Absent where the bank has only one. */
  name?: 'analysis' | 'synthesis';
  /** The filters of this side, in the place of the analysis filters. */
  bank: BankDocument;
  /** The low-pass that is dual to this one. */
  dual: Tap[];
  /** How many sum rules the report gives to this low-pass. */
  sumRules?: number;
  mends: TapMend[];
}

export type Tap = Scalar | Scalar[][];

/** The numbers of some taps, row by row. */
export const entriesOf = (taps: readonly Tap[]): Scalar[] => taps.flat(2);

export const isReal = (taps: readonly Tap[]): boolean =>
  entriesOf(taps).every((value) => imaginary(value) === 0);

export const filterName = ({ dilation }: BankDocument, band: number): string =>
  band === 0 ? 'low-pass' : dilation === 2 && band === 1 ? 'high-pass' : `filter ${band}`;

/** Filters this close look the same in a plot. */
const UNSEEN = 1e-3;

function lookAlike(first: readonly Tap[], second: readonly Tap[] = []): boolean {
  const [a, b] = [first, second].map((taps) =>
    entriesOf(taps).flatMap((value) => real(value) + imaginary(value)),
  );
  return Math.min(maxDifference(a, b), maxDifference(a, b.toReversed())) <= UNSEEN * maxAbs(a);
}

/**
 * Both sides where they differ or a tap is suspect. Otherwise the synthesis side stands for both, since its
 * functions are the ones that books draw.
 */
export function sidesOf(bank: BankDocument, measured: Measured = {}): Side[] {
  const { vanishingMoments, synthesisVanishingMoments = vanishingMoments, suspectTaps = [] } = measured;
  const unexplained: TapMend = { kind: 'wrong', side: 'analysis', band: 0, positions: suspectTaps };
  const mends = measured.mends ?? (suspectTaps.length > 0 ? [unexplained] : []);
  const synthesis = 'synthesis' in bank ? (bank.synthesis as Tap[][] | undefined) : undefined;
  const analysis: Tap[][] = bank.analysis;
  requireAnyBank(bank);
  if (!synthesis) return [{ bank, dual: analysis[0], sumRules: vanishingMoments, mends }];
  const turned = { ...bank, analysis: synthesis } as BankDocument;
  requireAnyBank(turned);
  // The moments of one side's wavelets are the sum rules of the other side's low-pass.
  const sides = [
    { name: 'analysis' as const, bank, dual: synthesis[0], sumRules: synthesisVanishingMoments },
    { name: 'synthesis' as const, bank: turned, dual: analysis[0], sumRules: vanishingMoments },
  ].map((side) => ({ ...side, mends: mends.filter((mend) => mend.side === side.name) }));
  const same = mends.length === 0 && analysis.every((taps, band) => lookAlike(taps, synthesis[band]));
  return same ? [sides[1]] : sides;
}

const LONGEST_RESPONSE = 1024;
/** The response of a rational filter is cut where it stays below this share of its peak. */
const FADED = 1e-4;

/** The taps of a filter; for a rational one, its impulse response until it has faded. */
export function tapsOf(bank: BankDocument, band: number): Tap[] {
  if (isMatrixBank(bank) || !isRationalBank(bank)) return bank.analysis[band];
  const [above, below] = [bank.analysis[band], bank.denominators[band]];
  const reach = Math.max(above.length, below.length);
  const response: Scalar[] = [];
  for (let n = 0; n < LONGEST_RESPONSE + reach; n++) {
    let rest = above[n] ?? 0;
    for (let k = 1; k <= Math.min(n, below.length - 1); k++)
      rest = minus(rest, times(below[k], response[n - k]));
    response.push(over(rest, below[0]));
  }
  const sizes = response.map(modulus);
  const peak = maxAbs(sizes);
  const last = sizes.findLastIndex((size) => size > FADED * peak);
  if (!Number.isFinite(peak) || last >= LONGEST_RESPONSE) {
    throw new WavecheckError(
      `The impulse response has not faded after ${LONGEST_RESPONSE} samples: a pole is near or outside the unit circle.`,
    );
  }
  return tabulate(Math.max(2, last + 1), (n) => response[n]);
}
