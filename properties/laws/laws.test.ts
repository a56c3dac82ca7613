import { expect, test } from 'vitest';
import { MODES } from '../../src/transforms/boundaries.js';
import { expectCaught } from '../../testing/properties.js';
import { runProperty } from '../engine/run.js';
import { lawProperties } from './index.js';
import { referenceBank, referenceOperations as sound } from './reference.js';

/** Adds to the first sample of a result. */
const nudge = (value, by) =>
  typeof value === 'number'
    ? value + by
    : Array.isArray(value)
      ? value.with(0, nudge(value[0], by))
      : Object.fromEntries(
          Object.entries(value).map(([key, part]) => [key, /shape|path/.test(key) ? part : nudge(part, by)]),
        );

/** The operation is wrong on the requests that `when` picks, and never on the impulses that measure conventions. */
const wrong = (operation, when = (request) => request !== undefined, by = 1e-3) => ({
  [operation](request) {
    const samples = [request.signal, request.bands, request.array?.data].flat(2);
    const numbers = samples.filter((value) => typeof value === 'number');
    const probe = numbers.length >= 16 && numbers.filter((value) => value !== 0).length === 1;
    return !probe && when(request) ? nudge(sound[operation](request), by) : sound[operation](request);
  },
});

const of = (name) => (request) => request.transform === name;

const mapListed = (name, change) => ({
  forward(request) {
    const { bands } = sound.forward(request);
    const changed = (band, b) => ({ ...band, data: band.data.map((value) => change(value, b, request)) });
    return { bands: request.transform === name ? bands.map(changed) : bands };
  },
});

const mapBands = (change) => ({
  dwt: (request) => ({
    bands: sound.dwt(request).bands.map((band, b) => band.map((value) => change(value, b, request))),
  }),
});

let calls = 0;
const WRONG = {
  'tap-order': {
    filters: ({ wavelet }) => {
      const { analysis } = referenceBank(wavelet);
      return {
        bank: {
          ...referenceBank(wavelet),
          analysis: wavelet === 'db3' ? analysis.map((taps) => taps.toReversed()) : analysis,
        },
      };
    },
  },
  filters: mapBands((value) => 1.001 * value),
  inverse: wrong('idwt'),
  ...Object.fromEntries(
    MODES.map((mode) => [`mode-${mode}`, wrong('dwt', (request) => request.mode === mode)]),
  ),
  'mode-whole-sample': wrong('forward', of('9/7')),
  'mode-own': mapListed('padded', (value, _, { array }) => (array.data.includes(0) ? value : 1.001 * value)),
  packets: wrong('inverse', of('packets')),
  multiresolution: wrong('forward', of('parts')),
  linear: wrong('inverse', of('frame')),
  tight: mapListed('frame', (value, band) => (band === 0 ? 1.001 * value : value)),
  gradient: wrong('gradient'),
  contract: wrong('forward', ({ layout }) => layout === 'strided'),
  integers: wrong('inverse', of('5/3'), 1),
  standard: wrong('forward', of('5/3'), 1),
  reconstruction: wrong('idwt'),
  linearity: wrong('dwt'),
  shift: wrong('dwt'),
  repeatable: wrong('dwt', () => calls++ % 3 === 0),
  energy: wrong('dwt'),
  adjoint: wrong('idwt'),
  polynomials: mapBands((value, band, { signal }) => value + (band === 1 && !signal.includes(0) ? 1e-3 : 0)),
  multilevel: wrong('wavedec'),
  'two-dimensions': wrong('dwt2'),
  axis: wrong('idwtAxis'),
  stationary: wrong('swt'),
  'stationary-reconstruction': wrong('iswt'),
  complex: wrong('idwtComplex'),
  precision: wrong('dwt', ({ precision }) => precision === 'float32'),
  'custom-unitary': wrong('idwt'),
  'custom-biorthogonal': wrong('dwt'),
  'custom-odd-length': wrong('idwt', ({ wavelet }) => wavelet.analysis[0].length % 2 === 1),
  lengths: wrong('dwt', ({ signal }) => signal.length === 43),
  'long-signal': wrong('dwt', ({ signal }) => signal.length > 65_536),
  'long-multilevel': wrong('wavedec', ({ signal }) => signal.length > 65_536),
  'one-sample': wrong('dwt', ({ signal }) => signal.length === 1),
  'one-sample-mirrored': wrong('dwt', ({ signal }) => signal.length === 1),
};

test.for(lawProperties.filter(({ id }) => id !== 'transform.conventions'))(
  '$id catches a wrong transform',
  async (property) => {
    await expectCaught(property, WRONG[property.id.replace('transform.', '')], { shrinkAttempts: 2 });
  },
);

test('transform.conventions catches a transform that gives no bands', async () => {
  const property = lawProperties.find(({ id }) => id === 'transform.conventions');
  expect(await runProperty(property, { implementation: { dwt: () => ({ bands: [] }) } })).toMatchObject({
    outcome: 'fail',
    reason: expect.stringMatching(/dwt gives 0 bands at depth 1, in place of 2/),
  });
});
