import type { AlpayParameters, Complex, Scalar } from '../documents.js';
import { multiply } from '../linalg/arithmetic.js';
import { conjugate, imaginary, minus, over, power, real, times } from '../linalg/complex.js';
import { type Matrix, zeros } from '../linalg/matrix.js';
import { dftMatrix } from '../linalg/orthogonal.js';
import { type AlpayOptions, readAlpayParameters, type UnitFactor } from './parameters.js';

/** The all-pass function (1 - conj(pole) z) / (z - pole) of (3.1). */
export const allPass = (pole: Scalar, z: Scalar): Complex =>
  over(minus(1, times(conjugate(pole), z)), minus(z, pole));

/** The elementary wavelet filter diag(1, 1/z, ..., 1/z^(N-1)) Q of (2.9), with Q the DFT matrix. */
function elementaryAt({ rows: side, re: fourierRe, im: fourierIm }: Matrix, z: Scalar): Matrix {
  const value = zeros(side);
  const { re, im } = value;
  const { re: stepRe, im: stepIm } = over(1, z);
  let x = 1;
  let y = 0;
  for (let at = 0; at < side * side;) {
    for (const end = at + side; at < end; at++) {
      const s = fourierRe[at];
      const t = fourierIm[at];
      re[at] = x * s - y * t;
      im[at] = x * t + y * s;
    }
    const next = x * stepRe - y * stepIm;
    y = x * stepIm + y * stepRe;
    x = next;
  }
  return value;
}

/** Replaces `target` by (I + (x + iy) v v*) target, for a column v. Two columns share each pass over v. */
function addAlong(
  { rows, columns, re, im }: Matrix,
  { re: vRe, im: vIm }: Matrix,
  x: number,
  y: number,
): void {
  for (let j = 0; j < columns; j += 2) {
    const next = j + 1 < columns ? 1 : 0;
    let aRe = 0;
    let aIm = 0;
    let bRe = 0;
    let bIm = 0;
    for (let i = 0, at = j; i < rows; i++, at = (at + columns) | 0) {
      const s = vRe[i];
      const t = vIm[i];
      aRe += s * re[at] + t * im[at];
      aIm += s * im[at] - t * re[at];
      bRe += s * re[at + next] + t * im[at + next];
      bIm += s * im[at + next] - t * re[at + next];
    }
    const cRe = x * aRe - y * aIm;
    const cIm = x * aIm + y * aRe;
    const dRe = next * (x * bRe - y * bIm);
    const dIm = next * (x * bIm + y * bRe);
    for (let i = 0, at = j; i < rows; i++, at = (at + columns) | 0) {
      const s = vRe[i];
      const t = vIm[i];
      re[at] += cRe * s - cIm * t;
      im[at] += cRe * t + cIm * s;
      re[at + next] += dRe * s - dIm * t;
      im[at + next] += dRe * t + dIm * s;
    }
  }
}

/** Replaces `target` by (I + (gain - 1) v v*) target, for a unit column v. */
export const scaleAlong = (target: Matrix, direction: Matrix, gain: Complex): void =>
  addAlong(target, direction, gain.re - 1, gain.im);

/** Multiplies each value from the left by V(w), at its own point w. This is `allPass` without its temporaries. */
function applyFactor(values: Matrix[], points: Complex[], { direction, pole }: UnitFactor): void {
  const a = real(pole);
  const b = imaginary(pole);
  for (let k = 0; k < values.length; k++) {
    const { re, im } = points[k];
    const topRe = 1 - (a * re + b * im);
    const topIm = b * re - a * im;
    const scale = 1 / (Math.abs(re - a) + Math.abs(im - b));
    const bottomRe = (re - a) * scale;
    const bottomIm = (im - b) * scale;
    const reciprocal = scale / (bottomRe * bottomRe + bottomIm * bottomIm);
    const gainRe = (topRe * bottomRe + topIm * bottomIm) * reciprocal;
    addAlong(values[k], direction, gainRe - 1, (topIm * bottomRe - topRe * bottomIm) * reciprocal);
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
  const values = points.map((z) =>
    unitary ? multiply(unitary, elementaryAt(fourier, z)) : elementaryAt(fourier, z),
  );
  const decimated = points.map((z) => power(z, bands));
  for (const factor of factors.toReversed()) applyFactor(values, decimated, factor);
  return values;
}
