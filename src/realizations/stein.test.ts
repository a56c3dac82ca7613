import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reals } from '../../generators/real.js';
import { TEST_SEED } from '../../testing/properties.js';
import { adjoint, adjointTimes, distance, maxNorm, product, scale, subtract } from '../linalg/arithmetic.js';
import { build, fromRows, identity, toRows } from '../linalg/matrix.js';
import { solveLyapunov, solveStein } from './stein.js';

const square = (keep) =>
  reals(50).map((x) =>
    build(5, 5, (i, j) => (keep(i, j) ? { re: x[10 * i + 2 * j], im: x[10 * i + 2 * j + 1] } : 0)),
  );

test.for([
  ['triangular', square((i, j) => i <= j).map((a) => scale(a, 0.6))],
  ['sparse triangular', square((i, j) => i === j || i + 2 === j).map((a) => scale(a, 0.6))],
  ['full', square(() => true).map((a) => scale(a, 0.14))],
])('the Stein and Lyapunov solutions for a %s matrix satisfy their equations', ([, matrices]) => {
  const property = fc.property(
    matrices,
    square(() => true),
    (a, c) => {
      const q = adjointTimes(c, c);
      const [x, w] = [solveStein(a, q), solveLyapunov(a, q)];
      expect(distance(subtract(x, product(adjoint(a), x, a)), q)).toBeLessThanOrEqual(1e-14 * maxNorm(x));
      expect(distance(subtract(w, product(a, w, adjoint(a))), q)).toBeLessThanOrEqual(1e-14 * maxNorm(w));
    },
  );
  fc.assert(property, { seed: TEST_SEED, numRuns: 30 });
});

test('an unstable matrix has a negative solution', () => {
  expect(toRows(solveStein(fromRows([[2]]), fromRows([[3]])))).toEqual([[-1]]);
  const x = solveStein(
    fromRows([
      [0, 2],
      [2, 0],
    ]),
    scale(identity(2), 3),
  );
  expect(distance(x, scale(identity(2), -1))).toBeLessThan(1e-15);
});

test('a large, full and unstable matrix is refused with the next step', () => {
  expect(() =>
    solveStein(
      build(25, 25, () => 1),
      identity(25),
    ),
  ).toThrow(/triangular form first/);
});
