import * as fc from 'fast-check';
import { mansourParameters } from '../../generators/mansour.js';
import { reals } from '../../generators/real.js';
import { maxDifference, norm, sum } from '../../src/arrays.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { mansourDerivatives } from '../../src/mansour/derivative.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';
import { solutionRounding } from './solution.js';

/**
 * The step changes each row of Gamma by at most this share of 1 / condition number. The five-point difference is
 * then off by about the fifth power of it, which is below one rounding.
 */
const SHARE = 3e-4;

export const differentiability = theorem({
  id: 'mansour.differentiability',
  source: mansour('section 4'),
  statement:
    'Where Gamma has full rank the filter is differentiable in (v, sigma), with dh = -Gamma^-1 dGamma h.',
  generator: fc.record({ parameters: mansourParameters(), direction: reals(11) }),
  cost: 3,
  subject: { mansourDerivatives },
  async measure({ parameters, direction }, { mansourDerivatives }) {
    const { vector, sigma } = parameters;
    const rounding = solutionRounding(parameters);
    // No row of Gamma is shorter than the first.
    const reach = (SHARE * norm(vector.slice(-2))) / rounding.conditioning;
    const ofVector = vector.map((_, k) => (reach * direction[k + 1]) / Math.hypot(1, sigma) / vector.length);
    const ofSigma = (reach * direction[0]) / norm(vector);
    const [farBack, back, ahead, farAhead] = [-2, -1, 1, 2].map((t) =>
      constructMansour({
        vector: vector.map((value, k) => value + t * ofVector[k]),
        sigma: sigma + t * ofSigma,
      }),
    );
    const change = ahead.map((_, n) => (8 * (ahead[n] - back[n]) - (farAhead[n] - farBack[n])) / 12);
    const derivatives = await mansourDerivatives(parameters);
    const predicted = change.map((_, n) =>
      sum([...ofVector, ofSigma].map((step, k) => step * derivatives[k][n])),
    );
    return {
      name: 'the change of h less its differential',
      value: maxDifference(change, predicted),
      ...rounding,
    };
  },
});
