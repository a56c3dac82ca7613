import { mansourParameters } from '../../../generators/mansour.js';
import { maxDifference } from '../../../src/arrays.js';
import type { MansourParameters } from '../../../src/documents.js';
import { orthonormality } from '../../../src/measures/orthonormality.js';
import { erratum } from '../../erratum.js';
import { mansour } from '../../sources.js';
import { aboutSolution } from '../solution.js';

/** Table 1, with h(2) and h(3) multiplied by `factor`. */
function closedForm({ vector: [v1, v2], sigma }: MansourParameters, factor: number): number[] {
  const alpha = Math.SQRT2 * (v1 ** 2 + v2 ** 2) * (sigma ** 2 + 1);
  const head = v1 + v2 - sigma * v1 + sigma * v2;
  const tail = v1 - v2 + sigma * v1 + sigma * v2;
  const middle = [factor * sigma * (sigma - 1), factor * sigma * (sigma + 1)];
  return [v2 * head, v1 * head, ...middle, v1 * tail, -v2 * tail].map((tap) => tap / alpha);
}

export const table1 = erratum({
  id: 'mansour.erratum-table-1',
  source: mansour('Table 1'),
  printed: {
    statement: 'For K = 2, h(2) = sigma (sigma - 1) / alpha and h(3) = sigma (sigma + 1) / alpha.',
    counterexample: { vector: [1, 2], sigma: 3 },
    measure: (parameters) => orthonormality(closedForm(parameters, 1)),
  },
  corrected: {
    statement: 'Table 1 is the solution for K = 2 once h(2) and h(3) are multiplied by v_1^2 + v_2^2.',
    ...aboutSolution(mansourParameters({ degree: 2 }), (taps, parameters) => ({
      'the solution less Table 1': maxDifference(
        taps,
        closedForm(parameters, Math.hypot(...parameters.vector) ** 2),
      ),
    })),
  },
});
