import { regularParameters } from '../../../generators/regular.js';
import { exactSumRules } from '../../../src/measures/exact-sum-rules.js';
import { orthonormality, tapSum } from '../../../src/measures/orthonormality.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';

export const everyFactorIsUnitary = theorem({
  id: 'steffen.regular-spectral-factors',
  source: steffen('section 4.3'),
  statement:
    'Every spectral factor, of minimum, maximum or mixed phase, gives a unitary scaling filter that is K-regular.',
  generator: regularParameters(),
  // Long enough that a factorization in doubles loses half its digits.
  examples: [
    { bands: 2, order: 34 },
    { bands: 16, order: 4, phase: [true, false] },
  ],
  cost: 2,
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const { bands, order } = parameters;
    const taps = await regularFilter(parameters);
    return [orthonormality(taps, bands), tapSum(taps, bands), ...exactSumRules(taps, bands, order)];
  },
});
