// Section 4: what can be made from wavelet filters.
import * as fc from 'fast-check';
import { real } from '../../generators/real.js';
import { allPass, evaluateAlpay } from '../../src/alpay/evaluate.js';
import { productAt } from '../../src/alpay/product.js';
import { tabulate } from '../../src/arrays.js';
import type { AlpayParameters, Complex } from '../../src/documents.js';
import { adjoint, multiply, product } from '../../src/linalg/arithmetic.js';
import { polar, power } from '../../src/linalg/complex.js';
import { inverse } from '../../src/linalg/decompositions.js';
import { build, diagonal } from '../../src/linalg/matrix.js';
import { dftMatrix } from '../../src/linalg/orthogonal.js';
import type { Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { productOf } from './factors.js';
import { missSize, pointsFor, severalFilters } from './inputs.js';
import {
  agree,
  combined,
  type Evaluate,
  evaluated,
  filterRoundings,
  isCyclic,
  isOfPower,
  isUnitary,
  plain,
  type Sampled,
  side,
} from './residuals.js';

/** (1.5): unitary on the circle, and cyclic. */
export const isWaveletFilter = async (
  name: string,
  f: Sampled,
  bands: number,
  points: Complex[],
): Promise<Residual[]> => [
  ...(await isUnitary(name, f, points)),
  ...(await isCyclic(name, f, bands, points)),
];

async function evaluatedAll(
  evaluate: Evaluate,
  filters: AlpayParameters[],
  points: Complex[],
): Promise<Sampled[]> {
  const functions: Sampled[] = [];
  for (const parameters of filters) functions.push(await evaluated(evaluate, parameters, points));
  return functions;
}

export const elementaryFilter = theorem({
  id: 'alpay.elementary-filter',
  source: alpay('(2.9) and Theorem 4.2, part II'),
  statement:
    'With no factors the filter is diag(1, 1/z, ..., 1/z^(N-1)) times the DFT matrix, and that is a wavelet filter.',
  generator: fc.record({
    bands: fc.integer({ min: 2, max: 16 }),
    angle: real({ min: -Math.PI, max: Math.PI }),
  }),
  subject: { evaluateAlpay },
  async measure({ bands, angle }, { evaluateAlpay }) {
    const points = [polar(1, angle)];
    const w = await evaluated(evaluateAlpay, { bands, factors: [] }, points);
    // An angle of up to 3 pi N carries that many roundings, in an entry of size 1 / sqrt N.
    const formula = plain(
      () =>
        build(bands, bands, (j, k) => polar(1 / Math.sqrt(bands), -j * (angle + (2 * Math.PI * k) / bands))),
      3 * Math.PI * Math.sqrt(bands),
    );
    return [
      ...(await agree('W(z) less (2.9)', w, formula, points)),
      ...(await isWaveletFilter('W', w, bands, points)),
    ];
  },
});

export const unitaryQuotient = {
  statement:
    'For two wavelet filters, W_b W_a^-1 is a function of z^N and unitary on the circle. It need not be stable.',
  generator: severalFilters(2),
  cost: 3,
  subject: { evaluateAlpay },
  async measure(filters: AlpayParameters[], subject: { evaluateAlpay: Evaluate }) {
    const points = pointsFor(...filters);
    const u = combined(await evaluatedAll(subject.evaluateAlpay, filters, points), ([a, b]) =>
      multiply(b, inverse(a)),
    );
    return [...(await isUnitary('U', u, points)), ...(await isOfPower('U', u, filters[0].bands, points))];
  },
};

export const quotient = theorem({
  id: 'alpay.quotient',
  source: alpay('Proposition 4.1'),
  ...unitaryQuotient,
});

export const closure = theorem({
  id: 'alpay.closure',
  source: alpay('Theorem 4.2, part I'),
  statement:
    'For unitary L and R, L(z^N) W(z) R(z^N) is unitary, and a wavelet filter exactly when R commutes with P.',
  generator: fc.record({ filters: severalFilters(3), miss: missSize() }),
  cost: 3,
  subject: { evaluateAlpay },
  async measure({ filters: [middle, left, right], miss }, { evaluateAlpay }) {
    const { bands } = middle;
    const points = pointsFor(middle, left, right);
    const fourier = dftMatrix(bands);
    // The DFT matrix diagonalizes P. A phase on one column alone keeps R unitary and spoils that.
    const spoiler = diagonal(tabulate(bands, (k) => polar(1, k === 0 ? miss : 0)));
    const gains = (z: Complex) =>
      tabulate(bands, (k) => (right.factors[k] ? allPass(right.factors[k].pole, power(z, bands)) : 1));
    const r: Sampled = {
      at: (z) => product(adjoint(fourier), diagonal(gains(z)), fourier, spoiler),
      roundings: (z) => filterRoundings(right, z),
    };
    const parts = [
      productOf(productAt, bands, left.factors, bands),
      await evaluated(evaluateAlpay, middle, points),
      r,
    ];
    const whole = combined(parts, ([l, w, r]) => product(l, w, r));
    return [
      ...(await isUnitary('L W R', whole, points)),
      ...side(miss, await isCyclic('L W R', whole, bands, points)),
    ];
  },
});

export const tripleIsWavelet = {
  statement:
    'For three wavelet filters, W_1 W_2^-1 W_3 is cyclic and unitary on the circle. It need not be stable or causal.',
  generator: severalFilters(3),
  cost: 4,
  subject: { evaluateAlpay },
  async measure(filters: AlpayParameters[], subject: { evaluateAlpay: Evaluate }) {
    const points = pointsFor(...filters);
    const parts = await evaluatedAll(subject.evaluateAlpay, filters, points);
    const whole = combined(parts, ([first, second, third]) => product(first, inverse(second), third));
    return isWaveletFilter('W', whole, filters[0].bands, points);
  },
};

export const tripleProduct = theorem({
  id: 'alpay.triple-product',
  source: alpay('Corollary 4.3'),
  ...tripleIsWavelet,
});
