import * as fc from 'fast-check';
import { unitaryFrom, unitarySeed } from '../../../generators/unitary.js';
import { sumRuleUnitary } from '../../../src/charina/multiwavelets.js';
import { firstMoment, firstSumRule } from '../../../src/charina/masks.js';
import type { Rows } from '../../../src/documents.js';
import { adjoint, distance, scale } from '../../../src/linalg/arithmetic.js';
import { fromBlocks, fromRows, identity, type Matrix, toRows } from '../../../src/linalg/matrix.js';
import { erratum } from '../../erratum.js';
import { charina } from '../../sources.js';

function printedMatrix(free: Rows): Matrix {
  const w = fromRows(free);
  const one = identity(w.rows);
  const blocks = [
    [one, w],
    [one, scale(w, -1)],
  ];
  return scale(fromBlocks(blocks), Math.SQRT1_2);
}

export const fullRankUnitary = erratum({
  id: 'charina.erratum-full-rank-unitary',
  source: charina('section 4.1.1'),
  printed: {
    statement: 'The first sum rule at full rank gives U = [[I, W], [I, -W]] / sqrt 2 for a unitary W.',
    counterexample: { w: [[-1]] },
    measure: ({ w }) => firstSumRule([adjoint(printedMatrix(w))], [1]),
  },
  corrected: {
    statement: 'That matrix is U*, which is F(1). The two agree for W = I, as in the examples.',
    generator: fc
      .tuple(fc.integer({ min: 1, max: 4 }), unitarySeed(4))
      .map(([side, seed]) => ({ w: toRows(unitaryFrom(seed, side, true)) })),
    subject: { sumRuleUnitary },
    async measure({ w }, { sumRuleUnitary }) {
      const basis = toRows(identity(w.length));
      const atOne = fromRows(await sumRuleUnitary(2, basis, w));
      return [
        { name: 'F(1) minus the printed matrix', value: distance(atOne, printedMatrix(w)), size: atOne.rows },
        ...basis.flatMap((v) => [...firstSumRule([atOne], v), ...firstMoment([atOne], v)]),
      ];
    },
  },
});
