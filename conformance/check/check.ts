import { statSync } from 'node:fs';
import { displayName, readBytes, STANDARD_INPUT } from '../../readers/files.js';
import { READ_LIMITS, SAVE_ALONE } from '../../readers/limits.js';
import { readCoefficients } from '../../readers/read.js';
import { NoFilter } from '../../readers/unreadable.js';
import { buildReport } from '../../reports/build.js';
import type { Report } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { counted, someOf } from '../../src/text.js';
import { type CheckedFile, checkReading, freshName } from './check-reading.js';
import { type CheckOptions, expectationOf } from './options.js';
import { oneStateSystem } from './structured.js';
import { DEFAULT_TIMEOUT, timeForProgram, within } from './time-limit.js';
import { unreadWords } from './unread.js';

export interface CheckFilesOptions extends Omit<CheckOptions, 'isSearch'> {
  /** The new file for the nearest exact filter; `true` puts it beside the input. */
  repair?: string | boolean;
  /** Seconds for checking one file, and again for repairing it. Default 10, and up to 40 for a program of many arrays. */
  timeout?: number;
}

/** A message for the user that names the file. Any other error is a fault of ours, and is thrown on. */
function problemOf(error: unknown, name: string, prefix = ''): string {
  if (!(error instanceof WavecheckError)) throw error;
  return !prefix && error.message.includes(name) ? error.message : `${prefix}${name}: ${error.message}`;
}

export function isFolder(path: string): boolean {
  try {
    return path !== STANDARD_INPUT && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** What the files have yielded so far. */
interface Findings {
  files: CheckedFile[];
  notes: string[];
  problems: string[];
  taken: Set<string>;
}

async function checkBytes(
  bytes: Buffer,
  path: string,
  options: CheckOptions & { timeout?: number },
  findings: Findings,
): Promise<CheckedFile> {
  const { decimal, only, timeout, isSearch = false } = options;
  const started = performance.now();
  const spent = () => (performance.now() - started) / 1000;
  const reading = await readCoefficients(bytes, displayName(path), {
    decimal,
    only,
    within: (work) => within(timeout ?? DEFAULT_TIMEOUT, work, spent()),
    keepsUnread: isSearch,
    singlesOf: isSearch ? undefined : oneStateSystem,
  });
  const { problems, notes } = unreadWords(reading.unread ?? [], displayName(path), isSearch);
  findings.problems.push(...problems);
  try {
    const name = freshName(displayName(path), findings.taken);
    const seconds = timeout ?? timeForProgram(reading.isMixed ? reading.arrays.length : 0);
    const file = within(seconds, () => checkReading(reading, name, options), spent());
    findings.files.push(file);
    findings.notes.push(file.how, ...notes);
    return file;
  } catch (error) {
    (isSearch ? findings.notes : findings.problems).push(...notes);
    throw error;
  }
}

async function checkFile(path: string, options: CheckFilesOptions, findings: Findings, repairPath?: string) {
  let prefix = '';
  try {
    const { specimens, subjects } = await checkBytes(
      readBytes(path, READ_LIMITS.bytes, SAVE_ALONE),
      path,
      options,
      findings,
    );
    if (!repairPath) return;
    prefix = 'cannot repair ';
    const { writeRepair } = await import('./write-repair.js');
    const { note, distance } = writeRepair(specimens, repairPath, {
      ...options,
      timeout: options.timeout ?? DEFAULT_TIMEOUT,
    });
    subjects[0].notes?.push(note);
    subjects[0].measured = { ...subjects[0].measured, repairDistance: distance };
  } catch (error) {
    findings.problems.push(problemOf(error, displayName(path), prefix));
  }
}

/** A file with no filter is passed over in silence, and one that cannot be read with a note. */
async function checkFolder(folder: string, options: CheckFilesOptions, findings: Findings): Promise<void> {
  const [{ filesUnder }, { mayHoldFilters, holdsKnownTaps }] = await Promise.all([
    import('./search.js'),
    import('./sieve.js'),
  ]);
  const paths = filesUnder(folder, ({ message }) => findings.problems.push(message));
  const before = findings.files.length;
  const unread: string[] = [];
  for (const path of paths) {
    let bytes;
    try {
      bytes = readBytes(path, READ_LIMITS.bytes, SAVE_ALONE);
      if (mayHoldFilters(bytes, path))
        await checkBytes(bytes, path, { ...options, isSearch: true }, findings);
    } catch (error) {
      if (!(error instanceof WavecheckError)) throw error;
      if (!(error instanceof NoFilter) && (!bytes || holdsKnownTaps(bytes, path))) unread.push(path);
    }
  }
  const found = findings.files.length - before;
  const advice = unread.length > 0 ? ` Not read: ${someOf(unread, 5)}. Name such a file to see why.` : '';
  const searched = `${counted(paths.length, 'file')} searched`;
  if (found > 0) findings.notes.push(`${folder}: ${searched}, ${found} with filters.${advice}`);
  else
    findings.problems.push(
      `${folder} holds no filter: ${searched}, without those that git ignores.${advice || ' Name a file to have it judged.'}`,
    );
}

/**
 * Checks coefficient files, and the files under folders; `-` is standard input. A file that cannot be read or
 * repaired is one of the report's `problems`, and the others are still checked. If none can be read, that is thrown.
 */
export async function checkFiles(paths: readonly string[], options: CheckFilesOptions = {}): Promise<Report> {
  const { repair } = options;
  expectationOf(options.expect);
  if (typeof repair === 'string' && paths.length > 1) {
    throw new WavecheckError(
      `--repair ${repair} names one file for ${paths.length} inputs. Put --repair last with no name to write one beside each.`,
    );
  }
  const folder = repair && paths.find(isFolder);
  if (folder)
    throw new WavecheckError(`--repair takes files, and ${folder} is a folder. Name the file to repair.`);
  const repairPaths = repair ? (await import('./write-repair.js')).newPathsFor(paths, repair) : [];
  const findings: Findings = { files: [], notes: [], problems: [], taken: new Set() };
  for (const [k, path] of paths.entries())
    await (isFolder(path)
      ? checkFolder(path, options, findings)
      : checkFile(path, options, findings, repairPaths[k]));
  const { files, notes, problems } = findings;
  if (files.length === 0 && problems.length > 0) throw new WavecheckError(problems.join('\n'));
  return buildReport({
    command: 'check',
    notes,
    problems,
    results: files.flatMap(({ results }) => results),
    subjects: files.flatMap(({ subjects }) => subjects),
  });
}
