import { adjointTimes, distance, subtract, timesAdjoint } from '../../../src/linalg/arithmetic.js';
import { hermitianEigenvalues } from '../../../src/linalg/decompositions.js';
import { identity } from '../../../src/linalg/matrix.js';
import { systemMatrix } from '../../../src/realizations/realization.js';
import { completeBySvd } from '../../../src/steffen/state-space.js';
import { exactly } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { steffen } from '../../sources.js';
import { waveletRows } from '../completion/state-space.js';
import { firstOutput, orthogonalSystem, roundingsOf, systemCases } from '../completion/systems.js';

export const complementOfRows = erratum({
  id: 'steffen.erratum-section-5-1-1',
  source: steffen('section 5.1.1'),
  printed: {
    statement: 'X = Y_2 Y_2^T equals I - Y_1 Y_1^T and is positive definite.',
    // Both have side 2 here, so the fault is not one of shape alone: the first is I and the second is zero.
    counterexample: { parameters: { bands: 3, vectors: [[1, 1, 0]] }, seed: [] },
    measure(input) {
      const system = orthogonalSystem(input);
      const [known, added] = [systemMatrix(firstOutput(system)), waveletRows(system)];
      const printed = subtract(identity(known.rows), timesAdjoint(known, known));
      return {
        name: 'Y_2 Y_2^T - (I - Y_1 Y_1^T)',
        value: distance(timesAdjoint(added, added), printed),
        size: roundingsOf(input),
      };
    },
  },
  corrected: {
    statement: 'X = Y_2^T Y_2 equals I - Y_1^T Y_1. It is a projection of rank M - 1, so only semidefinite.',
    generator: systemCases(),
    subject: { completeBySvd },
    async measure(input, { completeBySvd }) {
      const row = firstOutput(orthogonalSystem(input));
      const [known, added] = [systemMatrix(row), waveletRows(await completeBySvd(row))];
      const rest = subtract(identity(known.columns), adjointTimes(known, known));
      return [
        {
          name: 'Y_2^T Y_2 - (I - Y_1^T Y_1)',
          value: distance(adjointTimes(added, added), rest),
          size: roundingsOf(input),
        },
        exactly(
          'the rank of X',
          hermitianEigenvalues(rest).filter((value) => value > 0.5).length,
          input.parameters.bands - 1,
        ),
      ];
    },
  },
});
