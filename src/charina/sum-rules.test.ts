import { describe, expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { twoBandBank } from '../banks/two-band.js';
import { regularFilter } from '../steffen/regular.js';
import { holds } from '../verdict/judge.js';
import { charinaBank, constructCharina } from './construct.js';
import { charinaExample } from './examples.js';
import { blockedBank, diagonalBank, mixedBank } from './multiwavelets.js';
import { matrixMoments, matrixSumRuleOrder, matrixSumRules, matrixVanishingMoments } from './sum-rules.js';

const db = (order) => twoBandBank(regularFilter({ bands: 2, order }));
const example = (name) =>
  charinaBank(constructCharina(charinaExample(name)), charinaExample(name).multiplicity);
const mapTaps = (bank, change) => ({
  ...bank,
  analysis: bank.analysis.map((filter) => filter.map((tap) => tap.map((row) => row.map(change)))),
});
const both = (bank, standard) => [matrixSumRuleOrder(bank, standard), matrixVanishingMoments(bank, standard)];
const twice = (order, rank) => tabulate(2, () => ({ order, rank, sharp: true }));

test.for([
  ['haar', 1, 1],
  ['d4', 2, 1],
  ['d6', 3, 1],
  ['full-rank-d4', 2, 2],
  ['chui-lian', 2, 1],
  ['lebrun-vetterli', 2, 1],
])('%s has order %i and rank %i', ([name, order, rank]) => {
  expect(both(example(name))).toEqual(twice(order, rank));
  expect(holds([...matrixSumRules(example(name), order), ...matrixMoments(example(name), order)])).toBe(true);
  expect(holds(matrixSumRules(example(name), order + 1))).toBe(false);
  expect(holds(matrixMoments(example(name), order + 1))).toBe(false);
});

test('the order is exact at full rank for db38, and at rank one for db12', () => {
  const mixing = [
    [0.6, { re: 0, im: 0.8 }],
    [{ re: 0, im: 0.8 }, 0.6],
  ];
  expect(both(mixedBank(diagonalBank([db(38), db(38)]), mixing))).toEqual(twice(38, 2));
  expect(both(mixedBank(blockedBank(db(12), 2), mixing))).toEqual(twice(12, 1));
});

test('the linear Legendre multiwavelet has order 2, though p(1) has the eigenvalue 1/2', () => {
  const s = Math.sqrt(3) / 2;
  const taps = (a, b, c, d) =>
    [-1, 1].map((sign) => [
      [a, sign * b],
      [sign * c, d],
    ]);
  const analysis = [
    taps(1, 0, s, 0.5),
    [
      [
        [0, -1],
        [0.5, s],
      ],
      [
        [0, 1],
        [-0.5, s],
      ],
    ],
  ];
  const bank = mapTaps({ dilation: 2, multiplicity: 2, analysis }, (tap) => tap * Math.SQRT1_2);
  expect(both(bank)).toEqual(twice(2, 1));
});

test('the Hermite cubics, which are not orthogonal, have order 4', () => {
  const side = (sign) => [
    [1 / 2, (sign * 3) / 4],
    [-sign / 8, -1 / 8],
  ];
  const analysis = [
    [
      side(1),
      [
        [1, 0],
        [0, 1 / 2],
      ],
      side(-1),
    ],
  ];
  const bank = mapTaps({ dilation: 2, multiplicity: 2, analysis }, (tap) => tap * Math.SQRT1_2);
  expect(matrixSumRuleOrder(bank)).toEqual({ order: 4, rank: 1, sharp: true });
});

describe('rounded taps', () => {
  const rounded = (order, digits) =>
    both(
      mapTaps(blockedBank(db(order), 2), (tap) => Number(tap.toFixed(digits))),
      { roundoff: 0.5 * 10 ** -digits },
    );

  test('keep their order at their own precision', () => expect(rounded(4, 7)).toEqual(twice(4, 1)));

  test.for([
    [3, 4],
    [8, 7],
    [16, 15],
    [20, 16],
  ])('of db%i to %i decimals give a lower bound, and say so', ([order, digits]) => {
    for (const found of rounded(order, digits)) {
      expect(found.sharp).toBe(false);
      expect(found.order).toBeGreaterThan(0);
      expect(found.order).toBeLessThanOrEqual(order);
    }
  });
});

test('a bank of zeros has no sum rule', () => {
  expect(matrixSumRuleOrder(mapTaps(example('chui-lian'), () => 0))).toMatchObject({ order: 0, rank: 0 });
});

test.for(['chui-lian', 'full-rank-d4', 'd6'])(
  'the order and rank of %s do not depend on its scale',
  (name) => {
    for (const factor of [1.01, -1, Math.SQRT2, 1e-9, 1e12])
      expect(both(mapTaps(example(name), (tap) => factor * tap)), `${factor}`).toEqual(both(example(name)));
  },
);

test('a bad tap, order or bank is refused by name', () => {
  const bank = example('chui-lian');
  expect(() => matrixSumRuleOrder(mapTaps(bank, () => NaN))).toThrow('analysis[0][0][0][0] must be a finite');
  expect(() => matrixSumRuleOrder({ ...bank, multiplicity: 3 })).toThrow('analysis[0][0] must have 3');
  expect(() => matrixSumRules(bank, 1e9)).toThrow(/^order must be/);
  expect(() => matrixVanishingMoments({ ...bank, analysis: [bank.analysis[0]] })).toThrow('only a low-pass');
});
