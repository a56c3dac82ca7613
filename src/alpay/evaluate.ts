import type { AlpayParameters, Complex, Scalar } from '../documents.js';
import { multiply } from '../linalg/arithmetic.js';
import { conjugate, minus, over, power, times } from '../linalg/complex.js';
import { type Matrix, zeros } from '../linalg/matrix.js';
import { dftMatrix } from '../linalg/orthogonal.js';
import { type AlpayOptions, readAlpayParameters } from './parameters.js';

/** The all-pass function (1 - conj(pole) z) / (z - pole) of (3.1). */
export const allPass = (pole: Scalar, z: Scalar): Complex =>
  over(minus(1, times(conjugate(pole), z)), minus(z, pole));

/** The elementary wavelet filter diag(1, 1/z, ..., 1/z^(N-1)) Q of (2.9), with Q the DFT matrix. */
function elementaryAt(fourier: Matrix, z: Scalar): Matrix {
  const side = fourier.rows;
  const value = zeros(side);
  const step = over(1, z);
  let re = 1;
  let im = 0;
  for (let at = 0; at < side * side;) {
    for (const end = at + side; at < end; at++) {
      value.re[at] = re * fourier.re[at] - im * fourier.im[at];
      value.im[at] = re * fourier.im[at] + im * fourier.re[at];
    }
    const next = re * step.re - im * step.im;
    im = re * step.im + im * step.re;
    re = next;
  }
  return value;
}

/** Replaces `target` by (I + (gain - 1) v v*) target, for a unit column v. */
export function scaleAlong(target: Matrix, { re: vRe, im: vIm }: Matrix, gain: Complex): void {
  const { rows, columns, re, im } = target;
  for (let j = 0; j < columns; j++) {
    let alongRe = 0;
    let alongIm = 0;
    for (let i = 0, at = j; i < rows; i++, at += columns) {
      alongRe += vRe[i] * re[at] + vIm[i] * im[at];
      alongIm += vRe[i] * im[at] - vIm[i] * re[at];
    }
    const x = (gain.re - 1) * alongRe - gain.im * alongIm;
    const y = (gain.re - 1) * alongIm + gain.im * alongRe;
    for (let i = 0, at = j; i < rows; i++, at += columns) {
      re[at] += x * vRe[i] - y * vIm[i];
      im[at] += x * vIm[i] + y * vRe[i];
    }
  }
}

/** The wavelet filter W(z) = V_1(z^N) ... V_m(z^N) U E(z) of (4.1), at each point. */
export function evaluateAlpay(
  parameters: AlpayParameters,
  points: readonly Scalar[],
  options?: AlpayOptions,
): Matrix[] {
  const { bands, factors, unitary } = readAlpayParameters(parameters, options);
  const fourier = dftMatrix(bands);
  return points.map((z) => {
    const elementary = elementaryAt(fourier, z);
    const value = unitary ? multiply(unitary, elementary) : elementary;
    const decimated = power(z, bands);
    for (let j = factors.length - 1; j >= 0; j--) {
      scaleAlong(value, factors[j].direction, allPass(factors[j].pole, decimated));
    }
    return value;
  });
}
