// Hands a library to each checker that has something to ask of it.
import { availableParallelism } from 'node:os';
import { RunStopped } from '../../properties/engine/signals.js';
import type { Library } from '../../properties/laws/library.js';
import { registry, selectProperties } from '../../properties/registry.js';
import type { Report, Result } from '../../src/documents.js';
import type { Standard } from '../../src/verdict/judge.js';
import { checkPapers, isPaperProperty, replayPaperCase } from '../papers/check.js';
import { isPaperOperation } from '../papers/operations.js';
import { buildReport } from '../reports/build.js';
import { checkLibrary } from '../suite/check-library.js';
import { replayCase, type StoredCase } from '../suite/replay-case.js';
import type { OpenImplementation } from './open.js';
import type { RunOptions } from './run.js';
import { selectWavelets } from './select.js';

/** Each adapter is a whole interpreter, and the runner, which judges on one thread, cannot keep more busy. */
const MOST_WORKERS = 4;

export async function checkImplementation(
  { library, open }: OpenImplementation,
  options: RunOptions & { seed: number },
): Promise<Report> {
  const { workers = Math.min(MOST_WORKERS, availableParallelism()) } = options;
  const wavelets = options.wavelets && selectWavelets(library.hello, options.wavelets);
  const report = await checkLibrary(library, { ...options, wavelets, workers, open });
  const asked = options.properties !== undefined || wavelets === undefined;
  if (!asked || !library.hello.operations.some(isPaperOperation)) return report;

  const results = [...report.results];
  const problems = new Set(report.problems);
  try {
    const properties = selectProperties(options.properties ?? []);
    for await (const result of checkPapers(library, { ...options, properties })) {
      options.onProgress?.(result.property);
      results.push(result);
    }
  } catch (error) {
    if (!(error instanceof RunStopped)) throw error;
    problems.add(error.message);
  }
  return buildReport({ ...report, results, problems: [...problems] });
}

/** Runs a stored case of any property that `run` checks. */
export function replayOnLibrary(
  library: Library,
  stored: StoredCase,
  standard: Omit<Standard, 'roundoff'>,
): Promise<Result> {
  const property = registry.find(({ id }) => id === stored.property);
  return property && isPaperProperty(property)
    ? replayPaperCase(library, property, stored.input, standard)
    : replayCase(library, stored, standard);
}
