// Each matrix is built around known eigenvalues or singular values, or is held to the traces of its powers.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { charinaParameters } from '../../generators/charina.js';
import { sum, tabulate } from '../arrays.js';
import { realizeCharina } from '../charina/abcd.js';
import { constructCharina } from '../charina/construct.js';
import { add, adjoint, distance, frobeniusNorm, matrixPower, product, scale } from './arithmetic.js';
import { complex, minus, modulus, plus, power, times } from './complex.js';
import { hermitianEigenvalues, hermitianFunction, singularValues } from './decompositions.js';
import { eigenvalues } from './eigenvalues.js';
import { PRECISION, requireConverging } from './iteration.js';
import { build, diagonal, entry, fromRows, identity, toRows } from './matrix.js';
import { reflection } from './orthogonal.js';
import { diagonalOf } from './schur.js';

const ROUNDING = 2 ** -53;
const holdsFor = (arbitrary, check, numRuns = 400) =>
  fc.assert(fc.property(arbitrary, check), { seed: 11, numRuns });
const small = fc.integer({ min: -2, max: 2 });
const entries = { real: small, complex: fc.record({ re: small, im: small }) };
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const sides = fc.integer({ min: 1, max: 7 });
const squares = (item) => sides.chain((side) => listOf(listOf(item, side), side)).map(fromRows);
const unitaries = (item, side) =>
  listOf(listOf(item, side), 3).map((vectors) =>
    product(identity(side), ...vectors.filter((v) => v.some(modulus)).map(reflection)),
  );
const total = (values) => values.reduce(plus, complex(0));

/** The values are exact for a matrix some side^2 roundings away, which moves the trace of a k-th power k times as far. */
function expectPowerSums(a, values) {
  expect(values).toHaveLength(a.rows);
  for (let k = 1; k <= a.rows; k++) {
    const error = minus(total(values.map((value) => power(value, k))), total(diagonalOf(matrixPower(a, k))));
    expect(modulus(error)).toBeLessThanOrEqual(10 * ROUNDING * k * a.rows ** 2 * frobeniusNorm(a) ** k);
  }
}

test('a matrix on which the usual shifts cycle has the eigenvalues 1 and 1 ± i sqrt 2', () => {
  const rows = [
    [1, 1, 0],
    [-1, 1, -1],
    [0, 1, 1],
  ];
  const found = eigenvalues(fromRows(rows)).sort((x, y) => x.im - y.im);
  [-Math.SQRT2, 0, Math.SQRT2].forEach((im, k) =>
    expect(modulus(minus(found[k], { re: 1, im }))).toBeLessThan(1e-14),
  );
});

test('every 3 x 3 matrix of -1, 0 and 1 gets its eigenvalues', () => {
  let worst = 0;
  for (let code = 0; code < 3 ** 9; code++) {
    const a = build(3, 3, (i, j) => (Math.floor(code / 3 ** (3 * i + j)) % 3) - 1);
    const cubes = total(eigenvalues(a).map((value) => power(value, 3)));
    worst = Math.max(worst, modulus(minus(cubes, total(diagonalOf(matrixPower(a, 3))))));
  }
  expect(worst).toBeLessThan(10 * ROUNDING * 27 * 27);
});

test('the complex state matrices of Charina et al. get theirs', () => {
  holdsFor(charinaParameters({ bands: 2, multiplicity: 1, degree: { min: 1, max: 3 } }), (parameters) => {
    const { stateMatrix } = realizeCharina(constructCharina(parameters));
    expectPowerSums(stateMatrix, eigenvalues(stateMatrix));
  });
});

for (const [field, item] of Object.entries(entries)) {
  test(`${field} integer matrices`, () => {
    holdsFor(squares(item), (a) => expectPowerSums(a, eigenvalues(a)));
  });

  test(`${field} matrices with repeated and defective eigenvalues`, () => {
    const cases = sides.chain((side) =>
      fc.tuple(listOf(fc.constantFrom(0, 1, -1), side), listOf(fc.nat(1), side), unitaries(item, side)),
    );
    holdsFor(cases, ([values, links, basis]) => {
      const jordan = build(basis.rows, basis.rows, (i, j) =>
        i === j ? values[i] : j === i + 1 ? links[i] : 0,
      );
      const a = product(basis, jordan, adjoint(basis));
      const found = eigenvalues(a);
      expectPowerSums(a, found);
      // A block of side n moves its eigenvalue by the n-th root of an error.
      const reach = (100 * ROUNDING * a.rows ** 2) ** (links.includes(1) ? 1 / a.rows : 1);
      for (const value of found)
        expect(Math.min(...values.map((known) => modulus(minus(value, known))))).toBeLessThan(2 * reach);
    });
  });

  test(`${field} matrices whose rows and columns are badly scaled`, () => {
    const exponent = (most) => fc.integer({ min: -most, max: most });
    const dense = squares(item.filter(modulus));
    holdsFor(fc.tuple(dense, listOf(exponent(150), 7), exponent(600)), ([a, grades, size]) => {
      const graded = build(a.rows, a.rows, (i, j) =>
        times(entry(a, i, j), 2 ** (size + grades[i] - grades[j])),
      );
      expectPowerSums(
        a,
        eigenvalues(graded).map((value) => times(value, 2 ** -size)),
      );
    });
  });

  test(`${field} matrices with known singular values, repeated, zero and tiny ones too, at any scale`, () => {
    const value = fc.constantFrom(0, 1, 1, 0.5, 1 + 1e-15, 1e-9, 1e-200);
    const cases = fc
      .tuple(sides, sides)
      .chain(([rows, columns]) =>
        fc.tuple(listOf(value, Math.min(rows, columns)), unitaries(item, rows), unitaries(item, columns)),
      );
    holdsFor(fc.tuple(cases, fc.constantFrom(1, 2 ** -300, 2 ** 1000)), ([[values, left, right], size]) => {
      const middle = build(left.rows, right.rows, (i, j) => (i === j ? values[i] : 0));
      const found = singularValues(scale(product(left, middle, right), size));
      const known = values.toSorted((x, y) => y - x);
      expect(found).toHaveLength(known.length);
      const allowed = 10 * ROUNDING * (left.rows + right.rows) * known[0];
      known.forEach((exact, k) =>
        expect(Math.abs(found[k] / size - exact)).toBeLessThanOrEqual(allowed + 1e-215),
      );
    });
  });

  test(`${field} Hermitian matrices give their eigenvalues, and their squares as a function`, () => {
    holdsFor(squares(item), (half) => {
      const a = add(half, adjoint(half));
      expectPowerSums(a, hermitianEigenvalues(a));
      const squared = hermitianFunction(a, (x) => x * x);
      expect(distance(squared, product(a, a))).toBeLessThanOrEqual(
        20 * ROUNDING * a.rows * frobeniusNorm(a) ** 2,
      );
    });
  });
}

test('entries of every magnitude at once end in finite values', () => {
  const wild = fc.double({ noNaN: true, min: -1e300, max: 1e300 });
  holdsFor(fc.oneof(squares(wild), squares(fc.record({ re: wild, im: wild }))), (a) => {
    const values = [...eigenvalues(a).map(modulus), ...singularValues(a), ...hermitianEigenvalues(a)];
    expect(sum(values), JSON.stringify(toRows(a))).toSatisfy(Number.isFinite);
  });
});

test('cyclic shifts of any length have eigenvalues of modulus 1', () => {
  for (let side = 2; side <= 40; side++) {
    const shift = build(side, side, (i, j) => Number(j === (i + 1) % side));
    for (const a of [shift, product(shift, diagonal(tabulate(side, () => complex(0, 1))))])
      for (const value of eigenvalues(a)) expect(modulus(value)).toBeCloseTo(1, 13);
  }
});

test('an iteration that does not converge ends in an error', () => {
  expect(PRECISION).toBe(Number.EPSILON);
  expect(() => requireConverging(301, 'the eigenvalues')).toThrow(
    /eigenvalues did not converge in 300 steps/,
  );
});
