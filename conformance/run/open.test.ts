import { mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';
import { packageFile } from '../package-files.js';
import { BUNDLED } from './bundled.js';
import { openImplementation } from './open.js';
import { findPackage } from './runtimes.js';

afterEach(() => vi.unstubAllEnvs());

it.for([
  ['pywt', 'pywt', 'db2', 'periodization'],
  ['discrete-wavelets', undefined, 'D4', 'zero'],
  ['wasmlets', undefined, 'haar', 'periodization'],
  ['gsl', 'gsl', 'bspline-centered.202', 'periodization'],
  ['waveslim', 'waveslim', 'd4', 'periodization'],
  ['wavethresh', 'wavethresh', 'DaubExPhase.1', 'periodization'],
])('the adapter %s carries every digit there and back', async ([name, tool, wavelet, mode], context) => {
  if (tool) requires(context, tool);
  vi.stubEnv('XDG_CACHE_HOME', scratchFolder());
  const { library, info, close } = await openImplementation([name], { timeout: 60 });
  onTestFinished(close);
  expect(info).toMatchObject({ version: expect.stringMatching(/^\d+\.\d/), command: [name] });
  const signal = [Math.PI, -Math.E, 1 / 3, Math.SQRT2];
  const { bands } = await library.wavedec({ wavelet, mode, signal, levels: 2 });
  const back = await library.waverec({ wavelet, mode, bands, length: 4 });
  signal.forEach((sample, i) => expect(back.signal[i]).toBeCloseTo(sample, 14));
  const huge = await library.wavedec({
    wavelet,
    mode,
    signal: Array(name === 'gsl' ? 2 : 4).fill(1.7e308),
    levels: 1,
  });
  expect(huge.bands[0].every(Number.isFinite)).toBe(false);
});

it.for([[[]], [['--']], [['adapter.py']], [['pywt', 'db2']], [['constructor']]])(
  '%j names no implementation',
  async ([target]) => {
    await expect(openImplementation(target)).rejects.toThrow(/Name one of pywt, .* after --/);
  },
);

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

it('compiles the C adapter once', (context) => {
  requires(context, 'gsl');
  const cache = scratchFolder();
  vi.stubEnv('XDG_CACHE_HOME', cache);
  const compiled = () => statSync(BUNDLED.get('gsl')({})[0]).ino;
  expect(compiled()).toBe(compiled());
  expect(readdirSync(join(cache, 'wavecheck'))).toHaveLength(1);
});
