import { existsSync } from 'node:fs';
import { freshSeed } from '../../properties/engine/seeds.js';
import { transformsOf } from '../../properties/laws/calls/declared.js';
import { selectProperties } from '../../properties/registry.js';
import { buildReport } from '../../reports/build.js';
import { causeOf, faultsOf } from '../../reports/causes.js';
import type { BaselineEntry, LawCase, Report } from '../../src/documents.js';
import { messageOf } from '../../src/errors.js';
import { counted } from '../../src/text.js';
import { choicesOf } from '../suite/tasks.js';
import { baselineOf, readBaseline, writeBaseline } from './baseline-file.js';
import { compareWithBaseline, staleProblem, updatedEntries } from './baseline.js';
import { checkImplementation, replayOnLibrary } from './check.js';
import { type OpenImplementation, openImplementation, type Target } from './open.js';
import type { RunOptions } from './options.js';
import { reproduction } from './reproduce.js';
import { splitList, withTransforms } from './select.js';

async function withBaseline(
  report: Report,
  entries: readonly BaselineEntry[],
  { library }: OpenImplementation,
  options: RunOptions,
): Promise<Report> {
  const { problems = [], notes = [] } = report;
  const whole =
    !(options.wavelets ?? options.transforms ?? options.properties ?? options.shard) && problems.length === 0;
  const { hello } = withTransforms(library, options.transforms);
  const isTried = ({ input }: BaselineEntry) => {
    const { wavelet, transform = 'dwt', signal } = Object(input) as LawCase;
    return (
      !options.transforms || !signal || transformsOf(hello, wavelet).some(({ name }) => name === transform)
    );
  };
  const replay = (entry: BaselineEntry) => replayOnLibrary(library, entry, options);
  const comparison = await compareWithBaseline(report.results, entries.filter(isTried), { replay, whole });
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

/** A baseline must hold on any seed, so each law that failed is run again, with every pair of classes on every wavelet. */
async function completed(
  report: Report,
  implementation: OpenImplementation,
  options: RunOptions & { seed: number },
): Promise<Report> {
  const failed = report.results.filter(
    ({ property, outcome }) => outcome === 'fail' && property.startsWith('transform.'),
  );
  const hasHung = failed.some(({ cause }) => cause?.includes(' hangs'));
  const subjects = new Set(implementation.library.hello.wavelets?.map(({ name }) => name));
  const ids = [
    ...new Set(failed.filter(({ subject }) => subjects.has(subject)).map(({ property }) => property)),
  ];
  if (ids.length === 0 || hasHung || report.problems || options.shard) return report;
  const properties = [
    ...ids,
    ...selectProperties(['filter.*'])
      .map(({ id }) => id)
      .filter((id) => options.properties?.includes(id) ?? true),
  ];
  const { results: again, problems } = await checkImplementation(implementation, {
    ...options,
    properties,
    seed: options.seed + 1,
    thorough: true,
  });
  const results = report.results.map((result) => {
    const other = again.find(
      ({ property, subject, outcome }) =>
        property === result.property && subject === result.subject && outcome === 'fail',
    );
    if (!other || !ids.includes(result.property)) return result;
    return result.outcome === 'fail' && result.cause
      ? { ...result, cause: causeOf([result, other].flatMap(({ cause }) => faultsOf(cause))) }
      : other;
  });
  return buildReport({ ...report, results, problems });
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
    const found = await checkImplementation(implementation, options);
    const checked = written === undefined ? found : await completed(found, implementation, options);
    const report =
      (baseline ?? written) === undefined
        ? checked
        : await withBaseline(checked, entries, implementation, options);
    const declared = new Set(choicesOf(library.hello).keys());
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
