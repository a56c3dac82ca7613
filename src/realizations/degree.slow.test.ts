import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALPAY_CLASSES, alpayParameters } from '../../generators/alpay.js';
import { stableChain } from '../../generators/rational.js';
import { constructAlpay, fitsCoefficients } from '../alpay/construct.js';
import { realizeAlpay } from '../alpay/realize.js';
import { tabulate } from '../arrays.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { blockDiagonal, fromBlocks } from '../linalg/matrix.js';
import { dftMatrix } from '../linalg/orthogonal.js';
import { changeBasis } from './basis.js';
import { mcmillanDegree } from './hankel.js';
import { fromRealizationDocument } from './realization.js';
import { windingNumber } from './winding.js';

const draw = (options, numRuns) => fc.sample(alpayParameters(options), { seed: 5, numRuns, unbiased: true });

test.for(ALPAY_CLASSES)('both routes are exact for a %s filter of 16 bands and index 20', (name) => {
  const [parameters] = draw({ bands: 16, index: 20, classes: [name] }, 1);
  const realization = realizeAlpay(parameters);
  expect([mcmillanDegree(realization), windingNumber(realization)]).toEqual([440, -440]);
  if (!fitsCoefficients(parameters.factors)) return;
  const bank = constructAlpay(parameters);
  expect([mcmillanDegree(bank), windingNumber(bank)]).toEqual([20, -20]);
});

test('the degree is exact at sizes up to those', () => {
  for (const parameters of draw({ bands: { max: 16 }, index: { max: 20 } }, 20)) {
    const { bands, factors } = parameters;
    expect(mcmillanDegree(realizeAlpay(parameters))).toBe(bands * ((bands - 1) / 2 + factors.length));
    if (fitsCoefficients(factors)) expect(mcmillanDegree(constructAlpay(parameters))).toBe(factors.length);
  }
});

test('db1 to db38 have degrees 0 to 37', () => {
  expect(tabulate(38, (k) => mcmillanDegree(catalogueBank(`db${k + 1}`)))).toEqual(tabulate(38, (k) => k));
});

test('a system that is not lossless keeps its degree when added to itself in a dense basis', () => {
  for (const [document] of fc.sample(stableChain(1), { seed: 5, numRuns: 1000, unbiased: true })) {
    const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = fromRealizationDocument(document);
    const twice = {
      stateMatrix: blockDiagonal(stateMatrix, stateMatrix),
      inputMatrix: fromBlocks([[inputMatrix], [inputMatrix]]),
      outputMatrix: fromBlocks([[outputMatrix, outputMatrix]]),
      feedthrough,
    };
    expect(mcmillanDegree(changeBasis(twice, dftMatrix(2 * stateMatrix.rows)))).toBe(stateMatrix.rows);
  }
});
