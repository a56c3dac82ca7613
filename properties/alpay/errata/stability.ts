// Section 1 confines unitary functions to those without a pole outside the disk, where none exceeds 1 in norm. The
// two statements are false if they carry that over, and true of functions that are only unitary on the circle.
import { evaluateAlpay } from '../../../src/alpay/evaluate.js';
import type { AlpayParameters } from '../../../src/documents.js';
import { maxNorm, multiply, product } from '../../../src/linalg/arithmetic.js';
import { inverse } from '../../../src/linalg/decompositions.js';
import type { Matrix } from '../../../src/linalg/matrix.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { ambiguity } from '../../erratum.js';
import { alpay } from '../../sources.js';
import { tripleIsWavelet, unitaryQuotient } from '../closure.js';

const ELEMENTARY: AlpayParameters = { bands: 2, factors: [] };
const DELAYED: AlpayParameters = { bands: 2, factors: [{ vector: [1, 0], pole: 0 }] };

function excessAt(z: number, filters: AlpayParameters[], join: (values: Matrix[]) => Matrix): Residual {
  const value = join(filters.map((parameters) => evaluateAlpay(parameters, [z])[0]));
  return { name: 'the excess over 1 of an entry outside the disk', value: Math.max(0, maxNorm(value) - 1) };
}

export const proposition41 = ambiguity({
  id: 'alpay.erratum-prop-4-1',
  source: alpay('Proposition 4.1'),
  printed: {
    statement:
      'Any wavelet filter is U(z^N) times any other, with U unitary in the sense of section 1, which includes stability.',
    counterexample: { filters: [DELAYED, ELEMENTARY], z: 2 },
    measure: ({ filters, z }) => excessAt(z, filters, ([a, b]) => multiply(b, inverse(a))),
  },
  corrected: unitaryQuotient,
});

export const corollary43 = ambiguity({
  id: 'alpay.erratum-cor-4-3',
  source: alpay('Corollary 4.3'),
  printed: {
    statement:
      'W_1 W_2^-1 W_3 is a wavelet filter in the sense of section 1, which includes stability and causality.',
    counterexample: { filters: [ELEMENTARY, DELAYED, ELEMENTARY], z: 2 },
    measure: ({ filters, z }) => excessAt(z, filters, ([a, b, c]) => product(a, inverse(b), c)),
  },
  corrected: tripleIsWavelet,
});
