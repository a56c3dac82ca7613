// Hands a library to each checker that has something to ask of it.
import { availableParallelism } from 'node:os';
import type { Library } from '../../properties/laws/library.js';
import { buildReport } from '../../reports/build.js';
import type { Report, Result } from '../../src/documents.js';
import type { Standard } from '../../src/verdict/judge.js';
import { replayPapers, withPapers } from '../papers/run.js';
import { checkLibrary } from '../suite/check-library.js';
import { replayCase, type StoredCase } from '../suite/replay-case.js';
import type { Worker } from '../workers/start-worker.js';
import type { OpenImplementation } from './open.js';
import type { RunOptions } from './options.js';
import { selectWavelets, withTransforms } from './select.js';

export async function checkImplementation(
  { library: whole, open, breakdown }: OpenImplementation,
  options: RunOptions & { seed: number; thorough?: boolean },
): Promise<Report> {
  const { workers = availableParallelism() } = options;
  const library = withTransforms(whole, options.transforms);
  const wavelets = options.wavelets && selectWavelets(library.hello, options.wavelets);
  const further: Promise<Worker>[] = [];
  /** The papers use the connections that the laws have opened. */
  function stage() {
    let used = 0;
    return {
      ...options,
      wavelets,
      workers,
      open: open && (() => (further[used++] ??= open(options.transforms))),
    };
  }
  const report = await withPapers(await checkLibrary(library, stage()), library, stage());
  // A breakdown that met only a probe of the conventions has failed no case, and still must not pass.
  const unreported = report.verdict !== 'fail' && breakdown?.();
  return unreported ? buildReport({ ...report, problems: [`Outside any case, ${unreported}.`] }) : report;
}

/** Runs a stored case of any property that `run` checks. */
export async function replayOnLibrary(
  library: Library,
  stored: StoredCase,
  standard: Omit<Standard, 'roundoff'>,
): Promise<Result> {
  return (await replayPapers(library, stored, standard)) ?? replayCase(library, stored, standard);
}
