import { expect, test } from 'vitest';
import { expectCaught } from '../../testing/properties.js';
import { MODES } from './declared.js';
import { runProperty } from '../engine/run.js';
import { nearestLength } from './case.js';
import { lawProperties } from './index.js';
import { printedError } from './printed.js';
import { referenceBank, referenceOperations as sound } from './reference.js';

/** Adds a thousandth to the first number of a result. */
const nudge = (value) =>
  typeof value === 'number'
    ? value + 1e-3
    : Array.isArray(value)
      ? value.with(0, nudge(value[0]))
      : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, nudge(part)]));

/** The operation is wrong on the requests that `when` picks, and never on the impulses that measure conventions. */
const wrong = (operation, when = (request) => request !== undefined) => ({
  [operation](request) {
    const numbers = [request.signal, request.bands].flat(2).filter((value) => typeof value === 'number');
    const probe = numbers.length >= 16 && numbers.filter((value) => value !== 0).length === 1;
    return !probe && when(request) ? nudge(sound[operation](request)) : sound[operation](request);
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
  lengths: wrong('dwt', ({ signal }) => signal.length === 1023),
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
    reason: expect.stringMatching(/one level gives 0 bands in place of 2/),
  });
});

test('a length moves to the nearest that is declared', () => {
  const domain = (signalLengths, levels = {}) => ({
    signalLengths: { min: 1, max: Infinity, multipleOf: 1, ...signalLengths },
    levels: { max: Infinity, minCoarseLength: 0, ...levels },
  });
  expect(nearestLength([domain({ powerOfTwo: true })], 37)).toBe(64);
  expect(nearestLength([domain({ multipleOf: 3, max: 100 })], 131_072)).toBe(99);
  expect(nearestLength([domain({ multipleOf: 3 }, { divisible: true })], 25, 3)).toBe(48);
  expect(nearestLength([domain({}, { minCoarseLength: 7 })], 2, 2)).toBe(28);
  expect(nearestLength([domain({ min: 5, max: 7, powerOfTwo: true })], 2)).toBeUndefined();
});

test('a table is as precise as the digits that it prints, and never less than three', () => {
  const errorOf = (taps) => printedError({ dilation: 2, analysis: [taps] });
  expect(errorOf([0.483, 0.8365, 0.2241, -0.1294])).toBeCloseTo(5e-5, 12);
  expect(errorOf([0.5, 0.5])).toBeCloseTo(5e-4, 12);
  expect(errorOf(referenceBank('db2').analysis[0])).toBe(0);
});
