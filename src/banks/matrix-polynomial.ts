import { tabulate } from '../arrays.js';
import type { Scalar } from '../documents.js';
import { add, addInPlace, addScaled, adjoint, multiply, subtract } from '../linalg/arithmetic.js';
import { type Matrix, zeros } from '../linalg/matrix.js';
import type { MatrixPolynomial } from './polyphase.js';

/** The sum of coefficients[n] x^n. For a polyphase matrix, x is 1/z. */
export const evaluatePolynomial = (coefficients: MatrixPolynomial, x: Scalar): Matrix =>
  coefficients.reduceRight((value, coefficient) => addScaled(coefficient, x, value));

export function multiplyPolynomials(a: MatrixPolynomial, b: MatrixPolynomial): MatrixPolynomial {
  const result = tabulate(a.length + b.length - 1, () => zeros(a[0].rows, b[0].columns));
  a.forEach((left, i) =>
    b.forEach((right, j) => (result[i + j] = add(result[i + j], multiply(left, right)))),
  );
  return result;
}

/** (I - P + P x) F(x), where P projects onto the orthonormal columns of `basis`. */
export function applyProjectionFactor(basis: Matrix, polynomial: MatrixPolynomial): MatrixPolynomial {
  const turned = adjoint(basis);
  const delayed = polynomial.map((coefficient) => multiply(basis, multiply(turned, coefficient)));
  const kept = polynomial.map((coefficient, n) => subtract(coefficient, delayed[n]));
  for (let n = 1; n < kept.length; n++) addInPlace(kept[n], delayed[n - 1]);
  return [...kept, delayed[delayed.length - 1]];
}
