import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { steffenParameters } from './householder.js';
import { sample } from './sample.js';

test.for([
  { seed: -7, numRuns: 1100 },
  { seed: 2 ** 31, numRuns: 20, unbiased: true },
])('a seed gives the draws of fast-check itself, so stored seeds repeat: %o', async (sampling) => {
  const generator = fc.tuple(fc.integer(), steffenParameters({ bands: 2, degree: { max: 2 } }));
  expect(sample(generator, sampling)).toEqual(await fc.sample(generator, sampling));
});
