import { expect, test } from 'vitest';
import { orthonormality } from '../measures/orthonormality.js';
import { holds } from '../verdict/judge.js';
import { maxDifference } from '../arrays.js';
import { stageBlocks } from './blocks.js';
import { constructMansour } from './construct.js';
import { mansourDerivatives } from './derivative.js';
import { orthogonalMansour, projectMansour } from './projection.js';

const EXPECTED = [12, 6, 30, 60, 8, -16].map((tap) => tap / (50 * Math.SQRT2));

test.for([1, 1e300, 8e307, 1e-300, 5e-324])('v = (1, 2) x %d and sigma = 3 give the check value', (size) => {
  for (const solve of [constructMansour, projectMansour]) {
    expect(maxDifference(solve({ vector: [size, 2 * size], sigma: 3 }), EXPECTED)).toBeLessThan(1e-15);
  }
});

test('the largest sigma gives the limit, a centred Haar filter', () => {
  const taps = constructMansour({ vector: [1, 2], sigma: Number.MAX_VALUE });
  expect(maxDifference(taps, [0, 0, Math.SQRT1_2, Math.SQRT1_2, 0, 0])).toBeLessThan(1e-15);
});

test('the derivative by sigma is that of Table 1', () => {
  // h(2) = sigma (sigma - 1) / (sqrt 2 (sigma^2 + 1)).
  expect(mansourDerivatives({ vector: [1, 2], sigma: 3 })[2][2]).toBeCloseTo(0.14 / Math.SQRT2, 14);
});

test.for([
  [{ vector: [], sigma: 1 }, /^vector must have from 1 to 256/],
  [{ vector: Array(257).fill(1), sigma: 1 }, /^vector must have from 1 to 256/],
  [{ vector: [0, 0], sigma: 1 }, /^vector is the zero vector/],
  [{ vector: [1, NaN], sigma: 1 }, /^vector\[1\] must be a finite number/],
  [{ vector: [1, 2], sigma: Infinity }, /^sigma must be a finite number/],
  [{ vector: [1, 2] }, /^sigma must be a finite number/],
  [{ vector: [1, 1, 0, 0], sigma: 1 }, /^vector and sigma make Gamma singular/],
])('bad parameters are named: %$', ([parameters, message]) => {
  for (const call of [
    constructMansour,
    projectMansour,
    mansourDerivatives,
    (at) => orthogonalMansour(at, 1),
  ]) {
    expect(() => call(parameters)).toThrow(message);
  }
});

test('a Gamma that is singular only in doubles is solved in extended precision, and by no other route', () => {
  const parameters = { vector: [1, 1, 1e-14, 1e-14], sigma: 1 };
  const taps = constructMansour(parameters);
  expect(holds(orthonormality(taps))).toBe(true);
  expect(taps[0] / 1e-14).toBeCloseTo(Math.SQRT2 / 4, 12);
  for (const call of [projectMansour, mansourDerivatives, (at) => orthogonalMansour(at, 1)])
    expect(() => call(parameters)).toThrow(/^vector and sigma make Gamma singular/);
});

test('a bad angle and a length with no blocks are named', () => {
  expect(() => orthogonalMansour({ vector: [1], sigma: 1 }, NaN)).toThrow(/^angle/);
  expect(() => stageBlocks([1, 2, 3, 4])).toThrow(/^taps must have 6, 10/);
});
