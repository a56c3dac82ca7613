import { expect, test } from 'vitest';
import { realizeCharina } from '../../src/charina/abcd.js';
import { charinaBank, charinaMap, constructCharina } from '../../src/charina/construct.js';
import { distance, scale, transpose } from '../../src/linalg/arithmetic.js';
import { expectCaught } from '../../testing/properties.js';
import { bdnZero } from './bdn-zero.js';

const changed = (name, change) => ({
  realizeCharina(map) {
    const realization = realizeCharina(map);
    return { ...realization, [name]: change(realization[name]) };
  },
});

test('a transposed state matrix is caught', () => expectCaught(bdnZero, changed('stateMatrix', transpose)));

test('an output matrix of zeros is caught, though it makes B D^N zero', async () => {
  const { worst } = await expectCaught(
    bdnZero,
    changed('outputMatrix', (b) => scale(b, 0)),
  );
  expect(worst.name).toMatch(/impulse response/);
});

test('a map that is not unitary is caught', () =>
  expectCaught(bdnZero, {
    constructCharina: (parameters) =>
      constructCharina(parameters).map((f, n) => scale(f, n === 0 ? 1.01 : 1)),
  }));

test('the projection with b = 3/4 gives the 4-tap Daubechies filter', () => {
  const map = constructCharina({ bands: 2, multiplicity: 1, projections: [[[Math.sqrt(3), -1]]] });
  const root = Math.sqrt(3);
  const expected = [1 + root, 3 + root, 3 - root, 1 - root].map((tap) => [
    [expect.closeTo(tap / Math.sqrt(32), 15)],
  ]);
  expect(charinaBank(map, 1).analysis[0]).toEqual(expected);
});

test('a map survives its bank document', () => {
  const map = constructCharina({ bands: 2, multiplicity: 2, projections: [[[1, 2, { re: 0, im: 3 }, 4]]] });
  expect(charinaMap(charinaBank(map, 2)).map((f, n) => distance(f, map[n]))).toEqual([0, 0]);
});

test('dependent vectors are refused by name', () => {
  expect(() =>
    constructCharina({
      bands: 2,
      multiplicity: 1,
      projections: [
        [
          [1, 1],
          [2, 2],
        ],
      ],
    }),
  ).toThrow(/^projections\[0\] has dependent/);
});
