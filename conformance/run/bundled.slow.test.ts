import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';
import { BUNDLED } from './bundled.js';
import { openImplementation } from './open.js';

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

it('compiles the C adapter once', (context) => {
  requires(context, 'gsl');
  const cache = scratchFolder();
  vi.stubEnv('XDG_CACHE_HOME', cache);
  const compiled = () => statSync(BUNDLED.get('gsl')({})[0]).ino;
  expect(compiled()).toBe(compiled());
  expect(readdirSync(join(cache, 'wavecheck'))).toHaveLength(1);
});
