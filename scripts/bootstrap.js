// Lets `npm start` and `npm test` work on a fresh clone: installs when the lock file is newer than the
// installed tree, then builds.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @param {string} path */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const stale = modified('node_modules/.package-lock.json') < modified('package-lock.json');
// Installing runs the build too, through the `prepare` script.
const command = stale ? 'npm ci --include=dev' : 'npm run --silent build';
const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
process.exitCode = status ?? 1;
