// A round trip can be wrong because the table is, or because the library misplaces or misscales its filters. The
// first shows in the table under its best alignment, and the second only in the filters as they are applied.
import { norm } from '../../../src/arrays.js';
import { dualGains, fitDual, fitUnitary } from '../../../src/diagnosis/identities.js';
import { nearestScale, tableOf } from '../../../src/diagnosis/table.js';
import type { Bank } from '../../../src/documents.js';
import { lastOf, type Window } from '../../../src/transforms/scheme.js';

/** The largest error in the identities of a table, relative to the lengths of its filters. */
export function tableDefect(bank: Bank, identities: 'unitary' | 'dual'): number {
  if (bank.analysis.length !== (bank.synthesis ?? bank.analysis).length) return Infinity;
  const { gain, evidence } = (identities === 'unitary' ? fitUnitary : fitDual)(tableOf(bank));
  return Math.abs(evidence[0].value) + Math.abs(gain / nearestScale(gain, dualGains(bank.dilation)) - 1);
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
