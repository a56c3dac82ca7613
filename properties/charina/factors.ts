import { charinaParameters } from '../../generators/charina.js';
import { sum, tabulate } from '../../src/arrays.js';
import { polynomialDistance } from '../../src/banks/distance.js';
import { evaluatePolynomial } from '../../src/banks/matrix-polynomial.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { charinaBank, constructCharina, haarMatrix } from '../../src/charina/construct.js';
import { factorCharina } from '../../src/charina/factor.js';
import { roundings } from '../../src/charina/identities.js';
import type { CharinaParameters } from '../../src/documents.js';
import {
  addScaled,
  adjoint,
  adjointTimes,
  distance,
  multiply,
  transpose,
} from '../../src/linalg/arithmetic.js';
import { minus, rootOfUnity } from '../../src/linalg/complex.js';
import { conditionNumber, solve } from '../../src/linalg/decompositions.js';
import { fromRows } from '../../src/linalg/matrix.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';

/**
 * The map has the values of the product at enough points of the circle to determine it. The projections are
 * taken as V (V* V)^-1 V*, which magnifies a rounding by the condition number of V* V.
 */
function isProduct(map: MatrixPolynomial, parameters: CharinaParameters): Residual[] {
  const { bands, multiplicity, projections, unitary } = parameters;
  const spans = projections.map((span) => transpose(fromRows(span)));
  const grams = spans.map((span) => adjointTimes(span, span));
  const projectors = spans.map((span, j) => multiply(span, solve(grams[j], adjoint(span))));
  const conditioning = Math.max(1, ...grams.map(conditionNumber));
  const count = Math.max(map.length, projections.length + 1);
  return tabulate(count, (k) => {
    const x = rootOfUnity(k, count);
    const value = projectors.reduceRight(
      (rest, projector) => addScaled(rest, minus(x, 1), multiply(projector, rest)),
      unitary ? fromRows(unitary) : haarMatrix(bands, multiplicity),
    );
    return {
      name: 'F(x) minus the product of the factors',
      value: distance(evaluatePolynomial(map, x), value),
      size: count * value.rows,
      conditioning,
    };
  });
}

const mcmillanDegreeOf = ({ projections }: CharinaParameters): number =>
  sum(projections.map((span) => span.length));

export const factorProduct = theorem({
  id: 'charina.product',
  source: charina('section 5'),
  statement:
    'The coefficients made from projections B_j and a unitary U are those of the product of the I - B_j + B_j x with U.',
  generator: charinaParameters(),
  cost: 2,
  subject: { constructCharina },
  measure: async (parameters, { constructCharina }) =>
    isProduct(await constructCharina(parameters), parameters),
});

export const factorization = theorem({
  id: 'charina.factorization',
  source: charina('section 5'),
  statement:
    'Every unitary map is a product of Blaschke-Potapov factors I - B_j + B_j x and a constant unitary matrix. The ranks of the B_j add up to its McMillan degree.',
  generator: charinaParameters(),
  cost: 4,
  subject: { factorCharina },
  async measure(parameters, { factorCharina }) {
    const map = constructCharina(parameters);
    const found = (await factorCharina(charinaBank(map, parameters.multiplicity))).parameters;
    return [
      exactly('the number of bands', found.bands, parameters.bands),
      exactly('the multiplicity', found.multiplicity, parameters.multiplicity),
      exactly('the sum of the ranks', mcmillanDegreeOf(found), mcmillanDegreeOf(parameters)),
      rebuilds(found, map),
    ];
  },
});

/** The parameters are valid, and their product is the map. Both products carry the roundings of their factors. */
export function rebuilds(parameters: CharinaParameters, map: MatrixPolynomial): Residual {
  const rebuilt = constructCharina(parameters);
  return {
    name: 'the rebuilt map',
    value: polynomialDistance(rebuilt, map),
    size: roundings(map) + roundings(rebuilt),
  };
}
