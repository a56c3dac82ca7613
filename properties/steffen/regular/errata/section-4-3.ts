import { expansionByUnitarity } from '../../../../src/steffen/regular-formulas.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { fractions, isUnitaryExpansion, sizes } from '../exact.js';

export const upperLimit = erratum({
  id: 'steffen.erratum-section-4-3',
  source: steffen('start of section 4.3'),
  printed: {
    statement:
      'A spectral factor of z^(1-K) sum_(i <= K - 1) p(i) (z - 1)^i makes the filter unitary, as printed in the text we used.',
    counterexample: { bands: 2, order: 2 },
    measure(size) {
      const { numerators, denominator } = expansionByUnitarity(size);
      return isUnitaryExpansion(
        fractions(numerators.slice(0, size.order), denominator),
        size.bands,
        size.order,
      );
    },
  },
  corrected: {
    statement:
      'The sum runs to 2K - 2, as in (29). Then the autocorrelation is exactly that of a unitary filter.',
    generator: sizes(),
    cost: 2,
    subject: { expansionByUnitarity },
    measure: async (size, { expansionByUnitarity }) =>
      isUnitaryExpansion(await expansionByUnitarity(size), size.bands, size.order),
  },
});
