import { knownOrders } from '../../../generators/multiwavelets.js';
import { sum } from '../../../src/arrays.js';
import { diagonalBank, mixedBank } from '../../../src/charina/multiwavelets.js';
import { matrixSumRuleOrder } from '../../../src/charina/sum-rules.js';
import type { Rows } from '../../../src/documents.js';
import { addScaled, maxNorm } from '../../../src/linalg/arithmetic.js';
import { fromRows, zeros } from '../../../src/linalg/matrix.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { charina } from '../../sources.js';
import { scalarBanks } from '../sum-rules.js';

/** How often z - root divides the symbol, for root 1 or -1: its derivatives there, each relative to its weights. */
function zeroOrder(filter: Rows[], root: number): number {
  const taps = filter.map(fromRows);
  let weights = taps.map((_, n) => root ** n);
  for (let order = 0; ; order++) {
    const derivative = taps.reduce((total, tap, n) => addScaled(total, weights[n], tap), zeros(taps[0].rows));
    const value = maxNorm(derivative) / sum(weights.map(Math.abs));
    if (!holds({ name: 'a derivative of the symbol', value, size: taps.length })) return order;
    weights = weights.map((weight, n) => weight * (n - order));
  }
}

export const zeroFactor = erratum({
  id: 'charina.erratum-zero-factor',
  source: charina('after (3)'),
  printed: {
    statement: 'At full rank, p has sum rules of order l + 1 exactly when it has the factor (1 + z)^l.',
    counterexample: { bands: 2, orders: [1] },
    measure(haar) {
      const bank = diagonalBank(scalarBanks(haar));
      return exactly('the order', matrixSumRuleOrder(bank).order, zeroOrder(bank.analysis[0], -1) + 1);
    },
  },
  corrected: {
    statement: 'Order l + 1 goes with the factor (1 + z)^(l+1) in p, and (1 - z)^(l+1) in q.',
    generator: knownOrders(2, 6),
    cost: 2,
    subject: { matrixSumRuleOrder },
    async measure(input, { matrixSumRuleOrder }) {
      const bank = mixedBank(diagonalBank(scalarBanks(input)), input.mixing);
      const { order } = await matrixSumRuleOrder(bank);
      return [
        exactly('the power of 1 + z in p', zeroOrder(bank.analysis[0], -1), order),
        exactly('the power of 1 - z in q', zeroOrder(bank.analysis[1], 1), order),
      ];
    },
  },
});
