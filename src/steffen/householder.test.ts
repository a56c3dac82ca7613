import { expect, test } from 'vitest';
import { constructSteffen } from './householder.js';

test('a vector along an axis delays that phase of the given unitary matrix', () => {
  expect(
    constructSteffen({
      bands: 2,
      vectors: [[0, 2]],
      unitary: [
        [0.6, 0.8],
        [-0.8, 0.6],
      ],
    }),
  ).toEqual({
    dilation: 2,
    analysis: [
      [0.6, 0, 0, 0.8],
      [-0.8, 0, 0, 0.6],
    ],
  });
});

test.for([
  [/^bands must/, { bands: 1 }],
  [/^vectors must have from 0 to 256 /, { vectors: Array(257).fill([1, 0]) }],
  [/^vectors must have from 0 to 63 /, { bands: 64, vectors: Array(64).fill([]) }],
  [
    /^vectors\[1\] is the zero vector/,
    {
      vectors: [
        [1, 0],
        [0, 0],
      ],
    },
  ],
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
  expect(() => constructSteffen({ bands: 2, vectors: [], ...change })).toThrow(message);
});
