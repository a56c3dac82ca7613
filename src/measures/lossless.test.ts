import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alpayParameters } from '../../generators/alpay.js';
import { constructAlpay, fitsCoefficients } from '../alpay/construct.js';
import { realizeAlpay } from '../alpay/realize.js';
import { scale } from '../linalg/arithmetic.js';
import { balance } from '../realizations/balance.js';
import { fromRealizationDocument, realizationDocument } from '../realizations/realization.js';
import { judge } from '../verdict/judge.js';
import { cyclicRealization, losslessBank, losslessRealization } from './lossless.js';

const drawn = fc.sample(alpayParameters({ bands: { max: 4 }, index: { max: 4 } }), { seed: 2, numRuns: 100 });
const example = {
  bands: 2,
  factors: [
    { vector: [1, 2], pole: 0.5 },
    { vector: [3, -2], pole: -0.3 },
  ],
};
const printed = (document, digits) =>
  JSON.parse(
    JSON.stringify(document, (_, value) => (typeof value === 'number' ? +value.toFixed(digits) : value)),
  );
const verdict = (residuals) => judge(residuals).verdict;

test('wavelet filters of every class pass', () => {
  for (const parameters of drawn) {
    const realization = realizeAlpay(parameters);
    expect(
      judge([...losslessRealization(realization), ...cyclicRealization(realization)]).scaled,
    ).toBeLessThan(3);
    const bank = fitsCoefficients(parameters.factors) && constructAlpay(parameters);
    if (bank.denominators) expect(judge(losslessBank(bank)).scaled).toBeLessThan(3);
  }
});

test('five printed decimals pass as such, and fail as doubles', () => {
  const bank = printed(constructAlpay(example), 5);
  const realization = fromRealizationDocument(
    printed(realizationDocument(balance(realizeAlpay(example))), 5),
  );
  const rough = { roundoff: 5e-6 };
  expect([losslessBank(bank, rough), losslessRealization(realization, rough)].map(verdict)).toEqual([
    'pass',
    'pass',
  ]);
  expect([losslessBank(bank), losslessRealization(realization)].map(verdict)).toEqual(['fail', 'fail']);
});

test('a slip in the third decimal of five fails', () => {
  const bank = printed(constructAlpay(example), 5);
  bank.analysis[1][2] += 0.002;
  expect(verdict(losslessBank(bank, { roundoff: 5e-6 }))).toBe('fail');
});

test('a loss that shows only within 1e-6 of one frequency fails', () => {
  const [pole, gap] = [1 - 1e-9, 1e-9];
  const allPass = fromRealizationDocument({
    stateMatrix: [[pole]],
    inputMatrix: [[gap]],
    outputMatrix: [[1 + pole]],
    feedthrough: [[-pole]],
  });
  expect(verdict(losslessRealization(allPass))).toBe('pass');
  expect(verdict(losslessRealization({ ...allPass, outputMatrix: scale(allPass.outputMatrix, 0.9) }))).toBe(
    'fail',
  );
});

test('a unitary function with a pole outside the disk is not lossless', () => {
  const unstable = [{ bands: 2, factors: [{ vector: [1, 2], pole: 2 }] }, { unstable: true }];
  for (const [stable, ...unitary] of [
    losslessBank(constructAlpay(...unstable)),
    losslessRealization(realizeAlpay(...unstable)),
  ]) {
    expect([verdict(stable), verdict(unitary)]).toEqual(['fail', 'pass']);
  }
});

test('a polyphase matrix is lossless but not cyclic', () => {
  const realization = balance(constructAlpay(example));
  expect([losslessRealization(realization), cyclicRealization(realization)].map(verdict)).toEqual([
    'pass',
    'fail',
  ]);
});
