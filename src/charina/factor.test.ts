import { expect, test } from 'vitest';
import { polynomialDistance } from '../banks/distance.js';
import { twoBandBank } from '../banks/two-band.js';
import { regularFilter } from '../steffen/regular.js';
import { charinaMap, constructCharina } from './construct.js';
import { charinaExample, fourTapFamily, symmetricUnitary } from './examples.js';
import { factorCharina } from './factor.js';
import { blockedBank, sumRuleUnitary } from './multiwavelets.js';

const db = (order) => twoBandBank(regularFilter({ bands: 2, order }));

test.for([
  ['db1', db(1), 0],
  ['db10', db(10), 9],
  ['db4 in blocks of three', blockedBank(db(4), 3), 3],
])('%s is rebuilt from its factors, with the error that is reported', ([, bank, degree]) => {
  const { parameters, error } = factorCharina(bank);
  expect(error).toBe(polynomialDistance(constructCharina(parameters), charinaMap(bank)));
  expect(error).toBeLessThan(1e-13);
  expect(parameters.projections.flat()).toHaveLength(degree);
});

test('the factors of D6 are those of section 5', () => {
  const [[first], [second]] = factorCharina(db(3)).parameters.projections;
  expect(first[0] ** 2).toBeCloseTo(5 / 4 - Math.sqrt(10) / 8, 13);
  expect(second[0] ** 2).toBeCloseTo(Math.sqrt(10) / 8, 13);
});

test('what has no such factors is refused', () => {
  expect(() =>
    factorCharina({
      dilation: 2,
      analysis: [
        [1, 1],
        [1, -1],
      ],
    }),
  ).toThrow('bank is not paraunitary');
  expect(() => factorCharina({ dilation: 2, analysis: [[1, 0]] })).toThrow('analysis must have 2 entries');
  expect(() => factorCharina({ ...db(1), denominators: [[1], [1]] })).toThrow('is rational');
});

test('parameters out of range are refused by name', () => {
  expect(() => fourTapFamily(1.5)).toThrow(/^b must be a number from 0 to 1/);
  expect(() => symmetricUnitary(NaN)).toThrow(/^l must be/);
  expect(() => charinaExample('toString')).toThrow(/^name must be one of haar/);
  expect(() =>
    sumRuleUnitary(
      2,
      [
        [1, 1],
        [2, 2],
      ],
      [
        [1, 0],
        [0, 1],
      ],
    ),
  ).toThrow(/^vectors are dependent/);
  expect(() => sumRuleUnitary(2, [[1]], [[2]])).toThrow(/^free must be unitary/);
});
