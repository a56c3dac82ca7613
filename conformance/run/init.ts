import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { fileError } from '../../readers/files.js';
import { packageFile } from '../../readers/package-files.js';
import { WavecheckError } from '../../src/errors.js';
import { shellLine } from '../shell.js';
import { type Starter, STARTERS } from './starters.js';

const source = (...parts: string[]) => readFileSync(packageFile('conformance', 'adapters', ...parts), 'utf8');

/** What a helper needs only as a file of its own: JavaScript's export, and Java's imports. */
const MODULE_SYNTAX = /^export (?=async)|^(import java\..*\n)+\n/m;

const textOf = ({ template, helpers }: Starter): string =>
  Object.entries(helpers).reduce(
    (text, [helper, loads]) => text.replace(loads, () => `\n${source(helper).replace(MODULE_SYNTAX, '')}`),
    source('templates', template),
  );

/** False where the file exists, which is then left as it is. */
function writeNew(path: string, text: string): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx', mode: text.startsWith('#!') ? 0o777 : 0o666 });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' || syscall !== 'open') throw fileError('write', path, error);
    return false;
  }
}

function isFolder(place: string): boolean {
  try {
    return (
      /[/\\]$/.test(place) || statSync(resolve(place), { throwIfNoEntry: false })?.isDirectory() === true
    );
  } catch (error) {
    throw fileError('write', place, error);
  }
}

function writePytest(adapter: string): string | undefined {
  const { dir, name, base } = parse(adapter);
  const path = join(dir, `test_${name.replace(/\W/g, '_')}.py`);
  const text = source('templates', 'test_adapter.py').replace('"adapter.py"', () => JSON.stringify(base));
  return writeNew(path, text) ? path : undefined;
}

export interface WrittenAdapter {
  path: string;
  /** The pytest file, if one was written. */
  test?: string;
  /** The shell line that checks the adapter. */
  command: string;
}

/** Writes a working adapter to a new file, or into a folder. */
export function writeAdapter(language: string, place = '.'): WrittenAdapter {
  const starter = STARTERS.get(language.toLowerCase());
  if (!starter) {
    throw new WavecheckError(
      `there is no template for ${language}. Name one of ${[...STARTERS.keys()].join(', ')}.`,
    );
  }
  const path = isFolder(place) ? join(place, starter.file ?? starter.template) : place;
  if (!writeNew(path, textOf(starter))) {
    throw new WavecheckError(
      `${path} exists, and is left as it is. Name another file: wavecheck init ${language} FILE`,
    );
  }
  const commands = starter.check(path.startsWith('-') ? `./${path}` : path);
  return {
    path,
    test: starter.pytest ? writePytest(path) : undefined,
    command: commands.map(shellLine).join(' && '),
  };
}
