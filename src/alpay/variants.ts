// Remarks 5 and 6. For Remark 4, poles outside the disk, the other functions take the option `unstable`.
import { isRationalBank } from '../banks/any-bank.js';
import type { AlpayParameters, Complex, ComplexBank, RationalBank, Scalar } from '../documents.js';
import { ParameterError } from '../errors.js';
import { complex, imaginary, minus, over, plus, polar, power, real } from '../linalg/complex.js';
import { identity, type Matrix, submatrix } from '../linalg/matrix.js';
import { unitVector } from '../linalg/orthogonal.js';
import { requireDirection, requireInteger } from '../validate.js';
import { productBank } from './construct.js';
import { evaluateAlpay, scaleAlong } from './evaluate.js';
import { type AlpayOptions, readAlpayParameters } from './parameters.js';

/** exp((w + 1) / (w - 1)): of modulus 1 on the circle and below 1 inside it, and without a value at w = 1. */
export function singularInner(w: Scalar): Complex {
  const { re, im } = over(plus(w, 1), minus(w, 1));
  return polar(Math.exp(re), im);
}

/** The factor I + (gain(z^N) - 1) v v*, where v is `vector` scaled to length 1. */
export interface NonRationalFactor {
  vector: Scalar[];
  /** Any function that has modulus 1 on the unit circle. Default: `singularInner`. */
  gain?: (w: Complex) => Scalar;
}

/** Remark 5: the factor times the wavelet filter W(z), at each point. */
export function evaluateNonRational(
  parameters: AlpayParameters,
  { vector, gain = singularInner }: NonRationalFactor,
  points: readonly Scalar[],
  options?: AlpayOptions,
): Matrix[] {
  const values = evaluateAlpay(parameters, points, options);
  requireDirection('vector', vector, parameters.bands);
  const direction = unitVector(vector);
  values.forEach((value, k) => {
    const factor = gain(power(points[k], parameters.bands));
    if (!Number.isFinite(real(factor) + imaginary(factor))) {
      throw new ParameterError(`points[${k}]`, 'is a singularity of the gain. Choose another point.');
    }
    scaleAlong(value, direction, complex(real(factor), imaginary(factor)));
  });
  return values;
}

export interface NonSquareShape {
  /** Default: `bands`. */
  filters?: number;
  /** Default: `bands`. */
  dilation?: number;
}

/**
 * Remark 6: the bank whose polyphase matrix is the first `filters` rows or the first `dilation` columns of that of
 * the parameters. Fewer filters give W W* = I on the circle. A smaller dilation gives W* W = I: an oversampled
 * tight frame.
 */
export function constructNonSquare(
  parameters: AlpayParameters,
  shape: NonSquareShape,
  options?: AlpayOptions,
): ComplexBank | RationalBank {
  const { bands, factors, unitary = identity(bands) } = readAlpayParameters(parameters, options);
  const { filters = bands, dilation = bands } = shape;
  requireInteger('filters', filters, 1, bands);
  requireInteger('dilation', dilation, 2, bands);
  if (filters < bands && dilation < bands) {
    throw new ParameterError(
      'filters',
      `or dilation must be ${bands}: a smaller block is not orthonormal either way.`,
    );
  }
  const bank = productBank(factors, submatrix(unitary, 0, 0, bands, dilation));
  const analysis = bank.analysis.slice(0, filters);
  return isRationalBank(bank)
    ? { dilation, analysis, denominators: bank.denominators.slice(0, filters) }
    : { dilation, analysis };
}
