import { expect, test } from 'vitest';
import { cascade } from '../../../src/functions/cascade.js';
import { cohenCycles } from '../../../src/functions/cohen.js';
import { congruentSet } from '../../../src/functions/congruent-set.js';
import { lawtonMatrix } from '../../../src/functions/lawton.js';
import { functionMoments } from '../../../src/functions/moments.js';
import { sobolevExponent } from '../../../src/functions/sobolev.js';
import { scalingSpectrum } from '../../../src/functions/spectrum.js';
import { transpose } from '../../../src/linalg/arithmetic.js';
import { conjugate } from '../../../src/linalg/complex.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { judge } from '../../../src/verdict/judge.js';
import { expectCaught } from '../../../testing/properties.js';
import { isErratum } from '../../erratum.js';
import { functionCoverage } from './coverage.js';
import { functionProperties } from './index.js';

const sampled = (change) => ({
  cascade(bank, options) {
    const functions = cascade(bank, options);
    return { ...functions, ...change(functions) };
  },
});
const spectrum = (change) => ({ scalingSpectrum: (bank, at) => scalingSpectrum(bank, at).map(change) });
const exponent = (change) => ({
  sobolevExponent: (taps, bands) => ({ exponent: change(sobolevExponent(taps, bands).exponent) }),
});
const cycles = (change) => ({ cohenCycles: (taps, bands) => change(cohenCycles(taps, bands)) });

const lostWavelet = sampled(({ wavelets }) => ({ wavelets: wavelets.slice(1) }));
const tallWavelets = sampled(({ wavelets }) => ({
  wavelets: wavelets.map((means) => means.map((x) => 1.001 * x)),
}));
const stretchedRegular = (at) => regularFilter(at).flatMap((tap) => [tap, ...Array(at.bands).fill(0)]);

const FAULTS = [
  ['scaling-function', 'time reversed', sampled(({ scaling }) => ({ scaling: scaling.toReversed() }))],
  [
    'scaling-function',
    'a wrong integral',
    sampled(({ scaling }) => ({ scaling: scaling.map((x) => 1.001 * x) })),
  ],
  ['infinite-product', 'the other sign of omega', spectrum(conjugate)],
  ['support', 'a delay', sampled(({ scaling }) => ({ scaling: [0, ...scaling] }))],
  ['wavelet-functions', 'a wrong scale', tallWavelets],
  ['wavelet-functions', 'a lost wavelet', lostWavelet],
  [
    'function-moments',
    'a lost fourth moment',
    { functionMoments: (bank, count) => functionMoments(bank, count).map((row) => row.with(4, 0)) },
  ],
  ['tight-frame', 'a lost wavelet', lostWavelet],
  ['tight-frame', 'a wrong scale', tallWavelets],
  [
    'orthonormal-functions',
    'a wavelet that is the scaling function',
    sampled(({ scaling }) => ({ wavelets: [scaling] })),
  ],
  [
    'orthonormal-functions',
    'half the height',
    sampled(({ scaling }) => ({ scaling: scaling.map((x) => x / 2) })),
  ],
  [
    'nested-spaces',
    'a wrong integral',
    sampled(({ scaling }) => ({ scaling: scaling.map((x) => 0.999 * x) })),
  ],
  ['nested-spaces', 'time reversed', sampled(({ scaling }) => ({ scaling: scaling.toReversed() }))],
  ['direct-sum', 'a lost wavelet', lostWavelet],
  ['direct-sum', 'a wrong scale', tallWavelets],
  [
    'spectrum-sum',
    'a transform that is too small by 1e-4',
    spectrum(({ re, im }) => ({ re: 0.9999 * re, im: 0.9999 * im })),
  ],
  [
    'congruent-set',
    'the period about 0, whatever the filter',
    { congruentSet: () => [{ centre: 0.25, radius: 0.25, levels: 8 }] },
  ],
  [
    'congruent-set',
    'a lost cell',
    { congruentSet: (taps, bands) => congruentSet(taps, bands)?.toSpliced(1, 1) },
  ],
  [
    'congruent-set',
    'cells that are not moved',
    {
      congruentSet: (taps, bands) =>
        congruentSet(taps, bands)?.map((cell) => ({
          ...cell,
          centre: cell.centre - Math.floor(cell.centre),
        })),
    },
  ],
  ['multiresolution', 'a wrong scale', tallWavelets],
  [
    'spectral-decay',
    'a transform that repeats, as a short product does',
    {
      scalingSpectrum: (bank, at) =>
        scalingSpectrum(
          bank,
          at.map((omega) => omega % (2 * Math.PI * bank.dilation)),
        ),
    },
  ],
  ['smoothness', 'half a derivative too few', exponent((s) => s - 0.5)],
  ['smoothness', 'half a derivative too many', exponent((s) => s + 0.5)],
  ['smoothness', 'no answer', exponent(() => undefined)],
  ['basis-spectrum', 'zeros that are missed', spectrum(({ re, im }) => ({ re: re + 1e-5, im }))],
  [
    'basis-spectrum',
    'small values cut to zero',
    spectrum((z) => (Math.hypot(z.re, z.im) < 0.01 ? { re: 0, im: 0 } : z)),
  ],
  ['lawton-cohen', 'a search of periods up to 2', cycles((all) => all.filter((cycle) => cycle.length <= 2))],
  [
    'lawton-cohen',
    'a loose tolerance',
    { cohenCycles: (taps, bands) => cohenCycles(taps, bands, { roundoff: 1e-3 }) },
  ],
  ['lawton-cohen', 'a Lawton test that always passes', { lawtonMultiplicity: () => 1 }],
  ['mallat', 'a condition that always holds', { meetsMallatCondition: () => true }],
  ['regular-bases', 'a stretched filter', { regularFilter: stretchedRegular }],
  ['erratum-21a', 'a lost wavelet', lostWavelet],
  [
    'erratum-58',
    'the transposed matrix',
    { lawtonMatrix: (taps, bands) => transpose(lawtonMatrix(taps, bands)) },
  ],
  [
    'erratum-55',
    'doubled frequencies',
    {
      scalingSpectrum: (bank, frequencies) =>
        scalingSpectrum(
          bank,
          frequencies.map((omega) => 2 * omega),
        ),
    },
  ],
  ['erratum-thm-4', 'cycles run backwards', cycles((all) => all.map((cycle) => cycle.toReversed()))],
];

const ids = functionProperties.map(({ id }) => id).sort();

test.for(FAULTS)('steffen.%s catches %s', async ([name, , subject]) => {
  await expectCaught(
    functionProperties.find(({ id }) => id === `steffen.${name}`),
    subject,
  );
});

test('every property has a fault above, and a place in the paper', () => {
  expect([...new Set(FAULTS.map(([name]) => `steffen.${name}`))].sort()).toEqual(ids);
  expect([...new Set(functionCoverage.flatMap((row) => row.properties ?? []))].sort()).toEqual(ids);
});

test.for(functionProperties.filter(isErratum))('$id is refuted by far more than rounding', async (entry) => {
  expect(Math.abs(judge(await entry.refute()).residual.value)).toBeGreaterThan(0.1);
});
