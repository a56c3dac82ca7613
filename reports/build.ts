import { VERSION } from '../readers/package-files.js';
import type { Report, Result, Subject, Verdict } from '../src/documents.js';
import { worseVerdict } from '../src/verdict/judge.js';

export type ReportParts = Omit<Report, 'format' | 'version' | 'verdict' | 'subjects'> & {
  /** What is known of each subject. Verdicts, and subjects that only the results name, are filled in. */
  subjects?: Omit<Subject, 'verdict'>[];
};

export const NOTHING_CHECKED = 'Nothing was checked, and that is never a pass.';

const worstOutcome = (results: readonly Result[]): Verdict =>
  results.reduce<Verdict>(
    (worst, { outcome }) => (outcome === 'unsupported' ? worst : worseVerdict(worst, outcome)),
    'pass',
  );

const anyChecked = (results: readonly Result[]): boolean =>
  results.some(({ outcome }) => outcome !== 'unsupported');

/** Derives every verdict from the results. Call it again after changing them. */
export function buildReport({ results, subjects = [], problems = [], ...rest }: ReportParts): Report {
  const bySubject = new Map<string, Result[]>(subjects.map(({ name }) => [name, []]));
  for (const result of results) {
    if (!bySubject.has(result.subject)) bySubject.set(result.subject, []);
    bySubject.get(result.subject)?.push(result);
  }
  const described = new Map(subjects.map((subject) => [subject.name, subject]));
  // A shard may be given no work; the merged report is what must have checked something.
  const empty = !anyChecked(results) && !rest.shard;
  const allProblems = [
    ...problems.filter((problem) => problem !== NOTHING_CHECKED),
    ...(empty ? [NOTHING_CHECKED] : []),
  ];
  const verdict =
    allProblems.length > 0 ? 'fail' : worstOutcome(results.filter(({ known }) => known === undefined));
  const header = { format: 'wavecheck-report', version: 1, verdict, wavecheck: VERSION } as const;
  return {
    ...header,
    ...rest,
    verdict,
    ...(allProblems.length > 0 && { problems: allProblems }),
    results,
    subjects: [...bySubject]
      .filter(([, own]) => anyChecked(own))
      .map(([name, own]) => ({ name, ...described.get(name), verdict: worstOutcome(own) })),
  };
}
