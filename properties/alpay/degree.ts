import { alpayParameters } from '../../generators/alpay.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { losslessDegree } from '../../src/measures/degree.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { memoryOf } from './conditioning.js';

export const degree = theorem({
  id: 'alpay.degree',
  source: alpay('Corollary 4.4'),
  statement: 'A wavelet filter with N bands and index m has McMillan degree N((N - 1)/2 + m).',
  generator: alpayParameters(),
  subject: { realizeAlpay },
  async measure(parameters, { realizeAlpay }) {
    const { bands, factors } = parameters;
    const expected = bands * ((bands - 1) / 2 + factors.length);
    return losslessDegree(await realizeAlpay(parameters), expected, { memory: memoryOf(parameters) });
  },
});
