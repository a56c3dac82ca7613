import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { WavecheckError } from '../../src/errors.js';
import { excerpt } from '../protocol/channel.js';

const words = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

const printedBy = (program: string, ...flags: string[]): string[] =>
  words(spawnSync(program, flags, { encoding: 'utf8' }).stdout ?? '');

interface Build {
  library: string;
  language: keyof typeof COMPILERS;
  /** For the linker. */
  flags: string[];
  /** Changes when the program must be compiled again. */
  version?: string[];
  debian: string;
}

const COMPILERS = {
  C: { variable: 'CC', command: 'cc', debian: 'gcc' },
  'C++': { variable: 'CXX', command: 'c++', debian: 'g++' },
};

/** The user's cache or, where that cannot be written, a folder that lasts as long as this process. */
function cacheFolder(): string {
  try {
    const folder = resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'wavecheck');
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    const folder = mkdtempSync(join(tmpdir(), 'wavecheck-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }
}

/** An adapter, compiled from the first of its sources. A change in them or in the build compiles it again. */
function compile(sources: string[], { library, language, flags, version, debian }: Build): string {
  const usual = COMPILERS[language];
  const [compiler, ...options] = words(process.env[usual.variable]?.trim() || usual.command);
  const recipe = [process.arch, compiler, options, flags, version];
  const hash = createHash('sha256').update(JSON.stringify(recipe));
  for (const source of sources) hash.update(readFileSync(source));
  const program = join(cacheFolder(), `${library.toLowerCase()}-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(program)) return program;

  // Another run may be compiling too, and must never start half a program.
  const draft = `${program}.${process.pid}.tmp`;
  const parameters = [...options, '-O2', '-o', draft, sources[0], ...flags];
  const { error, status, stderr } = spawnSync(compiler, parameters, { encoding: 'utf8' });
  if (status === 0 && existsSync(draft)) {
    renameSync(draft, program);
    return program;
  }
  rmSync(draft, { force: true });
  const problem = error
    ? `cannot start ${compiler}`
    : excerpt(stderr.split('\n').find((line) => /error|cannot/.test(line)) ?? `${compiler} failed`);
  throw new WavecheckError(
    `cannot compile the ${library} adapter: ${problem}. Install a ${language} compiler and ${library}'s headers (on Debian, ${usual.debian} and ${debian}), or name the compiler in ${usual.variable}.`,
  );
}

export function compileGsl(sources: string[]): string {
  const configured = printedBy('gsl-config', '--cflags', '--libs');
  return compile(sources, {
    library: 'GSL',
    language: 'C',
    flags: configured.length > 0 ? configured : ['-lgsl', '-lgslcblas', '-lm'],
    version: printedBy('gsl-config', '--version'),
    debian: 'libgsl-dev',
  });
}

export const compileWaili = (sources: string[]): string =>
  compile(sources, { library: 'WAILI', language: 'C++', flags: ['-lwaili'], debian: 'libwaili-dev' });
