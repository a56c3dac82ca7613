import type { Bank, Complex } from '../documents.js';
import { complex, polar, times } from '../linalg/complex.js';
import { requireVector } from '../validate.js';
import { dot, tabulate } from '../arrays.js';
import { masksOf, responseAt } from './scaling-filter.js';

/** Below this, omega times the length, the rest of the product is a pure delay to working precision. */
const NEGLIGIBLE = 2 ** -28;

/** The Fourier transform of the scaling function at each frequency: the product (18) of Steffen et al. */
export function scalingSpectrum(bank: Bank, frequencies: readonly number[]): Complex[] {
  const [mask] = masksOf(bank);
  requireVector('frequencies', frequencies, 0, Infinity);
  const bands = bank.dilation;
  const positions = tabulate(mask.length, (n) => n);
  const centre = dot(mask, positions) / (bands - 1);
  return frequencies.map((frequency) => {
    let product = complex(1);
    let omega = frequency;
    while (Math.abs(omega) * mask.length > NEGLIGIBLE) {
      omega /= bands;
      product = times(product, responseAt(mask, omega));
    }
    return times(product, polar(1, -centre * omega));
  });
}
