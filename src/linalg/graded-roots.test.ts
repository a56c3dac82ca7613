import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TEST_SEED } from '../../testing/properties.js';
import { tabulate } from '../arrays.js';
import { denominatorWith } from '../banks/complex-polynomial.js';
import { minus, modulus, polar, rootOfUnity } from './complex.js';
import { gradedRoots } from './graded-roots.js';

const worstMiss = (found, wanted) =>
  Math.max(...wanted.map((root) => Math.min(...found.map((z) => modulus(minus(z, root)))) / modulus(root)));

test('roots from 1e-6 to 1e6 each keep their own digits', () => {
  const root = fc.tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: 0, max: 5 }));
  fc.assert(
    fc.property(fc.uniqueArray(root, { minLength: 1, maxLength: 16, selector: String }), (drawn) => {
      const wanted = drawn.map(([exponent, sixth]) => polar(10 ** exponent, (sixth * Math.PI) / 3));
      const found = gradedRoots(denominatorWith(wanted));
      expect(found).toHaveLength(wanted.length);
      expect(worstMiss(found, wanted)).toBeLessThan(1e-10);
    }),
    { seed: TEST_SEED },
  );
});

test('zero coefficients in between do no harm, and a constant has no roots', () => {
  const found = gradedRoots([1, ...tabulate(199, () => 0), -1]);
  expect(
    worstMiss(
      found,
      tabulate(200, (k) => rootOfUnity(k, 200)),
    ),
  ).toBeLessThan(1e-13);
  expect(gradedRoots([3])).toEqual([]);
});

test('a coefficient that is not finite is refused', () => {
  expect(() => gradedRoots([1, NaN, 1])).toThrow(/did not settle/);
});
