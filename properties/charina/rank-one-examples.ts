import * as fc from 'fast-check';
import { real } from '../../generators/real.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { charinaBank, constructCharina } from '../../src/charina/construct.js';
import { charinaExample, symmetricUnitary, threeTapFamily } from '../../src/charina/examples.js';
import { qmfCondition, roundings } from '../../src/charina/identities.js';
import { firstMoment, firstSumRule, masksOf } from '../../src/charina/masks.js';
import { matrixMoments, matrixSumRules } from '../../src/charina/sum-rules.js';
import { distance, product, scale, transpose } from '../../src/linalg/arithmetic.js';
import { fromRows, type Matrix, zeros } from '../../src/linalg/matrix.js';
import type { Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';

export const rankOne = (map: MatrixPolynomial, v: number[]): Residual[] => [
  ...qmfCondition(map),
  ...firstSumRule(map, v),
  ...firstMoment(map, v),
];

export const EXCHANGE = [
  [0, 1],
  [1, 0],
];

/** p_k = S p_(2-k) S. */
export function symmetry(map: MatrixPolynomial, mirror: number[][]): Residual[] {
  const [p] = masksOf(map, 2);
  const s = fromRows(mirror);
  return [0, 1].map((k) => ({
    name: `p_${k} - S p_${2 - k} S`,
    value: distance(p[k], product(s, p[2 - k], s)),
    size: roundings(map),
  }));
}

function secondOrder(map: MatrixPolynomial): Residual[] {
  const bank = charinaBank(map, 2);
  return [...matrixSumRules(bank, 2), ...matrixMoments(bank, 2)];
}

export const symmetricFamily = theorem({
  id: 'charina.symmetric-family',
  source: charina('section 4.1.2'),
  statement:
    'With b = 1/2 in (26), every l from -1 to 1 gives a multiwavelet for v = (1, 0) with one symmetric and one antisymmetric scaling function.',
  generator: fc.record({ l: real(), sign: fc.constantFrom(-1, 1) }),
  subject: { constructCharina },
  async measure({ l, sign }, { constructCharina }) {
    const map = await constructCharina(threeTapFamily(1 / 2, sign, symmetricUnitary(l)));
    return [
      ...rankOne(map, [1, 0]),
      ...symmetry(map, [
        [1, 0],
        [0, -1],
      ]),
    ];
  },
});

/** The low-pass of Chui and Lian on [0, 2], at the scale where the first scaling function's taps sum to 2. */
function chuiLianTaps(): Matrix[] {
  const root = Math.sqrt(7) / 4;
  const taps = [
    [
      [1 / 2, 1 / 2],
      [-root, -root],
    ],
    [
      [1, 0],
      [0, 1 / 2],
    ],
    [
      [1 / 2, -1 / 2],
      [root, -root],
    ],
  ];
  return [...taps.map(fromRows), zeros(2)];
}

export const chuiLian = theorem({
  id: 'charina.chui-lian',
  source: charina('section 4.1.2'),
  statement: 'l = -sqrt(14)/4 and b = 1/2 give the Chui-Lian multiwavelet, which has two sum rules.',
  examples: [charinaExample('chui-lian')],
  subject: { constructCharina },
  async measure(parameters, { constructCharina }) {
    const map = await constructCharina(parameters);
    const [p] = masksOf(map, 2);
    const taps = chuiLianTaps().map((tap, n) => ({
      name: `tap ${n}`,
      value: distance(scale(transpose(p[n]), 2), tap),
      size: roundings(map),
    }));
    return [...taps, ...rankOne(map, [1, 0]), ...secondOrder(map)];
  },
});

export const lebrunVetterli = theorem({
  id: 'charina.lebrun-vetterli',
  source: charina('section 4.1.2'),
  statement:
    'l = sqrt(2) (2 - sqrt 7)/8 and b = 1 give the Lebrun-Vetterli multiwavelet: it preserves constants, has two sum rules, and its scaling functions mirror each other.',
  examples: [charinaExample('lebrun-vetterli')],
  subject: { constructCharina },
  async measure(parameters, { constructCharina }) {
    const map = await constructCharina(parameters);
    return [...rankOne(map, [1, 1]), ...symmetry(map, EXCHANGE), ...secondOrder(map)];
  },
});
