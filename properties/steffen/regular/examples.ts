import { tabulate } from '../../../src/arrays.js';
import { binomial, integerPower } from '../../../src/precision/integers.js';
import { expansionByUnitarity, flatPolynomial } from '../../../src/steffen/regular-formulas.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { equalFractions, fractions, inPowersOfZ, sizes } from './exact.js';

export const exampleOne = theorem({
  id: 'steffen.regular-example-1',
  source: steffen('Example 1 with K = 2, and end of section 4.2'),
  statement:
    'For K = 2, Q(z) Q(1/z) = M ((1 - M^2) (z + 1/z) + 4 + 2 M^2) / 6 = M + M (1 - M^2) (x - 1) / 3.',
  generator: sizes(2, { max: 64 }),
  subject: { expansionByUnitarity, flatPolynomial },
  async measure(size, { expansionByUnitarity, flatPolynomial }) {
    const m = size.bands;
    const edge = m * (1 - m ** 2);
    const expansion = await expansionByUnitarity(size);
    return [
      equalFractions('p(i)', expansion, fractions([6 * m, 6 * m, edge], 6)),
      equalFractions('Q(z) Q(1/z)', inPowersOfZ(expansion), fractions([edge, m * (4 + 2 * m ** 2), edge], 6)),
      equalFractions('P(x) in u = 2 (1 - x)', await flatPolynomial(size), fractions([6 * m, -edge], 6)),
    ];
  },
});

export const exampleTwo = theorem({
  id: 'steffen.regular-example-2',
  source: steffen('Example 2'),
  statement: 'For three bands, P(x) = 3 sum_(n < K) C(2K + n - 1, 2K - 1) (-2/3)^n (x - 1)^n.',
  generator: sizes({ max: 40 }, 3),
  subject: { flatPolynomial },
  async measure(size, { flatPolynomial }) {
    const k = size.order;
    const terms = tabulate(k, (n) => binomial(2 * k + n - 1, 2 * k - 1) * integerPower(3, k - n));
    return equalFractions(
      'P(x) in u = 2 (1 - x)',
      await flatPolynomial(size),
      fractions(terms, integerPower(3, k - 1)),
    );
  },
});
