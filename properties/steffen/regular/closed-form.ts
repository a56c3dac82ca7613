import { regularParameters } from '../../../generators/regular.js';
import { convolve, maxDifference, tabulate } from '../../../src/arrays.js';
import { readPhase } from '../../../src/steffen/regular-parameters.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';

export const closedForm = theorem({
  id: 'steffen.regular-closed-form',
  source: steffen('section 4.3'),
  statement:
    'For K = 2 there are two filters, with Q = (sqrt M / 2) (1 + r + (1 - r) / z) and r = sqrt((2 M^2 + 1) / 3) of either sign. The positive r has minimum phase.',
  generator: regularParameters({ bands: { max: 16 }, order: 2 }),
  examples: [{ bands: 64, order: 2 }],
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const { bands } = parameters;
    const root = (readPhase(parameters)[0] ? -1 : 1) * Math.sqrt((2 * bands ** 2 + 1) / 3);
    const squared = tabulate(2 * bands - 1, (n) => Math.min(n + 1, 2 * bands - 1 - n) / bands ** 2);
    const expected = convolve(
      squared,
      [1 + root, 1 - root].map((value) => (value * Math.sqrt(bands)) / 2),
    );
    const actual = await regularFilter(parameters);
    // Each tap is the difference of two terms of up to sqrt M / 2, with six roundings in each.
    return {
      name: 'the taps',
      value: maxDifference(actual, expected),
      size: 6,
      conditioning: Math.sqrt(bands),
      expected,
      actual,
    };
  },
});
