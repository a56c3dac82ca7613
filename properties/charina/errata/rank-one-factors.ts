import { charinaParameters } from '../../../generators/charina.js';
import { charinaBank, constructCharina } from '../../../src/charina/construct.js';
import { factorCharina } from '../../../src/charina/factor.js';
import { transpose } from '../../../src/linalg/arithmetic.js';
import { fromRows, toRows } from '../../../src/linalg/matrix.js';
import { orthonormalBasis } from '../../../src/linalg/orthogonal.js';
import { firHankelEnergy } from '../../../src/measures/degree.js';
import { exactly } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { charina } from '../../sources.js';
import { rebuilds } from '../factors.js';

export const rankOneFactors = erratum({
  id: 'charina.erratum-rank-one-factors',
  source: charina('section 5'),
  printed: {
    statement: 'A unitary map of degree N is a product of N factors whose projections have rank one.',
    counterexample: {
      map: [
        [
          [0, 0],
          [0, 0],
        ],
        [
          [1, 0],
          [0, 1],
        ],
      ],
    },
    // Each such factor adds 1 to the McMillan degree, which is 2 for F(x) = x I.
    measure: ({ map }) =>
      exactly('the McMillan degree', Math.round(firHankelEnergy(map.map(fromRows))), map.length - 1),
  },
  corrected: {
    statement: 'It takes as many factors of rank one as the McMillan degree.',
    generator: charinaParameters(),
    cost: 4,
    subject: { factorCharina },
    async measure(drawn, { factorCharina }) {
      const map = constructCharina(drawn);
      const { parameters } = await factorCharina(charinaBank(map, drawn.multiplicity));
      const projections = parameters.projections.flatMap((span) =>
        toRows(transpose(orthonormalBasis(span, map[0].rows))).map((vector) => [vector]),
      );
      return [
        exactly('the number of factors', projections.length, Math.round(firHankelEnergy(map))),
        rebuilds({ ...parameters, projections }, map),
      ];
    },
  },
});
