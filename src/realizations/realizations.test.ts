import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alpayParameters } from '../../generators/alpay.js';
import { constructAlpay, fitsCoefficients } from '../alpay/construct.js';
import { realizeAlpay } from '../alpay/realize.js';
import { modulationAt, polyphaseAt } from '../banks/evaluate.js';
import { belowDiagonal, distance, scale } from '../linalg/arithmetic.js';
import { complex, polar } from '../linalg/complex.js';
import { build, diagonal, fromRows, identity } from '../linalg/matrix.js';
import { unitarityError } from '../measures/unitarity.js';
import { balance, minimalRealization, realizeModulation } from './balance.js';
import { changeBasis, triangularize } from './basis.js';
import { cascade } from './cascade.js';
import { hankelSingularValues, mcmillanDegree } from './hankel.js';
import { realizePolyphase } from './of-bank.js';
import { realizationDocument, systemMatrix, transferAt } from './realization.js';
import { controllabilityGramian, observabilityGramian } from './stein.js';
import { windingNumber } from './winding.js';

const Z = polar(1.1, 0.7);
const drawn = fc.sample(alpayParameters({ bands: { max: 4 }, index: { max: 4 } }), { seed: 1, numRuns: 60 });
const firstOrder = (pole, gain = 1) => ({
  stateMatrix: [[pole]],
  inputMatrix: [[1]],
  outputMatrix: [[gain]],
  feedthrough: [[0]],
});
const shear = (side) => build(side, side, (i, j) => Number(i === j) + Math.sin(1 + i + 3 * j * j) / side);

const BANKS = {
  'the 5/3 bank': {
    dilation: 2,
    analysis: [
      [-0.125, 0.25, 0.75, 0.25, -0.125],
      [-0.5, 1, -0.5],
    ],
  },
  'a complex bank with two of three filters': {
    dilation: 3,
    analysis: [[1, complex(0, 2), 3, 4], [complex(1, 1)]],
  },
  'a matrix bank': {
    dilation: 2,
    multiplicity: 2,
    analysis: [
      [
        [
          [1, 2],
          [3, 4],
        ],
        [
          [0, 1],
          [1, 0],
        ],
        [
          [2, 0],
          [0, complex(0, 1)],
        ],
      ],
      [
        [
          [1, 0],
          [0, 1],
        ],
      ],
    ],
  },
  'a rational bank in z': {
    dilation: 3,
    analysis: [[1, 2, 3, 4, 5], [1], [0, 1]],
    denominators: [[2, -1], [1, 0.2, complex(0, 0.3)], [1]],
  },
  'a rational bank with a triple pole': {
    dilation: 2,
    analysis: [
      [1, 2],
      [3, 0, 1],
    ],
    denominators: [
      [1, 0, -1.5, 0, 0.75, 0, -0.125],
      [1, 0, 0.5, 0],
    ],
  },
};

describe.for(Object.entries(BANKS))('%s', ([, bank]) => {
  test('has its polyphase matrix realized, balanced or not', () => {
    for (const realize of [realizePolyphase, balance, minimalRealization]) {
      expect(distance(transferAt(realize(bank), Z), polyphaseAt(bank, Z))).toBeLessThan(1e-13);
    }
  });

  test('has its modulation matrix realized', () => {
    expect(distance(transferAt(realizeModulation(bank), Z), modulationAt(bank, Z))).toBeLessThan(1e-13);
  });

  test('has its Hankel singular values as both Gramians once balanced', () => {
    const balanced = balance(bank);
    const values = diagonal(hankelSingularValues(bank).slice(0, mcmillanDegree(bank)));
    expect(distance(observabilityGramian(balanced), values)).toBeLessThan(1e-12);
    expect(distance(controllabilityGramian(balanced), values)).toBeLessThan(1e-12);
  });
});

test('an unstable bank is realized too', () => {
  const bank = {
    dilation: 2,
    analysis: [[1, 2, 3], [1]],
    denominators: [
      [1, -2.5, 1],
      [1, 0, 3],
    ],
  };
  expect(distance(transferAt(realizePolyphase(bank), Z), polyphaseAt(bank, Z))).toBeLessThan(1e-13);
});

test('real taps give a real balanced realization', () => {
  const real = balance(BANKS['the 5/3 bank']);
  const again = balance(changeBasis(real, shear(real.stateMatrix.rows)));
  expect([...systemMatrix(real).im, ...systemMatrix(again).im].every((value) => value === 0)).toBe(true);
});

test('the Hankel singular value of 1 / (z - p) is 1 / (1 - p^2)', () => {
  expect(hankelSingularValues(firstOrder(0.5))).toEqual([expect.closeTo(4 / 3, 14)]);
});

describe('the McMillan degree', () => {
  test('and the winding number agree with the index, for banks and realizations', () => {
    for (const parameters of drawn) {
      const { bands, factors } = parameters;
      const realization = realizeAlpay(parameters);
      const degree = bands * ((bands - 1) / 2 + factors.length);
      expect([mcmillanDegree(realization), windingNumber(realization)]).toEqual([degree, -degree]);
      if (!fitsCoefficients(factors)) continue;
      const bank = constructAlpay(parameters);
      expect([mcmillanDegree(bank), windingNumber(bank)]).toEqual([factors.length, 0 - factors.length]);
    }
  });

  test('ignores a pole that cancels, in any basis and at any gain', () => {
    const first = balance({ ...firstOrder(0.5, 0.25), feedthrough: [[1]] }); // (z - 0.25) / (z - 0.5)
    const both = changeBasis(cascade(first, balance(firstOrder(0.25))), shear(2));
    for (const gain of [1e-30, 1, 1e30]) {
      const scaled = { ...both, outputMatrix: scale(both.outputMatrix, gain) };
      expect(mcmillanDegree(scaled)).toBe(1);
      expect(minimalRealization(scaled).stateMatrix.rows).toBe(1);
    }
  });

  test('does not depend on the units of the states', () => {
    const dense = changeBasis(realizeAlpay({ bands: 2, factors: [{ vector: [1, 2], pole: 0.5 }] }), shear(3));
    expect(mcmillanDegree(realizationDocument(changeBasis(dense, diagonal([1e-7, 1, 1e7]))))).toBe(3);
  });

  test('counts a weak state, unless the roundoff explains it', () => {
    const bank = {
      dilation: 2,
      analysis: [
        [1, 0, 0.5],
        [0, 1, 0, 1e-11],
      ],
    };
    expect([mcmillanDegree(bank), mcmillanDegree(bank, { roundoff: 1e-7 })]).toEqual([2, 1]);
  });

  test('is 0 for a constant', () => {
    expect(
      mcmillanDegree({
        dilation: 2,
        analysis: [
          [1, 1],
          [1, -1],
        ],
      }),
    ).toBe(0);
    expect(mcmillanDegree(firstOrder(0.5, 0))).toBe(0);
  });
});

test('a balanced lossless realization has a unitary system matrix', () => {
  for (const parameters of drawn.filter(({ factors }) => factors.every(({ pole }) => pole === 0))) {
    expect(unitarityError(systemMatrix(balance(realizeAlpay(parameters))))).toBeLessThan(1e-13);
  }
});

test('a Schur form keeps the function', () => {
  const dense = changeBasis(realizePolyphase(BANKS['a rational bank in z']), shear(6));
  const triangular = triangularize(dense);
  expect(belowDiagonal(triangular.stateMatrix)).toBe(0);
  expect(distance(transferAt(triangular, Z), transferAt(dense, Z))).toBeLessThan(1e-13);
});

test('the winding number counts zeros as well as poles', () => {
  const withZero = (zero) => ({ ...firstOrder(0.5, 0.5 - zero), feedthrough: [[1]] });
  expect([0.999999, -0.999999, 1.000001, -3].map((zero) => windingNumber(withZero(zero)))).toEqual([
    0, 0, -1, -1,
  ]);
  expect(() => windingNumber(withZero(-1))).toThrow(/on the unit circle/);
});

test.for([
  [() => mcmillanDegree(firstOrder(1)), /not stable/],
  [() => mcmillanDegree(firstOrder(NaN)), /^stateMatrix\[0\]\[0\]/],
  [() => mcmillanDegree(firstOrder(0), { roundoff: 0 }), /^roundoff/],
  [() => mcmillanDegree(null), /^system/],
  [() => balance({ ...balance(firstOrder(0)), inputMatrix: identity(2) }), /^inputMatrix must be 1 x 1/],
  [() => balance({ dilation: 2, analysis: [[1]], denominators: [[0, 1]] }), /^denominators\[0\]\[0\]/],
  [() => balance({ dilation: 2, analysis: [[1], [1]], denominators: [[1]] }), /^denominators must have 2/],
  [() => balance({ dilation: 2, analysis: [Array(4096).fill(1), Array(4096).fill(1)] }), /limit is 2048/],
  [() => changeBasis(balance(firstOrder(0)), fromRows([[0]])), /^basis/],
  [() => windingNumber(BANKS['a complex bank with two of three filters']), /must be square/],
])('bad input %# names its cause', ([call, message]) => {
  expect(call).toThrow(message);
});
