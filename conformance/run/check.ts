// Hands a library to each checker that has something to ask of it.
import { availableParallelism } from 'node:os';
import type { Library } from '../../properties/laws/library.js';
import type { Report, Result } from '../../src/documents.js';
import type { Standard } from '../../src/verdict/judge.js';
import { replayPapers, withPapers } from '../papers/run.js';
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
  return withPapers(report, library, { ...options, wavelets });
}

/** Runs a stored case of any property that `run` checks. */
export async function replayOnLibrary(
  library: Library,
  stored: StoredCase,
  standard: Omit<Standard, 'roundoff'>,
): Promise<Result> {
  return (await replayPapers(library, stored, standard)) ?? replayCase(library, stored, standard);
}
