import type { Findings } from '../../src/diagnosis/diagnose.js';
import type { Evidence } from '../../src/diagnosis/table.js';
import { sentence } from '../../src/diagnosis/words.js';
import type { Result, Subject, Verdict } from '../../src/documents.js';
import { judge, type Standard, worseVerdict } from '../../src/verdict/judge.js';
import { describeCase } from '../engine/run-case.js';

export interface TableReport {
  results: Result[];
  subject: Subject;
}

const FEW_DIGITS = 'the table has fewer good digits than its numbers carry';

/** The laws about what is said of a table. The diagnosis has put the others in words already. */
const CLAIM_CAUSES: Record<string, string> = {
  'filter.moments': 'the declared vanishing moments are wrong',
  'filter.reference': 'the table is not the wavelet that it is said to be',
};

/** One result for each law that applies. `input` is what a counterexample stores, after the place that shows it. */
export function reportFindings(
  { laws, measured, notes, cause }: Findings,
  name: string,
  input: object,
  standard: Omit<Standard, 'roundoff'>,
): TableReport {
  const results = Object.entries(laws).map(([law, evidence]): Result => {
    const names = { property: `filter.${law}`, subject: name };
    if (typeof evidence === 'string') return { ...names, outcome: 'unsupported', cases: 0, reason: evidence };
    const judgement = judge(evidence, standard);
    const { at } = judgement.residual as Evidence;
    const label =
      judge(evidence).verdict === 'imprecise' ? FEW_DIGITS : (cause ?? CLAIM_CAUSES[names.property]);
    return {
      ...names,
      cases: 1,
      ...describeCase(judgement, { ...(at && { at }), ...input }),
      ...(judgement.verdict !== 'pass' && label && { cause: label }),
    };
  });
  const verdict = results.reduce<Verdict>(
    (worst, { outcome }) => (outcome === 'unsupported' ? worst : worseVerdict(worst, outcome)),
    'pass',
  );
  const wrongClaims = results
    .filter(({ property, outcome }) => property in CLAIM_CAUSES && outcome === 'fail')
    .map(({ reason = '' }) => sentence(reason));
  const ordered = cause ? [...notes, ...wrongClaims] : [...wrongClaims, ...notes];
  return { results, subject: { name, verdict, measured, notes: ordered } };
}
