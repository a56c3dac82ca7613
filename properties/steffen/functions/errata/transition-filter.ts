import * as fc from 'fast-check';
import { reals } from '../../../../generators/real.js';
import { sum, tabulate } from '../../../../src/arrays.js';
import { alternatingFlip } from '../../../../src/banks/two-band.js';
import { lawtonMatrix, lawtonMultiplicity } from '../../../../src/functions/lawton.js';
import { powerAt } from '../../../../src/functions/scaling-filter.js';
import { multiply } from '../../../../src/linalg/arithmetic.js';
import { build } from '../../../../src/linalg/matrix.js';
import { exactly } from '../../../../src/verdict/residual.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { STRETCHED_HAAR, waveletBanks } from '../inputs.js';

/** The transform of an even sequence. */
const cosineSeries = (half: Float64Array, omega: number): number =>
  sum(half.map((value, n) => (n === 0 ? value : 2 * value * Math.cos(n * omega))));

export const transitionFilter = erratum({
  id: 'steffen.erratum-58',
  source: steffen('Theorem 4, item 5'),
  printed: {
    statement:
      'As printed in the text we used, (58) takes any filter H_i of the bank, and A = 1 is its only solution exactly for a basis.',
    counterexample: { taps: STRETCHED_HAAR },
    measure: ({ taps }) =>
      exactly(
        'the number of solutions with H_1',
        lawtonMultiplicity(alternatingFlip(taps)),
        lawtonMultiplicity(taps),
      ),
  },
  corrected: {
    statement:
      "With H_0, the map of (58) is the Fourier transform of Lawton's (57), so the two have the same solutions.",
    generator: fc.record({ bank: waveletBanks, drawn: reals(8) }),
    subject: { lawtonMatrix },
    async measure({ bank: { dilation: bands, analysis }, drawn: [turns, ...values] }, { lawtonMatrix }) {
      const [taps] = analysis;
      const matrix = await lawtonMatrix(taps, bands);
      const sequence = build(matrix.columns, 1, (n) => values[n % values.length] / matrix.columns);
      const omega = Math.PI * turns;
      const preimages = tabulate(bands, (k) => (omega + 2 * Math.PI * k) / bands);
      const expected = sum(preimages.map((at) => powerAt(taps, at) * cosineSeries(sequence.re, at))) / bands;
      const actual = cosineSeries(multiply(matrix, sequence).re, omega);
      // Rounding a frequency of up to 2 pi moves each side by that many roundings for each tap.
      return {
        name: '(57) less (58)',
        value: actual - expected,
        size: 2 * Math.PI * taps.length,
        expected,
        actual,
      };
    },
  },
});
