import type { RegularParameters } from '../documents.js';
import { type Big, big, toDouble } from '../precision/big.js';
import { boxPower } from '../precision/integers.js';
import { polynomialProduct } from '../precision/polynomial.js';
import { realField } from '../precision/real.js';
import { settle } from '../precision/settle.js';
import { remember } from '../remember.js';
import { readPhase } from './regular-parameters.js';
import { minimumPhaseFactors } from './regular-zeros.js';

/** H_0 = P^K Q of (25), scaled to sum to sqrt M. Reversing a factor of Q moves its zeros outside the circle. */
function spectralFactor(bands: number, order: number, outside: readonly boolean[], digits: number): Big[] {
  const field = realField(digits);
  const quotient = minimumPhaseFactors(bands, order, digits).reduce(
    (product, factor, j) => polynomialProduct(field, product, outside[j] ? factor.toReversed() : factor),
    [field.one],
  );
  const taps = polynomialProduct(field, boxPower(bands, order).map(big), quotient);
  const scale = field.divide(field.sqrt(bands), field.sum(taps));
  return taps.map((tap) => field.multiply(tap, scale));
}

/** The taps of `regularFilter`, each true to `digits` significant digits. */
export function preciseRegularFilter(parameters: RegularParameters, digits: number): Big[] {
  const outside = readPhase(parameters);
  const { bands, order } = parameters;
  // Q's coefficients reach M^K and cancel against P^K; the zeros lose a little more.
  const lost = 5 + order * (Math.log10(bands) + 0.3);
  return settle(digits, lost, (working) => spectralFactor(bands, order, outside, working));
}

const rounded = remember(2048, (bands: number, order: number, phase: boolean[]) =>
  preciseRegularFilter({ bands, order, phase }, 17).map(toDouble),
);

/**
 * The shortest unitary scaling filter with `order` sum rules (section 4): bands x order taps, each correctly
 * rounded. With two bands and minimum phase it is Daubechies' filter, in the order of PyWavelets' `rec_lo`.
 */
export function regularFilter(parameters: RegularParameters): number[] {
  return [...rounded(parameters.bands, parameters.order, readPhase(parameters))];
}
