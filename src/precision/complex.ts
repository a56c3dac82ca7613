import type { Scalar } from '../documents.js';
import { imaginary, real, rootOfUnity, scalar } from '../linalg/complex.js';
import { type Big, big, log2, negate, type Operand, toDouble } from './big.js';
import type { Field } from './field.js';
import { type RealField, realField } from './real.js';

export interface BigComplex {
  readonly re: Big;
  readonly im: Big;
}

export interface ComplexField extends Field<BigComplex> {
  /** The real numbers at the same precision. */
  readonly real: RealField;
  scale(a: BigComplex, factor: Operand): BigComplex;
  squaredModulus(a: BigComplex): Big;
  /** The root with no negative real part. */
  sqrt(a: BigComplex): BigComplex;
  /** a to a whole power that is not negative. */
  power(a: BigComplex, exponent: number): BigComplex;
  /** exp(2 pi i k / n), exact at the quarter turns. */
  rootOfUnity(k: number, n: number): BigComplex;
}

export const bigComplex = (re: Operand, im: Operand = 0): BigComplex => ({ re: big(re), im: big(im) });
export const fromScalar = (a: Scalar): BigComplex => bigComplex(real(a), imaginary(a));
export const toScalar = ({ re, im }: BigComplex): Scalar => scalar(toDouble(re), toDouble(im));
export const bigConjugate = ({ re, im }: BigComplex): BigComplex => ({ re, im: negate(im) });

function log2Modulus({ re, im }: BigComplex): number {
  const [x, y] = [log2(re), log2(im)];
  return x === -Infinity ? y : Math.max(x, y) + Math.log2(1 + 4 ** -Math.abs(x - y)) / 2;
}

/** Complex arithmetic to `digits` significant digits. */
export function complexField(digits: number): ComplexField {
  const r = realField(digits);
  const field: ComplexField = {
    digits,
    real: r,
    zero: bigComplex(0),
    one: bigComplex(1),
    log2: log2Modulus,
    add: (a, b) => ({ re: r.add(a.re, b.re), im: r.add(a.im, b.im) }),
    subtract: (a, b) => ({ re: r.subtract(a.re, b.re), im: r.subtract(a.im, b.im) }),
    multiply: (a, b) => field.dot([a], [b]),
    scale: (a, factor) => ({ re: r.multiply(a.re, factor), im: r.multiply(a.im, factor) }),
    squaredModulus: ({ re, im }) => r.dot([re, im], [re, im]),
    divide(a, b) {
      const { re, im } = field.multiply(a, bigConjugate(b));
      const size = field.squaredModulus(b);
      return { re: r.divide(re, size), im: r.divide(im, size) };
    },
    dot(a, b) {
      const [left, forReal, forImaginary]: Big[][] = [[], [], []];
      a.forEach(({ re, im }, i) => {
        left.push(re, im);
        forReal.push(b[i].re, negate(b[i].im));
        forImaginary.push(b[i].im, b[i].re);
      });
      return { re: r.dot(left, forReal), im: r.dot(left, forImaginary) };
    },
    sqrt(a) {
      if (log2Modulus(a) === -Infinity) return field.zero;
      const leftHalf = a.re.significand < 0n;
      const larger = r.sqrt(r.dot([r.sqrt(field.squaredModulus(a)), a.re], [0.5, leftHalf ? -0.5 : 0.5]));
      const smaller = r.divide(a.im, r.multiply(larger, 2));
      if (!leftHalf) return { re: larger, im: smaller };
      return a.im.significand < 0n
        ? { re: negate(smaller), im: negate(larger) }
        : { re: smaller, im: larger };
    },
    power(a, exponent) {
      if (exponent === 0) return field.one;
      const half = field.power(field.multiply(a, a), exponent >> 1);
      return exponent % 2 === 0 ? half : field.multiply(half, a);
    },
    rootOfUnity(k, n) {
      let z = fromScalar(rootOfUnity(k, n));
      if ((4 * k) % n === 0) return z;
      // z (1 + (1 - z^n) / n) converges like Newton's step for z^n = 1, losing log2(n) bits each time.
      for (let good = 48 - Math.log2(n); good < r.bits; good *= 2) {
        const defect = field.subtract(field.one, field.power(z, n));
        z = field.add(z, field.scale(field.multiply(z, defect), r.divide(1, n)));
      }
      return z;
    },
  };
  return field;
}
