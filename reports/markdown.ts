import { groupBy } from '../src/arrays.js';
import type { Report } from '../src/documents.js';
import { counted, plain, someOf } from '../src/text.js';
import {
  caseCount,
  counterexampleLines,
  digitRange,
  facts,
  type Finding,
  findings,
  headline,
  standingOf,
  subjectStandings,
  tally,
} from './summary.js';

/** Text that Markdown shows as it is: no markup, HTML, link, mention or table break. */
export const markdownText = (text: string): string =>
  plain(text)
    .replace(/[\\`*_[\]|~#$!]/g, '\\$&')
    .replace(/[&<>@]|:(?=\/\/)|(?<=www)\./g, (character) => `&#${character.charCodeAt(0)};`);

export const markdownTable = (header: string[], rows: string[][]): string =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function fenced(lines: string[]): string {
  const text = lines.map(plain).join('\n');
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

const WIDEST_VALUE = 2000;

function findingBlocks({ standing, cause, properties, subjects, example, results }: Finding): string[] {
  const lines = counterexampleLines(example, WIDEST_VALUE).map(([label, text]) => `${label}: ${text}`);
  const digits = standing === 'imprecise' ? digitRange(results) : undefined;
  return [
    `### ${standing}: ${markdownText(someOf(properties, 3))}`,
    markdownText(
      `On ${someOf(subjects, 20)}${digits ? ` (${digits})` : ''}.${cause ? ` Cause: ${cause}` : ''}`,
    ),
    ...(example.reason ? [markdownText(`For ${example.subject}: ${example.reason}`)] : []),
    ...(lines.length > 0 ? [fenced(lines)] : []),
  ];
}

const folded = (title: string, body: string): string =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;

/** A report for a pull request or a CI job summary. */
export function renderMarkdown(report: Report): string {
  const { verdict, results, subjects, problems = [], notes = [] } = report;
  const properties = [...groupBy(results, ({ property }) => property)].map(([property, group]) => [
    markdownText(property),
    tally(group.map(standingOf)),
    caseCount(group),
    digitRange(group) ?? '',
  ]);
  const standing = subjectStandings(report);
  const described = subjects.map((subject) => [
    markdownText(subject.name),
    standing(subject),
    markdownText(facts(subject).join(', ')),
    markdownText((subject.notes ?? []).join(' ')),
  ]);
  const blocks = [
    `## ${markdownText(headline(report))}: ${verdict}`,
    `${counted(results.length, 'result')}: ${tally(results.map(standingOf)) || 'none'} (${caseCount(results)}).`,
    [
      ...problems.map((problem) => `- **${markdownText(problem)}**`),
      ...notes.map((note) => `- ${markdownText(note)}`),
    ].join('\n'),
    ...findings(report).flatMap(findingBlocks),
    folded(
      counted(properties.length, 'property', 'properties'),
      markdownTable(['Property', 'Outcome', 'Cases', 'Accuracy'], properties),
    ),
    folded(
      counted(subjects.length, 'subject'),
      markdownTable(['Subject', 'Verdict', 'Measured', 'Notes'], described),
    ),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
