// Lets `npm start` and `npm test` work on a fresh clone: installs and builds, each only when it is out of date.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = ['spec', 'src', 'generators', 'properties', 'readers', 'reports', 'conformance', 'cli'];

/** @param {string} path */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function sourcesChanged() {
  // The `postbuild` script writes this, so a build that failed leaves it old.
  const built = modified('dist/.built');
  const files = SOURCES.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  );
  return [...files, 'tsconfig.json', 'tsconfig.build.json'].some(
    (path) => /(?<!\.test)\.(ts|json)$/.test(path) && modified(path) > built,
  );
}

/** @param {string} command */
function run(command) {
  process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}

// Installing builds too, through the `prepare` script.
if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) run('npm ci --include=dev');
else if (sourcesChanged()) run('npm run --silent build');
