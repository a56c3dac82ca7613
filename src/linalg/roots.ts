import { tabulate } from '../arrays.js';
import type { Complex, Scalar } from '../documents.js';
import { LIMITS } from '../limits.js';
import { requireDirection, requireList } from '../validate.js';
import { complex, modulus, over, times } from './complex.js';
import { eigenvalues } from './eigenvalues.js';
import { build } from './matrix.js';

/**
 * The roots of c_0 z^n + c_1 z^(n-1) + ... + c_n, largest modulus first. For taps these are the zeros of
 * H(z) = sum h(n) z^-n. Leading zeros lower the degree. The roots are the eigenvalues of the companion matrix,
 * so the cost is cubic, and a root of multiplicity m keeps about 16 / m digits.
 */
export function polynomialRoots(coefficients: readonly Scalar[]): Complex[] {
  requireList('coefficients', coefficients, 1, LIMITS.states + 1);
  requireDirection('coefficients', coefficients, coefficients.length);
  const first = coefficients.findIndex((value) => modulus(value) > 0);
  const last = coefficients.findLastIndex((value) => modulus(value) > 0);
  const companion = build(last - first, last - first, (i, j) =>
    i === 0 ? times(-1, over(coefficients[first + 1 + j], coefficients[first])) : Number(i === j + 1),
  );
  return [...eigenvalues(companion), ...tabulate(coefficients.length - 1 - last, () => complex(0))];
}
