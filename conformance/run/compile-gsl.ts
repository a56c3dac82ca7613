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

const gslConfig = (...flags: string[]): string[] =>
  words(spawnSync('gsl-config', flags, { encoding: 'utf8' }).stdout ?? '');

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

/** The GSL adapter, compiled from the first of its sources. A change in them, in CC or in GSL compiles it again. */
export function compileGsl(sources: string[]): string {
  const [compiler, ...options] = words(process.env.CC?.trim() || 'cc');
  const configured = gslConfig('--cflags', '--libs');
  const libraries = configured.length > 0 ? configured : ['-lgsl', '-lgslcblas', '-lm'];
  const recipe = [process.arch, compiler, options, libraries, gslConfig('--version')];
  const hash = createHash('sha256').update(JSON.stringify(recipe));
  for (const source of sources) hash.update(readFileSync(source));
  const program = join(cacheFolder(), `gsl-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(program)) return program;

  // Another run may be compiling too, and must never start half a program.
  const draft = `${program}.${process.pid}.tmp`;
  const parameters = [...options, '-O2', '-o', draft, sources[0], ...libraries];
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
    `cannot compile the GSL adapter: ${problem}. Install a C compiler and GSL's headers (on Debian, gcc and libgsl-dev), or name the compiler in CC.`,
  );
}
