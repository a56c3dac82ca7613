import { expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { adjoint, belowDiagonal, distance, multiply, product, timesAdjoint } from './arithmetic.js';
import { complex, minus, modulus } from './complex.js';
import { singularValues } from './decompositions.js';
import { determinant } from './determinant.js';
import { build, diagonal, fromRows, identity, zeros } from './matrix.js';
import { dftMatrix } from './orthogonal.js';
import { principalRows } from './principal-rows.js';
import { schur } from './schur.js';

const scattered = (rows, columns) =>
  build(rows, columns, (i, j) =>
    complex(Math.sin(1 + i * i + 7 * j * j * (i + 1)), Math.cos(3 * i + j ** 3 * i)),
  );
const jordan = build(12, 12, (i, j) => Number(j === i + 1));

test.for([
  ['a dense complex matrix', scattered(20, 20)],
  ['a cyclic permutation', build(8, 8, (i, j) => Number(i === (j + 1) % 8))],
  ['a hidden Jordan block', product(dftMatrix(12), jordan, adjoint(dftMatrix(12)))],
  ['a lower Jordan block', adjoint(jordan)],
  ['a matrix with four repeated eigenvalues', dftMatrix(16)],
  ['zero', zeros(3)],
  ['an empty matrix', zeros(0)],
])('the Schur form of %s is triangular and gives it back', ([, matrix]) => {
  const { triangular, basis } = schur(matrix);
  expect(belowDiagonal(triangular)).toBe(0);
  expect(distance(timesAdjoint(basis, basis), identity(matrix.rows))).toBeLessThan(2e-14);
  expect(distance(product(basis, triangular, adjoint(basis)), matrix)).toBeLessThan(5e-14);
});

test('the Schur form refuses NaN', () => {
  expect(() => schur(fromRows([[NaN]]))).toThrow(/NaN/);
});

test('a determinant needs no non-zero first entry', () => {
  const value = determinant(
    fromRows([
      [0, 2, 0],
      [complex(0, 1), 5, 0],
      [1, 1, 3],
    ]),
  );
  expect(modulus(minus(value, complex(0, -6)))).toBeLessThan(1e-14);
});

test('principal rows give the singular values and vectors of a matrix of low rank', () => {
  const matrix = multiply(scattered(9, 4), scattered(4, 7));
  const { values, rows, carried } = principalRows(matrix, 1e-13, { carry: identity(9) });
  expect(values).toEqual(
    singularValues(matrix)
      .slice(0, 4)
      .map((value) => expect.closeTo(value, 12)),
  );
  expect(distance(multiply(adjoint(carried), rows), matrix)).toBeLessThan(1e-13);
  const squares = diagonal(tabulate(4, (k) => values[k] ** 2));
  expect(distance(timesAdjoint(rows, rows), squares)).toBeLessThan(1e-12);
});
