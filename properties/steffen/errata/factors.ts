import { steffenParameters } from '../../../generators/householder.js';
import { maxDifference } from '../../../src/arrays.js';
import { polynomialDistance } from '../../../src/banks/distance.js';
import { polyphase, realBank } from '../../../src/banks/polyphase.js';
import type { Bank, SteffenParameters } from '../../../src/documents.js';
import { multiplyFactors } from '../../../src/factoring/fir.js';
import { distance, timesAdjoint } from '../../../src/linalg/arithmetic.js';
import { fromRows, identity, realRows } from '../../../src/linalg/matrix.js';
import { dctMatrix, orthonormalBasis, unitVector } from '../../../src/linalg/orthogonal.js';
import { firHankelEnergy } from '../../../src/measures/degree.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { ambiguity, erratum } from '../../erratum.js';
import { steffen } from '../../sources.js';
import { projectionsExist } from '../banks/projections.js';

export const factorsAreNotUnique = erratum({
  id: 'steffen.erratum-fact-2',
  source: steffen('Fact 2'),
  printed: {
    statement: 'The K - 1 projections of a unitary polynomial matrix of degree K - 1 are unique.',
    // Both orders give diag(z^-2, z^-1, 1).
    counterexample: {
      spans: [
        [
          [1, 0, 0],
          [0, 1, 0],
        ],
        [[1, 0, 0]],
      ],
    },
    measure({ spans }) {
      const bases = spans.map((span) => orthonormalBasis(span, 3));
      const [one, other] = [bases, bases.toReversed()].map((order) =>
        multiplyFactors({ bases: order, constant: identity(3) }),
      );
      const [first, second] = bases.map((basis) => timesAdjoint(basis, basis));
      const differ = polynomialDistance(one, other) === 0 && distance(first, second) > 0;
      return exactly('whether two orders of different projections give one matrix', differ, false);
    },
  },
  corrected: projectionsExist,
});

const degreeOf = (bank: Bank): number => Math.round(firHankelEnergy(polyphase(bank)));

export const numberOfFactors = erratum({
  id: 'steffen.erratum-eq-12',
  source: steffen('(12)'),
  printed: {
    statement: 'A product of L - 1 Householder factors has McMillan degree L.',
    counterexample: { bands: 2, vectors: [[1, 0]] },
    measure: (parameters) =>
      exactly('the McMillan degree', degreeOf(constructSteffen(parameters)), parameters.vectors.length + 1),
  },
  corrected: {
    statement: 'A product of L Householder factors has McMillan degree L.',
    generator: steffenParameters(),
    subject: { constructSteffen },
    async measure(parameters, { constructSteffen }) {
      return exactly(
        'the McMillan degree',
        degreeOf(await constructSteffen(parameters)),
        parameters.vectors.length,
      );
    },
  },
});

/** The parameters with the rows of V_0 after the first in reverse order. */
function withRowsReversed(parameters: SteffenParameters) {
  const [first, ...rest] = parameters.unitary ?? realRows(dctMatrix(parameters.bands));
  return { ...parameters, unitary: [first, ...rest.reverse()] };
}

const sameScalingFilter = (one: Bank, other: Bank): Residual => ({
  name: 'the change in the scaling filter',
  value: maxDifference(one.analysis[0], other.analysis[0]),
  size: one.analysis[0].length,
});

export const sideOfConstant = ambiguity({
  id: 'steffen.erratum-section-5',
  source: steffen('start of section 5, with (12)'),
  printed: {
    statement:
      'With V_0 on the right, as in H(z) = V_L(z) ... V_1(z) V_0 with one filter to a row, the rows of V_0 after the first choose the wavelet filters of one scaling filter.',
    counterexample: { bands: 3, vectors: [[1, 1, 0]] },
    measure(parameters) {
      const bases = parameters.vectors.map(unitVector);
      const constants = [dctMatrix(parameters.bands), fromRows(withRowsReversed(parameters).unitary)];
      const [one, other] = constants.map((constant) => realBank(multiplyFactors({ bases, constant })));
      return sameScalingFilter(one, other);
    },
  },
  corrected: {
    statement:
      'With V_0 on the left, as in the transpose of (16), its rows after the first change the wavelet filters and keep the scaling filter.',
    generator: steffenParameters({ bands: { min: 3 } }),
    subject: { constructSteffen },
    async measure(parameters, { constructSteffen }) {
      const [one, other] = [
        await constructSteffen(parameters),
        await constructSteffen(withRowsReversed(parameters)),
      ];
      const same = sameScalingFilter(one, other);
      const value = maxDifference(one.analysis.slice(1).reverse().flat(), other.analysis.slice(1).flat());
      return [same, { name: 'the wavelet filters in reverse order', value, size: same.size }];
    },
  },
});
