import { tabulate } from '../../src/arrays.js';
import type { AlpayParameters, Complex, Scalar } from '../../src/documents.js';
import { argument, imaginary, modulus, polar, real } from '../../src/linalg/complex.js';
import { allocate, powers } from '../../src/linalg/matrix.js';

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
export function conditioningAtEach(
  { bands, factors }: AlpayParameters,
  points: readonly Scalar[],
): Float64Array {
  const { re, im } = powers(points, bands);
  const totals = allocate(points.length).fill(1);
  for (const { pole } of factors) {
    const a = real(pole);
    const b = imaginary(pole);
    for (let k = 0; k < totals.length; k++) {
      const x = re[k] - a;
      const y = im[k] - b;
      totals[k] += 2 / Math.sqrt(x * x + y * y);
    }
  }
  return totals;
}

export const conditioningAt = (parameters: AlpayParameters, z: Scalar): number =>
  conditioningAtEach(parameters, [z])[0];

/** A bound on 1 / (1 - spectral radius^2) for the state matrix: how many steps a state takes to die away. */
export const memoryOf = ({ bands, factors }: AlpayParameters): number =>
  Math.max(1, ...factors.map(({ pole }) => 1 / Math.abs(1 - modulus(pole) ** (2 / bands))));
