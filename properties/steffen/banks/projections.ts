import { charinaParameters } from '../../../generators/charina.js';
import { maxAbs, sum } from '../../../src/arrays.js';
import { polynomialDistance } from '../../../src/banks/distance.js';
import { constructCharina } from '../../../src/charina/construct.js';
import type { CharinaParameters } from '../../../src/documents.js';
import { factorFir, multiplyFactors } from '../../../src/factoring/fir.js';
import { adjoint } from '../../../src/linalg/arithmetic.js';
import { dctMatrix, orthonormalBasis } from '../../../src/linalg/orthogonal.js';
import { firHankelEnergy } from '../../../src/measures/degree.js';
import { paraunitarity, unitarityError } from '../../../src/measures/unitarity.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem, type TheoremDefinition } from '../../property.js';
import { steffen } from '../../sources.js';

/** Real projections of every rank, in 2 to 6 dimensions. */
const projections = () =>
  charinaParameters({ multiplicity: { max: 2 }, degree: { min: 0, max: 5 }, classes: ['real'] });

export const projectionProduct = theorem({
  id: 'steffen.projection-product',
  source: steffen('(11)'),
  statement:
    'A product of factors I - P + P/z and an orthogonal matrix is unitary on the circle, and its McMillan degree is the sum of the ranks.',
  generator: projections(),
  subject: { multiplyFactors },
  async measure({ bands, multiplicity, projections }, { multiplyFactors }) {
    const side = bands * multiplicity;
    const bases = projections.map((span) => orthonormalBasis(span, side));
    const matrix = await multiplyFactors({ bases, constant: dctMatrix(side) });
    return [
      // The residual is quadratic in the product, which doubles its error.
      { ...paraunitarity(matrix), size: 2 * side * matrix.length },
      exactly(
        'the McMillan degree',
        Math.round(firHankelEnergy(matrix)),
        sum(projections.map((span) => span.length)),
      ),
    ];
  },
});

export const projectionsExist: Omit<
  TheoremDefinition<CharinaParameters, { factorFir: typeof factorFir }>,
  'id' | 'source'
> = {
  statement:
    'Every unitary polynomial matrix of degree K - 1 is a product of at most K - 1 factors I - P + P/z and an orthogonal matrix.',
  generator: projections(),
  cost: 2,
  subject: { factorFir },
  async measure(parameters, { factorFir }) {
    const matrix = constructCharina(parameters);
    const { bases, constant } = (await factorFir(matrix)).parameters;
    const side = matrix[0].rows;
    return [
      exactly('whether there are at most K - 1 factors', bases.length < matrix.length, true),
      {
        name: 'the orthonormality of the bases and the constant',
        value: maxAbs([...bases, constant].map((part) => unitarityError(adjoint(part)))),
        size: side,
      },
      {
        name: 'the rebuilt matrix',
        value: polynomialDistance(multiplyFactors({ bases, constant }), matrix),
        // Each factor adds an inner product to each entry, once in building and once in rebuilding.
        size: 2 * side * matrix.length,
      },
    ];
  },
};

export const projectionFactors = theorem({
  id: 'steffen.projection-factors',
  source: steffen('Fact 2'),
  ...projectionsExist,
});
