import { expect, test } from 'vitest';
import { realizeAlpay } from '../../../src/alpay/realize.js';
import { frobeniusNorm, matrixPower, scale } from '../../../src/linalg/arithmetic.js';

test('no constant bounds |A^n| / rho^n for a repeated pole: it doubles with n', () => {
  const factor = { vector: [1, 0], pole: 0.25 };
  const slowed = scale(realizeAlpay({ bands: 2, factors: [factor, factor] }).stateMatrix, 1 / 0.5);
  const [early, late] = [500, 1000].map((n) => frobeniusNorm(matrixPower(slowed, n)));
  expect(late / early).toBeCloseTo(2, 1);
});
