// The other statements hold of any wavelet filter, so they would pass one that ignores its parameters.
import { alpayParameters } from '../../generators/alpay.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { productAt } from '../../src/alpay/product.js';
import type { Complex } from '../../src/documents.js';
import { product } from '../../src/linalg/arithmetic.js';
import { power } from '../../src/linalg/complex.js';
import { diagonal, fromRows, identity } from '../../src/linalg/matrix.js';
import { dftMatrix } from '../../src/linalg/orthogonal.js';
import { tabulate } from '../../src/arrays.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { productOf } from './factors.js';
import { pointsFor, withConstants } from './inputs.js';
import { agree, combined, evaluated } from './residuals.js';

export const definedProduct = theorem({
  id: 'alpay.product',
  source: alpay('(4.1)'),
  statement:
    'The wavelet filter of given parameters is V_1(z^N) ... V_m(z^N) U diag(1, 1/z, ..., 1/z^(N-1)) Q, with each vector, pole and entry of U in its place.',
  generator: withConstants(alpayParameters()),
  subject: { evaluateAlpay },
  async measure(parameters, { evaluateAlpay }) {
    const { bands, factors, unitary } = parameters;
    const constant = unitary ? fromRows(unitary) : identity(bands);
    const delays = (z: Complex) => diagonal(tabulate(bands, (k) => power(z, -k)));
    const defined = combined([productOf(productAt, bands, factors, bands)], ([value], z) =>
      product(value, constant, delays(z), dftMatrix(bands)),
    );
    const points = pointsFor(parameters);
    return agree('W(z) less (4.1)', await evaluated(evaluateAlpay, parameters, points), defined, points);
  },
});
