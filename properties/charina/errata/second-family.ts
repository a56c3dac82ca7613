import { real } from '../../../generators/real.js';
import { constructCharina } from '../../../src/charina/construct.js';
import { secondFullRankFamily } from '../../../src/charina/examples.js';
import { roundings } from '../../../src/charina/identities.js';
import { maxNorm } from '../../../src/linalg/arithmetic.js';
import { erratum } from '../../erratum.js';
import { charina } from '../../sources.js';
import { secondRule } from '../full-rank-examples.js';

export const secondFamilyOrder = erratum({
  id: 'charina.erratum-second-family',
  source: charina('section 4.1.1'),
  printed: {
    statement: 'The second sum rule determines b in the second full-rank family.',
    counterexample: { b: 1 - Math.SQRT2 },
    measure: ({ b }) => ({
      name: 'the second sum rule, at the only b that meets its first entry',
      value: maxNorm(secondRule(constructCharina(secondFullRankFamily(b)))),
    }),
  },
  corrected: {
    statement:
      'No b meets it. Its diagonal entries are (1 + 2b - b^2)/4 and (3b^2 + 2b - 3)/4, which have no common zero.',
    generator: real(),
    subject: { secondFullRankFamily },
    async measure(b, { secondFullRankFamily }) {
      const map = constructCharina(await secondFullRankFamily(b));
      const { re } = secondRule(map);
      const size = roundings(map);
      return [
        { name: 'the first diagonal entry', value: re[0] - (1 + 2 * b - b ** 2) / 4, size },
        { name: 'the second diagonal entry', value: re[3] - (3 * b ** 2 + 2 * b - 3) / 4, size },
      ];
    },
  },
});
