import { alpayParameters } from '../../generators/alpay.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { unitarityError } from '../../src/measures/unitarity.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { circlePoints, conditioningAtEach, resonances } from './conditioning.js';

const SPREAD = circlePoints(64);

export const unitarity = theorem({
  id: 'alpay.unitarity',
  source: alpay('Theorem 4.2'),
  statement:
    'A product of elementary factors V_j(z^N) with the elementary wavelet filter is unitary on the unit circle.',
  generator: alpayParameters(),
  subject: { evaluateAlpay },
  async measure(parameters, { evaluateAlpay }) {
    const { bands } = parameters;
    const points = [...SPREAD, ...resonances(parameters)];
    const values = await evaluateAlpay(parameters, points);
    const fits =
      values.length === points.length &&
      values.every(({ rows, columns }) => rows === bands && columns === bands);
    if (!fits) return exactly('there is one N x N value for each point', false, true);
    const conditioning = conditioningAtEach(parameters, points);
    return values.map((value, k) => ({
      name: 'W(z) W(z)* - I',
      value: unitarityError(value),
      // The residual is quadratic in W, which doubles its error.
      size: 2 * bands,
      conditioning: conditioning[k],
    }));
  },
});
