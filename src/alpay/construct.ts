import { maxAbs, tabulate } from '../arrays.js';
import { coefficientSum, denominatorWith, isZero } from '../banks/complex-polynomial.js';
import { complexBank, type MatrixPolynomial } from '../banks/polyphase.js';
import { nearestOnCircle } from '../banks/poles.js';
import type { AlpayParameters, ComplexBank, RationalBank, Scalar } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { add, addScaled, adjointTimes, multiply, subtract } from '../linalg/arithmetic.js';
import { conjugate, imaginary, minus, modulus, real, scalar } from '../linalg/complex.js';
import { identity, type Matrix, zeros } from '../linalg/matrix.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { type AlpayOptions, readAlpayParameters, type UnitFactor } from './parameters.js';

/** A rational bank whose rounded coefficients could be off by more than this is refused. */
const LARGEST_ERROR = 1e-4;

const nonZeroPoles = (factors: readonly { pole: Scalar }[]): Scalar[] =>
  factors.map(({ pole }) => pole).filter((pole) => !isZero(pole));

/**
 * The factor by which a quotient of polynomials magnifies the rounding of its coefficients on the circle: the
 * largest sum of coefficients on the way to the denominator, over the smallest value of the denominator.
 */
export function quotientConditioning(factors: readonly { pole: Scalar }[]): number {
  const moving = nonZeroPoles(factors);
  const sums = moving.map((_, j) => coefficientSum(denominatorWith(moving.slice(j))));
  const reciprocals = moving.map((nearest) => {
    const w = nearestOnCircle(nearest);
    return moving.reduce<number>((total, pole) => total / modulus(minus(w, pole)), 1);
  });
  return Math.max(1, maxAbs(sums) * maxAbs(reciprocals));
}

/** Whether numerators and denominators in doubles can hold the filter to four digits. */
export const fitsCoefficients = (factors: readonly { pole: Scalar }[]): boolean =>
  ROUNDOFF.float64 * quotientConditioning(factors) <= LARGEST_ERROR;

/** (1 - pole x) V times the polynomial, which is ((1 - pole x) (I - v v*) + (x - conj(pole)) v v*) times it. */
function applyFactor(polynomial: MatrixPolynomial, { direction, pole }: UnitFactor): MatrixPolynomial {
  const none = zeros(polynomial[0].rows, polynomial[0].columns);
  const along = polynomial.map((coefficient) => multiply(direction, adjointTimes(direction, coefficient)));
  const across = polynomial.map((coefficient, n) => subtract(coefficient, along[n]));
  return tabulate(polynomial.length + 1, (n) =>
    add(
      addScaled(across[n] ?? none, minus(0, conjugate(pole)), along[n] ?? none),
      addScaled(along[n - 1] ?? none, minus(0, pole), across[n - 1] ?? none),
    ),
  );
}

/** The bank with polyphase matrix V_1 ... V_m times a constant, which has one column for each phase. */
export function productBank(factors: readonly UnitFactor[], constant: Matrix): ComplexBank | RationalBank {
  const dilation = constant.columns;
  const taps = dilation * (factors.length + 1);
  if (taps > LIMITS.taps) {
    throw new ParameterError('factors', `need ${taps} taps; the limit is ${LIMITS.taps}. Use fewer.`);
  }
  const poles = nonZeroPoles(factors);
  if (!fitsCoefficients(factors)) {
    throw new ParameterError(
      'factors',
      'have poles so close to each other and to the unit circle that coefficients in doubles would keep fewer than 4 digits of the filter. Use realizeAlpay or evaluateAlpay, which need no coefficients.',
    );
  }
  const bank = complexBank(factors.reduceRight(applyFactor, [constant]));
  if (poles.length === 0) return bank;
  const short = denominatorWith(poles.toReversed()).map((value) => scalar(real(value), imaginary(value)));
  const spread = (n: number): Scalar => (n % dilation === 0 ? short[n / dilation] : 0);
  return { ...bank, denominators: bank.analysis.map(() => tabulate(dilation * poles.length + 1, spread)) };
}

/**
 * The bank whose modulation matrix is the wavelet filter W(z) of (4.1), so that its polyphase matrix is
 * V_1 ... V_m U. It is FIR when every pole is zero, and otherwise rational with one common denominator.
 */
export function constructAlpay(
  parameters: AlpayParameters,
  options?: AlpayOptions,
): ComplexBank | RationalBank {
  const { bands, factors, unitary = identity(bands) } = readAlpayParameters(parameters, options);
  return productBank(factors, unitary);
}
