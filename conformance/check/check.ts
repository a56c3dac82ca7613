import { displayName, readBytes } from '../../readers/files.js';
import { READ_LIMITS, SAVE_ALONE } from '../../readers/limits.js';
import { readCoefficients } from '../../readers/read.js';
import { buildReport } from '../../reports/build.js';
import type { Report } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { type CheckedFile, checkReading, freshName } from './check-reading.js';
import { type CheckOptions, expectationOf } from './options.js';
import { DEFAULT_TIMEOUT, within } from './time-limit.js';
import { defaultRepairPath, requireNewFile, writeRepair } from './write-repair.js';

export interface CheckFilesOptions extends CheckOptions {
  /** The new file for the nearest exact filter; `true` puts it beside the input. */
  repair?: string | boolean;
  /** Seconds for checking one file, and again for repairing it. Default 10. */
  timeout?: number;
}

/** A message for the user that names the file. Any other error is a fault of ours, and is thrown on. */
function problemOf(error: unknown, name: string, prefix = ''): string {
  if (!(error instanceof WavecheckError)) throw error;
  return !prefix && error.message.includes(name) ? error.message : `${prefix}${name}: ${error.message}`;
}

/**
 * Checks coefficient files; `-` is standard input. A file that cannot be read or repaired is one of the report's
 * `problems`, and the others are still checked. If none can be read, that is thrown.
 */
export async function checkFiles(paths: readonly string[], options: CheckFilesOptions = {}): Promise<Report> {
  const { repair, decimal, only, timeout = DEFAULT_TIMEOUT } = options;
  expectationOf(options.expect);
  if (typeof repair === 'string' && paths.length > 1) {
    throw new WavecheckError(
      `--repair ${repair} names one file for ${paths.length} inputs. Put --repair last with no name to write one beside each.`,
    );
  }
  const repairPath = (path: string) => (typeof repair === 'string' ? repair : defaultRepairPath(path));
  if (repair) for (const path of paths) requireNewFile(repairPath(path));
  const files: CheckedFile[] = [];
  const problems: string[] = [];
  const taken = new Set<string>();
  for (const path of paths) {
    const name = freshName(displayName(path), taken);
    try {
      const bytes = readBytes(path, READ_LIMITS.bytes, SAVE_ALONE);
      const started = performance.now();
      const reading = await readCoefficients(bytes, displayName(path), { decimal, only });
      files.push(
        within(timeout, () => checkReading(reading, name, options), (performance.now() - started) / 1000),
      );
    } catch (error) {
      problems.push(problemOf(error, displayName(path)));
      continue;
    }
    try {
      if (!repair) continue;
      const { specimens, subjects } = files[files.length - 1];
      const { note, distance } = writeRepair(specimens, repairPath(path), { ...options, timeout });
      subjects[0].notes?.push(note);
      subjects[0].measured = { ...subjects[0].measured, repairDistance: distance };
    } catch (error) {
      problems.push(problemOf(error, name, 'cannot repair '));
    }
  }
  if (files.length === 0 && problems.length > 0) throw new WavecheckError(problems.join('\n'));
  return buildReport({
    command: 'check',
    notes: files.map(({ how }) => how),
    problems,
    results: files.flatMap(({ results }) => results),
    subjects: files.flatMap(({ subjects }) => subjects),
  });
}
