import { factorial, integerPower } from '../../../../src/precision/integers.js';
import { flatPolynomial, type Fractions } from '../../../../src/steffen/regular-formulas.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { equalFractions, fractions, sizes } from '../exact.js';

/** The derivatives at x = 1 of a polynomial in u = 2 (1 - x), against `factor` (-2/3)^n (2K + n - 1)! / (2K - 1)!. */
const derivatives = ({ numerators, denominator }: Fractions, order: number, factor: bigint) =>
  numerators.map((value, n) =>
    equalFractions(
      `derivative ${n} of P at 1`,
      fractions([value * factorial(n) * integerPower(-2, n)], denominator),
      fractions(
        [factor * integerPower(-2, n) * factorial(2 * order + n - 1)],
        integerPower(3, n) * factorial(2 * order - 1),
      ),
    ),
  );

export const exampleTwoDerivatives = erratum({
  id: 'steffen.erratum-example-2',
  source: steffen('Example 2'),
  printed: {
    statement:
      'For three bands, derivative n of P at x = 1 is (-2/3)^n (2K + n - 1)! / (2K - 1)!, as printed in the text we used.',
    counterexample: { bands: 3, order: 1 },
    measure: (size) => derivatives(flatPolynomial(size), size.order, 1n),
  },
  corrected: {
    statement: 'It is 3 times that, by (36). The sum for P(x) that follows has the factor and is right.',
    generator: sizes({ max: 20 }, 3),
    subject: { flatPolynomial },
    measure: async (size, { flatPolynomial }) => derivatives(await flatPolynomial(size), size.order, 3n),
  },
});
