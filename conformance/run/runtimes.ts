// Finds what a bundled adapter runs on, or says how to install it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { WavecheckError } from '../../src/errors.js';
import { packageFile } from '../package-files.js';
import { excerpt } from '../protocol/channel.js';

const PROBE_MILLISECONDS = 30_000;

const onPath = (names: string[], folders = (process.env.PATH ?? '').split(delimiter)): string[] =>
  folders
    .filter(Boolean)
    .flatMap((folder) =>
      names.map((name) => join(folder, process.platform === 'win32' ? `${name}.exe` : name)),
    )
    .filter((path) => existsSync(path));

/** Why a Python cannot import some modules, or undefined if it can. */
function importProblem(python: string, modules: string): string | undefined {
  // Like the adapter, the probe must not see the modules of the current folder.
  const probe = `import sys; sys.path[:] = filter(None, sys.path); import ${modules}`;
  const { error, status, stderr } = spawnSync(python, ['-c', probe], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: PROBE_MILLISECONDS,
    killSignal: 'SIGKILL',
  });
  if (error)
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such command' : error.message;
  return status === 0
    ? undefined
    : excerpt(stderr.trim().split('\n').at(-1) || `it exits with status ${status}`);
}

export function findPython(modules: string, install: string, named = process.env.WAVECHECK_PYTHON): string {
  const advice = `Install it with ${install}; or name another Python with --python or WAVECHECK_PYTHON.`;
  if (named) {
    const problem = importProblem(named, modules);
    if (problem) throw new WavecheckError(`${named} cannot import ${modules}: ${problem}. ${advice}`);
    return named;
  }
  const names = ['python3', 'python'];
  const candidates = new Set([...onPath(names), ...onPath(names, ['/usr/local/bin', '/usr/bin'])]);
  const found = [...candidates].find((python) => !importProblem(python, modules));
  if (found) return found;
  throw new WavecheckError(`found no Python that can import ${modules}. ${advice}`);
}

export function findRscript(): string {
  const [found] = onPath(['Rscript']);
  if (found) return found;
  throw new WavecheckError(
    'Rscript is not on the PATH. Install R; on Debian, r-base-core and r-cran-jsonlite.',
  );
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
