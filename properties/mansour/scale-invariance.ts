import * as fc from 'fast-check';
import { mansourParameters } from '../../generators/mansour.js';
import { maxDifference } from '../../src/arrays.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';
import { solutionRounding } from './solution.js';

export const scaleInvariance = theorem({
  id: 'mansour.scale-invariance',
  source: mansour('after (29)'),
  statement: 'The filter stays the same when v is multiplied by any number but 0.',
  generator: fc.record({
    parameters: mansourParameters(),
    factor: fc
      .tuple(fc.constantFrom(-1, 3, -7), fc.integer({ min: -6, max: 6 }))
      .map(([a, b]) => Number(`${a}e${b}`)),
  }),
  subject: { constructMansour },
  async measure({ parameters, factor }, { constructMansour }) {
    const scaled = { ...parameters, vector: parameters.vector.map((value) => factor * value) };
    const value = maxDifference(await constructMansour(scaled), await constructMansour(parameters));
    return { name: 'h(c v, sigma) - h(v, sigma)', value, ...solutionRounding(parameters) };
  },
});
