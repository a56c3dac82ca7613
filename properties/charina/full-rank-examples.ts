import * as fc from 'fast-check';
import { real } from '../../generators/real.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { circulantUnitary } from '../../src/charina/abcd.js';
import { constructCharina } from '../../src/charina/construct.js';
import { firstFullRankFamily, secondFullRankFamily, threeTapFamily } from '../../src/charina/examples.js';
import { qmfCondition, roundings } from '../../src/charina/identities.js';
import { firstMoment, firstSumRule, masksOf } from '../../src/charina/masks.js';
import { addScaled, distance, maxNorm, multiply } from '../../src/linalg/arithmetic.js';
import { fromRows, type Matrix, zeros } from '../../src/linalg/matrix.js';
import type { Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';
import { familyMembers } from './scalar-examples.js';

/** A unitary map of multiplicity 2 with the first sum rule and moment for both unit vectors. */
export const fullRank = (map: MatrixPolynomial): Residual[] => [
  ...qmfCondition(map),
  ...[
    [1, 0],
    [0, 1],
  ].flatMap((v) => [...firstSumRule(map, v), ...firstMoment(map, v)]),
];

/** -p_1 + 2 p_2 - 3 p_3, which is zero for a second sum rule at full rank. */
export const secondRule = (map: MatrixPolynomial): Matrix =>
  masksOf(map, 2)[0].reduce((total, tap, n) => addScaled(total, n % 2 === 0 ? n : -n, tap), zeros(2));

const hasProjection = (map: MatrixPolynomial, printed: number[][]): Residual => ({
  name: 'F_1 U - B',
  value: distance(multiply(map[1], circulantUnitary(map)), fromRows(printed)),
  size: roundings(map),
});

export const threeTaps = theorem({
  id: 'charina.three-taps',
  source: charina('(26)'),
  statement:
    'The projections (26) give full-rank masks on [0, 2] whose taps all commute, so they are two scalar wavelets in disguise.',
  generator: familyMembers(),
  subject: { constructCharina },
  async measure({ b, sign }, { constructCharina }) {
    const map = await constructCharina(threeTapFamily(b, sign));
    const masks = masksOf(map, 2);
    const taps = masks.flat();
    const size = roundings(map);
    const commutators = taps.flatMap((x) => taps.map((y) => distance(multiply(x, y), multiply(y, x))));
    return [
      ...fullRank(map),
      ...masks.map((mask) => ({ name: 'tap 3', value: maxNorm(mask[3]), size })),
      { name: 'the commutator of two taps', value: Math.max(...commutators), size },
    ];
  },
});

export const firstFamily = theorem({
  id: 'charina.first-full-rank-family',
  source: charina('section 4.1.1'),
  statement:
    'The projection with parameters b1 and b2 gives a full-rank multiwavelet on [0, 3], which has a second sum rule only for b1 = b2 = 1/4.',
  generator: fc.record({ b1: real({ min: 0, max: 1 }), b2: real({ min: 0, max: 1 }) }),
  examples: [{ b1: 1 / 4, b2: 1 / 4 }],
  subject: { constructCharina },
  async measure({ b1, b2 }, { constructCharina }) {
    const map = await constructCharina(firstFullRankFamily(b1, b2));
    const [s1, s2] = [b1, b2].map((b) => Math.sqrt(b * (1 - b)));
    // This is zero when b1 + b2 = 1/2 and s1 = s2, and so only at 1/4.
    const rule = fromRows([
      [1 / 2 - b1 - b2, s1 - s2],
      [s2 - s1, 1 / 2 - b1 - b2],
    ]);
    return [
      ...fullRank(map),
      hasProjection(map, [
        [1 - b1, 0, 0, s1],
        [0, 1 - b2, s2, 0],
        [0, s2, b2, 0],
        [s1, 0, 0, b1],
      ]),
      { name: 'the second sum rule', value: distance(secondRule(map), rule), size: roundings(map) },
    ];
  },
});

export const secondFamily = theorem({
  id: 'charina.second-full-rank-family',
  source: charina('section 4.1.1'),
  statement: 'The projection with parameter b from -1 to 1 gives a full-rank multiwavelet on [0, 3].',
  generator: real(),
  subject: { constructCharina },
  async measure(b, { constructCharina }) {
    const map = await constructCharina(secondFullRankFamily(b));
    const root = (-Math.SQRT2 / 4) * Math.sqrt((1 - b) * (1 + b));
    return [
      ...fullRank(map),
      hasProjection(map, [
        [1, 0, 0, 0],
        [0, (b + 1) ** 2 / 4, (b ** 2 - 1) / 4, root * (b + 1)],
        [0, (b ** 2 - 1) / 4, (b - 1) ** 2 / 4, root * (b - 1)],
        [0, root * (b + 1), root * (b - 1), (1 - b ** 2) / 2],
      ]),
    ];
  },
});
