import fc from 'fast-check';
import { Matrix as RealMatrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { reals } from '../../generators/real.js';
import { TEST_SEED } from '../../testing/properties.js';
import {
  add,
  adjoint,
  adjointTimes,
  belowDiagonal,
  distance,
  distanceFromIdentity,
  frobeniusNorm,
  kronecker,
  matrixPower,
  maxNorm,
  multiply,
  trace,
} from './arithmetic.js';
import { choleskyPivots } from './cholesky.js';
import { over, power, rootOfUnity } from './complex.js';
import {
  conditionNumber,
  hermitianEigenvalues,
  hermitianFunction,
  singularValues,
  solve,
} from './decompositions.js';
import { build, fromRows, identity, toRows, zeros } from './matrix.js';
import { dctMatrix, dftMatrix, orthonormalBasis, reflection, unitVector } from './orthogonal.js';

const i = { re: 0, im: 1 };
const minusI = { re: 0, im: -1 };
const matrix = (rows, columns) =>
  reals(2 * rows * columns).map((x) =>
    build(rows, columns, (r, c) => ({ re: x[2 * (r * columns + c)], im: x[2 * (r * columns + c) + 1] })),
  );
const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: TEST_SEED, numRuns: 30 });

test('the product agrees with ml-matrix on real and imaginary parts', () => {
  const parts = (a) => [a.re, a.im].map((values) => RealMatrix.from1DArray(a.rows, a.columns, [...values]));
  forAll(matrix(3, 5), matrix(5, 2), (a, b) => {
    const [[p, q], [r, s], [re, im]] = [a, b, multiply(a, b)].map(parts);
    expect(p.mmul(r).sub(q.mmul(s)).sub(re).norm()).toBeLessThan(1e-14);
    expect(p.mmul(s).add(q.mmul(r)).sub(im).norm()).toBeLessThan(1e-14);
  });
});

test('small matrices have the known values', () => {
  const a = fromRows([
    [1, i],
    [0, 2],
  ]);
  expect(toRows(adjoint(a))).toEqual([
    [1, 0],
    [minusI, 2],
  ]);
  expect(toRows(matrixPower(a, 2))).toEqual([
    [1, { re: 0, im: 3 }],
    [0, 4],
  ]);
  expect(toRows(kronecker(fromRows([[1, i]]), a))).toEqual([
    [1, i, i, -1],
    [0, 2, 0, { re: 0, im: 2 }],
  ]);
  expect(trace(a)).toEqual({ re: 3, im: 0 });
  expect(frobeniusNorm(a)).toBeCloseTo(Math.sqrt(6), 15);
  expect([belowDiagonal(a), belowDiagonal(adjoint(a))]).toEqual([0, 1]);
});

test('a NaN reaches the norm, and is refused before any decomposition', () => {
  const bad = fromRows([
    [NaN, 1],
    [1, 5],
  ]);
  expect(maxNorm(bad)).toBeNaN();
  expect(() => singularValues(bad)).toThrow(/NaN/);
  expect(() => hermitianEigenvalues(bad)).toThrow(/NaN/);
});

test('shapes that do not fit are refused, or infinitely far apart', () => {
  expect(() => multiply(zeros(2, 3), zeros(2, 3))).toThrow(/2 x 3/);
  expect(() => add(zeros(2, 3), zeros(3, 2))).toThrow(/3 x 2/);
  expect(distance(zeros(2, 3), zeros(3, 2))).toBe(Infinity);
});

test('a complex system is solved, and its square root squares back', () => {
  forAll(matrix(4, 4), matrix(4, 2), (a, b) => {
    const positive = add(adjointTimes(a, a), identity(4));
    expect(distance(multiply(positive, solve(positive, b)), b)).toBeLessThan(1e-13);
    expect(distance(matrixPower(hermitianFunction(positive, Math.sqrt), 2), positive)).toBeLessThan(1e-12);
  });
  expect(() => solve(zeros(2), identity(2))).toThrow(/singular/);
});

test('a complex matrix has each eigenvalue and singular value once', () => {
  const a = fromRows([
    [2, i],
    [minusI, 2],
  ]);
  expect(hermitianEigenvalues(a)).toEqual([expect.closeTo(1, 14), expect.closeTo(3, 14)]);
  expect(singularValues(a)).toEqual([expect.closeTo(3, 14), expect.closeTo(1, 14)]);
  expect(conditionNumber(a)).toBeCloseTo(3, 14);
});

test('the Cholesky pivots multiply to the product of the eigenvalues, and stop at an indefinite block', () => {
  forAll(matrix(5, 5), (a) => {
    const positive = add(adjointTimes(a, a), identity(5));
    const product = (values) => values.reduce((x, y) => x * y);
    expect(product(choleskyPivots(positive)) / product(hermitianEigenvalues(positive))).toBeCloseTo(1, 12);
  });
  expect(
    choleskyPivots(
      fromRows([
        [1, 2, 0],
        [2, 1, 0],
        [0, 0, 1],
      ]),
    ),
  ).toEqual([1, -3]);
});

test('roots of unity are exact at the quarter turns', () => {
  expect([0, 2, 4, 6, -2].map((k) => rootOfUnity(k, 8))).toEqual([
    { re: 1, im: 0 },
    i,
    { re: -1, im: 0 },
    minusI,
    minusI,
  ]);
  expect(rootOfUnity(5, 7)).toEqual({
    re: expect.closeTo(Math.cos((10 * Math.PI) / 7), 15),
    im: expect.closeTo(Math.sin((10 * Math.PI) / 7), 15),
  });
});

test('division and unit vectors survive extreme scales', () => {
  expect(over(1e200, { re: 0, im: 1e200 })).toEqual(minusI);
  expect(power({ re: 0, im: 2 }, -2).re).toBe(-0.25);
  for (const scale of [2 ** -1060, 2 ** 1000])
    expect([...unitVector([3 * scale, 4 * scale]).re]).toEqual([0.6, 0.8]);
});

test('the DFT, the DCT and a reflection are unitary', () => {
  for (const a of [dftMatrix(7), dctMatrix(7), reflection([1, i, 3])]) {
    expect(distanceFromIdentity(adjointTimes(a, a))).toBeLessThan(1e-15);
  }
  expect(toRows(dftMatrix(4))[1]).toEqual([0.5, { re: 0, im: -0.5 }, -0.5, { re: 0, im: 0.5 }]);
});

test('a basis stays orthonormal for nearly parallel vectors, and drops a dependent one', () => {
  const basis = orthonormalBasis(
    [
      [1, 1, 1],
      [1, 1, 1 + 1e-9],
      [2, 2, 2],
    ],
    3,
  );
  expect(basis.columns).toBe(2);
  expect(distanceFromIdentity(adjointTimes(basis, basis))).toBeLessThan(1e-15);
});
