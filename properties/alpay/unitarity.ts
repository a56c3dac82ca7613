import { alpayParameters } from '../../generators/alpay.js';
import { stackedAlpay } from '../../src/alpay/evaluate.js';
import type { AlpayParameters, Scalar } from '../../src/documents.js';
import { fromBlocks, type Matrix } from '../../src/linalg/matrix.js';
import { unitarityErrors } from '../../src/measures/unitarity.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { circlePoints, conditioningAtEach, resonances } from './conditioning.js';

const SPREAD = circlePoints(64);

/** A list of values, as `evaluateAlpay` gives it, or the quicker stack of them. */
type Evaluate = (parameters: AlpayParameters, points: readonly Scalar[]) => Matrix[] | Matrix;

/** Undefined where a value is not square with this side. */
function stackOf(values: Matrix[] | Matrix, side: number): Matrix | undefined {
  if (!Array.isArray(values)) return values.columns === side ? values : undefined;
  const fits = values.length > 0 && values.every(({ rows, columns }) => rows === side && columns === side);
  return fits ? fromBlocks(values.map((value) => [value])) : undefined;
}

export const unitarity = theorem({
  id: 'alpay.unitarity',
  source: alpay('Theorem 4.2'),
  statement:
    'A product of elementary factors V_j(z^N) with the elementary wavelet filter is unitary on the unit circle.',
  generator: alpayParameters(),
  subject: { evaluateAlpay: stackedAlpay as Evaluate },
  async measure(parameters, { evaluateAlpay }) {
    const { bands } = parameters;
    const points = SPREAD.concat(resonances(parameters));
    const stack = stackOf(await evaluateAlpay(parameters, points), bands);
    if (stack?.rows !== points.length * bands)
      return exactly('there is one N x N value for each point', false, true);
    const errors = unitarityErrors(stack, bands);
    const conditioning = conditioningAtEach(parameters, points);
    return points.map((_, k) => ({
      name: 'W(z) W(z)* - I',
      value: errors[k],
      // The residual is quadratic in W, which doubles its error.
      size: 2 * bands,
      conditioning: conditioning[k],
    }));
  },
});
