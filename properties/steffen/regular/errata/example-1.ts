import { expansionByUnitarity } from '../../../../src/steffen/regular-formulas.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { equalFractions, fractions, inPowersOfZ, sizes } from '../exact.js';

/** p(0) to p(4), with `factor` on the last three. */
const expansion = (m: number, factor: number) =>
  fractions(
    [
      120 * m,
      240 * m,
      ...[30 * (5 - m ** 2), 30 * (1 - m ** 2), 1 - 5 * m ** 2 + 4 * m ** 4].map((value) => factor * value),
    ],
    120,
  );

/** a_-2 to a_2, with `last` as the last term of a_0. */
function lags(m: number, last: number) {
  const side = [1 - 5 * m ** 2 + 4 * m ** 4, 26 - 10 * m ** 2 - 16 * m ** 4];
  return fractions(
    [...side, 66 + 30 * m ** 2 + last, ...side.toReversed()].map((value) => m * value),
    120,
  );
}

export const exampleOneOrderThree = erratum({
  id: 'steffen.erratum-example-1',
  source: steffen('Example 1 with K = 3'),
  printed: {
    statement:
      'p(2) = (5 - M^2) / 4, p(3) = (1 - M^2) / 4, p(4) = (1 - 5 M^2 + 4 M^4) / 5!, and a_0 = M (66 + 30 M^2 + 24 M^2) / 5!, as printed in the text we used.',
    counterexample: { bands: 2, order: 3 },
    measure: (size) => [
      equalFractions('p(i)', expansion(size.bands, 1), expansionByUnitarity(size)),
      equalFractions('a_k', lags(size.bands, 24 * size.bands ** 2), inPowersOfZ(expansionByUnitarity(size))),
    ],
  },
  corrected: {
    statement:
      'p(2), p(3) and p(4) each have a further factor M, and a_0 ends in 24 M^4. The first factor of B_l is l^2 - M^2, as in (31).',
    generator: sizes(3, { max: 64 }),
    subject: { expansionByUnitarity },
    async measure(size, { expansionByUnitarity }) {
      const m = size.bands;
      const actual = await expansionByUnitarity(size);
      return [
        equalFractions('p(i)', actual, expansion(m, m)),
        equalFractions('a_k', inPowersOfZ(actual), lags(m, 24 * m ** 4)),
      ];
    },
  },
});
