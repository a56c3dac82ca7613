import { convolve } from '../arrays.js';
import { ParameterError } from '../errors.js';
import { subtract } from '../linalg/arithmetic.js';
import { singularValues } from '../linalg/decompositions.js';
import { build, identity, type Matrix } from '../linalg/matrix.js';
import type { DataOptions } from '../realizations/system.js';
import { doubt, listener } from '../verdict/doubt.js';
import { isOrthonormalBasis } from './cohen.js';
import { scalingFilter, vanishes } from './scaling-filter.js';

/** Its singular values take about a second. */
const LARGEST_SIDE = 400;

/**
 * The map a(k) -> sum_n r(n) a(bands k + n) of (57) of Steffen et al., with r the autocorrelation of the taps. It
 * acts on a(0), a(1), ... of the even sequences that can be inner products of shifts of the scaling function.
 */
export function lawtonMatrix(taps: readonly number[], bands: number): Matrix {
  const last = taps.length - 1;
  const correlation = convolve(taps, taps.toReversed());
  const r = (n: number): number => (Math.abs(n) > last ? 0 : correlation[last + n]);
  const side = Math.max(1, Math.ceil(last / (bands - 1)));
  return build(side, side, (k, n) => r(bands * k - n) + (n > 0 ? r(bands * k + n) : 0));
}

/**
 * Lawton's test: the number of independent even solutions of (57), which is 1 exactly when a unitary filter gives
 * an orthonormal basis. A filter at distance d from a frame leaves a singular value near d^2, so this resolves
 * half the digits that `isOrthonormalBasis` does, at cubic cost. Use that one for a verdict.
 */
export function lawtonMultiplicity(lowPass: readonly number[], bands = 2, options: DataOptions = {}): number {
  const filter = scalingFilter(lowPass, bands, options);
  const { taps } = filter;
  const most = LARGEST_SIDE * (bands - 1) + 1;
  if (taps.length > most) {
    throw new ParameterError(
      'taps',
      `has ${taps.length} entries, and Lawton's test takes ${most}. Use isOrthonormalBasis for longer filters.`,
    );
  }
  const matrix = lawtonMatrix(taps, bands);
  // The matrix moves as |H|^2 does, twice as far as H.
  const count = singularValues(subtract(matrix, identity(matrix.rows))).filter((value) =>
    vanishes(filter, 'a singular value of T - I', value, 2),
  ).length;
  if (count > 1 && listener() && isOrthonormalBasis(lowPass, bands, options))
    doubt("the filter is nearer a tight frame than Lawton's test resolves");
  return count;
}
