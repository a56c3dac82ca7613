import { expect, test } from 'vitest';
import { maxDifference } from '../arrays.js';
import { twoBandBank } from '../banks/two-band.js';
import { regularFilter } from '../steffen/regular.js';
import { constructMansour } from './construct.js';
import { factorMansour } from './factor.js';

const daubechies = (order) => regularFilter({ bands: 2, order });
const factor = (taps) => factorMansour({ dilation: 2, analysis: [taps] });

test('the check value gives back v = (1, 2) and sigma = 3', () => {
  const { vector, sigma } = factor([12, 6, 30, 60, 8, -16].map((tap) => tap / (50 * Math.SQRT2))).parameters;
  expect(vector[1] / vector[0]).toBeCloseTo(2, 13);
  expect(sigma).toBeCloseTo(3, 13);
});

test.for([2, 3, 4, 7, 12, 20])('db%i is rebuilt, with the error as reported', (order) => {
  for (const taps of [daubechies(order), daubechies(order).toReversed()]) {
    const { parameters, error } = factorMansour(twoBandBank(taps));
    expect(maxDifference(constructMansour(parameters), taps)).toBe(error);
    expect(error).toBeLessThan(1e-12);
  }
});

test('short and odd filters gain zeros, and the centred Haar filter is reached as a limit', () => {
  const tap = Math.SQRT1_2;
  for (const taps of [
    [tap, tap],
    [0, tap, tap],
    [0, 0, tap, tap, 0, 0],
    [tap, 0, 0, 0, 0, tap],
  ]) {
    const rebuilt = constructMansour(factor(taps).parameters);
    expect(
      maxDifference(
        rebuilt,
        rebuilt.map((_, n) => taps[n] ?? 0),
      ),
    ).toBeLessThan(1e-15);
  }
});

test('a table of four decimals has an error of that size', () => {
  const { error } = factor(daubechies(4).map((tap) => Number(tap.toFixed(4))));
  expect(error).toBeGreaterThan(1e-6);
  expect(error).toBeLessThan(3e-4);
});

test.for([
  [() => factor([1, 1]), /^analysis\[0\] is no unitary scaling filter: orthonormality/],
  [() => factor([Math.SQRT1_2, -Math.SQRT1_2]), /^analysis\[0\] is no unitary .* sum of the taps/],
  [() => factor([1, NaN]), /^analysis\[0\]\[1\]/],
  [() => factor(Array(600).fill(0)), /^analysis\[0\] must have from 2 to 514/],
  [() => factor([0, 0, ...daubechies(2), 0, 0]), /^analysis\[0\] has no parameters .* zeros at its ends/],
  [() => factorMansour({ dilation: 3, analysis: [[1, 1, 1]] }), /^dilation/],
])('what cannot be factored is named: %$', ([call, message]) => {
  expect(call).toThrow(message);
});

test('a pivot far below the rest of v keeps its own digits', () => {
  const taps = constructMansour({ vector: [1, 0.3, 2e-9, -1e-9], sigma: 0.7 });
  expect(factor(taps).error).toBeLessThan(1e-14);
});
