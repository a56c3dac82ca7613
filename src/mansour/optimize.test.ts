import { expect, test } from 'vitest';
import { convolve, maxDifference, norm } from '../arrays.js';
import { cascade } from '../functions/cascade.js';
import { orthonormality } from '../measures/orthonormality.js';
import { regularFilter } from '../steffen/regular.js';
import { templateObjective, vanishingMomentsObjective } from './objectives.js';
import { optimizeMansour } from './optimize.js';

const daubechies = (order) => regularFilter({ bands: 2, order });
const power = (taps) => convolve(taps, taps.toReversed());

test.for([2, 3, 4, 5, 6])('%i vanishing moments give the response of Daubechies, with no start', (order) => {
  const { taps } = optimizeMansour({ degree: order - 1, objective: vanishingMomentsObjective(order) });
  expect(maxDifference(power(taps), power(daubechies(order)))).toBeLessThan(1e-13);
});

test('the scaling function of db3 as a template gives its taps', () => {
  const { scaling } = cascade({ dilation: 2, analysis: [daubechies(3)] }, { levels: 2 });
  const { taps } = optimizeMansour({ degree: 2, objective: templateObjective(scaling, 2) });
  expect(maxDifference(taps, daubechies(3))).toBeLessThan(1e-13);
});

test('a goal out of reach gives the nearest unitary filter, and its true misfit', () => {
  const goal = [0.2, 0.6, 0.6, 0.1];
  const objective = (taps) => taps.map((tap, n) => tap - goal[n]);
  const { taps, misfit } = optimizeMansour({ degree: 1, objective, starts: 3 });
  // Every unitary scaling filter of four taps has this form.
  const scanned = Array.from({ length: 20_000 }, (_, k) => {
    const [c, s] = [Math.cos((k * Math.PI) / 10_000), Math.sin((k * Math.PI) / 10_000)];
    return norm(objective([1 - c + s, 1 + c + s, 1 + c - s, 1 - c - s].map((tap) => tap / Math.sqrt(8))));
  });
  expect(misfit).toBe(norm(objective(taps)));
  expect(misfit).toBeCloseTo(Math.min(...scanned), 6);
  expect(orthonormality(taps).value).toBeLessThan(1e-15);
});

const objective = vanishingMomentsObjective(2);

test.for([
  [{ degree: 21, objective }, /^degree/],
  [{ degree: 1, objective, starts: 0 }, /^starts/],
  [{ degree: 1 }, /^objective must be a function/],
  [{ degree: 1, objective: () => [NaN] }, /^objective\(taps\)\[0\]/],
  [{ degree: 2, objective, start: { vector: [1], sigma: 0 } }, /^start\.vector/],
  [{ degree: 1, objective: vanishingMomentsObjective(3) }, /^count must be a whole number from 1 to 2/],
])('a bad search is named: %$', ([search, message]) => {
  expect(() => optimizeMansour(search)).toThrow(message);
});
