// The two claims around (5.3).
import * as fc from 'fast-check';
import { alpayParameters } from '../../../generators/alpay.js';
import { real } from '../../../generators/real.js';
import { realizeAlpay } from '../../../src/alpay/realize.js';
import type { AlpayParameters } from '../../../src/documents.js';
import {
  frobeniusNorm,
  innerProduct,
  matrixPower,
  multiply,
  scale,
  trace,
} from '../../../src/linalg/arithmetic.js';
import { modulus } from '../../../src/linalg/complex.js';
import { identity } from '../../../src/linalg/matrix.js';
import { spectralRadius } from '../../../src/realizations/resolvent.js';
import { solveStein } from '../../../src/realizations/stein.js';
import { erratum } from '../../erratum.js';
import { alpay } from '../../sources.js';
import { SMALL } from '../inputs.js';

const largestRoot = ({ bands, factors }: AlpayParameters): number =>
  Math.max(0, ...factors.map(({ pole }) => modulus(pole))) ** (1 / bands);

export const radius = erratum({
  id: 'alpay.erratum-spectral-radius',
  source: alpay('after (5.3)'),
  printed: {
    statement:
      'The spectral radius of the state matrix is the radius rho that bounds the poles of the factors.',
    counterexample: { parameters: { bands: 2, factors: [{ vector: [1, 0], pole: 0.25 }] }, rho: 0.3 },
    measure: ({ parameters, rho }) => ({
      name: 'the excess of the spectral radius over rho',
      value: Math.max(0, spectralRadius(realizeAlpay(parameters)) - rho),
    }),
  },
  corrected: {
    statement: 'The spectral radius of the state matrix is the N-th root of the largest modulus of a pole.',
    generator: alpayParameters(),
    // In another basis a repeated eigenvalue would be known to few digits.
    subject: { realizeStepByStep: realizeAlpay },
    measure: async (parameters, { realizeStepByStep }) => ({
      name: 'the spectral radius less that root',
      value: spectralRadius(await realizeStepByStep(parameters)) - largestRoot(parameters),
      size: 4,
    }),
  },
});

const STEPS = 24;

export const decay = erratum({
  id: 'alpay.erratum-5-3',
  source: alpay('(5.3)'),
  printed: {
    statement:
      'Without input, |x(n)| <= beta |x(0)| rho^n for some beta, with rho the spectral radius. For an FIR filter, then, x(1) = 0.',
    counterexample: { parameters: { bands: 3, factors: [] }, step: 1 },
    measure({ parameters, step }) {
      const realization = realizeAlpay(parameters);
      const reach = frobeniusNorm(matrixPower(realization.stateMatrix, step));
      return { name: 'A^n where rho^n is 0', value: spectralRadius(realization) === 0 ? reach : 0 };
    },
  },
  corrected: {
    statement:
      'The bound holds for every rate r above the spectral radius, with beta^2 the trace of the X that solves X - A* X A / r^2 = I.',
    generator: fc.record({ parameters: alpayParameters(SMALL), margin: real({ min: 0.05, max: 0.5 }) }),
    cost: 2,
    subject: { realizeStepByStep: realizeAlpay },
    async measure({ parameters, margin }, { realizeStepByStep }) {
      const { stateMatrix } = await realizeStepByStep(parameters);
      const slowed = scale(stateMatrix, 1 / (largestRoot(parameters) + margin));
      let reach = identity(slowed.rows);
      const bound = trace(solveStein(slowed, reach)).re;
      let largest = 0;
      for (let n = 0; n < STEPS; n++, reach = multiply(slowed, reach)) {
        largest = Math.max(largest, innerProduct(reach, reach));
      }
      return {
        name: 'the excess of |A^n|^2 / r^(2n) over beta^2',
        value: Math.max(0, largest - bound) / largest,
        size: STEPS * slowed.rows,
      };
    },
  },
});
