import { mansourParameters } from '../../generators/mansour.js';
import { sum } from '../../src/arrays.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';
import { aboutSolution } from './solution.js';

export const phaseSums = theorem({
  id: 'mansour.phase-sums',
  source: mansour('(6), (7) and (36)'),
  statement: 'The even taps of the solution sum to 1 / sqrt 2, and so do the odd ones.',
  ...aboutSolution(mansourParameters(), (taps) => ({
    'the sum of the even taps': sum(taps.filter((_, n) => n % 2 === 0)) - Math.SQRT1_2,
    'the sum of the odd taps': sum(taps.filter((_, n) => n % 2 === 1)) - Math.SQRT1_2,
  })),
});
