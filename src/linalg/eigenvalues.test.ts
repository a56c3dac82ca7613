import { expect, test } from 'vitest';
import { convolve } from '../arrays.js';
import { complex, minus, modulus, rootOfUnity } from './complex.js';
import { eigenvalues, spectralRadius } from './eigenvalues.js';
import { fromRows, zeros } from './matrix.js';
import { polynomialRoots } from './roots.js';

function expectSet(found, expected, tolerance) {
  expect(found).toHaveLength(expected.length);
  for (const value of expected) {
    const nearest = Math.min(...found.map((other) => modulus(minus(other, value))));
    expect(nearest).toBeLessThanOrEqual(tolerance * modulus(value));
  }
}

test('a rotation has a conjugate pair, at any scale', () => {
  for (const size of [1, 1e-200, 1e200]) {
    expectSet(
      eigenvalues(
        fromRows([
          [0, -size],
          [size, 0],
        ]),
      ),
      [complex(0, size), complex(0, -size)],
      1e-15,
    );
  }
});

test('the eigenvalues of a complex matrix are not mixed up with their conjugates', () => {
  const roots = [complex(1, 2), complex(3, -1)];
  expectSet(
    eigenvalues(
      fromRows([
        [complex(4, 1), complex(-5, -5)],
        [1, 0],
      ]),
    ),
    roots,
    1e-14,
  );
  expectSet(polynomialRoots([1, complex(-4, -1), complex(5, 5)]), roots, 1e-14);
});

test('the spectral radius is the largest modulus, and 0 with nothing to measure', () => {
  expect(
    spectralRadius(
      fromRows([
        [1, 9],
        [0, -3],
      ]),
    ),
  ).toBe(3);
  expect(spectralRadius(zeros(0))).toBe(0);
  expect(spectralRadius(zeros(3))).toBe(0);
});

test('roots over twelve decades each keep their digits', () => {
  const roots = [1e-6, 1e-3, 1, 1e3, 1e6];
  expectSet(polynomialRoots(roots.reduce((rest, root) => convolve(rest, [1, -root]), [1])), roots, 1e-10);
});

test('z^16 - 1 has the roots of unity', () => {
  const roots = Array.from({ length: 16 }, (_, k) => rootOfUnity(k, 16));
  expectSet(polynomialRoots([1, ...Array(15).fill(0), -1]), roots, 1e-14);
});

test('leading zeros lower the degree, and trailing ones are roots', () => {
  expectSet(polynomialRoots([0, 1, -2, 0]), [2, 0], 0);
  expect(polynomialRoots([5])).toEqual([]);
});

test('NaN and the zero polynomial are refused', () => {
  expect(() => eigenvalues(fromRows([[NaN]]))).toThrow(/NaN/);
  expect(() => polynomialRoots([1, NaN])).toThrow(/^coefficients\[1\]/);
  expect(() => polynomialRoots([0, 0])).toThrow(/^coefficients is the zero/);
});
