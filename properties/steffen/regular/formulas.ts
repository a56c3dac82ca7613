import {
  expansionByFlatness,
  expansionByResidues,
  expansionByUnitarity,
} from '../../../src/steffen/regular-formulas.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { equalFractions, fractions, sizes } from './exact.js';

export const formulasAgree = theorem({
  id: 'steffen.regular-formulas',
  source: steffen('(31), (32) and (37)'),
  statement:
    'The formulas from unitarity, from residues and from maximal flatness give the same Q(z) Q(1/z), exactly.',
  generator: sizes(),
  subject: { expansionByUnitarity, expansionByResidues, expansionByFlatness },
  async measure(size, { expansionByUnitarity, expansionByResidues, expansionByFlatness }) {
    const first = await expansionByUnitarity(size);
    return [
      equalFractions('p(i) by (32) against (31)', await expansionByResidues(size), first),
      equalFractions('p(i) by (37) against (31)', await expansionByFlatness(size), first),
    ];
  },
});

export const firstTerms = theorem({
  id: 'steffen.regular-first-terms',
  source: steffen('after (32)'),
  statement: 'p(0) = M, p(1) = M (K - 1) and p(2) = M (6 K^2 - 17 K + 12 - M^2 K) / 12.',
  generator: sizes({ min: 2, max: 12 }),
  subject: { expansionByResidues },
  async measure(size, { expansionByResidues }) {
    const { bands: m, order: k } = size;
    const { numerators, denominator } = await expansionByResidues(size);
    const expected = [12 * m, 12 * m * (k - 1), m * (6 * k ** 2 - 17 * k + 12 - m ** 2 * k)];
    return equalFractions(
      'p(0), p(1), p(2)',
      fractions(numerators.slice(0, 3), denominator),
      fractions(expected, 12),
    );
  },
});
