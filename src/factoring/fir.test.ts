import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CHARINA_CLASSES, charinaParameters } from '../../generators/charina.js';
import { sum, tabulate } from '../arrays.js';
import { evaluatePolynomial } from '../banks/matrix-polynomial.js';
import { polyphase } from '../banks/polyphase.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { constructCharina } from '../charina/construct.js';
import { addScaled, distance, multiply, scale, timesAdjoint } from '../linalg/arithmetic.js';
import { minus, polar } from '../linalg/complex.js';
import { diagonal, fromRows, identity, submatrix, zeros } from '../linalg/matrix.js';
import { dftMatrix } from '../linalg/orthogonal.js';
import { factorFir, multiplyFactors } from './fir.js';

/** The error at one point of the circle, with no use of the polynomial product. */
function errorOnCircle(polynomial, { bases, constant }) {
  const x = polar(1, 0.7);
  const value = bases.reduceRight(
    (rest, basis) => multiply(addScaled(identity(basis.rows), minus(x, 1), timesAdjoint(basis, basis)), rest),
    constant,
  );
  return distance(value, evaluatePolynomial(polynomial, x));
}

describe.for(CHARINA_CLASSES)('%s products', (name) => {
  const drawn = fc.sample(charinaParameters({ classes: [name] }), { seed: 1, numRuns: 12 });

  test('are rebuilt, with ranks that add up to the McMillan degree', () => {
    for (const input of drawn) {
      const polynomial = constructCharina(input);
      const { parameters } = factorFir(polynomial);
      expect(errorOnCircle(polynomial, parameters)).toBeLessThan(1e-13);
      expect(sum(parameters.bases.map(({ columns }) => columns))).toBe(input.projections.flat().length);
    }
  });

  test('are rebuilt from their first columns alone', () => {
    for (const input of drawn) {
      const tall = constructCharina(input).map((term) =>
        submatrix(term, 0, 0, term.rows, input.multiplicity),
      );
      expect(errorOnCircle(tall, factorFir(tall).parameters)).toBeLessThan(1e-13);
    }
  });
});

test('a complex db38 is rebuilt to rounding', () => {
  const turned = polyphase(catalogueBank('db38')).map((term, n) =>
    scale(multiply(dftMatrix(2), term), polar(1, n)),
  );
  const { parameters, error } = factorFir(turned);
  expect(error).toBeLessThan(1e-13);
  expect(errorOnCircle(turned, parameters)).toBeLessThan(1e-12);
});

test('a constant has no factors, however many zeros follow it', () => {
  expect(factorFir([dftMatrix(3), zeros(3)]).parameters.bases).toEqual([]);
});

test('pure delays become projections of full rank', () => {
  const { parameters, error } = factorFir([zeros(3), zeros(3), identity(3)]);
  expect(parameters.bases.map(({ columns }) => columns)).toEqual([3, 3]);
  expect(error).toBe(0);
  expect(factorFir([zeros(1), fromRows([[-1]])]).error).toBe(0);
});

test('unequal delays need only as many factors as the longest', () => {
  const { parameters, error } = factorFir([diagonal([0, 0, 1]), diagonal([0, 1, 0]), diagonal([1, 0, 0])]);
  expect(parameters.bases).toHaveLength(2);
  expect(error).toBe(0);
});

test('the error of a rounded table is the true distance of the rebuilt one', () => {
  const { dilation, analysis } = catalogueBank('db6');
  const rounded = polyphase({
    dilation,
    analysis: analysis.map((taps) => taps.map((tap) => Number(tap.toFixed(7)))),
  });
  const { parameters, error } = factorFir(rounded);
  expect(error).toBe(Math.max(...multiplyFactors(parameters).map((term, n) => distance(term, rounded[n]))));
  expect(error).toBeGreaterThan(1e-9);
  expect(error).toBeLessThan(1e-6);
});

test.for([
  [
    'a scaled matrix',
    [scale(identity(2), 2)],
    /polynomial is not paraunitary: .* off orthonormal by 3\.0e\+0/,
  ],
  ['the zero matrix', [zeros(2)], /not paraunitary/],
  ['no coefficients', [], /polynomial must have from 1 to/],
  ['a wide matrix', [fromRows([[1, 0]])], /is 1 x 2.*transpose/],
  ['mixed shapes', [identity(2), zeros(3)], /polynomial\[1\] must be 2 x 2/],
  ['NaN', [identity(2), diagonal([NaN, 0])], /polynomial\[1\] holds NaN/],
  ['a high degree', [...tabulate(300, () => zeros(2)), identity(2)], /needs 300 factors, but at most 256/],
  ['a high McMillan degree', [...tabulate(200, () => zeros(2)), identity(2)], /needs 400 factors/],
  ['a large side', [identity(129)], /at most 128/],
])('%s is refused', ([, polynomial, message]) => {
  expect(() => factorFir(polynomial)).toThrow(message);
});
