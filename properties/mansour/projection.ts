import * as fc from 'fast-check';
import { mansourParameters } from '../../generators/mansour.js';
import { real } from '../../generators/real.js';
import { dot, maxAbs, maxDifference, sum } from '../../src/arrays.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { equilibratedGamma } from '../../src/mansour/gamma.js';
import { orthogonalMansour, projectMansour } from '../../src/mansour/projection.js';
import { orthonormality } from '../../src/measures/orthonormality.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';
import { solutionRounding } from './solution.js';

export const projectionSolution = theorem({
  id: 'mansour.projection',
  source: mansour('(40) to (44)'),
  statement:
    'The part of the all-ones vector outside the other rows of Gamma, scaled to length 1, solves (23).',
  generator: mansourParameters(),
  cost: 2,
  subject: { projectMansour },
  measure: async (parameters, { projectMansour }) => ({
    name: 'the projection less the direct solution',
    value: maxDifference(await projectMansour(parameters), constructMansour(parameters)),
    ...solutionRounding(parameters),
  }),
});

export const orthogonalBanks = theorem({
  id: 'mansour.orthogonal-banks',
  source: mansour('section 4'),
  statement:
    'Without the last two rows of Gamma there is a circle of solutions of length 1. Each gives an orthogonal bank, and their sums run through sqrt 2 cos(angle).',
  generator: fc.record({ parameters: mansourParameters(), angle: real({ min: -Math.PI, max: Math.PI }) }),
  cost: 2,
  subject: { orthogonalMansour },
  async measure({ parameters, angle }, { orthogonalMansour }) {
    const taps = await orthogonalMansour(parameters, angle);
    const rows = equilibratedGamma(parameters).slice(0, -2);
    const rounding = solutionRounding(parameters);
    return [
      orthonormality(taps),
      { name: 'the first 2K rows of Gamma h', value: maxAbs(rows.map((row) => dot(row, taps))) },
      { name: 'the sum of the taps', value: sum(taps) - Math.SQRT2 * Math.cos(angle) },
    ].map((residual) => ({ ...residual, ...rounding }));
  },
});
