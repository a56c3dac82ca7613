import { readJson } from '../../readers/json-files.js';
import { validated } from '../../readers/schemas.js';
import type { Baseline, Report, SavedCounterexample } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import type { ResultsOptions } from './replay-results.js';
import type { SavedOptions } from './replay-saved.js';

export type ReplayOptions = ResultsOptions & SavedOptions;

const KINDS = ['counterexample', 'report', 'baseline'];

/** Runs the inputs that a counterexample, a report or a baseline stores. No seed is needed. */
export async function replay(path: string, options: ReplayOptions = {}): Promise<Report> {
  const document = readJson(path);
  const { format, version } = (document ?? {}) as { format?: unknown; version?: unknown };
  const kind = KINDS.find((name) => format === `wavecheck-${name}`);
  if (!kind)
    throw new WavecheckError(
      `${path} is no counterexample, report or baseline of wavecheck. Check the path.`,
    );
  if (typeof version === 'number' && version > 1)
    throw new WavecheckError(
      `${path} has version ${version}, and this wavecheck reads version 1. Upgrade wavecheck.`,
    );
  const read = <T>() => validated<T>(`${kind}.schema.json`, document, `the ${kind} ${path}`);

  if (kind === 'counterexample') {
    if (options.target)
      throw new WavecheckError(`${path} is about a conjecture and needs no library. Give the file alone.`);
    return (await import('./replay-saved.js')).replaySaved(path, read<SavedCounterexample>(), options);
  }
  const { replayOnTarget, replayReport } = await import('./replay-results.js');
  if (kind === 'report') return replayReport(path, read<Report>(), options);
  const { entries } = read<Baseline>();
  if (entries.length === 0) throw new WavecheckError(`${path} has no entry, so there is nothing to replay.`);
  if (!options.target) {
    throw new WavecheckError(
      `${path} is a baseline, which names no library. Add the name of a bundled adapter, or -- and your command.`,
    );
  }
  return replayOnTarget(entries, options.target, options);
}
