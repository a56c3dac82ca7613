// Finds what a bundled adapter runs on, or says how to install it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { packageFile } from '../../readers/package-files.js';
import { WavecheckError } from '../../src/errors.js';
import { excerpt } from '../protocol/channel.js';

const PROBE_MILLISECONDS = 30_000;

const onPath = (names: string[], folders = (process.env.PATH ?? '').split(delimiter)): string[] =>
  folders
    .filter(Boolean)
    .flatMap((folder) =>
      names.map((name) => join(folder, process.platform === 'win32' ? `${name}.exe` : name)),
    )
    .filter((path) => existsSync(path));

/** Starts each line of a probe's answer, which tells it from what start-up files print. */
const MARK = 'wavecheck-found:';

/** The marked lines that a short program prints, or why it failed. */
function probe(program: string, parameters: string[]): { lines: string[]; problem?: string } {
  const { error, status, stdout, stderr } = spawnSync(program, parameters, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: PROBE_MILLISECONDS,
    killSignal: 'SIGKILL',
  });
  if (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    return { lines: [], problem: isMissing ? 'there is no such command' : error.message };
  }
  const lines = stdout
    .split(/\r?\n/)
    .flatMap((line) => (line.startsWith(MARK) ? line.slice(MARK.length) : []));
  if (status === 0 && lines.length > 0) return { lines };
  return {
    lines: [],
    problem: excerpt(stderr.trim().split('\n').at(-1) || `it exits with status ${status}`),
  };
}

/** A Python that can import some modules, and its module path as JSON. */
export function findPython(
  modules: string,
  install: string,
  named = process.env.WAVECHECK_PYTHON,
): { program: string; path: string } {
  const advice = `Install it with ${install}; or name another Python with --python or WAVECHECK_PYTHON.`;
  // Like the adapter, the probe must not see the modules of the current folder.
  const code = `import sys; sys.path[:] = filter(None, sys.path); import json, ${modules}; sys.__stdout__.write('\\n${MARK}' + json.dumps(list(map(str, sys.path))) + '\\n')`;
  const names = ['python3', 'python'];
  const candidates = named ? [named] : [...onPath(names), ...onPath(names, ['/usr/local/bin', '/usr/bin'])];
  for (const program of new Set(candidates)) {
    const { lines, problem } = probe(program, ['-c', code]);
    if (!problem) return { program, path: lines[0] };
    if (named) throw new WavecheckError(`${named} cannot import ${modules}: ${problem}. ${advice}`);
  }
  throw new WavecheckError(`found no Python that can import ${modules}. ${advice}`);
}

/** Rscript, and the libraries that it has after the user's profile, or without a profile that stops it. */
export function findRscript(): { program: string; libraries: string[] } {
  const [program] = onPath(['Rscript']);
  if (!program)
    throw new WavecheckError(
      'Rscript is not on the PATH. Install R; on Debian, r-base-core and r-cran-jsonlite.',
    );
  const code = `while (sink.number() > 0) sink(); base::writeLines(base::c('', base::paste0('${MARK}', .libPaths())))`;
  const found = probe(program, ['-e', code]);
  const { lines } = found.problem ? probe(program, ['--no-init-file', '--no-site-file', '-e', code]) : found;
  return { program, libraries: lines };
}

/** The entry file and version of an npm package: the current project's, or else one beside wavecheck. */
export function findPackage(name: string, projects = [resolve(), packageFile()]): [string, string] {
  for (const project of projects) {
    const require = createRequire(join(project, 'package.json'));
    const manifests = (require.resolve.paths(name) ?? []).map((folder) => join(folder, name, 'package.json'));
    const manifest = manifests.find((path) => existsSync(path));
    if (!manifest) continue;
    try {
      return [require.resolve(name), String(JSON.parse(readFileSync(manifest, 'utf8')).version)];
    } catch {
      throw new WavecheckError(
        `cannot load the package of ${manifest}. Install it again: npm install ${name}`,
      );
    }
  }
  throw new WavecheckError(`${name} is not installed. Run \`npm install ${name}\` in this folder.`);
}
