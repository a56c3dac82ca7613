import { expect, test } from 'vitest';
import { catalogueBank } from '../catalogue/catalogue.js';
import { regularFilter } from '../steffen/regular.js';
import { sobolevExponent } from './sobolev.js';

const daubechies = (order) => regularFilter({ bands: 2, order });

// From the closed form of |Q|^2, by power iteration in integers: no taps and no division by the sum rules.
const EXACT = [
  [1, 0.5],
  [2, 1.0],
  [3, 1.4150374992788437],
  [4, 1.7755652657819248],
  [5, 2.0967867172509256],
  [10, 3.402722055392948],
  [20, 5.693023884364338],
  [38, 9.638471791024848],
];

test.for(EXACT)('db%i has exponent %f, within the stated uncertainty', ([order, exact]) => {
  const { exponent, uncertainty } = sobolevExponent(daubechies(order));
  expect(Math.abs(exponent - exact)).toBeLessThanOrEqual(uncertainty);
  expect(uncertainty).toBeLessThan(1e-9);
});

test.for(EXACT.slice(0, 7))(
  'rounded db%i is right within the uncertainty, or gets a reason',
  ([order, exact]) => {
    for (const decimals of [3, 4, 6, 9, 12]) {
      const taps = daubechies(order).map((tap) => Number(tap.toFixed(decimals)));
      const { exponent, uncertainty, reason } = sobolevExponent(taps, 2, { roundoff: 0.5 * 10 ** -decimals });
      if (reason && decimals < 9) expect(reason).toMatch(/too few digits/);
      else expect(Math.abs(exponent - exact)).toBeLessThanOrEqual(uncertainty);
    }
  },
);

test('a B-spline of order k has exponent k - 1/2, for any band count', () => {
  expect(sobolevExponent([1, 4, 6, 4, 1]).exponent).toBeCloseTo(3.5, 12);
  expect(sobolevExponent([1, 2, 3, 2, 1], 3).exponent).toBeCloseTo(1.5, 12);
  expect(sobolevExponent([1, 1, 1, 1, 1], 5).exponent).toBeCloseTo(0.5, 12);
});

test('the phase does not change the exponent', () => {
  expect(sobolevExponent(catalogueBank('sym10').analysis[0]).exponent).toBeCloseTo(3.4027, 4);
});

test('it says why it cannot answer', () => {
  expect(sobolevExponent([1, 0, 0, 1]).reason).toMatch(/Cohen cycle/);
  expect(sobolevExponent([1, 2]).reason).toMatch(/no sum rule/);
  expect(sobolevExponent(Array(300).fill(1)).reason).toMatch(/more than 256 taps/);
  expect(() => sobolevExponent([1, -1])).toThrow(/^taps sums to 0/);
  expect(() => sobolevExponent([1, 1], 2, { order: 2 })).toThrow(/^order/);
});
