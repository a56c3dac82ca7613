import { constructCharina } from '../../../src/charina/construct.js';
import type { MatrixPolynomial } from '../../../src/banks/polyphase.js';
import { fourTapFamily } from '../../../src/charina/examples.js';
import { roundings } from '../../../src/charina/identities.js';
import { maxNorm, multiply } from '../../../src/linalg/arithmetic.js';
import { fromBlocks, fromRows, type Matrix } from '../../../src/linalg/matrix.js';
import { erratum } from '../../erratum.js';
import { charina } from '../../sources.js';
import { familyMembers } from '../scalar-examples.js';

const WEIGHTS = [
  [0, -1, 2, -3],
  [0, 1, 2, 3],
];

const leftSide = (map: MatrixPolynomial): Matrix =>
  multiply(fromRows(WEIGHTS), fromBlocks(map.map((coefficient) => [coefficient])));

export const d4System = erratum({
  id: 'charina.erratum-25',
  source: charina('(25)'),
  printed: {
    statement: 'D4 makes all four entries of the left side of (25) zero.',
    counterexample: { b: 3 / 4, sign: -1 },
    measure: ({ b, sign }) => ({
      name: 'the left side of (25)',
      value: maxNorm(leftSide(constructCharina(fourTapFamily(b, sign)))),
    }),
  },
  corrected: {
    statement:
      'Only the two diagonal entries are conditions. Both are sqrt(2) (2b - 3/2), which is zero for D4.',
    generator: familyMembers(),
    examples: [{ b: 3 / 4, sign: -1 }],
    subject: { fourTapFamily },
    async measure({ b, sign }, { fourTapFamily }) {
      const map = constructCharina(await fourTapFamily(b, sign));
      const { re } = leftSide(map);
      return [re[0], re[3]].map((entry) => ({
        name: 'a diagonal entry of (25)',
        value: (entry - Math.SQRT2 * (2 * b - 3 / 2)) / 3,
        size: roundings(map),
      }));
    },
  },
});
