import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../readers/package-files.js';
import { scratchFolder } from './cli.js';

const SHIPPED = ['package.json', 'dist', 'spec', 'docs', 'examples', 'conformance/adapters'];

const PROGRAMS = { wavecheck: 'wavecheck/dist/cli/wavecheck.cjs', vitest: 'vitest/vitest.mjs' };

/** A scratch folder laid out as if the built package and this repository's dependencies were installed in it. */
export function scratchProject(): string {
  const folder = scratchFolder();
  const modules = join(folder, 'node_modules');
  mkdirSync(join(modules, '.bin'), { recursive: true });
  for (const name of readdirSync(packageFile('node_modules')).filter((entry) => !entry.startsWith('.')))
    symlinkSync(packageFile('node_modules', name), join(modules, name));
  // A copy, since tools treat what a link leads out of node_modules as the user's own source.
  for (const path of SHIPPED.filter((part) => existsSync(packageFile(part))))
    cpSync(packageFile(path), join(modules, 'wavecheck', path), { recursive: true });
  for (const [name, path] of Object.entries(PROGRAMS)) {
    const script = `#!/bin/sh\nexec node "$(dirname "$0")/../${path}" "$@"\n`;
    writeFileSync(join(modules, '.bin', name), script, { mode: 0o755 });
  }
  // This `npx` takes the project's programs, and fetches none.
  writeFileSync(join(modules, '.bin', 'npx'), '#!/bin/sh\nexec "$@"\n', { mode: 0o755 });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  return folder;
}
