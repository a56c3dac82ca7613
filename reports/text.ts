import colors from 'picocolors';
import { groupBy } from '../src/arrays.js';
import type { Report, Result } from '../src/documents.js';
import { counted, plain, someOf } from '../src/text.js';
import { fileSections } from './file-findings.js';
import {
  caseCount,
  counterexampleLines,
  digitRange,
  facts,
  type Finding,
  findings,
  headline,
  type Standing,
  standingOf,
  subjectStandings,
  tally,
  worstStanding,
} from './summary.js';

export interface TextOptions {
  /** Default false. */
  color?: boolean;
  /** List every result and every finding in full. Default false. */
  verbose?: boolean;
}

/** Past these counts the summary folds lines together, so that it fits a screen. */
const MOST_RESULTS = 30;
const MOST_DETAILED_FINDINGS = 4;
const MOST_NAMES = 6;
const WIDEST_VALUE = 240;

type Label = (standing: Standing) => string;

function resultLines(results: readonly Result[], label: Label): string[] {
  const oneSubject = results.every(({ subject }) => subject === results[0].subject);
  const names = results.map(({ property, subject }) =>
    plain(oneSubject ? property : `${property} on ${subject}`),
  );
  const width = names.reduce((widest, name) => Math.max(widest, name.length), 0);
  return results.map((result, i) => {
    const detail =
      result.outcome === 'unsupported'
        ? [plain(result.reason ?? '')]
        : [caseCount([result]), digitRange([result])];
    return `${label(standingOf(result))} ${names[i].padEnd(width)}  ${detail.filter(Boolean).join(', ')}`;
  });
}

/** One line for each paper or family of laws. */
const familyLines = (results: readonly Result[], label: Label): string[] =>
  [...groupBy(results, ({ property }) => property.split('.')[0])].map(([family, group]) => {
    const properties = counted(new Set(group.map(({ property }) => property)).size, 'property', 'properties');
    return `${label(worstStanding(group))} ${plain(`${family}.*`).padEnd(12)} ${properties}, ${caseCount(group)}`;
  });

function subjectLines(report: Report, label: Label): string[] {
  const standing = subjectStandings(report);
  return report.subjects.flatMap((subject) => [
    `${label(standing(subject))} ${plain([subject.name, facts(subject).join(', ')].filter(Boolean).join(': '))}`,
    ...(subject.notes ?? []).map((note) => `  ${plain(note)}`),
  ]);
}

function findingLines(finding: Finding, label: Label, detailed: boolean, verbose: boolean): string[] {
  const { standing, cause, properties, subjects, example, results } = finding;
  const where = `${someOf(properties, verbose ? Infinity : 2)} on ${someOf(subjects, verbose ? Infinity : MOST_NAMES)}`;
  const digits = standing === 'imprecise' && digitRange(results);
  const title = `${label(standing)} ${plain(where)}${digits ? ` (${digits})` : ''}`;
  const reason = `${subjects.length > 1 ? `${example.subject}: ` : ''}${example.reason ?? ''}`;
  const because =
    cause &&
    (standing === 'known' ||
      ((results.length > 1 || example.property.startsWith('transform.')) && !reason.includes(cause)))
      ? [cause]
      : [];
  if (standing === 'known' && !verbose) return [title, ...because.map((text) => `  ${plain(text)}`)];
  const lines = counterexampleLines(example, verbose ? Infinity : WIDEST_VALUE).filter(
    ([name]) => detailed || (name !== 'expected' && name !== 'actual'),
  );
  return [
    title,
    ...[...because, reason, ...lines.map(([name, text]) => `${name}: ${text}`)]
      .filter(Boolean)
      .map((text) => `  ${plain(text)}`),
  ];
}

/** A report for the terminal. The verdict is the last line. */
export function renderText(report: Report, { color = false, verbose = false }: TextOptions = {}): string {
  const { red, green, yellow, dim, bold } = colors.createColors(color);
  const paint = { pass: green, imprecise: yellow, known: yellow, fail: red, unsupported: dim };
  const label: Label = (standing) => paint[standing](standing.padEnd(9));
  const { results, subjects, verdict, command } = report;
  // The subjects of `check` are the point of it, and their notes already say what the results would.
  const aboutFiles = command === 'check';
  const described = subjects.some((subject) => subject.measured ?? subject.notes);
  const listResults = verbose || (!aboutFiles && results.length <= MOST_RESULTS);
  const shown = findings(report).filter(
    ({ example }) =>
      verbose || !aboutFiles || !subjects.find(({ name }) => name === example.subject)?.notes?.length,
  );
  const sections = [
    ...(aboutFiles
      ? fileSections(report, label, verbose)
      : [
          [bold(plain(headline(report))), ...(report.notes ?? []).map(plain)],
          described && (verbose || subjects.length <= 2) ? subjectLines(report, label) : [],
        ]),
    listResults ? resultLines(results, label) : aboutFiles ? [] : familyLines(results, label),
    shown.flatMap((finding, i) =>
      findingLines(finding, label, verbose || i < MOST_DETAILED_FINDINGS, verbose),
    ),
    [
      ...(report.problems ?? []).map((problem) => red(plain(problem))),
      ...(subjects.length > 1
        ? [`${counted(subjects.length, 'subject')}: ${tally(subjects.map(subjectStandings(report)))}`]
        : []),
      ...(results.length > 0
        ? [`${counted(results.length, 'result')}: ${tally(results.map(standingOf))} (${caseCount(results)})`]
        : []),
      bold(`Verdict: ${paint[verdict](verdict)}`),
    ],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
