import { tabulate } from '../../src/arrays.js';
import type { AlpayParameters, Complex, Scalar } from '../../src/documents.js';
import { argument, imaginary, modulus, polar, power, real } from '../../src/linalg/complex.js';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Points spread over the circle, with no two that have the same power. */
export const circlePoints = (count: number): Complex[] => tabulate(count, (k) => polar(1, k * GOLDEN_ANGLE));

/** The point of the circle nearest each pole, where the filter changes fastest. */
export const resonances = ({ bands, factors }: AlpayParameters): Complex[] =>
  factors.filter(({ pole }) => pole !== 0).map(({ pole }) => polar(1, argument(pole) / bands));

/**
 * The roundings in W(z), in units of `bands` of them. z^N carries N, and each factor magnifies those by up to
 * 2 / |z^N - pole|, the cancellation in its numerator and denominator.
 */
export function conditioningAt({ bands, factors }: AlpayParameters, z: Scalar): number {
  const { re, im } = power(z, bands);
  let total = 1;
  for (const { pole } of factors)
    total += 2 / Math.sqrt((re - real(pole)) ** 2 + (im - imaginary(pole)) ** 2);
  return total;
}

/** A bound on 1 / (1 - spectral radius^2) for the state matrix: how many steps a state takes to die away. */
export const memoryOf = ({ bands, factors }: AlpayParameters): number =>
  Math.max(1, ...factors.map(({ pole }) => 1 / Math.abs(1 - modulus(pole) ** (2 / bands))));
