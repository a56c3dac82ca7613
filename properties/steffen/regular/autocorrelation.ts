import { regularParameters } from '../../../generators/regular.js';
import { convolve, maxDifference } from '../../../src/arrays.js';
import { remember } from '../../../src/remember.js';
import { expansionByResidues } from '../../../src/steffen/regular-formulas.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { autocorrelationFrom, toDoubles } from './exact.js';

const predicted = remember(256, (bands: number, order: number) =>
  toDoubles(autocorrelationFrom(expansionByResidues({ bands, order }), bands, order)),
);

export const sharedAutocorrelation = theorem({
  id: 'steffen.regular-autocorrelation',
  source: steffen('(29), (32) and (34)'),
  statement:
    'Whatever its phase, the filter has the autocorrelation E^K Q(z) Q(1/z), with Q(z) Q(1/z) from (32).',
  generator: regularParameters(),
  cost: 2,
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const { bands, order } = parameters;
    const taps = await regularFilter(parameters);
    const value = maxDifference(convolve(taps, taps.toReversed()), predicted(bands, order));
    return { name: 'the autocorrelation', value, size: bands * order };
  },
});
