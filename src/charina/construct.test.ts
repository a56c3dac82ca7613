import { expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { identity, toRows } from '../linalg/matrix.js';
import { realizeCharina } from './abcd.js';
import { constructCharina } from './construct.js';

test('a projection delays its part of the given unitary matrix', () => {
  const map = constructCharina({
    bands: 2,
    multiplicity: 1,
    projections: [[[0, 5]]],
    unitary: [
      [0, 1],
      [-1, 0],
    ],
  });
  expect(map.map(toRows)).toEqual([
    [
      [0, 1],
      [0, 0],
    ],
    [
      [0, 0],
      [-1, 0],
    ],
  ]);
});

test.for([
  [/^bands must/, { bands: 1 }],
  [/^multiplicity must be a whole number from 1 to 4,/, { bands: 32, multiplicity: 5 }],
  [/^projections must have from 0 to 256 /, { projections: Array(257).fill([]) }],
  [/^projections must have from 0 to 32 /, { bands: 32, multiplicity: 2, projections: Array(33).fill([]) }],
  [/^projections\[0\] must have from 0 to 2 /, { projections: [Array(3).fill([1, 0])] }],
  [/^projections\[1\]\[0\] is the zero vector/, { projections: [[], [[0, 0]]] }],
  [
    /^unitary must be unitary/,
    {
      unitary: [
        [1, 1],
        [0, 1],
      ],
    },
  ],
])('bad parameters are refused with %s', ([message, change]) => {
  expect(() => constructCharina({ bands: 2, multiplicity: 1, projections: [], ...change })).toThrow(message);
});

test.for([0, 1, 34])('a map of side 64 with %i coefficients has no ABCD matrix', (count) => {
  const message = count === 0 ? /^map must have from 2 to / : /^map must have from 2 to 33 /;
  expect(() => realizeCharina(tabulate(count, () => identity(64)))).toThrow(message);
});
