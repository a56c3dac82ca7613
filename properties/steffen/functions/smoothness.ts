import * as fc from 'fast-check';
import { real } from '../../../generators/real.js';
import { maxAbs, tabulate } from '../../../src/arrays.js';
import { withoutSumRules } from '../../../src/functions/quotient.js';
import { powerAt } from '../../../src/functions/scaling-filter.js';
import { sobolevExponent } from '../../../src/functions/sobolev.js';
import { scalingSpectrum } from '../../../src/functions/spectrum.js';
import { modulus } from '../../../src/linalg/complex.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { minimalRegular } from './inputs.js';

/**
 * An upper bound on the mean growth of `factors` factors: (sup of the product of |Q(M^j omega)| / sqrt M)^(1 / factors).
 * At eight points to a degree, Bernstein's inequality puts the largest sample within cos(pi / 32) of the supremum.
 */
function growth(quotient: readonly number[], bands: number, factors: number): number {
  const points = (8 * quotient.length * (bands ** factors - 1)) / (bands - 1);
  const samples = tabulate(points + 1, (k) =>
    tabulate(factors, (j) => powerAt(quotient, (Math.PI * k * bands ** j) / points) / bands).reduce(
      (a, b) => a * b,
    ),
  );
  return (Math.sqrt(maxAbs(samples)) / Math.cos(Math.PI / 32)) ** (1 / factors);
}

/**
 * The transform is sinc(omega / 2)^K times the product over Q. At most 1 + log_M omega of its factors lie past
 * omega = 1, and the rest multiply to at most sinc(1 / 2)^-K. That gives the constant which the paper leaves open.
 */
export const spectralDecay = theorem({
  id: 'steffen.spectral-decay',
  source: steffen('(27)'),
  statement: 'The transform of a K-regular scaling function is at most C |omega|^(log_M sup |Q| - K - 1/2).',
  generator: fc.record({ parameters: minimalRegular, decades: real({ min: 0, max: 3 }) }),
  cost: 2,
  subject: { scalingSpectrum },
  async measure({ parameters, decades }, { scalingSpectrum }) {
    const { bands, order } = parameters;
    const taps = regularFilter(parameters);
    const factor = growth(withoutSumRules(taps, bands, order), bands, 1);
    const omega = 10 ** decades;
    const bound = (factor / Math.sin(0.5) ** order) * omega ** (Math.log(factor) / Math.log(bands) - order);
    const actual = modulus((await scalingSpectrum({ dilation: bands, analysis: [taps] }, [omega]))[0]);
    return {
      name: 'the transform above its bound',
      value: Math.max(0, actual - bound),
      size: taps.length,
      actual,
    };
  },
});

/**
 * Fact 5 gives m derivatives for m < K - 1 - log_M growth, as does a Sobolev exponent above m + 1/2. The growth
 * along the cycle at 2 pi / (M + 1) bounds the exponent from the other side.
 */
export const smoothnessBound = theorem({
  id: 'steffen.smoothness',
  source: steffen('Fact 5'),
  statement:
    'A bound on products of |Q| makes the scaling function as smooth as Fact 5 says, and the growth of Q along a cycle keeps it from being smoother.',
  generator: minimalRegular,
  cost: 3,
  subject: { sobolevExponent },
  async measure(parameters, { sobolevExponent }) {
    const { bands, order } = parameters;
    const taps = regularFilter(parameters);
    const { exponent: actual } = await sobolevExponent(taps, bands);
    if (actual === undefined) return exactly('the exponent is found', false, true);
    const quotient = withoutSumRules(taps, bands, order);
    const decay = (factor: number): number => order - Math.log(factor) / Math.log(bands);
    const least = Math.max(...[1, 2].map((factors) => decay(growth(quotient, bands, factors)))) - 0.5;
    const most = decay(Math.sqrt(powerAt(quotient, (2 * Math.PI) / (bands + 1)) / bands));
    return [
      { name: 'the exponent below Fact 5', value: Math.max(0, least - actual), expected: least, actual },
      {
        name: 'the exponent above the cycle bound',
        value: Math.max(0, actual - most),
        expected: most,
        actual,
      },
    ];
  },
});
