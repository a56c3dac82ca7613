import { tabulate } from '../../../../src/arrays.js';
import type { RegularParameters } from '../../../../src/documents.js';
import { binomial, integerPower, integerSum } from '../../../../src/precision/integers.js';
import { expansionByUnitarity, type Fractions } from '../../../../src/steffen/regular-formulas.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { equalFractions, fractions, sizes } from '../exact.js';

/** The equations for l = 0 to 2K - 1, which settle all l since both sides are polynomials of lower degree than 2K. */
function equations(
  { bands, order }: RegularParameters,
  { numerators: p, denominator }: Fractions,
  twice: number,
) {
  const sums = tabulate(2 * order, (l) =>
    integerSum(twice - 1, (i) => binomial(bands * l, twice - i - 1) * (p[i] ?? 0n)),
  );
  return equalFractions(
    'the coefficients of z^-l in (30b)',
    fractions(sums, denominator * integerPower(bands, 2 * order)),
    fractions(sums.map((_, l) => binomial(l + order - 1, 2 * order - 1))),
  );
}

export const binomialEquations = erratum({
  id: 'steffen.erratum-eq-30',
  source: steffen('between (30) and (31)'),
  printed: {
    statement:
      'C(l + K - 1, 2K - 1) = M^(-2K) sum_(i <= 2M - 2) C(M l, 2M - i - 1) p(i), as printed in the text we used.',
    counterexample: { bands: 2, order: 1 },
    measure: (size) => equations(size, expansionByUnitarity(size), 2 * size.bands),
  },
  corrected: {
    statement: 'Both 2M on the right are 2K. Then (31) solves the equations.',
    generator: sizes(),
    subject: { expansionByUnitarity },
    measure: async (size, { expansionByUnitarity }) =>
      equations(size, await expansionByUnitarity(size), 2 * size.order),
  },
});
