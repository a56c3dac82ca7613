import { tabulate } from '../arrays.js';
import type { AlpayParameters, Complex, Scalar } from '../documents.js';
import { multiply } from '../linalg/arithmetic.js';
import { conjugate, imaginary, minus, over, real, times } from '../linalg/complex.js';
import { columnVector, type Matrix, place, powers, submatrix, zeros } from '../linalg/matrix.js';
import { addAlong } from '../linalg/rank-one.js';
import { requireList } from '../validate.js';
import { elementaryStack } from './elementary.js';
import { type AlpayOptions, readAlpayParameters } from './parameters.js';

/** The all-pass function (1 - conj(pole) z) / (z - pole) of (3.1). */
export const allPass = (pole: Scalar, z: Scalar): Complex =>
  over(minus(1, times(conjugate(pole), z)), minus(z, pole));

/** Replaces `target` by (I + (gain - 1) v v*) target, for a unit column v. */
export const scaleAlong = (target: Matrix, direction: Matrix, gain: Complex): void =>
  addAlong(target, direction, columnVector([minus(gain, 1)]));

/** Fills `gains` with `allPass` less 1, at each of a column of points. */
function fillGains(gains: Matrix, pole: Scalar, points: Matrix): void {
  const a = real(pole);
  const b = imaginary(pole);
  for (let k = 0; k < points.rows; k++) {
    const re = points.re[k];
    const im = points.im[k];
    const topRe = 1 - (a * re + b * im);
    const topIm = b * re - a * im;
    const scale = 1 / (Math.abs(re - a) + Math.abs(im - b));
    const bottomRe = (re - a) * scale;
    const bottomIm = (im - b) * scale;
    const reciprocal = scale / (bottomRe * bottomRe + bottomIm * bottomIm);
    gains.re[k] = (topRe * bottomRe + topIm * bottomIm) * reciprocal - 1;
    gains.im[k] = (topIm * bottomRe - topRe * bottomIm) * reciprocal;
  }
}

const layer = (stack: Matrix, k: number): Matrix =>
  submatrix(stack, k * stack.columns, 0, stack.columns, stack.columns);

/** The values of `evaluateAlpay`, one below the other. Many small matrices cost more to make than to compute. */
export function stackedAlpay(
  parameters: AlpayParameters,
  points: readonly Scalar[],
  options?: AlpayOptions,
): Matrix {
  const { bands, factors, unitary } = readAlpayParameters(parameters, options);
  const stack = elementaryStack(bands, points);
  if (unitary) points.forEach((_, k) => place(stack, k * bands, 0, multiply(unitary, layer(stack, k))));
  const decimated = powers(points, bands);
  const gains = zeros(points.length, 1);
  for (const { direction, pole } of factors.toReversed()) {
    fillGains(gains, pole, decimated);
    addAlong(stack, direction, gains);
  }
  return stack;
}

/** The wavelet filter W(z) = V_1(z^N) ... V_m(z^N) U E(z) of (4.1), at each point. */
export function evaluateAlpay(
  parameters: AlpayParameters,
  points: readonly Scalar[],
  options?: AlpayOptions,
): Matrix[] {
  requireList('points', points, 0, Infinity);
  const stack = stackedAlpay(parameters, points, options);
  return tabulate(points.length, (k) => layer(stack, k));
}
