import * as fc from 'fast-check';
import { real } from '../../../generators/real.js';
import { tabulate } from '../../../src/arrays.js';
import { functionMoments } from '../../../src/functions/moments.js';
import { responseAt } from '../../../src/functions/scaling-filter.js';
import { scalingSpectrum } from '../../../src/functions/spectrum.js';
import { complex, minus, modulus, plus, times } from '../../../src/linalg/complex.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { waveletBanks } from './inputs.js';

/** The product has up to 40 factors, each a sum over the taps whose errors add like a random walk. */
export const productRounding = (taps: number): number => 40 * Math.sqrt(taps) + taps;

export const infiniteProduct = theorem({
  id: 'steffen.infinite-product',
  source: steffen('(18)'),
  statement:
    'The product of H_0(omega / M^j) / sqrt M solves the two-scale equation in frequency, is 1 at 0, and vanishes at the other multiples of 2 pi.',
  generator: fc.record({ bank: waveletBanks, omega: real({ min: -4, max: 4 }) }),
  subject: { scalingSpectrum },
  async measure({ bank, omega }, { scalingSpectrum }) {
    const { dilation: bands, analysis } = bank;
    const frequencies = [omega, bands * omega, ...tabulate(4, (k) => 2 * Math.PI * k)];
    const [narrow, wide, ...multiples] = await scalingSpectrum(bank, frequencies);
    const predicted = times(times(responseAt(analysis[0], omega), 1 / Math.sqrt(bands)), narrow);
    // Rounding a frequency moves H by up to N omega roundings.
    const size = productRounding(analysis[0].length) + 4 * analysis[0].length;
    return [
      { name: 'the two-scale equation in frequency', value: modulus(minus(wide, predicted)), size },
      ...multiples.map((value, k) => ({
        name: `the transform at ${2 * k} pi`,
        value: modulus(minus(value, k === 0 ? 1 : 0)),
        size,
      })),
    ];
  },
});

/** The frequency times the support is at most 1, so the next term is below 1 / 20!. */
const TERMS = 20;

export const momentsOfFunctions = theorem({
  id: 'steffen.function-moments',
  source: steffen('(18), (19) and (26)'),
  statement:
    'The moments of the scaling function and wavelets, found from those of the taps, are the Taylor coefficients of their Fourier transforms.',
  generator: fc.record({ bank: waveletBanks, share: real() }),
  subject: { functionMoments },
  async measure({ bank, share }, { functionMoments }) {
    const { dilation: bands, analysis } = bank;
    const omega = (share * (bands - 1)) / (analysis[0].length - 1);
    const moments = await functionMoments(bank, TERMS);
    const [inner] = scalingSpectrum(bank, [omega / bands]);
    return analysis.map((taps, i) => {
      const series = moments[i].reduceRight(
        (rest, moment, k) => plus(moment, times(rest, complex(0, -omega / (k + 1)))),
        complex(0),
      );
      const transform = times(times(responseAt(taps, omega / bands), 1 / Math.sqrt(bands)), inner);
      return {
        name: `the Taylor series of the transform of psi_${i}`,
        value: modulus(minus(series, transform)),
        size: productRounding(taps.length),
      };
    });
  },
});
