import * as fc from 'fast-check';
import { steffenParameters } from '../../generators/householder.js';
import { regularParameters } from '../../generators/regular.js';
import { tapSum } from '../../src/measures/orthonormality.js';
import { exactSumRules } from '../../src/measures/exact-sum-rules.js';
import { sumRules } from '../../src/measures/sum-rules.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { theorem } from '../property.js';
import { steffen } from '../sources.js';

export const sumRulesHold = theorem({
  id: 'steffen.sum-rules',
  source: steffen('(16), Theorem 1 and section 4'),
  statement:
    'Every unitary scaling filter satisfies the first sum rule, and a K-regular one exactly K of them.',
  generator: fc.oneof(steffenParameters(), regularParameters()),
  subject: { constructSteffen, regularFilter },
  async measure(parameters, { constructSteffen, regularFilter }) {
    const { bands } = parameters;
    if ('order' in parameters) {
      const taps = await regularFilter(parameters);
      return [tapSum(taps, bands), ...exactSumRules(taps, bands, parameters.order)];
    }
    const [taps] = (await constructSteffen(parameters)).analysis;
    return [tapSum(taps, bands), ...sumRules(taps, bands, 1)];
  },
});
