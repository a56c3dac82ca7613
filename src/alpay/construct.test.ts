import { expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { modulationAt } from '../banks/evaluate.js';
import { distance, multiply } from '../linalg/arithmetic.js';
import { complex, polar } from '../linalg/complex.js';
import { fromRows, identity, realRows } from '../linalg/matrix.js';
import { constructAlpay, quotientConditioning } from './construct.js';
import { allPass, evaluateAlpay, scaleAlong } from './evaluate.js';

const along = (poles, bands = 2) => ({
  bands,
  factors: poles.map((pole, j) => ({ vector: tabulate(bands, (i) => complex(i + 1, j * i * i)), pole })),
});

test.for([1, 3])('a vector of length %i along an axis gives the all-pass function on that band', (length) => {
  expect(constructAlpay({ bands: 2, factors: [{ vector: [0, length], pole: 0.5 }] })).toEqual({
    dilation: 2,
    analysis: [
      [1, 0, -0.5, 0],
      [0, -0.5, 0, 1],
    ],
    denominators: [
      [1, 0, -0.5],
      [1, 0, -0.5],
    ],
  });
  expect(constructAlpay(along([0, 0]))).not.toHaveProperty('denominators');
});

test('a constant unitary matrix acts at every point', () => {
  const unitary = [
    [0.6, 0.8],
    [-0.8, 0.6],
  ];
  const points = [polar(1, 1), polar(1, 2), -1];
  const plain = evaluateAlpay(along([]), points);
  evaluateAlpay({ ...along([]), unitary }, points).forEach((value, k) =>
    expect(distance(value, multiply(fromRows(unitary), plain[k]))).toBeLessThan(1e-15),
  );
});

test('the all-pass function scales one direction and leaves the other', () => {
  const target = identity(2);
  scaleAlong(target, fromRows([[0], [1]]), allPass(0.5, 0));
  expect(realRows(target)).toEqual([
    [1, 0],
    [0, -2],
  ]);
});

test.for([2, 3, 7, 40])(
  'a bank of %i bands has the values of the product, at new points and at old ones',
  (bands) => {
    const parameters = along([complex(0.3, -0.4), 0, -0.6], bands);
    const bank = constructAlpay(parameters);
    const [a, b, c] = [polar(1, 1), polar(1, -1), polar(1, Math.PI - 1)];
    // Points that share their real part, and points that share their imaginary part, follow each other.
    const mirror = complex(-a.re, a.im);
    for (const points of [[a, a, b], [b, c, b, -1], [a], [mirror]]) {
      const gaps = evaluateAlpay(parameters, points).map((value, k) =>
        distance(value, modulationAt(bank, points[k])),
      );
      expect(Math.max(...gaps)).toBeLessThan(1e-13);
    }
  },
);

test('a quotient is as ill-conditioned as its denominator is small beside its coefficients', () => {
  const of = (poles) => quotientConditioning(along(poles).factors);
  expect(of([0])).toBe(1);
  expect(of([0.5, 0, 0.75])).toBeCloseTo((1.5 * 1.75) / (0.5 * 0.25), 12);
  // The product 1 - 0.81 x^2 has smaller coefficients than its last factor.
  expect(of([0.9, -0.9])).toBeCloseTo(1.9 / (0.1 * 1.9), 12);
});

test('coefficients that would keep fewer than four digits are refused', () => {
  expect(constructAlpay(along([1 - 1e-5, 1 - 1e-5])).denominators).toHaveLength(2);
  expect(() => constructAlpay(along([1 - 1e-6, 1 - 1e-6]))).toThrow(
    /^factors have poles so close.*realizeAlpay/,
  );
});

test('a bank has at most 4,096 taps', () => {
  const onAxis = (count) => ({
    bands: 16,
    factors: Array(count).fill({ vector: tabulate(16, (i) => Number(i === 0)), pole: 0 }),
  });
  expect(() => constructAlpay(onAxis(256))).toThrow(/^factors need 4112 taps; the limit is 4096/);
});
