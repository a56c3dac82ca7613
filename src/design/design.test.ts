import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alpayParameters } from '../../generators/alpay.js';
import { charinaParameters } from '../../generators/charina.js';
import { steffenParameters } from '../../generators/householder.js';
import { mansourParameters } from '../../generators/mansour.js';
import { maxDifference, tabulate } from '../arrays.js';
import { twoBandBank } from '../banks/two-band.js';
import { constructMansour } from '../mansour/construct.js';
import { gammaConditioning } from '../mansour/gamma.js';
import { log2, toDecimal } from '../precision/big.js';
import { bigComplex, bigConjugate, complexField } from '../precision/complex.js';
import { COMPLETION_METHODS, completeBank } from '../steffen/complete.js';
import { regularFilter } from '../steffen/regular.js';
import {
  designAlpay,
  designCharina,
  designMansour,
  designNamed,
  designRegular,
  designSteffen,
} from './design.js';
import { leaves, numeralsOf, tablesOf } from './numerals.js';

const field = complexField(80);
const doubles = (bank) =>
  tablesOf(bank).flatMap(([, filters]) => leaves(filters).flatMap(({ re, im }) => [Number(re), Number(im)]));
const drawn = (generator) => fc.sample(generator, { seed: 1, numRuns: 12, unbiased: true });

/** The decimal exponent of the worst inner product of shifted rows of an FIR bank, from its printed text. */
function unitarity({ dilation, multiplicity = 1, analysis }) {
  const parse = ({ re, im }) => bigComplex(field.real.parse(re), field.real.parse(im));
  const rows = analysis.flatMap((taps) =>
    tabulate(multiplicity, (a) => taps.flatMap((tap) => tap[a] ?? tap).map(parse)),
  );
  const step = dilation * multiplicity;
  const defects = rows.flatMap((a) =>
    rows.flatMap((b) =>
      tabulate(a.length / step, (k) =>
        field.log2(
          field.subtract(
            field.dot(a.slice(k * step), b.map(bigConjugate)),
            a === b && k === 0 ? field.one : field.zero,
          ),
        ),
      ),
    ),
  );
  return Math.max(...defects) * Math.log10(2);
}

const small = { bands: { max: 3 }, degree: { max: 3 } };

describe.for([
  ['steffen', designSteffen, steffenParameters(small)],
  ['charina', designCharina, charinaParameters({ bands: 2, multiplicity: { max: 2 }, degree: { max: 2 } })],
  [
    'alpay',
    designAlpay,
    alpayParameters({ bands: { max: 3 }, index: { max: 3 }, classes: ['fir', 'tiny-end-taps'] }),
  ],
])('%s', ([, design, generator]) => {
  test('at 50 digits it is the bank of the reference construction, and unitary to 50 digits', () => {
    for (const parameters of drawn(generator)) {
      const bank = design(parameters, { digits: 50 });
      expect(maxDifference(doubles(bank), doubles(design(parameters)))).toBeLessThan(1e-13);
      expect(unitarity(bank)).toBeLessThan(-49);
    }
  });
});

test('a rational bank has the coefficients of the reference construction', () => {
  const unitary = [
    [0.6, { re: 0, im: 0.8 }],
    [0.8, { re: 0, im: -0.6 }],
  ];
  for (const parameters of drawn(
    alpayParameters({ bands: 2, index: { min: 1, max: 3 }, classes: ['generic'] }),
  )) {
    const [precise, plain] = [{ digits: 20 }, {}].map((options) =>
      doubles(designAlpay({ ...parameters, unitary }, options)),
    );
    expect(maxDifference(precise, plain)).toBeLessThan(1e-14);
  }
});

test('a parameter is read as the decimal that was written', () => {
  const { denominators } = designAlpay(
    { bands: 2, factors: [{ vector: [1, 2], pole: 0.1 }] },
    { digits: 30 },
  );
  expect(denominators[0][2].re).toBe(`-0.1${'0'.repeat(29)}`);
});

test("Mansour's bank is that of the reference construction, with none of its loss of digits", () => {
  for (const parameters of drawn(mansourParameters({ degree: { max: 4 } }))) {
    const bank = designMansour(parameters, { digits: 50 });
    const reference = doubles(numeralsOf(twoBandBank(constructMansour(parameters))));
    expect(maxDifference(doubles(bank), reference)).toBeLessThan(1e-14 * gammaConditioning(parameters));
    expect(unitarity(bank)).toBeLessThan(-49);
    expect(doubles(designMansour(parameters))).toEqual(doubles(bank));
  }
});

test("Mansour's filter of (1, 2) and 3 is (12, 6, 30, 60, 8, -16) / sqrt 5000 to every digit", () => {
  const expected = [12, 6, 30, 60, 8, -16].map((tap) =>
    toDecimal(field.real.divide(tap, field.real.sqrt(5000)), 60),
  );
  expect(designMansour({ vector: [1, 2], sigma: 3 }, { digits: 60 }).analysis[0].map(({ re }) => re)).toEqual(
    expected,
  );
});

test('a tap left by cancellation keeps all its digits, and a zero is 0', () => {
  // With v = (1, e) and U = I, the first filter is (e^2, -e, 1, e) / (1 + e^2).
  const bank = (e) =>
    designSteffen(
      {
        bands: 2,
        vectors: [[1, e]],
        unitary: [
          [1, 0],
          [0, 1],
        ],
      },
      { digits: 5 },
    );
  expect(bank(3e-100).analysis[0].map(({ re }) => re)).toEqual([
    '9.0000e-200',
    '-3.0000e-100',
    '1.0000',
    '3.0000e-100',
  ]);
  expect(
    designSteffen({ bands: 2, vectors: [[3, 3]] }, { digits: 5 }).analysis[0].map(({ re }) => re),
  ).toEqual(['0', '0', '0.70711', '0.70711']);
});

describe('regular', () => {
  test.for(COMPLETION_METHODS)('the %s completion is that of completeBank', (method) => {
    for (const [bands, theta] of [
      [2],
      [2, [[-1]]],
      [
        3,
        [
          [0.6, 0.8],
          [-0.8, 0.6],
        ],
      ],
      [4],
    ]) {
      const parameters = { bands, order: 3 };
      const expected = numeralsOf(completeBank(regularFilter(parameters), bands, method, theta));
      expect(
        maxDifference(doubles(designRegular(parameters, { method, theta })), doubles(expected)),
      ).toBeLessThan(1e-13);
    }
  });

  test('in doubles a long bank is the true one rounded, wavelet filters included', () => {
    const parameters = { bands: 3, order: 20 };
    const precise = designRegular(parameters, { digits: 50 });
    expect(unitarity(precise)).toBeLessThan(-49);
    expect(doubles(designRegular(parameters))).toEqual(doubles(precise));
    expect(precise.analysis[0].map(({ re }) => Number(re))).toEqual(regularFilter(parameters));
  });
});

test.for(['haar', 'sym5', 'coif2', 'rbio4.4'])(
  '%s at 50 digits rounds to the stored bank and sums to sqrt 2',
  (name) => {
    const bank = designNamed(name, { digits: 50 });
    expect(doubles(bank)).toEqual(doubles(designNamed(name)));
    const r = field.real;
    expect(
      log2(r.subtract(r.sum(bank.analysis[0].map(({ re }) => r.parse(re))), r.sqrt(2))) * Math.log10(2),
    ).toBeLessThan(-49);
  },
);

test('too many digits, or too large a bank for them, are refused by name', () => {
  expect(() => designNamed('db2', { digits: 1001 })).toThrow(/^digits must be/);
  expect(() => designMansour({ vector: Array(200).fill(1), sigma: 1 }, { digits: 20 })).toThrow(
    /^digits would take too long/,
  );
});
