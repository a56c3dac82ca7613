import { expect, test } from 'vitest';
import { maxAbs, maxDifference, sum } from '../arrays.js';
import { twoBandBank } from '../banks/two-band.js';
import { modulus } from '../linalg/complex.js';
import { regularFilter } from '../steffen/regular.js';
import { cascade } from './cascade.js';
import { functionMoments } from './moments.js';
import { scalingSpectrum } from './spectrum.js';

const db2 = twoBandBank(regularFilter({ bands: 2, order: 2 }));
const alone = (taps, dilation = 2) => ({ dilation, analysis: [taps] });

test('Haar gives the box and its square wave, at any scale of the taps', () => {
  expect(cascade(twoBandBank([3, 3]), { levels: 2 })).toEqual({
    step: 0.25,
    scaling: [1, 1, 1, 1],
    wavelets: [[1, 1, -1, -1]],
  });
});

test.for([
  { taps: [1, 0, 0, 1], bands: 2, width: 3 },
  { taps: [1, 0, 1, 0, 1], bands: 3, width: 2 },
])('a stretched Haar filter of $bands bands gives a flat box', ({ taps, bands, width }) => {
  const { scaling, step } = cascade(alone(taps, bands));
  expect(scaling.length * step).toBeCloseTo(width, 12);
  expect(maxAbs(scaling.map((mean) => mean - 1 / width))).toBeLessThan(1e-14);
});

test('the mask (1, 2, 1) gives the means of the hat function', () => {
  const { scaling } = cascade(alone([1, 2, 1]), { levels: 1 });
  expect(maxDifference(scaling, [0.25, 0.75, 0.75, 0.25])).toBeLessThan(1e-15);
});

test('db2 nears its known values at 1 and 2', () => {
  const { scaling } = cascade(db2, { levels: 14 });
  expect(scaling[2 ** 14 - 1]).toBeCloseTo((1 + Math.sqrt(3)) / 2, 3);
  expect(scaling[2 ** 15 - 1]).toBeCloseTo((1 - Math.sqrt(3)) / 2, 3);
});

test('sweeps that circle in their last bits count as converged', () => {
  const taps = [
    0.4378861481157065, 0.2872620716356597, 0.4973449467564369, 0.18634671314929774, -0.3819880213855498,
    0.4680391800528266, 0.1538637076999542, -0.2345411836512364,
  ];
  const { scaling, step } = cascade(alone(taps), { levels: 1 });
  expect(step * sum(scaling)).toBeCloseTo(1, 14);
});

test('a wavelet filter longer than the low-pass is not cut off', () => {
  const { scaling, wavelets } = cascade(
    {
      dilation: 2,
      analysis: [
        [1, 1],
        [1, 0, 0, -1],
      ],
    },
    { levels: 1 },
  );
  expect(wavelets[0].slice(0, 4)).toEqual([1, 0, 0, -1]);
  expect(scaling).toHaveLength(wavelets[0].length);
});

test('db2 has its centre at (3 - sqrt 3) / 2 and two vanishing moments', () => {
  const [scaling, wavelet] = functionMoments(db2, 3);
  const centre = (3 - Math.sqrt(3)) / 2;
  expect(maxDifference(scaling, [1, centre, centre ** 2])).toBeLessThan(1e-15);
  expect(maxDifference(wavelet, [0, 0, -Math.sqrt(3) / 8])).toBeLessThan(1e-15);
});

test('the transform of the box is a delayed sinc', () => {
  const [value, far] = scalingSpectrum(alone([1, 1, 1], 3), [2, 1e300]);
  expect(value.re).toBeCloseTo(Math.sin(1) * Math.cos(1), 14);
  expect(value.im).toBeCloseTo(-(Math.sin(1) ** 2), 14);
  expect(modulus(far)).toBeLessThan(1e-100);
});

test.for([
  [() => cascade(alone([1, -1])), /^analysis\[0\] sums to 0/],
  [() => cascade(alone([1, NaN])), /^analysis\[0\]\[1\]/],
  [() => cascade(alone([3, -2, 1])), /^analysis\[0\] makes the cascade diverge/],
  [() => cascade(alone([1])), /^analysis\[0\] must have/],
  [() => cascade(alone([1, 1], 1)), /^bands/],
  [() => cascade(db2, { levels: 40 }), /^levels must be a whole number from 1 to 18/],
  [() => functionMoments(db2, 0), /^count/],
  [() => scalingSpectrum(db2, [Infinity]), /^frequencies\[0\]/],
])('bad input is named: %$', ([call, message]) => {
  expect(call).toThrow(message);
});
