// No output replaces an input or another output. This is asked once, before any command starts its work.
import type { Command } from 'commander';
import { type BigIntStats, existsSync, fstatSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { STANDARD_INPUT } from '../readers/files.js';
import { packageFile } from '../readers/package-files.js';
import { destinationOf } from '../reports/write-file.js';
import { WavecheckError } from '../src/errors.js';

/** The same for every spelling of a file, and for its links. Undefined for a device or pipe, which loses nothing. */
function identityOf(file: string | number): string | undefined {
  try {
    const options = { bigint: true, throwIfNoEntry: false } as const;
    const stats: BigIntStats | undefined =
      typeof file === 'number' ? fstatSync(file, options) : statSync(file, options);
    if (!stats) return destinationOf(file as string);
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The files that a command line may name: its program, each word, and what stands in a word, as after `=` or `sh -c`. */
function namedBy(words: readonly string[]): string[] {
  const programs = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => words.slice(0, 2).map((word) => join(folder, word)));
  return [...words, ...words.flatMap((word) => word.split(/[\s='";]+/)), ...programs].filter((path) =>
    existsSync(path),
  );
}

const conjectureFiles = async (path: string): Promise<string[]> =>
  (await import('../conformance/hunt/bundle.js')).sourceFiles(path);

/** The conjecture that a saved counterexample points to. A file that cannot be read is left to the command. */
async function replayedFiles(path: string): Promise<string[]> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return [];
  const { readJson } = await import('../readers/json-files.js');
  const file = (readJson(path) as { conjecture?: { file?: unknown } } | null)?.conjecture?.file;
  return typeof file === 'string' ? conjectureFiles(resolve(dirname(path), file)) : [];
}

/** A folder stands for the files that a search of it reads. */
async function checkedFiles(paths: string[]): Promise<string[]> {
  const { isFolder } = await import('../conformance/check/check.js');
  const { filesUnder } = await import('../conformance/check/search.js');
  return paths.length > 0
    ? paths.flatMap((path) => (isFolder(path) ? filesUnder(path) : path))
    : [STANDARD_INPUT];
}

/** What each command reads, given its arguments. */
const INPUTS: Record<string, (words: string[]) => string[] | Promise<string[]>> = {
  check: checkedFiles,
  report: (files) => files,
  judge: (files) => files,
  export: () => [packageFile('spec', 'vectors.json')],
  run: namedBy,
  diff: (words) => [...words.filter((word) => word === STANDARD_INPUT), ...namedBy(words)],
  hunt: ([path]) => conjectureFiles(path),
  replay: async ([path, ...library]) => [path, ...namedBy(library), ...(await replayedFiles(path))],
};

const INPUT_FLAGS = ['baseline', 'python'];

/** What an adapter loads in its turn cannot be known, and no output is ever a program. */
const SOURCE_CODE = /\.(py|pyx|[cm]?[jt]s|r|c|h|cc|cpp|hpp|rs|go|java|jar|jl|m|sh|so)$/i;

async function outputsOf(command: Command): Promise<[flag: string, path: string][]> {
  const named = command.options.flatMap((option): [string, string][] => {
    const path: unknown = command.getOptionValue(option.attributeName());
    const isOutput = /file[>\]]$/.test(option.flags) && !INPUT_FLAGS.includes(option.attributeName());
    return isOutput && typeof path === 'string' ? [[option.long ?? option.flags, path]] : [];
  });
  if (command.getOptionValue('repair') !== true) return named;
  const { defaultRepairPath } = await import('../conformance/check/write-repair.js');
  const inputs = await INPUTS.check(command.args);
  return [...named, ...inputs.map((path): [string, string] => ['--repair', defaultRepairPath(path)])];
}

export async function guardFiles(command: Command): Promise<void> {
  const outputs = await outputsOf(command);
  if (outputs.length === 0) return;
  const taken = new Map([[identityOf(process.stdout.fd), 'standard output']]);
  const read = [
    ...((await INPUTS[command.name()]?.(command.args)) ?? []),
    ...INPUT_FLAGS.flatMap((name) => (command.getOptionValue(name) as string | undefined) ?? []),
  ];
  for (const path of read) {
    if (path === STANDARD_INPUT) taken.set(identityOf(0), 'the file on standard input');
    else taken.set(identityOf(path), `the input ${path}`);
  }
  // A baseline is read and then brought up to date.
  const baseline = command.getOptionValue('baseline') as string | undefined;
  for (const [flag, path] of outputs) {
    const identity = identityOf(path);
    if (identity === undefined) continue;
    const isUpdate =
      flag === '--write-baseline' && baseline !== undefined && identity === identityOf(baseline);
    const isCode = existsSync(path) && SOURCE_CODE.test(destinationOf(path));
    const victim = isUpdate
      ? undefined
      : (taken.get(identity) ?? (isCode ? `the program ${path}` : undefined));
    if (victim) throw new WavecheckError(`${flag} would write over ${victim}. Name another file.`);
    taken.set(identity, `${path}, which ${flag} writes`);
  }
}
