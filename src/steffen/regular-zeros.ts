import { type Big, compare, negate, sign, timesPowerOfTwo } from '../precision/big.js';
import { bigComplex, type BigComplex, type ComplexField, complexField } from '../precision/complex.js';
import { realField } from '../precision/real.js';
import { locateZeros, refineZeros } from '../precision/roots.js';
import { remember } from '../remember.js';
import { flatPolynomial } from './regular-formulas.js';

function coefficientsOf(bands: number, order: number, digits: number): Big[] {
  const field = realField(digits);
  const { numerators } = flatPolynomial({ bands, order });
  return numerators.map((value) => field.divide(value, numerators[0]));
}

const estimates = remember(512, (bands: number, order: number) => {
  // Evaluating near a zero cancels under a third of a digit per order.
  const digits = 25 + Math.ceil(order / 3);
  return locateZeros(complexField(digits), coefficientsOf(bands, order, digits));
});

/** The zeros of (37) in u = 2 - z - 1/z: the real one if there is one, and one of each conjugate pair. */
export const flatZeros = (bands: number, order: number, digits: number): BigComplex[] =>
  refineZeros(complexField(digits), coefficientsOf(bands, order, digits), estimates(bands, order));

/** The z inside the circle with 2 - z - 1/z = u. It is one over the other, which is free of cancellation. */
function insideZero(field: ComplexField, u: BigComplex): BigComplex {
  const sum = field.subtract(bigComplex(2), u);
  const gap = field.sqrt(field.multiply(u, field.subtract(u, bigComplex(4))));
  const [a, b] = [field.add(sum, gap), field.subtract(sum, gap)];
  return field.divide(bigComplex(2), field.log2(a) > field.log2(b) ? a : b);
}

/** The real factors of the minimum-phase Q in powers of 1/z, each with constant term 1, by rising modulus of zero. */
export const minimumPhaseFactors = remember(256, (bands: number, order: number, digits: number): Big[][] => {
  const field = complexField(digits);
  return flatZeros(bands, order, digits)
    .map((u) => insideZero(field, u))
    .map((z) => ({ z, size: field.squaredModulus(z) }))
    .sort((a, b) => compare(a.size, b.size))
    .map(({ z, size }) =>
      sign(z.im) === 0
        ? [field.real.one, negate(z.re)]
        : [field.real.one, negate(timesPowerOfTwo(z.re, 1)), size],
    );
});
