// Polynomials with complex coefficients, constant term first. In a filter the variable is x = 1/z.
import { tabulate } from '../arrays.js';
import type { Complex, Scalar } from '../documents.js';
import { complex, imaginary, minus, modulus, over, real, times } from '../linalg/complex.js';
import { build } from '../linalg/matrix.js';
import { diagonalOf, schur } from '../linalg/schur.js';

export const isZero = (value: Scalar): boolean => real(value) === 0 && imaginary(value) === 0;

/** Without its final zeros, down to the constant term. */
export const trimmed = (coefficients: readonly Scalar[]): Scalar[] =>
  coefficients.slice(0, Math.max(1, coefficients.findLastIndex((value) => !isZero(value)) + 1));

/** The sum of the moduli of the coefficients, which bounds the polynomial on the unit circle. */
export const coefficientSum = (coefficients: readonly Scalar[]): number =>
  coefficients.reduce<number>((total, value) => total + modulus(value), 0);

export function valueAt(coefficients: readonly Scalar[], x: Scalar): Complex {
  const xRe = real(x);
  const xIm = imaginary(x);
  let re = 0;
  let im = 0;
  for (let n = coefficients.length - 1; n >= 0; n--) {
    const next = re * xRe - im * xIm + real(coefficients[n]);
    im = re * xIm + im * xRe + imaginary(coefficients[n]);
    re = next;
  }
  return complex(re, im);
}

/** The product of 1 - pole x over the poles. */
export const denominatorWith = (poles: readonly Scalar[]): Scalar[] =>
  poles.reduce<Scalar[]>(
    (rest, pole) => tabulate(rest.length + 1, (n) => minus(rest[n] ?? 0, times(pole, rest[n - 1] ?? 0))),
    [1],
  );

/**
 * The poles of 1 / denominator, largest first. They are eigenvalues of the companion matrix and are not polished:
 * so their product gives the coefficients back to rounding, even where each pole of a cluster is far off.
 */
export function polesOf(denominator: readonly Scalar[]): Complex[] {
  const [lead, ...rest] = trimmed(denominator);
  const companion = build(rest.length, rest.length, (i, j) =>
    i === 0 ? over(minus(0, rest[j]), lead) : Number(i === j + 1),
  );
  return diagonalOf(schur(companion).triangular).sort((a, b) => modulus(b) - modulus(a));
}

/** Every `step`-th coefficient, from `first` on. */
export const everyNth = <T>(coefficients: readonly T[], step: number, first = 0): T[] =>
  coefficients.filter((_, n) => n % step === first);

/** Whether the polynomial is one in x^step. */
export const isExpanded = (coefficients: readonly Scalar[], step: number): boolean =>
  coefficients.every((value, n) => n % step === 0 || isZero(value));
