// Section 3: the elementary unitary factors and their products.
import { alpayParameters } from '../../generators/alpay.js';
import { relate } from '../../generators/directions.js';
import { losslessRealizations } from '../../generators/rational.js';
import { allPass } from '../../src/alpay/evaluate.js';
import { potapovFactors } from '../../src/alpay/potapov.js';
import { productAt } from '../../src/alpay/product.js';
import type { AlpayFactor, Complex } from '../../src/documents.js';
import {
  add,
  addScaled,
  adjointTimes,
  maxNorm,
  multiply,
  timesAdjoint,
} from '../../src/linalg/arithmetic.js';
import { argument, minus, modulus, polar, power, times } from '../../src/linalg/complex.js';
import { determinant } from '../../src/linalg/determinant.js';
import { fromRows, identity } from '../../src/linalg/matrix.js';
import { unitVector } from '../../src/linalg/orthogonal.js';
import { mcmillanDegree } from '../../src/realizations/hankel.js';
import { expand } from '../../src/realizations/rates.js';
import { fromRealizationDocument } from '../../src/realizations/realization.js';
import { statePoles } from '../../src/realizations/resolvent.js';
import { exactly } from '../../src/verdict/residual.js';
import { type Implementation, theorem } from '../property.js';
import { alpay } from '../sources.js';
import { conditioningAt, resonances } from './conditioning.js';
import { FEW_POINTS } from './inputs.js';
import { agree, combined, isUnitary, realized, type Sampled } from './residuals.js';

type Product = Implementation<{ productAt: typeof productAt }>['productAt'];

/** V_1(z^step) ... V_m(z^step) */
export const productOf = (product: Product, side: number, factors: AlpayFactor[], step = 1): Sampled => ({
  at: (z) => product(side, factors, power(z, step)),
  roundings: (z) => Math.max(side, step) * conditioningAt({ bands: step, factors }, z),
});

const pointsNear = (factors: AlpayFactor[]): Complex[] => [
  ...FEW_POINTS,
  ...resonances({ bands: 1, factors }),
];

export const elementaryFactor = theorem({
  id: 'alpay.elementary-factor',
  source: alpay('(3.1) and (3.2)'),
  statement:
    'An elementary factor V(z) is unitary on the circle, and its determinant is the all-pass function of its pole.',
  generator: alpayParameters({ index: 1 }),
  subject: { productAt },
  async measure({ bands, factors }, { productAt }) {
    const v = productOf(productAt, bands, factors);
    const scalarPart = { ...v, at: (z: Complex) => fromRows([[allPass(factors[0].pole, z)]]) };
    const volume = combined([v], ([value]) => fromRows([[determinant(value)]]));
    const points = pointsNear(factors);
    return [
      ...(await isUnitary('V', v, points)),
      ...(await agree('det V(z) - phi(z)', volume, scalarPart, points)),
    ];
  },
});

export const factorPairs = theorem({
  id: 'alpay.factor-pairs',
  source: alpay('section 3, (3.5)'),
  statement:
    'Two factors with one vector and the poles +-sqrt(a) make V(z^2) with pole a. Two with one pole and orthogonal vectors make I + (phi - 1)(v v* + w w*).',
  generator: alpayParameters({ index: 2 }),
  subject: { productAt },
  async measure({ bands, factors: [first, second] }, { productAt }) {
    const { vector, pole } = first;
    const root = polar(Math.sqrt(modulus(pole)), argument(pole) / 2);
    const opposite = [root, times(-1, root)].map((value) => ({ vector, pole: value }));
    const orthogonal = [first, { vector: relate(vector, second.vector, 'orthogonal', 0), pole }];
    const [p, q] = orthogonal.map((factor) => unitVector(factor.vector)).map((v) => timesAdjoint(v, v));
    const pair = productOf(productAt, bands, orthogonal);
    const onPlane: Sampled = {
      at: (z) => addScaled(identity(bands), minus(allPass(pole, z), 1), add(p, q)),
      // Making the second vector orthogonal cancels by up to the ratio of its parts.
      roundings: (z) => pair.roundings(z) + 2 / Math.max(0.01, sineBetween(first, second)),
    };
    return [
      ...(await agree(
        'V(z) V(z) - V(z^2)',
        productOf(productAt, bands, opposite),
        productOf(productAt, bands, [first], 2),
        pointsNear(opposite),
      )),
      ...(await agree('V(z) V(z) less (3.5)', pair, onPlane, pointsNear([first]))),
    ];
  },
});

function sineBetween(first: AlpayFactor, second: AlpayFactor): number {
  const cosine = maxNorm(adjointTimes(unitVector(first.vector), unitVector(second.vector)));
  return Math.sqrt(Math.max(0, 1 - cosine ** 2));
}

export const potapov = theorem({
  id: 'alpay.potapov',
  source: alpay('Theorem 3.1'),
  statement:
    'A stable unitary function of McMillan degree p is a product of p elementary factors and a constant unitary matrix.',
  generator: losslessRealizations(),
  cost: 2,
  subject: { potapovFactors },
  async measure(document, { potapovFactors }) {
    const realization = fromRealizationDocument(document);
    const { factors, unitary } = await potapovFactors(realization);
    const product = productOf(productAt, document.feedthrough.length, factors);
    const rebuilt = combined([product], ([value]) => multiply(value, fromRows(unitary)));
    const points = pointsNear(statePoles(realization).map((pole) => ({ vector: [], pole })));
    // The factoring takes a Schur form of its own.
    const given = combined([realized(realization)], ([value]) => value, 2);
    return [
      exactly('the number of factors', factors.length, document.stateMatrix.length),
      exactly(
        'every pole is inside the circle',
        factors.every(({ pole }) => modulus(pole) < 1),
        true,
      ),
      ...(await agree('V_1 ... V_p U less the function', rebuilt, given, points)),
    ];
  },
});

export const expandedDegree = theorem({
  id: 'alpay.expanded-degree',
  source: alpay('Corollary 3.2'),
  statement: 'For a stable unitary N x N function U of degree m, U(z^N) has McMillan degree m N.',
  generator: losslessRealizations(),
  cost: 2,
  subject: { expand },
  async measure(document, { expand }) {
    const bands = document.feedthrough.length;
    const realization = fromRealizationDocument(document);
    const expanded = await expand(realization, bands);
    const given = realized(realization);
    const ofPower: Sampled = {
      at: (z) => given.at(power(z, bands)),
      roundings: (z) => bands * given.roundings(power(z, bands)),
    };
    return [
      ...(await agree('the expanded function less U(z^N)', realized(expanded), ofPower, FEW_POINTS)),
      exactly('the McMillan degree', mcmillanDegree(expanded), bands * document.stateMatrix.length),
    ];
  },
});
