import { expect, test } from 'vitest';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { adjoint, product, scale } from '../../src/linalg/arithmetic.js';
import { modulus } from '../../src/linalg/complex.js';
import { blockDiagonal, fromBlocks, fromRows, zeros } from '../../src/linalg/matrix.js';
import { dftMatrix } from '../../src/linalg/orthogonal.js';
import { expectCaught, TEST_SEED } from '../../testing/properties.js';
import { runProperty } from '../engine/run.js';
import { degree } from './degree.js';
import { steinEquation } from './stein.js';
import { unitarity } from './unitarity.js';

const changed = (change) => ({ realizeAlpay: (parameters) => change(realizeAlpay(parameters), parameters) });

const withIdleState = changed(({ stateMatrix, inputMatrix, outputMatrix, feedthrough }) => ({
  stateMatrix: blockDiagonal(stateMatrix, fromRows([[0.5]])),
  inputMatrix: fromBlocks([[inputMatrix], [zeros(1, inputMatrix.columns)]]),
  outputMatrix: fromBlocks([[outputMatrix, zeros(outputMatrix.rows, 1)]]),
  feedthrough,
}));

test('unitarity catches a gain that appears only with an IIR pole, and shrinks to one round factor', async () => {
  const wrong = (parameters, points) =>
    evaluateAlpay(parameters, points).map((value) =>
      scale(value, parameters.factors.some(({ pole }) => pole !== 0) ? 1.001 : 1),
    );
  const { counterexample } = await expectCaught(
    unitarity,
    { evaluateAlpay: wrong },
    { shrinkAttempts: 2000 },
  );
  expect(counterexample.input).toMatchObject({ bands: 2, factors: [{ vector: [1, 0] }] });
  expect([0.5, 0.9]).toContain(modulus(counterexample.input.factors[0].pole));
});

test('unitarity catches NaN, a missing value and a matrix with too few rows', async () => {
  await expectCaught(unitarity, {
    evaluateAlpay: (p, z) => evaluateAlpay(p, z).map((value, k) => scale(value, k === 40 ? NaN : 1)),
  });
  await expectCaught(unitarity, { evaluateAlpay: (p, z) => evaluateAlpay(p, z).slice(1) });
  await expectCaught(unitarity, {
    evaluateAlpay: (p, z) => evaluateAlpay(p, z).map((value) => ({ ...value, rows: 1 })),
  });
});

test('an error of 1e-11 is imprecise for all three', async () => {
  const implementation = {
    evaluateAlpay: (p, z) => evaluateAlpay(p, z).map((value) => scale(value, 1 + 1e-11)),
    ...changed((system) => ({ ...system, outputMatrix: scale(system.outputMatrix, 1 + 1e-11) })),
  };
  for (const property of [unitarity, steinEquation, degree]) {
    expect(await runProperty(property, { seed: TEST_SEED, runs: 20, implementation })).toMatchObject({
      outcome: 'imprecise',
    });
  }
});

test('the Stein equation catches a feedthrough of the wrong sign, through its cross term', async () => {
  const { worst } = await expectCaught(
    steinEquation,
    changed((system) => ({ ...system, feedthrough: scale(system.feedthrough, -1) })),
  );
  expect(worst.name).toBe('A* H B + C* D');
});

test('the Stein equation catches a wrong input gain and an idle state', async () => {
  await expectCaught(
    steinEquation,
    changed((system) => ({ ...system, inputMatrix: scale(system.inputMatrix, 1.01) })),
  );
  expect((await expectCaught(steinEquation, withIdleState)).reason).toMatch(/positive definite/);
});

test('the degree catches a dropped factor', async () => {
  const wrong = (parameters) => realizeAlpay({ ...parameters, factors: parameters.factors.slice(0, 2) });
  const { counterexample } = await expectCaught(degree, { realizeAlpay: wrong }, { shrinkAttempts: 2000 });
  expect(counterexample).toMatchObject({ input: { bands: 2 }, expected: 7, actual: 5 });
});

test('the degree is that of the function, not the size of the state matrix', async () => {
  expect(
    (await runProperty(degree, { seed: TEST_SEED, runs: 40, implementation: withIdleState })).outcome,
  ).toBe('pass');
});

test('a realization in a basis that is not triangular raises no false alarm', async () => {
  const implementation = changed((system) => {
    const basis = dftMatrix(system.stateMatrix.rows);
    return {
      ...system,
      stateMatrix: product(basis, system.stateMatrix, adjoint(basis)),
      inputMatrix: product(basis, system.inputMatrix),
      outputMatrix: product(system.outputMatrix, adjoint(basis)),
    };
  });
  for (const property of [steinEquation, degree]) {
    expect(await runProperty(property, { seed: TEST_SEED, runs: 60, implementation })).toMatchObject({
      outcome: 'pass',
    });
  }
});
