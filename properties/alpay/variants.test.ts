import { expect, test } from 'vitest';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { scale } from '../../src/linalg/arithmetic.js';
import { judge } from '../../src/verdict/judge.js';
import { unstable } from './variants.js';

const repeated = (pole, count) => Array(count).fill({ vector: [1, 0], pole });
const nearMirrors = (outside) => ({
  bands: 2,
  factors: [...repeated(1.793, outside), ...repeated(0.495, 4 - outside)],
});

test.for([1, 2, 3])('%i poles near the mirror image of the others raise no false alarm', async (outside) => {
  expect(judge(await unstable.bind().measure(nearMirrors(outside))).verdict).toBe('pass');
});

test('the Stein equation still shows an error in the seventh digit there', async () => {
  const realizeUnstable = (parameters) => {
    const right = realizeAlpay(parameters, { unstable: true });
    return { ...right, inputMatrix: scale(right.inputMatrix, 1 + 1e-7) };
  };
  const residuals = await unstable.bind({ realizeUnstable }).measure(nearMirrors(3));
  expect(judge(residuals.filter(({ name }) => name.includes('diag(H, I)'))).verdict).toBe('imprecise');
});
