// Values derived from the definitions, with the scale that each residual is judged at.
import { expect, test } from 'vitest';
import { argument, complex, modulus } from '../linalg/complex.js';
import { diagonal, fromRows, toRows, zeros } from '../linalg/matrix.js';
import { fromRealizationDocument } from '../realizations/realization.js';
import { holds } from '../verdict/judge.js';
import { orthonormalityGap, samplePoints, shiftColumns, worstPoint } from './circle.js';
import { firHankelEnergy, hankelEnergy, losslessDegree } from './degree.js';
import { finiteResponse } from './finite-response.js';
import { cyclicRealization, losslessBank, losslessRealization, stateSensitivity } from './lossless.js';
import { positiveConditioning, stein } from './stein.js';

const near = (value) => expect.closeTo(value, 12);
const system = (stateMatrix, inputMatrix, outputMatrix, feedthrough) =>
  fromRealizationDocument({ stateMatrix, inputMatrix, outputMatrix, feedthrough });

/** Two delays with gains 2 and 3, so that H = diag(16, 4) and W = diag(1/4, 9/4). */
const DELAYS = system(
  [
    [0, 0],
    [0, 0],
  ],
  [
    [0.5, 0],
    [0, 1.5],
  ],
  [
    [4, 0],
    [0, 2],
  ],
  [
    [0.5, 0],
    [0, 0],
  ],
);

test('the Stein residuals are relative to H, and scaled by its conditioning and the memory', () => {
  expect(stein(DELAYS, { memory: 9 })).toEqual([
    { name: 'B* H B + D* D - I', value: near(8), size: 4, conditioning: near(4) },
    { name: 'A* H B + C* D', value: near(0.5), size: 4, conditioning: near(12) },
  ]);
});

test('a constant unitary function meets the Stein equation with no state', () => {
  const constant = { stateMatrix: zeros(0), inputMatrix: zeros(0, 1), outputMatrix: zeros(1, 0) };
  expect(holds(stein({ ...constant, feedthrough: fromRows([[-1]]) }))).toBe(true);
});

test('a state that no output shows leaves H singular', () => {
  expect(stein(system([[0]], [[1]], [[0]], [[1]]))).toMatchObject([
    { name: 'H is positive definite', expected: true, actual: false },
  ]);
});

test('a Gramian is positive only beyond its roundings', () => {
  const smallest = [1e-14, 1.5e-15, 0, -1];
  expect(smallest.map((value) => positiveConditioning(diagonal([1, value])) / 1e14)).toEqual([
    near(1),
    Infinity,
    Infinity,
    Infinity,
  ]);
});

test('the Hankel energy is the trace of H W, or the sum of n |F_n|^2', () => {
  expect(hankelEnergy(DELAYS)).toEqual({ energy: 13, conditioning: 36 });
  expect(firHankelEnergy([5, 2, 3].map((value) => fromRows([[value]])))).toBe(22);
});

test('the degree is judged as a whole number, and the energy relative to it', () => {
  expect(losslessDegree(DELAYS, 10, { memory: 2 })).toMatchObject([
    { name: 'the McMillan degree', expected: 10, actual: 13 },
    {
      name: 'the sum of the squared Hankel singular values',
      value: 0.3,
      size: 4,
      conditioning: 72,
      actual: 13,
    },
  ]);
});

test('a finite response has the coefficients of the polynomial, and then ends', () => {
  const decaying = system([[0.5]], [[1]], [[8]], [[3]]);
  const against = (...terms) =>
    finiteResponse(
      decaying,
      terms.map((value) => fromRows([[value]])),
    );
  expect(against(3, 8, 4)).toEqual([
    { name: 'the output matrix times the N-th power of the state matrix', value: 2, size: 6 },
    { name: 'the impulse response of the realization', value: 0, size: 6 },
  ]);
  expect([against(4, 8, 4), against(3, 6, 4), against(3, 8, 7)].map(([, { value }]) => value)).toEqual([
    1, 2, 3,
  ]);
});

test('a tall matrix is measured by its columns, and a square one by its rows', () => {
  expect(orthonormalityGap(fromRows([[0.6], [0.8]]))).toBeCloseTo(0, 14);
  expect(
    orthonormalityGap(
      fromRows([
        [1, 2],
        [0, 1],
      ]),
    ),
  ).toBe(4);
  expect(
    orthonormalityGap(
      fromRows([
        [2, 2],
        [0, 0],
      ]),
    ),
  ).toBe(7);
});

test('the columns shift one to the left', () => {
  expect(toRows(shiftColumns(fromRows([[1, 2, 3]])))).toEqual([[2, 3, 1]]);
});

test('the sample points are evenly spread, with one more at each pole that is near the circle', () => {
  const points = samplePoints(10, [0, 0.5, complex(0, 0.9), -3], 2);
  expect(points.map(modulus)).toEqual(Array(22).fill(near(1)));
  expect(points.map(argument)).toEqual([
    ...Array.from({ length: 21 }, (_, k) => near((Math.PI * (k + Math.SQRT1_2)) / 21)),
    near(Math.PI / 4),
  ]);
  expect(samplePoints(1, [0])).toHaveLength(3);
});

test('the worst points are the largest beside its conditioning, the largest of all, or a NaN', () => {
  const [plain, excused, small, broken] = [
    { value: 2 },
    { value: 9, conditioning: 100 },
    { value: 1, conditioning: 1 },
    { value: NaN },
  ];
  expect(worstPoint([small, excused, plain])).toEqual([plain, excused]);
  expect(worstPoint([small, plain])).toEqual([plain]);
  expect(worstPoint([plain, broken])).toEqual([broken]);
});

test('the sensitivity of a value adds those to each of the four matrices', () => {
  // At z = 1 the resolvent is 2, so |X B| = 6 and |C X| = 10.
  expect(stateSensitivity(system([[0.5]], [[3]], [[5]], [[7]]))(1)).toBeCloseTo(90 + 30 + 30 + 7, 12);
  expect(stateSensitivity(system([[0]], [[0.1]], [[0.1]], [[0]]))(1)).toBe(1);
});

test('a pole on the circle counts as unstable', () => {
  expect(losslessRealization(system([[1]], [[1]], [[1]], [[0]]))[0]).toMatchObject({
    name: 'the number of poles on or outside the unit circle',
    actual: 1,
  });
});

test('the roundings of a rational bank count once for the data, and as doubles for our own steps', () => {
  const bank = {
    dilation: 2,
    analysis: [
      [2, 0, 0, 0],
      [0, 1],
    ],
    denominators: [[1], [1]],
  };
  const [, doubles] = losslessBank(bank);
  expect(doubles).toMatchObject({ name: 'W(z) W(z)* - I', value: near(3), size: 6, conditioning: near(4) });
  expect(losslessBank(bank, { roundoff: 2 ** -51 })[1]).toMatchObject({ size: 3, roundoff: 2 ** -51 });
  expect(() => losslessBank(bank, { roundoff: -1 })).toThrow(/^roundoff/);
  expect(() => losslessBank({ ...bank, dilation: 1 })).toThrow(/^dilation/);
});

test('a constant is cyclic only if its columns are equal', () => {
  const of = (row) => cyclicRealization(system([[0]], [[0, 0]], [[0]], [row]))[0];
  expect(of([3, 3]).value).toBe(0);
  expect(of([3, 1])).toMatchObject({ name: 'W(exp(2 pi i / N) z) - W(z) P', value: 2, conditioning: 3 });
});
