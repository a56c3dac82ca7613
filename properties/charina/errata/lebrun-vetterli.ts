import { real } from '../../../generators/real.js';
import { BALANCED_RANGE, balancedUnitary, LEBRUN_VETTERLI } from '../../../src/charina/examples.js';
import { adjoint } from '../../../src/linalg/arithmetic.js';
import { fromRows } from '../../../src/linalg/matrix.js';
import { unitarityError } from '../../../src/measures/unitarity.js';
import { erratum } from '../../erratum.js';
import { charina } from '../../sources.js';
import { rankOne } from '../rank-one-examples.js';

export const balancedMatrix = erratum({
  id: 'charina.erratum-lebrun-vetterli',
  source: charina('section 4.1.2'),
  printed: {
    statement:
      'As printed in the text we used, the U for v = (1, 1) has the entries 1/2 - l, and J has the term 4 sqrt(2 l).',
    counterexample: { l: LEBRUN_VETTERLI },
    // The root in J is not even real at this l. With that mended, the entries alone still spoil U.
    measure({ l }) {
      const [first, second, ...rest] = balancedUnitary(l);
      const printed = [first.with(1, 1 / 2 - l), second.with(0, 1 / 2 - l), ...rest];
      return { name: 'U U* - I', value: unitarityError(fromRows(printed)) };
    },
  },
  corrected: {
    statement: 'With sqrt(2)/2 - l and 4 sqrt(2) l, U is unitary and meets (27) and (28) wherever J is real.',
    generator: real(BALANCED_RANGE),
    examples: [LEBRUN_VETTERLI, Math.SQRT2 / 4],
    subject: { balancedUnitary },
    measure: async (l, { balancedUnitary }) => rankOne([adjoint(fromRows(await balancedUnitary(l)))], [1, 1]),
  },
});
