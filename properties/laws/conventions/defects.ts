// A round trip can be wrong because the table is, or because the library misplaces or misscales its filters. The
// first shows in the table under its best alignment, and the second only in the filters as they are applied.
import { norm } from '../../../src/arrays.js';
import { dualGains, fitDual, fitUnitary } from '../../../src/diagnosis/identities.js';
import { demandsOf } from '../../../src/diagnosis/soundness.js';
import { nearestScale, tableOf } from '../../../src/diagnosis/table.js';
import type { Bank, WaveletClaims } from '../../../src/documents.js';
import { lastOf, type Window } from '../../../src/transforms/scheme.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';
import { printedError } from '../printed.js';

/** The largest error in the identities of a table, relative to the lengths of its filters. */
export function tableDefect(bank: Bank, identities: 'unitary' | 'dual'): number {
  if (bank.analysis.length !== (bank.synthesis ?? bank.analysis).length) return Infinity;
  const { gain, evidence } = (identities === 'unitary' ? fitUnitary : fitDual)(tableOf(bank));
  return Math.abs(evidence[0].value) + Math.abs(gain / nearestScale(gain, dualGains(bank.dilation)) - 1);
}

/**
 * The defect that may be put down to the table. It is all of it only where the laws of tables report it as theirs,
 * and the inverse is not known from its responses alone. Otherwise it is no more than a loss of digits.
 */
export function excusedDefect(bank: Bank, shown: boolean, claims: WaveletClaims, defect: number): number {
  const { unitary, dual } = demandsOf(tableOf(bank), claims);
  if (bank.synthesis ? dual && shown : unitary) return Number.isFinite(defect) ? defect : 0;
  return Math.max(IMPRECISE_LIMIT, bank.analysis[0].length * printedError(bank));
}

/** The largest error in <analysis_i, synthesis_j moved by dilation k> = delta(i - j) delta(k), likewise relative. */
export function appliedDefect(
  analysis: readonly Window[],
  synthesis: readonly Window[],
  dilation: number,
): number {
  let largest = 0;
  analysis.forEach((a, i) =>
    synthesis.forEach((s, j) => {
      const unit = norm(a.taps) * norm(s.taps);
      const last = Math.max(0, Math.floor((lastOf(a) - s.start) / dilation));
      for (let k = Math.min(0, Math.ceil((a.start - lastOf(s)) / dilation)); k <= last; k++) {
        const lag = a.start - s.start - dilation * k;
        let product = i === j && k === 0 ? -1 : 0;
        for (let n = Math.max(0, -lag); n < a.taps.length && n + lag < s.taps.length; n++)
          product += a.taps[n] * s.taps[n + lag];
        largest = Math.max(largest, Math.abs(product) / unit);
      }
    }),
  );
  return largest;
}
