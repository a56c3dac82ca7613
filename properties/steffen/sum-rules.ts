import { steffenParameters } from '../../generators/householder.js';
import { tapSum } from '../../src/measures/orthonormality.js';
import { sumRules } from '../../src/measures/sum-rules.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { theorem } from '../property.js';
import { steffen } from '../sources.js';

export const sumRulesHold = theorem({
  id: 'steffen.sum-rules',
  source: steffen('(16) and Theorem 1'),
  statement: 'Every unitary scaling filter satisfies the first sum rule.',
  generator: steffenParameters(),
  subject: { constructSteffen },
  async measure(parameters, { constructSteffen }) {
    const [taps] = (await constructSteffen(parameters)).analysis;
    return [tapSum(taps, parameters.bands), ...sumRules(taps, parameters.bands, 1)];
  },
});
