// The symmetric pairs of Cohen, Daubechies and Feauveau. The product of the two low-pass filters is the squared
// magnitude of the Daubechies filter of order K: 2K zeros at z = -1, times a polynomial P_K in u = 2 - z - 1/z.
// A pair is one way to share out those zeros.
import { type Big, big, negate, sign, timesPowerOfTwo } from '../precision/big.js';
import { type BigComplex, type ComplexField, complexField } from '../precision/complex.js';
import { boxPower } from '../precision/integers.js';
import { polynomialProduct } from '../precision/polynomial.js';
import type { RealField } from '../precision/real.js';
import { flatPolynomial } from '../steffen/regular-formulas.js';
import { flatZeros } from '../steffen/regular-zeros.js';

export interface SymmetricPair {
  /** The zeros at z = -1 of the analysis and of the synthesis low-pass. */
  zerosAtPi: readonly [number, number];
  /** The real zeros or conjugate pairs of P_K, counted by rising modulus, that go to synthesis. None for a spline. */
  toSynthesis: readonly number[];
}

const U = [-1, 2, -1].map(big);

/** The symmetric taps of a polynomial in u. */
const inPowersOfZ = (field: RealField, polynomial: readonly Big[]): Big[] =>
  polynomial.slice(0, -1).reduceRight((taps, coefficient) => {
    const next = polynomialProduct(field, taps, U);
    return next.with(next.length >> 1, field.add(next[next.length >> 1], coefficient));
  }, polynomial.slice(-1));

const realFactor = (field: ComplexField, u: BigComplex): Big[] =>
  sign(u.im) === 0
    ? [negate(u.re), field.real.one]
    : [field.squaredModulus(u), negate(timesPowerOfTwo(u.re, 1)), field.real.one];

/** P_K as the product of the analysis share and the synthesis share. A spline's stays in whole numbers. */
function shares(field: ComplexField, order: number, toSynthesis: readonly number[]): Big[][] {
  if (toSynthesis.length === 0)
    return [flatPolynomial({ bands: 2, order }).numerators.map(big), [field.real.one]];
  const factors = flatZeros(2, order, field.digits)
    .sort((a, b) => field.log2(a) - field.log2(b))
    .map((u) => realFactor(field, u));
  return [false, true].map((isSynthesis) =>
    factors
      .filter((_, j) => toSynthesis.includes(j) === isSynthesis)
      .reduce((a, b) => polynomialProduct(field.real, a, b)),
  );
}

/** The analysis and the synthesis low-pass, with no padding. Each sums to sqrt 2. */
export function symmetricPair({ zerosAtPi, toSynthesis }: SymmetricPair, digits: number): Big[][] {
  const field = complexField(digits);
  const r = field.real;
  return shares(field, (zerosAtPi[0] + zerosAtPi[1]) / 2, toSynthesis).map((share, side) => {
    const taps = polynomialProduct(r, boxPower(2, zerosAtPi[side]).map(big), inPowersOfZ(r, share));
    const scale = r.divide(r.sqrt(2), r.sum(taps));
    return taps.map((tap) => r.multiply(tap, scale));
  });
}
