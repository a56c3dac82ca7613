import {
  blocksFromProjection,
  firstConditions,
  printedSecondConditions,
  secondConditions,
} from '../../../src/charina/degree-one.js';
import { scale } from '../../../src/linalg/arithmetic.js';
import { fromRows } from '../../../src/linalg/matrix.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { charina } from '../../sources.js';
import { degreeOneMisses, projectionAndUnitary } from '../degree-one.js';
import { refuted } from '../map-theorem.js';

export const lemma31 = erratum({
  id: 'charina.erratum-lemma-3-1',
  source: charina('Lemma 3.1'),
  printed: {
    statement: 'Conditions (I) and (II) are equivalent, where (II) asks only U = A* + C* of U.',
    counterexample: {
      b: [
        [1, 0],
        [0, 0],
      ],
      u: [
        [2, 0],
        [0, 2],
      ],
    },
    measure({ b, u }) {
      const blocks = blocksFromProjection(fromRows(b), fromRows(u));
      return exactly('(I) holds', holds(firstConditions(blocks)), holds(printedSecondConditions(blocks)));
    },
  },
  corrected: {
    statement: 'They are equivalent once (II) also says that U is unitary.',
    generator: degreeOneMisses(),
    subject: { secondConditions },
    async measure({ parameters, miss }, { secondConditions }) {
      const { b, u } = projectionAndUnitary(parameters);
      const blocks = blocksFromProjection(b, u);
      const nearMiss = blocksFromProjection(b, scale(u, 1 + miss));
      return [
        ...firstConditions(blocks),
        ...(await secondConditions(blocks)),
        refuted('(I)', firstConditions(nearMiss)),
        refuted('(II)', await secondConditions(nearMiss)),
      ];
    },
  },
});
