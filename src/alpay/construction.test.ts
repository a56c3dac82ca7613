import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alpayParameters } from '../../generators/alpay.js';
import { TEST_SEED } from '../../testing/properties.js';
import { belowDiagonal, distance, scale } from '../linalg/arithmetic.js';
import { fromRows, toRows } from '../linalg/matrix.js';
import { fromRealizationDocument, realizationDocument, transferAt } from '../realizations/realization.js';
import { evaluateAlpay } from './evaluate.js';
import { realizeAlpay } from './realize.js';

test('Example 4.6 has the value (4.4) at z = 2', () => {
  const [value] = evaluateAlpay({ bands: 2, factors: [{ vector: [0, 7], pole: 0.5 }] }, [2]);
  expect(
    distance(
      value,
      scale(
        fromRows([
          [1, 1],
          [-1 / 7, 1 / 7],
        ]),
        Math.SQRT1_2,
      ),
    ),
  ).toBeLessThan(1e-15);
});

test('the realization is upper triangular and has the values of the product', () => {
  const z = { re: 1.25, im: 0.5 };
  const property = fc.property(alpayParameters(), fc.boolean(), (drawn, rotate) => {
    const shift = Array.from({ length: drawn.bands }, (_, i) =>
      Array.from({ length: drawn.bands }, (_, j) => Number(j === (i + 1) % drawn.bands)),
    );
    const parameters = rotate ? { ...drawn, unitary: shift } : drawn;
    const realization = realizeAlpay(parameters);
    expect(belowDiagonal(realization.stateMatrix)).toBe(0);
    expect(distance(transferAt(realization, z), evaluateAlpay(parameters, [z])[0])).toBeLessThan(1e-13);
  });
  fc.assert(property, { seed: TEST_SEED, numRuns: 40 });
});

test('a pole outside the disk is realized only on request', () => {
  const parameters = { bands: 3, factors: [{ vector: [1, 2, 2], pole: 2 }] };
  expect(() => realizeAlpay(parameters)).toThrow(/^factors\[0\]\.pole has modulus 2/);
  const options = { unstable: true };
  expect(
    distance(transferAt(realizeAlpay(parameters, options), -1), evaluateAlpay(parameters, [-1], options)[0]),
  ).toBeLessThan(1e-14);
});

test('a realization survives its document, and a misshapen document is refused', () => {
  const realization = realizeAlpay({ bands: 3, factors: [{ vector: [1, 0, 1], pole: { re: 0, im: 0.5 } }] });
  const document = realizationDocument(realization);
  expect(toRows(fromRealizationDocument(document).stateMatrix)).toEqual(toRows(realization.stateMatrix));
  expect(() => fromRealizationDocument({ ...document, feedthrough: [null] })).toThrow(
    /^feedthrough\[0\] must be a list/,
  );
  expect(() => fromRealizationDocument({ ...document, inputMatrix: [[1]] })).toThrow(
    /^inputMatrix must have 6 entries/,
  );
});

const factor = (vector, pole) => ({ bands: 2, factors: [{ vector, pole }] });

test.for([
  [/^factors\[0\]\.pole lies on the unit circle/, factor([1, 0], { re: 0.6, im: 0.8 })],
  [/^factors\[0\]\.pole must be a finite number, but is NaN/, factor([1, 0], NaN)],
  [/^factors\[0\]\.vector is the zero vector/, factor([0, 0], 0)],
  [/^factors\[0\]\.vector must have 2 entries, but has 3/, factor([1, 0, 0], 0)],
  [/^factors\[0\]\.vector\[1\] must be a finite number/, factor([1, { re: 0, im: Infinity }], 0)],
  [/^bands must be a whole number from 2 to 64, but is 65/, { bands: 65, factors: [] }],
  [/^factors must be a list/, { bands: 2 }],
  [/^factors need 2080 states/, { bands: 64, factors: [{ vector: Array(64).fill(1), pole: 0 }] }],
  [
    /^unitary must be unitary/,
    {
      bands: 2,
      factors: [],
      unitary: [
        [1, 1],
        [0, 1],
      ],
    },
  ],
])('bad parameters are refused with %s', ([message, parameters]) => {
  expect(() => realizeAlpay(parameters)).toThrow(message);
});
