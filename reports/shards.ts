import { mergeResults } from '../properties/engine/merge.js';
import { groupBy, tabulate } from '../src/arrays.js';
import type { Report } from '../src/documents.js';
import { WavecheckError } from '../src/errors.js';
import { someOf } from '../src/text.js';
import { buildReport } from './build.js';

export interface StoredReport {
  path: string;
  report: Report;
}

function requireWhole(parts: readonly StoredReport[]): void {
  const [{ path: first, report }] = parts;
  const count = report.shard?.count ?? 1;
  const settings = ({ seed, shard, wavecheck, implementation }: Report) => ({
    seed,
    'number of parts': shard?.count,
    'wavecheck version': wavecheck,
    'library version': implementation?.version,
    'choice of work': shard?.job,
  });
  for (const { path, report: other } of parts) {
    const theirs = Object.values(settings(other));
    const differing = Object.entries(settings(report)).find(([, value], i) => value !== theirs[i]);
    if (differing) {
      throw new WavecheckError(
        `${first} and ${path} are parts of different runs: the ${differing[0]} differs. Run every part with the same arguments but for --shard.`,
      );
    }
  }
  const byIndex = groupBy(parts, (part) => String(part.report.shard?.index));
  for (const [index, same] of byIndex) {
    if (same.length > 1) {
      throw new WavecheckError(
        `shard ${index}/${count} is given twice, as ${same[0].path} and ${same[1].path}. Leave one out.`,
      );
    }
  }
  const missing = tabulate(Math.min(count, parts.length + 100), (i) => `${i + 1}`).filter(
    (index) => !byIndex.has(index),
  );
  if (missing.length > 0) {
    const names = someOf(
      missing.map((index) => `${index}/${count}`),
      6,
    );
    throw new WavecheckError(
      `shard ${names} of the run in ${first} is missing. Run it, and give all ${count} reports.`,
    );
  }
}

/** The report of a whole run, from all its parts. Refuses a missing, doubled or foreign part. */
export function mergeShards(parts: readonly StoredReport[]): Report {
  requireWhole(parts);
  const reports = parts
    .map(({ report }) => report)
    .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  const results = groupBy(
    reports.flatMap((report) => report.results),
    ({ property, subject }) => JSON.stringify([property, subject]),
  );
  const subjects = groupBy(
    reports.flatMap((report) => report.subjects),
    ({ name }) => name,
  );
  const notes = [...new Set(reports.flatMap((report) => report.notes ?? []))];
  return buildReport({
    ...reports[0],
    shard: undefined,
    notes: notes.length > 0 ? notes : undefined,
    problems: [...new Set(reports.flatMap((report) => report.problems ?? []))],
    results: [...results.values()].map((group) => group.reduce(mergeResults)),
    subjects: [...subjects.values()].map((group) => group.reduce((whole, part) => ({ ...part, ...whole }))),
  });
}

/** Merges the parts of each sharded run, and leaves whole reports as they are. */
export function wholeReports(stored: readonly StoredReport[]): Report[] {
  const run = (item: StoredReport): string => {
    const { shard, command, implementation } = item.report;
    return shard ? JSON.stringify([command, implementation?.name]) : String(stored.indexOf(item));
  };
  return [...groupBy(stored, run).values()].map((parts) =>
    parts[0].report.shard ? mergeShards(parts) : parts[0].report,
  );
}
