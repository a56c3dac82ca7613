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
  const signal = Float64Array.of(Math.PI, -Math.E, 1 / 3, Math.SQRT2);
  const { bands } = await library.transform('wavedec', { wavelet, mode, signal, levels: 2 });
  const back = await library.transform('waverec', { wavelet, mode, bands, length: 4 });
  signal.forEach((sample, i) => expect(back.signal[i]).toBeCloseTo(sample, 14));
  const huge = await library.transform('wavedec', {
    wavelet,
    mode,
    signal: new Float64Array(name === 'gsl' ? 2 : 4).fill(1.7e308),
    levels: 1,
  });
  expect(huge.bands[0].every(Number.isFinite)).toBe(false);
});

it('the adapter waili carries an image at an odd origin there and back', async (context) => {
  requires(context, 'waili');
  vi.stubEnv('XDG_CACHE_HOME', scratchFolder());
  const { library, close } = await openImplementation(['waili'], { timeout: 60 });
  onTestFinished(close);
  const array = { shape: [3, 5], data: Float64Array.from({ length: 15 }, (_, k) => (k * 97) % 256) };
  const call = {
    transform: 'ColsRows',
    wavelet: 'CDF_2_2',
    mode: 'whole-sample',
    levels: 1,
    axes: [0, 1],
    origin: [1, 0],
  };
  const { bands } = await library.transform('forward', { ...call, array });
  expect(bands.map(({ shape }) => shape.join(' x '))).toEqual(['1 x 3', '1 x 2', '2 x 3', '2 x 2']);
  const back = await library.transform('inverse', { ...call, bands, shape: array.shape });
  expect(back.array.data).toEqual(array.data);
});

it.for(['gsl', 'waili'])('compiles the adapter %s once', (name, context) => {
  requires(context, name);
  const cache = scratchFolder();
  vi.stubEnv('XDG_CACHE_HOME', cache);
  const compiled = () => statSync(BUNDLED.get(name)({})[0]).ino;
  expect(compiled()).toBe(compiled());
  expect(readdirSync(join(cache, 'wavecheck'))).toHaveLength(1);
});
