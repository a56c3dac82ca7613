// Each count or yes-or-no that rests on a threshold: where it is clear, where it is not, and under scaling.
import { describe, expect, test } from 'vitest';
import * as w from '../index.js';

const times = (taps, factor) => taps.map((tap) => tap * factor);
const scaled = (bank, ...factors) => ({
  ...bank,
  analysis: bank.analysis.map((taps, i) => times(taps, factors[i] ?? factors[0])),
});
const db = (order) => w.regularFilter({ bands: 2, order });
const rounded = (bank, decimals) => ({
  ...bank,
  analysis: bank.analysis.map((taps) => taps.map((tap) => Number(tap.toFixed(decimals)))),
});
const lowPass = (vectors) => w.constructSteffen({ bands: 2, vectors }).analysis[0];
const clear = (answer) => ({ answer, doubts: [] });
const doubted = (answer, words) => ({
  answer,
  doubts: expect.arrayContaining([expect.stringMatching(words)]),
});
const SCALES = [-1, Math.SQRT2, 1e-9, 3e12];

function besideDb3(angle) {
  const [[x, y], other] = w.factorSteffen(w.completeBank(db(3), 2)).parameters.vectors;
  return lowPass([[x - angle * y, y + angle * x], other]);
}

describe('an orthonormal filter beside db3', () => {
  test.for([1e-3, 2e-7, 1e-10, 1e-12])(
    'has one sum rule and an exponent of about 1 at the distance %d',
    (angle) => {
      expect(w.withDoubts(() => w.sumRuleOrder(besideDb3(angle)))).toEqual(
        clear({ count: 1, atLeast: false }),
      );
      expect(w.vanishingMoments(w.completeBank(besideDb3(angle), 2).analysis[1]).count).toBe(1);
      expect(w.sobolevExponent(besideDb3(angle)).exponent).toBeCloseTo(1, 3);
    },
  );

  test('is too near to tell at a few roundings', () => {
    expect(w.withDoubts(() => w.sumRuleOrder(besideDb3(3e-14)))).toEqual(
      doubted({ count: 1, atLeast: true }, /cannot tell/),
    );
    expect(w.sobolevExponent(besideDb3(3e-14)).reason).toMatch(/too near to tell/);
  });

  test('is db3 for one who says that the taps are rough', () => {
    expect(w.sobolevExponent(besideDb3(2e-7), 2, { roundoff: 1e-6 }).exponent).toBeCloseTo(1.415, 3);
  });
});

test('db3 moved off the orthonormal filters, with its first sum rule kept, gets no exponent', () => {
  const taps = db(3).map((tap, n) => tap + 2e-7 * [1, 0, -1, 0, 0, 0][n]);
  expect(w.sumRuleOrder(taps)).toEqual({ count: 1, atLeast: true });
  expect(w.sobolevExponent(taps).reason).toMatch(/too near to tell/);
});

test('an imprecise table keeps its order and exponent at any scale, with a doubt', () => {
  const taps = db(4).map((tap, n) => tap + 1e-11 * Math.cos(n * n));
  for (const factor of [1, ...SCALES]) {
    expect(w.withDoubts(() => w.sumRuleOrder(times(taps, factor)).count)).toEqual(
      doubted(4, /noise of a table/),
    );
    expect(w.sobolevExponent(times(taps, factor)).exponent).toBeCloseTo(1.7756, 4);
  }
});

describe('the degree', () => {
  const bank = w.completeBank(db(5), 2);
  const rational = w.constructAlpay({ bands: 2, factors: [{ vector: [1, 2], pole: 0.5 }] });

  test.for([
    ['an exact bank', bank, 4],
    ['a bank of 8 decimals', rounded(w.completeBank(w.regularFilter({ bands: 3, order: 3 }), 3), 8), 2],
    ['a rational bank', rational, 1],
    [
      'a biorthogonal bank',
      {
        dilation: 2,
        analysis: [
          [-1, 2, 6, 2, -1],
          [1, -2, 1],
        ],
      },
      2,
    ],
  ])('of %s does not depend on the scale of any filter', ([, given, degree]) => {
    for (const factors of [[1], ...SCALES.map((factor) => [factor]), SCALES, [1, 1e-20, 1]]) {
      const system = scaled(given, ...factors);
      expect([w.mcmillanDegree(system), w.minimalRealization(system).stateMatrix.rows], `${factors}`).toEqual(
        [degree, degree],
      );
      if (factors.length === 1) expect(w.balance(system).stateMatrix.rows).toBe(degree);
    }
  });

  test('nor does the winding number', () => {
    expect(w.withDoubts(() => w.windingNumber(scaled(bank, 1e-200, 1e100)))).toEqual(clear(-4));
  });

  test('is in doubt where a state is about as weak as rounding, or is taken for noise', () => {
    const degree = (...taps) =>
      w.withDoubts(() => w.mcmillanDegree({ dilation: 2, analysis: [taps, [1, -1]] }));
    expect(degree(1, 2, 1e-9)).toEqual(clear(1));
    expect(degree(1, 2, 0)).toEqual(clear(0));
    expect(degree(1, 2, 1e-3, 0, 1e-10).answer).toBe(2);
    expect(degree(1, 1, 1e-9)).toEqual(doubted(0, /noise of a lossless system/));
  });
});

test('a zero within rounding of the circle leaves the winding number in doubt, or refused', () => {
  const winding = (gap) =>
    w.withDoubts(() =>
      w.windingNumber({
        dilation: 2,
        analysis: [
          [1, 0, 1 + gap],
          [0, 1],
        ],
      }),
    );
  expect(winding(1e-6)).toEqual(clear(-1));
  expect(winding(1e-12)).toEqual(doubted(-1, /within rounding/));
  expect(() => winding(0)).toThrow(/no winding number/);
});

test('a filter beside a tight frame is a basis, until the tests cannot tell', () => {
  const beside = (distance) => lowPass([[distance, 1]]);
  const all = (taps) => [
    w.isOrthonormalBasis(taps),
    w.cohenCycles(taps).length,
    w.lawtonMultiplicity(taps),
    w.meetsMallatCondition(taps),
  ];
  for (const factor of [1, ...SCALES]) {
    expect(w.withDoubts(() => all(times(beside(1e-3), factor)))).toEqual(clear([true, 0, 1, true]));
    expect(w.withDoubts(() => all(times(beside(0), factor)))).toEqual(clear([false, 1, 2, false]));
  }
  expect(w.withDoubts(() => w.lawtonMultiplicity(beside(1e-10)))).toEqual(
    doubted(2, /Lawton's test resolves/),
  );
  for (const test of [w.isOrthonormalBasis, w.meetsMallatCondition])
    expect(w.withDoubts(() => test(beside(2e-14)))).toEqual(doubted(true, /about as much as rounding/));
});

test('the rank of matrix sum rules does not count a rule that holds only to 1e-7', () => {
  const haar = (miss) => [
    [
      [1, 0],
      [0, 1 + miss],
    ],
    [
      [1, 0],
      [0, 1 - miss],
    ],
  ];
  const orderAt = (miss) => w.matrixSumRuleOrder({ dilation: 2, multiplicity: 2, analysis: [haar(miss)] });
  expect([orderAt(0).rank, orderAt(1e-7).rank]).toEqual([2, 1]);
});

test('the Stein equation holds in any units of the states', () => {
  const system = w.realizeAlpay({ bands: 2, factors: [{ vector: [1, 2], pole: 0.5 }] });
  const units = w.fromRows([
    [1e-7, 0, 0],
    [0, 1, 0],
    [0, 0, 1e7],
  ]);
  expect(w.holds(w.stein(w.changeBasis(system, units)))).toBe(true);
  expect(w.holds(w.stein({ ...w.changeBasis(system, units), feedthrough: w.identity(2) }))).toBe(false);
});

test('stability is in doubt for a pole within rounding of the circle, and an FIR bank is stable', () => {
  const bank = { dilation: 2, analysis: [[1], [0, 1]] };
  expect(w.withDoubts(() => w.holds(w.losslessBank(bank)))).toEqual(clear(true));
  const { doubts } = w.withDoubts(() =>
    w.losslessBank({ ...bank, denominators: [[1, 0, 2 ** -52 - 1], [1]] }),
  );
  expect(doubts).toContain('a pole is within rounding of the unit circle');
});

test('a verdict is in doubt near its threshold, and doubts reach an outer listener too', () => {
  const holding = (value) => w.withDoubts(() => w.holds({ name: 'it', value }));
  expect([holding(1e-16), holding(1e-13)]).toEqual([clear(true), clear(false)]);
  expect([holding(1e-15), holding(2e-15)]).toEqual([
    doubted(true, /^it is 1.0e-15/),
    doubted(false, /^it is 2.0e-15/),
  ]);
  expect(w.withDoubts(() => holding(1e-15).answer)).toEqual(holding(1e-15));
});
