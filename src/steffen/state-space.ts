// Section 5.1: from a realization of the scaling filter's polyphase row to the unitary matrix Y of a whole bank.
import { ParameterError } from '../errors.js';
import { polished } from '../factoring/polar.js';
import { adjoint, adjointTimes, multiply, subtract } from '../linalg/arithmetic.js';
import { hermitianFunction, symmetricEigenpairs } from '../linalg/decompositions.js';
import { build, fromBlocks, identity, type Matrix, submatrix } from '../linalg/matrix.js';
import { positiveConditioning } from '../measures/stein.js';
import { project } from '../realizations/basis.js';
import { type Realization, systemMatrix } from '../realizations/realization.js';
import { controllabilityGramian } from '../realizations/stein.js';

/** Theorem 3: the change of state (43) by T = W^(-1/2), where W solves the Lyapunov equation (45). */
export function balanceRow(realization: Realization): Realization {
  const gramian = controllabilityGramian(realization);
  if (positiveConditioning(gramian) === Infinity) {
    throw new ParameterError('realization', 'is not controllable to working precision. Give a minimal one.');
  }
  const forward = hermitianFunction(gramian, (value) => 1 / Math.sqrt(value));
  const back = hermitianFunction(gramian, Math.sqrt);
  return project(realization, forward, back);
}

/**
 * Section 5.1.1: appends Y_2 = Theta Sigma^(1/2) U^T to the orthonormal rows Y_1 of a real balanced realization,
 * where U Sigma U^T is the part of I - Y_1^T Y_1 that is not zero. Theta is the identity by default.
 */
export function completeBySvd(balanced: Realization, theta?: Matrix): Realization {
  const known = systemMatrix(balanced);
  const missing = known.columns - known.rows;
  const states = balanced.stateMatrix.rows;
  const rest = subtract(identity(known.columns), adjointTimes(known, known));
  const pairs = symmetricEigenpairs(rest).reverse();
  const root = build(known.columns, missing, (i, j) => pairs[j].vector[i] * Math.sqrt(pairs[j].value));
  const added = multiply(theta ?? identity(missing), adjoint(polished(root)));
  return {
    ...balanced,
    outputMatrix: fromBlocks([[balanced.outputMatrix], [submatrix(added, 0, 0, missing, states)]]),
    feedthrough: fromBlocks([
      [balanced.feedthrough],
      [submatrix(added, 0, states, missing, known.columns - states)],
    ]),
  };
}
