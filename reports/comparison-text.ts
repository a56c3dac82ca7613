// A comparison for the terminal, and in Markdown.
import colors from 'picocolors';
import type { ComparedRow } from '../src/documents.js';
import { counted, plain } from '../src/text.js';
import { cellWords, checkedBy, compareReports, isAmiss, type NamedReport } from './comparison.js';
import { markdownTable, markdownText } from './markdown.js';
import { standingOf, tally } from './summary.js';
import type { TextOptions } from './text.js';

const wordsOf = ({ name, cells }: ComparedRow): string[] => [name, ...cells.map(cellWords)];

const overview = (named: readonly NamedReport[]): string[][] =>
  named.map(({ name, report }) => [name, report.verdict, tally(report.results.map(standingOf)) || 'none']);

const problemsOf = (named: readonly NamedReport[]): string[] =>
  named.flatMap(({ name, report }) => (report.problems ?? []).map((problem) => `${name}: ${problem}`));

/** Only the rows in which something is amiss, unless `verbose`. The verdict is the last line. */
export function renderComparisonText(
  named: readonly NamedReport[],
  { color = false, verbose }: TextOptions = {},
): string {
  const { red, green, yellow, bold } = colors.createColors(color);
  const paints = Object.entries({ fail: red, pass: green, imprecise: yellow, known: yellow });
  const paint = (cell: string) => paints.find(([word]) => cell.startsWith(word))?.[1](cell) ?? cell;
  const aligned = (given: string[][]): string[] => {
    const rows = given.map((row) => row.map(plain));
    const widths = rows[0].map((_, j) => rows.reduce((widest, row) => Math.max(widest, row[j].length), 0));
    return rows.map((row, i) =>
      row
        .map((cell, j) => (j === row.length - 1 ? cell : cell.padEnd(widths[j])))
        .map((cell, j) => (i === 0 ? bold(cell) : j === 0 ? cell : paint(cell)))
        .join('  '),
    );
  };
  const { verdict, reports, properties, subjects } = compareReports(named);
  const part = (title: string, one: string, many: string, all: ComparedRow[]): string[] => {
    const rows = all.filter(checkedBy(1));
    const shown = verbose ? rows : rows.filter(isAmiss);
    const left = rows.length - shown.length;
    return [
      ...(shown.length > 0
        ? aligned([[title, ...reports.map(({ name }) => name)], ...shown.map(wordsOf)])
        : []),
      ...(left > 0 ? [`Passing wherever checked: ${counted(left, one, many)}, which --verbose lists.`] : []),
    ];
  };
  const sections = [
    aligned([['Report', 'Verdict', 'Results'], ...overview(named)]),
    part('Property', 'property', 'properties', properties),
    part('Subject', 'subject', 'subjects', subjects),
    [...problemsOf(named).map((problem) => red(plain(problem))), bold(`Worst verdict: ${paint(verdict)}`)],
  ];
  return `${sections.flatMap((lines) => lines.join('\n') || []).join('\n\n')}\n`;
}

export function renderComparisonMarkdown(named: readonly NamedReport[]): string {
  const { verdict, reports, properties, subjects } = compareReports(named);
  const table = (header: string[], rows: string[][]) =>
    markdownTable(
      header.map(markdownText),
      rows.map((row) => row.map(markdownText)),
    );
  const part = (title: string, all: ComparedRow[]): string[] => {
    const header = [title, ...reports.map(({ name }) => name)];
    const amiss = all.filter(isAmiss).map(wordsOf);
    const sound = all.filter((row) => checkedBy(1)(row) && !isAmiss(row)).map(wordsOf);
    return [
      `### By ${title.toLowerCase()}`,
      amiss.length > 0 ? table(header, amiss) : '',
      sound.length > 0
        ? `<details><summary>${sound.length} passing wherever checked</summary>\n\n${table(header, sound)}\n\n</details>`
        : '',
    ];
  };
  const blocks = [
    `## wavecheck, ${counted(reports.length, 'report')} compared: ${verdict}`,
    table(['Report', 'Verdict', 'Results'], overview(named)),
    problemsOf(named)
      .map((problem) => `- **${markdownText(problem)}**`)
      .join('\n'),
    ...part('Property', properties),
    ...part('Subject', subjects),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
