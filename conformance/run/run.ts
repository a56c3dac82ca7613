import { existsSync } from 'node:fs';
import { freshSeed } from '../../properties/engine/seeds.js';
import { selectProperties } from '../../properties/registry.js';
import { buildReport } from '../../reports/build.js';
import type { BaselineEntry, Report, Shard } from '../../src/documents.js';
import { messageOf } from '../../src/errors.js';
import { counted } from '../../src/text.js';
import type { Standard } from '../../src/verdict/judge.js';
import { baselineOf, readBaseline, writeBaseline } from './baseline-file.js';
import { compareWithBaseline, staleProblem, updatedEntries } from './baseline.js';
import { checkImplementation, replayOnLibrary } from './check.js';
import { type OpenImplementation, openImplementation, type OpenOptions, type Target } from './open.js';
import { reproduction } from './reproduce.js';
import { splitList } from './select.js';

export interface RunOptions extends OpenOptions, Omit<Standard, 'roundoff'> {
  /** Names, globs or comma lists of them. Default: all, and generated banks where the library takes them. */
  wavelets?: readonly string[];
  /** Property ids, globs or comma lists of them. Default: all. */
  properties?: readonly string[];
  /** Default: a fresh one. */
  seed?: number;
  /** Drawn cases for each property and subject. */
  runs?: number;
  /** Adapters side by side, each judged by a process of its own. Default: one for each core. */
  workers?: number;
  shard?: Shard;
  /** The path of a file of known failures. */
  baseline?: string;
  /** The path to write the run's failures to. A baseline that is there is updated, and keeps its reasons. */
  writeBaseline?: string;
  onProgress?: (text: string) => void;
}

async function withBaseline(
  report: Report,
  entries: readonly BaselineEntry[],
  { library }: OpenImplementation,
  options: RunOptions,
): Promise<Report> {
  const { problems = [], notes = [] } = report;
  const whole = !(options.wavelets ?? options.properties ?? options.shard) && problems.length === 0;
  const replay = (entry: BaselineEntry) => replayOnLibrary(library, entry, options);
  const comparison = await compareWithBaseline(report.results, entries, { replay, whole });
  const { results, stale, stopped } = comparison;
  const unfinished = [...new Set([...problems, ...(stopped ? [stopped.message] : [])])];
  const path = options.writeBaseline;
  if (path === undefined || unfinished.length > 0) {
    const more = path === undefined ? stale.length > 0 && staleProblem(stale) : `${path} was not written.`;
    return buildReport({ ...report, results, problems: [...unfinished, ...(more ? [more] : [])] });
  }
  const updated = updatedEntries(entries, comparison);
  try {
    writeBaseline(path, baselineOf(updated));
  } catch (error) {
    return buildReport({ ...report, results, problems: [messageOf(error)] });
  }
  const accepted = await compareWithBaseline(results, updated, { replay, whole: false });
  const note = `Wrote ${counted(updated.length, 'known failure')} to ${path}.`;
  return buildReport({ ...report, results: accepted.results, notes: [...notes, note] });
}

/** Checks a library, as `wavecheck run` does. No process outlives the call. */
export async function run(target: Target, given: RunOptions = {}): Promise<Report> {
  const properties =
    given.properties && selectProperties(given.properties.flatMap(splitList)).map(({ id }) => id);
  const options = { ...given, properties, seed: given.seed ?? freshSeed() };
  const { baseline, writeBaseline: written } = options;
  // Files are read first, so that a wrong path costs no run, and only a baseline is ever replaced.
  const files = new Set([baseline, written !== undefined && existsSync(written) ? written : undefined]);
  const entries = [...files].flatMap((path) => (path === undefined ? [] : readBaseline(path).entries));

  const implementation = await openImplementation(target, options);
  try {
    const { info, library } = implementation;
    const checked = await checkImplementation(implementation, options);
    const report =
      (baseline ?? written) === undefined
        ? checked
        : await withBaseline(checked, entries, implementation, options);
    const declared = new Set(library.hello.wavelets?.map(({ name }) => name));
    for (const result of report.results) {
      if (result.outcome !== 'fail' || !info.command) continue;
      const reproduce = reproduction(result, info.command, declared, options);
      result.counterexample = { input: null, ...result.counterexample, reproduce };
    }
    return buildReport({ implementation: info, ...report });
  } finally {
    await implementation.close();
  }
}
