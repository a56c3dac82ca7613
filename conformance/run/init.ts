import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { fileError } from '../../readers/files.js';
import { packageFile } from '../../readers/package-files.js';
import { WavecheckError } from '../../src/errors.js';
import { shellLine } from '../shell.js';

interface Template {
  file: string;
  /** The loop that the bundled adapters share. It takes the place of the line that loads it, so one file is enough. */
  loop: string;
  loads: RegExp;
  /** The commands that check the adapter. */
  check(path: string): string[][];
}

const run = (...command: string[]) => ['wavecheck', 'run', '--', ...command];

const TEMPLATES = new Map<string, Template>([
  [
    'python',
    {
      file: 'adapter.py',
      loop: 'serve.py',
      loads: /^from serve .*\n/m,
      check: (path) => [run('python3', path)],
    },
  ],
  [
    'javascript',
    {
      file: 'adapter.mjs',
      loop: 'serve.js',
      loads: /^import \{ serve .*\n/m,
      check: (path) => [run('node', path)],
    },
  ],
  ['c', { file: 'adapter.c', loop: 'serve.h', loads: /^#include ".*\n/m, check: compileAndRun }],
  [
    'r',
    { file: 'adapter.R', loop: 'serve.R', loads: /^source\(.*\n/m, check: (path) => [run('Rscript', path)] },
  ],
]);

function compileAndRun(path: string): string[][] {
  const { dir, name, ext } = parse(path);
  const program = `${dir || '.'}/${name}${ext ? '' : '.out'}`;
  return [['cc', '-o', program, ...(ext === '.c' ? [] : ['-x', 'c']), path, '-lm'], run(program)];
}

const source = (...parts: string[]) => readFileSync(packageFile('conformance', 'adapters', ...parts), 'utf8');

/** Writes a working adapter to a new file, or into a folder. Returns its path and the shell line that checks it. */
export function writeAdapter(language: string, place = '.'): { path: string; command: string } {
  const template = TEMPLATES.get(language.toLowerCase());
  if (!template) {
    throw new WavecheckError(
      `there is no template for ${language}. Name one of ${[...TEMPLATES.keys()].join(', ')}.`,
    );
  }
  const loop = source(template.loop).replace(/^export /m, '');
  const text = source('templates', template.file).replace(template.loads, () => `\n${loop}`);
  let path = place;
  try {
    const folder = /[/\\]$/.test(place) || statSync(resolve(place), { throwIfNoEntry: false })?.isDirectory();
    if (folder) path = join(place, template.file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx', mode: text.startsWith('#!') ? 0o777 : 0o666 });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' || syscall !== 'open') throw fileError('write', path, error);
    throw new WavecheckError(
      `${path} exists, and is left as it is. Name another file: wavecheck init ${language} FILE`,
    );
  }
  const commands = template.check(path.startsWith('-') ? `./${path}` : path);
  return { path, command: commands.map(shellLine).join(' && ') };
}
