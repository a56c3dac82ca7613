import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { VERSION } from '../../readers/package-files.js';
import { destinationOf, writeWhole } from '../../reports/write-file.js';
import type { SavedCounterexample } from '../../src/documents.js';
import { messageOf } from '../../src/errors.js';
import { stringify, toJsonNumber } from '../../src/json.js';
import type { Source } from './bundle.js';
import type { Finding } from './jobs.js';
import { snippetsOf } from './snippets.js';

export const FORMAT = 'wavecheck-counterexample';

const pathFrom = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, '/');

interface Found {
  statement?: string;
  seed: number;
  finding: Finding;
  /** Absent for a predicate. */
  margin?: number;
}

/** The document, with its paths from the working folder. */
export function savedFrom(source: Source, { statement, seed, finding, margin }: Found): SavedCounterexample {
  const { input, inputText, draw, confirmation } = finding;
  const saved: SavedCounterexample = {
    ...{ format: FORMAT, version: 1, wavecheck: VERSION, seed, input, inputText, draw },
    ...{ margin: margin === undefined ? undefined : toJsonNumber(margin), confirmation },
    conjecture: { statement, file: pathFrom('.', source.file), source: source.text },
  };
  return { ...saved, snippets: snippetsOf(saved) };
}

/** Whether a file holds the same counterexample, so that nothing is lost with it. */
function holdsSame(path: string, saved: SavedCounterexample): boolean {
  try {
    const { inputText, conjecture } = JSON.parse(readFileSync(path, 'utf8')) as SavedCounterexample;
    return inputText === saved.inputText && conjecture.source === saved.conjecture.source;
  } catch {
    return false;
  }
}

export function freePath(saved: SavedCounterexample, taken: readonly string[] = []): string {
  const reserved = taken.map((path) => destinationOf(path));
  const name = basename(saved.conjecture.file).replace(/\.\w+$/, '');
  for (let number = 1; ; number++) {
    const path = `${name}.counterexample${number > 1 ? `-${number}` : ''}.json`;
    const isFree = !existsSync(path) || holdsSame(path, saved);
    if (isFree && !reserved.includes(destinationOf(path))) return path;
  }
}

/** A file that cannot be written must not cost the user the result, so that comes back as a problem. */
export function save(saved: SavedCounterexample, path: string): { path?: string; problems?: string[] } {
  const original = resolve(saved.conjecture.file);
  const conjecture = { ...saved.conjecture, file: pathFrom(dirname(path), original) };
  try {
    writeWhole(path, `${stringify({ ...saved, conjecture }, 2)}\n`);
    return { path };
  } catch (error) {
    return { problems: [`The counterexample was not saved: ${messageOf(error)}`] };
  }
}
