// A round trip can be wrong because the table is, or because the library misplaces or misscales its filters. The
// first shows in the table under its best alignment, and the second only in the filters as they are applied.
import { convolve, maxAbs, norm } from '../../../src/arrays.js';
import { dualGains, fitDual, fitUnitary } from '../../../src/diagnosis/identities.js';
import { demandsOf } from '../../../src/diagnosis/soundness.js';
import { nearestScale, tableOf } from '../../../src/diagnosis/table.js';
import type { Bank, WaveletClaims } from '../../../src/documents.js';
import { lastOf, type Scheme, type Window } from '../../../src/transforms/scheme.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';

/** How far a bank is from unitary and from reconstructing, and how much of the latter is put down to its table. */
export interface Defects {
  unitary: number;
  dual: number;
  excused: number;
}

/** A table that misses its identities by more than this shows in a round trip. */
export const NOTICEABLE = 1e-13;

/** The largest error in the identities of a table, relative to the lengths of its filters. */
function tableDefect(bank: Bank, fit: typeof fitDual): number {
  if (bank.analysis.length !== (bank.synthesis ?? bank.analysis).length) return Infinity;
  const { gain, evidence } = fit(tableOf(bank));
  return Math.abs(evidence[0].value) + Math.abs(gain / nearestScale(gain, dualGains(bank.dilation)) - 1);
}

/**
 * All of a defect is excused only where the laws of tables report it as theirs, and the inverse is not known from
 * its responses alone. Otherwise no more than a loss of digits is.
 */
export function defectsOf(
  bank: Bank | undefined,
  shown: boolean,
  claims: WaveletClaims,
  error: number,
): Defects {
  if (!bank) return { unitary: Infinity, dual: Infinity, excused: 0 };
  const unitary = tableDefect(bank, fitUnitary);
  const dual = bank.synthesis ? tableDefect(bank, fitDual) : unitary;
  const demands = demandsOf(tableOf(bank), claims);
  const isReported = bank.synthesis ? demands.dual && shown : demands.unitary;
  const excused = Math.min(
    dual,
    isReported ? dual : Math.max(IMPRECISE_LIMIT, bank.analysis[0].length * error),
  );
  return { unitary, dual, excused: Number.isFinite(excused) ? excused : 0 };
}

/** The largest error in <analysis_i, synthesis_j moved by dilation k> = delta(i - j) delta(k), likewise relative. */
export function appliedDefect({ analysis, synthesis, dilation }: Scheme): number {
  const errorOf = (a: Window, s: Window, delta: number) => {
    const [products, zero] = [convolve(a.taps, s.taps.toReversed()), lastOf(s) - a.start];
    const errors = products.filter((_, n) => n !== zero && (n - zero) % dilation === 0);
    return maxAbs([...errors, (products[zero] ?? 0) - delta]) / (norm(a.taps) * norm(s.taps));
  };
  return maxAbs(analysis.flatMap((a, i) => synthesis.map((s, j) => errorOf(a, s, Number(i === j)))));
}
