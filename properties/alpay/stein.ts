import { alpayParameters } from '../../generators/alpay.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { stein } from '../../src/measures/stein.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { memoryOf } from './conditioning.js';

export const steinEquation = theorem({
  id: 'alpay.stein',
  source: alpay('Theorem 10.1'),
  statement:
    'The system matrix M of a wavelet filter satisfies M* diag(H, I) M = diag(H, I) for a positive definite H.',
  generator: alpayParameters(),
  subject: { realizeAlpay },
  async measure(parameters, { realizeAlpay }) {
    const realization = await realizeAlpay(parameters);
    return [
      exactly('the number of outputs', realization.feedthrough.rows, parameters.bands),
      exactly('the number of inputs', realization.feedthrough.columns, parameters.bands),
      ...stein(realization, { memory: memoryOf(parameters) }),
    ];
  },
});
