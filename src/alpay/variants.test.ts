import { expect, test } from 'vitest';
import { modulationAt } from '../banks/evaluate.js';
import { distance } from '../linalg/arithmetic.js';
import { complex, modulus, polar } from '../linalg/complex.js';
import { alpayFromAngles, alpayToAngles, angleLimits } from './angles.js';
import { constructAlpay } from './construct.js';
import { evaluateAlpay } from './evaluate.js';
import { constructNonSquare, evaluateNonRational, singularInner } from './variants.js';

const BOX = { bands: 3, index: 1, radius: 0.5 };
const FILTER = { bands: 3, factors: [{ vector: [1, 2, 3], pole: 0.7 }] };
const { PI } = Math;

test('the box has 2N coordinates for each factor, and two fewer for FIR filters', () => {
  expect(angleLimits(BOX)).toEqual([PI, 2 * PI, 2 * PI, 2 * PI, 2 * PI, 0.5]);
  expect(angleLimits({ bands: 2, index: 2, radius: 0 })).toEqual([PI, 2 * PI, PI, 2 * PI]);
});

test('a point with acute first angles comes back from its filter', () => {
  const point = [0.3, 1.2, 4, 6, 5, 0.25];
  expect(alpayToAngles(BOX, alpayFromAngles(BOX, point))).toEqual(
    point.map((value) => expect.closeTo(value, 14)),
  );
});

test('a phase just below zero stays inside the box', () => {
  const parameters = { bands: 2, factors: [{ vector: [1, complex(1, -1e-20)], pole: 0 }] };
  expect(alpayToAngles({ bands: 2, index: 1, radius: 0 }, parameters)).toEqual([PI / 4, 0]);
});

test('the singular inner function is exp(-1) at 0 and of modulus 1 on the circle', () => {
  expect([singularInner(0), singularInner(polar(1, 2))].map(modulus)).toEqual([
    Math.exp(-1),
    expect.closeTo(1, 15),
  ]);
});

test('an unstable bank has the product as its modulation matrix', () => {
  const parameters = {
    bands: 2,
    factors: [
      { vector: [1, 2], pole: complex(1, 2) },
      { vector: [1, 0], pole: 0.3 },
    ],
  };
  const [value] = evaluateAlpay(parameters, [polar(1, 1)], { unstable: true });
  expect(
    distance(modulationAt(constructAlpay(parameters, { unstable: true }), polar(1, 1)), value),
  ).toBeLessThan(1e-15);
});

test.for([
  ['radius', () => angleLimits({ ...BOX, radius: 1.5 })],
  ['index', () => angleLimits({ ...BOX, index: -1 })],
  ['point', () => alpayFromAngles(BOX, [0])],
  ['point[1]', () => alpayFromAngles(BOX, [0, NaN, 0, 0, 0, 0])],
  ['point[5]', () => alpayFromAngles(BOX, [0, 0, 0, 0, 0, 0.5])],
  ['factors[0].pole', () => alpayToAngles(BOX, FILTER)],
  ['factors', () => alpayToAngles({ ...BOX, index: 2 }, FILTER)],
  ['factors[0].pole', () => constructAlpay({ bands: 2, factors: [{ vector: [1, 0], pole: 1 }] })],
  ['factors[0].vector', () => constructAlpay({ bands: 2, factors: [{ vector: [0, 0], pole: 0 }] })],
  [
    'factors',
    () => constructAlpay({ bands: 64, factors: Array(64).fill({ vector: Array(64).fill(1), pole: 0 }) }),
  ],
  ['points[0]', () => evaluateNonRational(FILTER, { vector: [1, 0, 0] }, [1])],
  ['vector', () => evaluateNonRational(FILTER, { vector: [1, 0] }, [-1])],
  ['filters', () => constructNonSquare(FILTER, { filters: 2, dilation: 2 })],
  ['dilation', () => constructNonSquare(FILTER, { dilation: 4 })],
])('a bad %s is named', ([parameter, call]) => {
  expect(call).toThrow(expect.objectContaining({ parameter }));
});
