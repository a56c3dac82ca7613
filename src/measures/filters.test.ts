// Values derived from the definitions, with the scale that each residual is judged at.
import { expect, test } from 'vitest';
import { dot } from '../arrays.js';
import { polyphase } from '../banks/polyphase.js';
import { complex } from '../linalg/complex.js';
import { fromRows, zeros } from '../linalg/matrix.js';
import { allowance, holds, ROUNDOFF } from '../verdict/judge.js';
import { bounded } from './bounded.js';
import { discretePolynomials } from './discrete-polynomials.js';
import { exactSumRules } from './exact-sum-rules.js';
import { orthonormality, tapSum } from './orthonormality.js';
import { sumRuleErrors, sumRules } from './sum-rules.js';
import { paraunitarity, unitarityError } from './unitarity.js';

const near = (value) => expect.closeTo(value, 14);

test.for([
  ['a filter that is too long', [2, 0, 0], 2, 3],
  ['a filter that is too short', [0.5], 2, 0.75],
  ['an overlap at the first shift', [0.6, 0, -0.8], 2, 0.48],
  ['an overlap at the last shift', [0.6, 0, 0, 0, 0.8], 2, 0.48],
  ['an overlap that no shift by 3 meets', [0.6, 0, 0.8], 3, 0],
  ['no taps', [], 2, 1],
])('the orthonormality of %s', ([, taps, dilation, value]) => {
  expect(orthonormality(taps, dilation)).toEqual({
    name: 'orthonormality of the shifted filter',
    value: near(value),
    size: taps.length,
  });
});

test('the tap sum is relative to the root of the dilation', () => {
  expect(tapSum([1, 2, 3], 4)).toEqual({
    name: 'the sum of the taps',
    value: 2,
    size: 3,
    expected: 2,
    actual: 6,
  });
});

test('the discrete polynomials on three points are the constant, the ramp and the hat', () => {
  const expected = [
    [1, 1, 1].map((value) => value / Math.sqrt(3)),
    [-1, 0, 1].map((value) => value / Math.sqrt(2)),
    [1, -2, 1].map((value) => value / Math.sqrt(6)),
  ];
  expect(discretePolynomials(3, 5).map((values) => [...values])).toEqual(
    expected.map((row) => row.map(near)),
  );
  expect(discretePolynomials(3, 2)).toHaveLength(2);
});

test('they stay orthonormal up to the last degree, and only short ones are kept', () => {
  const basis = discretePolynomials(100, 100);
  const errors = basis.map((polynomial, k) => Math.abs(dot(polynomial, basis[99]) - Number(k === 99)));
  expect(Math.max(...errors)).toBeLessThan(1e-15);
  expect(discretePolynomials(256, 1)[0]).toBe(discretePolynomials(256, 1)[0]);
  expect(discretePolynomials(257, 1)[0]).not.toBe(discretePolynomials(257, 1)[0]);
});

test('the linear spline meets two sum rules, and three taps have no fourth', () => {
  expect(sumRules([1, 2, 1], 2, 4)).toEqual(
    [0, 0, 1, 1].map((value, k) => ({ name: `the sum rule of degree ${k}`, value: near(value), size: 3 })),
  );
  expect(sumRuleErrors([2, 3, 6], 3, 1)).toEqual([near(4 / 7 / Math.sqrt(3))]);
});

test('an exact order of sum rules is neither too low nor too high', () => {
  expect([1, 2, 3].map((order) => holds(exactSumRules([1, 2, 1], 2, order)))).toEqual([false, true, false]);
  expect(exactSumRules([1, 2, 1], 2, 1)[1].name).toBe('whether the sum rule of degree 1 holds too');
});

test('a bound on the errors of the data is allowed once, on top of our roundings', () => {
  expect(allowance(bounded('', 0, 1e-13, 40)) - 400 * ROUNDOFF.float64).toBeCloseTo(1e-13, 25);
});

test('the unitarity error is the largest modulus in U U* - I', () => {
  const i = complex(0, 1);
  const errorOf = (rows) => unitarityError(fromRows(rows));
  expect(
    errorOf([
      [1, 0, 0],
      [0, i, 0],
      [0, 0, 2],
    ]),
  ).toBe(3);
  expect(
    errorOf([
      [1, 0],
      [0, complex(1, 2)],
    ]),
  ).toBe(4);
  expect(
    errorOf([
      [1, 0],
      [complex(0.36, 0.48), 0.8],
    ]),
  ).toBeCloseTo(0.6, 14);
  expect(unitarityError(zeros(0, 3))).toBe(0);
});

test.for([0, 1, 2])('a NaN in row %i is not passed over', (row) => {
  const matrix = zeros(3);
  matrix.im[3 * row + 1] = NaN;
  expect(unitarityError(matrix)).toBeNaN();
});

test('paraunitarity looks at every lag', () => {
  const of = (taps) => paraunitarity(polyphase({ dilation: 2, analysis: [taps] }));
  expect(of([0.6, 0, 0, 0, 0.8, 0])).toEqual({ name: 'E(z) E*(z) - I', value: near(0.48), size: 6 });
  expect(of([0.6, 0, 0, 0.8]).value).toBeCloseTo(0, 14);
  expect(of([1, 0, 0, 1]).value).toBe(1);
});
