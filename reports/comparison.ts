// Several reports side by side, before any markup.
import { groupBy } from '../src/arrays.js';
import type { ComparedCell, ComparedRow, LibraryComparison, Report, Result } from '../src/documents.js';
import { counted, someOf } from '../src/text.js';
import { worseVerdict } from '../src/verdict/judge.js';
import { buildReport } from './build.js';
import type { StoredReport } from './shards.js';
import { standingOf, worstStanding } from './summary.js';

export interface NamedReport {
  name: string;
  report: Report;
}

/** A report goes by its library, or else by its file. Equal names are told apart by file, then by place. */
export function nameReports(stored: readonly StoredReport[]): NamedReport[] {
  const apart = (names: string[], detail: (i: number) => string) =>
    names.map((name, i) =>
      names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${detail(i)})`,
    );
  const short = stored.map(({ path, report: { implementation } }) =>
    implementation ? [implementation.name, implementation.version].filter(Boolean).join(' ') : path,
  );
  const names = apart(
    apart(short, (i) => (short[i] === stored[i].path ? `${i + 1}` : stored[i].path)),
    (i) => `${i + 1}`,
  );
  return stored.map(({ report }, i) => ({ name: names[i], report }));
}

function cellOf(results: readonly Result[]): ComparedCell {
  const outcome = worstStanding(results);
  const worst = results.filter((result) => standingOf(result) === outcome);
  const [digits] = worst.flatMap((result) => result.digits ?? []).sort((a, b) => a - b);
  const checked = results.filter((result) => result.outcome !== 'unsupported').length;
  return { outcome, count: worst.length, checked, ...(digits !== undefined && { digits }) };
}

function rowsOf(
  columns: readonly Map<string, Result[]>[],
  cell: (results: Result[], name: string) => ComparedCell,
): ComparedRow[] {
  return [...new Set(columns.flatMap((column) => [...column.keys()]))].map((name) => ({
    name,
    cells: columns.map((column) => {
      const results = column.get(name);
      return results ? cell(results, name) : null;
    }),
  }));
}

/**
 * Libraries name one wavelet differently, so subjects meet under their catalogue name. A second name for a wavelet
 * that the report also has under that name, such as sym2 beside db2, keeps its own row.
 */
function bySubject({ results, subjects, implementation }: Report): Map<string, Result[]> {
  const taken = new Set(
    subjects
      .filter(({ name, measured }) => (measured?.identifiedAs ?? name) === name)
      .map(({ name }) => name),
  );
  const rows = new Map(
    subjects.map(({ name, measured: { identifiedAs = name } = {} }) => [
      name,
      taken.has(identifiedAs) ? name : identifiedAs,
    ]),
  );
  const whole = subjects.find(({ name, measured }) => name === implementation?.name && !measured);
  if (whole) rows.set(whole.name, 'the whole library');
  return groupBy(results, ({ subject }) => rows.get(subject) ?? subject);
}

export function compareReports(named: readonly NamedReport[]): LibraryComparison {
  const reports = named.map(({ report }) => report);
  const subjects = rowsOf(reports.map(bySubject), (results, row) => {
    const names = [...new Set(results.map(({ subject }) => subject))];
    return { ...cellOf(results), ...(!names.includes(row) && { names }) };
  });
  return {
    format: 'wavecheck-comparison',
    version: 1,
    verdict: reports.map(({ verdict }) => verdict).reduce(worseVerdict, 'pass'),
    reports: named.map(({ name, report }) => ({ name, verdict: report.verdict })),
    properties: rowsOf(
      reports.map(({ results }) => groupBy(results, ({ property }) => property)),
      cellOf,
    ),
    subjects: subjects.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true })),
  };
}

/** Whether at least `least` reports checked it. */
export const checkedBy =
  (least: number) =>
  ({ cells }: ComparedRow): boolean =>
    cells.filter((cell) => cell && cell.checked > 0).length >= least;

export const isAmiss = ({ cells }: ComparedRow): boolean =>
  cells.some((cell) => cell && cell.outcome !== 'pass' && cell.outcome !== 'unsupported');

/** Such as `fail 2 of 21`, or `pass, 15 digits`. */
export function cellWords(cell: ComparedCell | null): string {
  if (!cell || cell.outcome === 'unsupported') return '-';
  const { outcome, count, checked, digits } = cell;
  const accuracy = digits !== undefined && (outcome === 'pass' || outcome === 'imprecise');
  return `${outcome}${count < checked ? ` ${count} of ${checked}` : ''}${accuracy ? `, ${counted(digits, 'digit')}` : ''}`;
}

export const ownNames = (cell: ComparedCell | null): string | undefined =>
  cell?.names && `as ${someOf(cell.names, 2)}`;

/** All the results as one report, with each subject under the name of its own. */
export const pooledReport = (named: readonly NamedReport[]): Report =>
  buildReport({
    command: 'report',
    results: named.flatMap(({ name, report }) =>
      report.results.map((result) => ({ ...result, subject: `${name}: ${result.subject}` })),
    ),
    problems: named.flatMap(({ name, report }) =>
      (report.problems ?? []).map((problem) => `${name}: ${problem}`),
    ),
  });
