import { tabulate } from '../../../../src/arrays.js';
import { scalingSpectrum } from '../../../../src/functions/spectrum.js';
import { modulus } from '../../../../src/linalg/complex.js';
import { regularFilter } from '../../../../src/steffen/regular.js';
import { holds } from '../../../../src/verdict/judge.js';
import { exactly } from '../../../../src/verdict/residual.js';
import { ambiguity } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { productRounding } from '../fourier.js';
import { minimalRegular } from '../inputs.js';

/** The half period from 0 to pi. Real taps have the same modulus on the other half. */
const FREQUENCIES = tabulate(33, (k) => (Math.PI * k) / 32);

export const missingModulus = ambiguity({
  id: 'steffen.erratum-55',
  source: steffen('Theorem 4, (55)'),
  printed: {
    statement:
      'The transform of the scaling function is itself at least C > 0 near 0, and so real. The text we used has no modulus there.',
    counterexample: { bank: { dilation: 2, analysis: [[1, 1]] }, omega: 0.5 },
    measure: ({ bank, omega }) => ({
      name: 'the imaginary part of the transform',
      value: scalingSpectrum(bank, [omega])[0].im,
    }),
  },
  corrected: {
    statement:
      'Its modulus is at least C > 0, as the proof has it in (59). For a minimal K-regular filter the period from -pi to pi serves.',
    generator: minimalRegular,
    cost: 2,
    subject: { scalingSpectrum },
    async measure(parameters, { scalingSpectrum }) {
      const taps = regularFilter(parameters);
      const spectrum = await scalingSpectrum({ dilation: parameters.bands, analysis: [taps] }, FREQUENCIES);
      const least = Math.min(...spectrum.map(modulus));
      const vanishes = holds({ name: 'the least modulus', value: least, size: productRounding(taps.length) });
      return exactly('the transform is clear of zero on the period', least > 0 && !vanishes, true);
    },
  },
});
