// Sections 5 to 8: the step-by-step realization.
import { alpayParameters } from '../../generators/alpay.js';
import { stableChain } from '../../generators/rational.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { productAt } from '../../src/alpay/product.js';
import { realizeAlpay, realizeElementary, realizeFactor } from '../../src/alpay/realize.js';
import { belowDiagonal, multiply, timesAdjoint } from '../../src/linalg/arithmetic.js';
import { blockDiagonal, identity } from '../../src/linalg/matrix.js';
import { dftMatrix, unitVector } from '../../src/linalg/orthogonal.js';
import { unitarityError } from '../../src/measures/unitarity.js';
import { cascade } from '../../src/realizations/cascade.js';
import { mcmillanDegree } from '../../src/realizations/hankel.js';
import {
  fromRealizationDocument,
  type Realization,
  systemMatrix,
} from '../../src/realizations/realization.js';
import { windingNumber } from '../../src/realizations/winding.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { productOf } from './factors.js';
import { degreeOf, FEW_POINTS, pointsFor, SMALL, withConstants } from './inputs.js';
import { agree, combined, evaluated, gap, realized } from './residuals.js';
import { tabulate } from '../../src/arrays.js';

const isTriangular = ({ stateMatrix }: Realization): boolean => belowDiagonal(stateMatrix) === 0;

export const cascadeProduct = theorem({
  id: 'alpay.cascade',
  source: alpay('Observation 5.1'),
  statement:
    'The cascade of two realizations realizes the product, and is upper triangular exactly when both are.',
  generator: stableChain(2),
  subject: { cascade },
  async measure(documents, { cascade }) {
    const parts = documents.map(fromRealizationDocument);
    const both = await cascade(parts[0], parts[1]);
    const product = combined(parts.map(realized), ([left, right]) => multiply(left, right));
    return [
      ...(await agree('the cascade less the product', realized(both), product, FEW_POINTS)),
      exactly('the cascade is upper triangular', isTriangular(both), parts.every(isTriangular)),
    ];
  },
});

export const elementaryRealization = theorem({
  id: 'alpay.elementary-realization',
  source: alpay('section 6'),
  statement:
    'The elementary wavelet filter has a system matrix that is a permutation times diag(I, Q), with N(N - 1)/2 states.',
  examples: tabulate(11, (k) => ({ bands: k + 2, factors: [] })),
  subject: { realizeElementary },
  async measure(parameters, { realizeElementary }) {
    const { bands } = parameters;
    const realization = await realizeElementary(bands);
    const states = realization.stateMatrix.rows;
    const unmixed = timesAdjoint(
      systemMatrix(realization),
      blockDiagonal(identity(states), dftMatrix(bands)),
    );
    const zeroOrOne = {
      ...unmixed,
      re: unmixed.re.map((value) => Number(value > 0.5)),
      im: unmixed.im.map(() => 0),
    };
    const filter = await evaluated(evaluateAlpay, parameters, FEW_POINTS);
    return [
      exactly('the number of states', states, degreeOf(parameters)),
      gap('M diag(I, Q)* less a matrix of zeros and ones', unmixed, zeroOrOne, bands),
      exactly('that matrix is a permutation', unitarityError(zeroOrOne) === 0, true),
      ...(await agree('the function less (2.9)', realized(realization), filter, FEW_POINTS)),
    ];
  },
});

export const factorRealization = theorem({
  id: 'alpay.factor-realization',
  source: alpay('Observation 7.1'),
  statement: 'The system matrix [[A, b v*], [v c, I - (1 + conj a) v v*]] realizes V(z^N) with N states.',
  generator: alpayParameters({ index: 1 }),
  subject: { realizeFactor },
  async measure(parameters, { realizeFactor }) {
    const { bands, factors } = parameters;
    const realization = await realizeFactor({
      direction: unitVector(factors[0].vector),
      pole: factors[0].pole,
    });
    const factor = productOf(productAt, bands, factors, bands);
    return [
      exactly('the number of states', realization.stateMatrix.rows, bands),
      ...(await agree('the function less V(z^N)', realized(realization), factor, pointsFor(parameters))),
    ];
  },
});

export const realization = theorem({
  id: 'alpay.realization',
  source: alpay('section 8'),
  statement: 'The step-by-step realization has the product (4.1) as its function.',
  generator: withConstants(alpayParameters()),
  cost: 3,
  subject: { realizeAlpay },
  async measure(parameters, { realizeAlpay }) {
    const points = pointsFor(parameters);
    const filter = await evaluated(evaluateAlpay, parameters, points);
    return agree('D + C (zI - A)^-1 B - W(z)', realized(await realizeAlpay(parameters)), filter, points);
  },
});

export const triangular = theorem({
  id: 'alpay.triangular',
  source: alpay('sections 5 and 8'),
  statement: 'The state matrix of the step-by-step realization is upper triangular.',
  generator: alpayParameters(),
  // Not under the name realizeAlpay, whose state basis is free.
  subject: { realizeStepByStep: realizeAlpay },
  measure: async (parameters, { realizeStepByStep }) =>
    exactly('the state matrix is upper triangular', isTriangular(await realizeStepByStep(parameters)), true),
});

export const minimal = theorem({
  id: 'alpay.minimal',
  source: alpay('sections 5 and 8'),
  statement:
    'The step-by-step realization is minimal: its Hankel matrix has as high a rank as it has states.',
  generator: alpayParameters(),
  cost: 4,
  subject: { realizeAlpay },
  async measure(parameters, { realizeAlpay }) {
    const system = await realizeAlpay(parameters);
    return [
      exactly('the number of states', system.stateMatrix.rows, degreeOf(parameters)),
      exactly('the rank of the Hankel matrix', mcmillanDegree(system), system.stateMatrix.rows),
    ];
  },
});

export const winding = theorem({
  id: 'alpay.winding',
  source: alpay('Corollary 4.4'),
  statement: 'Along the unit circle, det W(z) goes round 0 clockwise N((N - 1)/2 + m) times.',
  generator: alpayParameters(SMALL),
  cost: 5,
  subject: { realizeAlpay },
  measure: async (parameters, { realizeAlpay }) =>
    exactly(
      'the winding number of det W',
      windingNumber(await realizeAlpay(parameters)),
      -degreeOf(parameters),
    ),
});
