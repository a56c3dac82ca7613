import { expect, test } from 'vitest';
import { modulationAt } from '../banks/evaluate.js';
import { polyphase } from '../banks/polyphase.js';
import { polynomialDistance } from '../banks/distance.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { distance } from '../linalg/arithmetic.js';
import { complex, polar } from '../linalg/complex.js';
import { dftMatrix } from '../linalg/orthogonal.js';
import { balance } from '../realizations/balance.js';
import { changeBasis } from '../realizations/basis.js';
import { realizationDocument } from '../realizations/realization.js';
import { constructAlpay } from './construct.js';
import { evaluateAlpay } from './evaluate.js';
import { factorAlpay } from './factor.js';
import { realizeAlpay } from './realize.js';

const Z = polar(1, 0.4);
const IIR = {
  bands: 2,
  factors: [
    { vector: [1, 2], pole: 0.5 },
    { vector: [3, complex(0, -2)], pole: complex(-0.3, 0.6) },
  ],
};
const FIR = {
  bands: 3,
  factors: [
    { vector: [1, 2, 3], pole: 0 },
    { vector: [3, complex(0, -2), 1], pole: 0 },
  ],
};
const gapTo = (bank, parameters) => distance(evaluateAlpay(parameters, [Z])[0], modulationAt(bank, Z));
const rounded = (bank, digits) =>
  JSON.parse(
    JSON.stringify(bank, (_, value) => (typeof value === 'number' ? +value.toFixed(digits) : value)),
  );

test('a bank is FIR when every pole is zero', () => {
  expect(Object.keys(constructAlpay(FIR))).toEqual(['dilation', 'analysis']);
});

test('poles that coefficients cannot hold are refused, and factored from a realization', () => {
  const parameters = {
    bands: 2,
    factors: [
      [1, 2],
      [1, 0],
      [2, 3],
    ].map((vector) => ({ vector, pole: 1 - 1e-6 })),
  };
  expect(() => constructAlpay(parameters)).toThrow(/^factors have poles so close/);
  expect(factorAlpay(realizeAlpay(parameters)).error).toBeLessThan(1e-8);
});

test('db4 is three factors with zero poles', () => {
  const bank = catalogueBank('db4');
  const { parameters } = factorAlpay(bank);
  expect(parameters.factors.map(({ pole }) => pole)).toEqual([0, 0, 0]);
  expect(polynomialDistance(polyphase(constructAlpay(parameters)), polyphase(bank))).toBeLessThan(1e-15);
});

test('the Butterworth bank of order 3 has its pole at z^2 = -1/3', () => {
  const numerator = [1, 3, 3, 1].map((tap) => tap / Math.SQRT2);
  const bank = {
    dilation: 2,
    analysis: [numerator, numerator.map((tap, n) => (-1) ** n * tap)],
    denominators: [
      [3, 0, 1],
      [3, 0, 1],
    ],
  };
  const { parameters, error } = factorAlpay(bank);
  expect(parameters.factors).toMatchObject([{ pole: expect.closeTo(-1 / 3, 14) }]);
  expect(Math.max(error, gapTo(bank, parameters))).toBeLessThan(4e-15);
});

test('a common factor that is no function of z^N cancels', () => {
  const { dilation, analysis } = catalogueBank('db2');
  const bank = {
    dilation,
    analysis: analysis.map((filter) => [...filter, 0].map((tap, n) => 2 * tap + (filter[n - 1] ?? 0))),
    denominators: [
      [2, 1],
      [2, 1],
    ],
  };
  const { parameters } = factorAlpay(bank);
  expect(parameters.factors.map(({ pole }) => pole)).toEqual([0]);
  expect(gapTo(bank, parameters)).toBeLessThan(1e-14);
});

test('an FIR filter gets zero poles from a dense realization, and from constant denominators', () => {
  const bank = constructAlpay(FIR);
  const dense = realizationDocument(changeBasis(realizeAlpay(FIR), dftMatrix(9)));
  for (const given of [dense, { ...bank, denominators: [[1], [1, 0], [1]] }]) {
    const { parameters } = factorAlpay(given);
    expect(parameters.factors.map(({ pole }) => pole)).toEqual([0, 0]);
    expect(gapTo(bank, parameters)).toBeLessThan(1e-13);
  }
});

test('rounded coefficients are factored to their own precision, and the error says so', () => {
  for (const [digits, options] of [
    [8, {}],
    [4, { roundoff: 5e-5 }],
  ]) {
    const bank = rounded(constructAlpay(IIR), digits);
    const { parameters, error } = factorAlpay(bank, options);
    expect(parameters.factors).toHaveLength(2);
    expect(error).toBeLessThan(10 * 10 ** -digits);
    expect(error).toBeGreaterThan(gapTo(bank, parameters) / 2);
  }
});

test.for([
  ['a biorthogonal bank', catalogueBank('bior2.2'), /not paraunitary/],
  [
    'a lone filter',
    { dilation: 2, analysis: [[Math.SQRT1_2, Math.SQRT1_2]] },
    /^analysis must have 2 filters/,
  ],
  [
    'matrix taps',
    {
      dilation: 2,
      multiplicity: 2,
      analysis: [
        [
          [
            [1, 0],
            [0, 1],
          ],
        ],
      ],
    },
    /^multiplicity/,
  ],
  [
    'NaN',
    {
      dilation: 2,
      analysis: [
        [1, 0],
        [0, NaN],
      ],
    },
    /^analysis\[1\]\[1\]/,
  ],
  [
    'a rational bank with 3 decimals',
    rounded(constructAlpay(IIR), 3),
    /not a wavelet filter: W\(z\) W\(z\)\* - I is off/,
  ],
  [
    'an unstable bank',
    constructAlpay({ bands: 2, factors: [{ vector: [1, 1], pole: 2 }] }, { unstable: true }),
    /poles on or outside/,
  ],
  ['a polyphase realization', balance(constructAlpay(IIR)), /polyphase matrix, pass it through modulate/],
  [
    'a scalar system',
    { stateMatrix: [], inputMatrix: [], outputMatrix: [[]], feedthrough: [[1]] },
    /^feedthrough must be square/,
  ],
  ['parameters', IIR, /must be a bank/],
])('%s is refused with its cause', ([, filter, message]) => {
  expect(() => factorAlpay(filter)).toThrow(message);
});

test('a real filter with a real pole gets a real vector', () => {
  const { parameters } = factorAlpay(constructAlpay({ bands: 2, factors: [{ vector: [1, -2], pole: 0.5 }] }));
  expect(parameters.factors[0].vector).toEqual(
    [-1, 2].map((entry) => expect.closeTo(entry / Math.sqrt(5), 14)),
  );
});

test('denominators that are undefined count as absent', () => {
  expect(factorAlpay({ ...catalogueBank('db2'), denominators: undefined }).parameters.factors).toHaveLength(
    1,
  );
});
