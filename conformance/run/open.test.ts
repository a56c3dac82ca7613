import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { scratchFolder } from '../../testing/cli.js';
import { openImplementation } from './open.js';
import { findPackage } from './runtimes.js';

afterEach(() => vi.unstubAllEnvs());

it.for([[[]], [['--']], [['adapter.py']], [['constructor']]])(
  '%j names no implementation',
  async ([target]) => {
    await expect(openImplementation(target)).rejects.toThrow(/Name one of pywt, .* after --/);
  },
);

it.for(['pywt', undefined, null])('%j is no target', async (target) => {
  await expect(openImplementation(target)).rejects.toThrow(/^target must be a list .*\['pywt'\]/);
});

it("prefers the project's own copy of an npm library, and says how to install a missing one", () => {
  const project = realpathSync(scratchFolder());
  const folder = join(project, 'node_modules', 'wasmlets');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{"version": "9.9.9"}');
  writeFileSync(join(folder, 'index.js'), '');
  expect(findPackage('wasmlets', [project, packageFile()])).toEqual([join(folder, 'index.js'), '9.9.9']);
  expect(() => findPackage('wavecheck-absent', [project])).toThrow('Run `npm install wavecheck-absent`');
});

it('a named Python is never replaced by another', async () => {
  vi.stubEnv('WAVECHECK_PYTHON', 'no-python-here');
  await expect(openImplementation(['pywt'])).rejects.toThrow(
    /no-python-here cannot import pywt.*pip install/,
  );
  await expect(openImplementation(['pywt'], { python: 'nor-here' })).rejects.toThrow(/^nor-here cannot/);
});

it('says how to install R or a C compiler', async () => {
  vi.stubEnv('PATH', scratchFolder());
  vi.stubEnv('CC', '');
  vi.stubEnv('XDG_CACHE_HOME', scratchFolder());
  await expect(openImplementation(['waveslim'])).rejects.toThrow(/Install R/);
  await expect(openImplementation(['gsl'])).rejects.toThrow(/cannot start cc.*libgsl-dev/);
});
