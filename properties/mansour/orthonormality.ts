import { mansourParameters } from '../../generators/mansour.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { gammaConditioning } from '../../src/mansour/gamma.js';
import { orthonormality, tapSum } from '../../src/measures/orthonormality.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';

export const solutionIsOrthonormal = theorem({
  id: 'mansour.orthonormality',
  source: mansour('Theorem 1'),
  statement:
    'The solution h of Gamma(v, sigma) h = (0, ..., 0, sqrt 2) is orthonormal to its even shifts and sums to sqrt 2.',
  generator: mansourParameters(),
  subject: { constructMansour },
  async measure(parameters, { constructMansour }) {
    const taps = await constructMansour(parameters);
    return [
      exactly('the number of taps', taps.length, 2 * parameters.vector.length + 2),
      { ...orthonormality(taps), conditioning: gammaConditioning(parameters) },
      tapSum(taps),
    ];
  },
});
