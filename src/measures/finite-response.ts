import type { MatrixPolynomial } from '../banks/polyphase.js';
import { distance, maxNorm, multiply } from '../linalg/arithmetic.js';
import type { Realization } from '../realizations/realization.js';
import type { Residual } from '../verdict/residual.js';

/**
 * C A^N = 0 for a polynomial of degree N, and the terms before that are its coefficients: C A^(n-1) B = F_n.
 * The second rules out a realization that ends only because it is zero. In a unitary system no factor has
 * norm above 1, so the errors of the N + 1 products add up.
 */
export function finiteResponse(realization: Realization, polynomial: MatrixPolynomial): Residual[] {
  let mismatch = distance(realization.feedthrough, polynomial[0]);
  let reach = realization.outputMatrix;
  for (const coefficient of polynomial.slice(1)) {
    mismatch = Math.max(mismatch, distance(multiply(reach, realization.inputMatrix), coefficient));
    reach = multiply(reach, realization.stateMatrix);
  }
  const size = polynomial.length * (realization.stateMatrix.rows + realization.feedthrough.rows);
  return [
    { name: 'the output matrix times the N-th power of the state matrix', value: maxNorm(reach), size },
    { name: 'the impulse response of the realization', value: mismatch, size },
  ];
}
