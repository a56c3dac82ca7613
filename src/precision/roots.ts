// Zeros of a real polynomial whose coefficients are too ill-conditioned for doubles. Aberth's iteration keeps the
// estimates in doubles, and needs extended precision only to evaluate p / p'. Newton's method adds the digits.
import { tabulate } from '../arrays.js';
import type { Complex } from '../documents.js';
import { WavecheckError } from '../errors.js';
import { complex, conjugate, minus, modulus, over, plus, polar, times } from '../linalg/complex.js';
import { type Big, negate, timesPowerOfTwo, toDouble } from './big.js';
import { type BigComplex, type ComplexField, fromScalar } from './complex.js';

const MOST_STEPS = 200;
const diverged = () =>
  new WavecheckError('the zeros of a polynomial did not converge. Ask for a shorter filter.');

/** Divides by the real quadratic with zero z, which takes half the products of Horner's rule. */
function valueAt(field: ComplexField, coefficients: readonly Big[], z: BigComplex): BigComplex {
  const r = field.real;
  const weights = [r.one, timesPowerOfTwo(z.re, 1), negate(field.squaredModulus(z))];
  let [last, before] = [r.zero, r.zero];
  for (let k = coefficients.length - 1; k >= 0; k--)
    [last, before] = [r.dot(weights, [coefficients[k], last, before]), last];
  return { re: r.dot([last, z.re], [r.one, negate(before)]), im: r.multiply(z.im, before) };
}

function newtonStep(field: ComplexField, coefficients: readonly Big[]): (z: BigComplex) => BigComplex {
  const slope = coefficients.slice(1).map((value, k) => field.real.multiply(value, k + 1));
  return (z) => field.divide(valueAt(field, coefficients, z), valueAt(field, slope, z));
}

function stepInDoubles(coefficients: readonly number[], z: Complex): Complex {
  let [value, slope] = [complex(0), complex(0)];
  for (let k = coefficients.length - 1; k >= 0; k--)
    [value, slope] = [plus(times(value, z), coefficients[k]), plus(times(slope, z), value)];
  return over(value, slope);
}

/** Moves the zeros in place, and tells whether all came to rest. Each one off the axis stands for a pair. */
function aberth(zeros: Complex[], step: (z: Complex) => Complex, sweeps: number): boolean {
  const moving = new Set(zeros.keys());
  for (let sweep = 0; sweep < sweeps && moving.size > 0; sweep++) {
    for (const i of moving) {
      const z = zeros[i];
      let repulsion = complex(0);
      zeros.forEach((other, j) => {
        if (j !== i) repulsion = plus(repulsion, over(1, minus(z, other)));
        if (other.im !== 0) repulsion = plus(repulsion, over(1, minus(z, conjugate(other))));
      });
      const newton = step(z);
      const move = over(newton, minus(1, times(newton, repulsion)));
      if (!Number.isFinite(modulus(move))) continue;
      zeros[i] = complex(z.re - move.re, z.im === 0 ? 0 : Math.abs(z.im - move.im));
      if (modulus(move) < 1e-10 * modulus(z)) moving.delete(i);
    }
  }
  return moving.size === 0;
}

/**
 * The zeros with no negative imaginary part, to about ten digits or more. The polynomial must have simple zeros,
 * none real if its degree is even and one, negative, if it is odd.
 */
export function locateZeros(field: ComplexField, coefficients: readonly Big[]): Complex[] {
  const degree = coefficients.length - 1;
  const rounded = coefficients.map(toDouble);
  const radius = Math.abs(rounded[0] / rounded[degree]) ** (1 / degree);
  const zeros = tabulate(Math.ceil(degree / 2), (k) =>
    2 * k + 1 === degree ? complex(-radius) : polar(radius, (Math.PI * (2 * k + 2)) / (degree + 1)),
  );
  aberth(zeros, (z) => stepInDoubles(rounded, z), 20);
  const step = newtonStep(field, coefficients);
  const exactStep = (z: Complex): Complex => {
    const { re, im } = step(fromScalar(z));
    return complex(toDouble(re), toDouble(im));
  };
  if (!aberth(zeros, exactStep, MOST_STEPS)) throw diverged();
  return zeros;
}

/** The zeros near the estimates, as accurate as the precision and their conditioning allow. */
export function refineZeros(
  field: ComplexField,
  coefficients: readonly Big[],
  estimates: readonly Complex[],
): BigComplex[] {
  const step = newtonStep(field, coefficients);
  return estimates.map((estimate) => {
    let z = fromScalar(estimate);
    for (let count = 0; count < MOST_STEPS; count++) {
      const move = step(z);
      z = field.subtract(z, move);
      // The error after a step is about the square of the step.
      if (field.log2(move) - field.log2(z) < -field.real.bits / 2) return z;
    }
    throw diverged();
  });
}
