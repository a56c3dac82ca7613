import { multiply } from '../linalg/arithmetic.js';
import { fromBlocks, place, zeros } from '../linalg/matrix.js';
import type { Realization } from './realization.js';

/**
 * A realization of the product left(z) right(z) (Alpay, Jorgensen and Lewkowicz, Observation 5.1).
 * The state matrix is upper triangular when both given ones are.
 */
export function cascade(left: Realization, right: Realization): Realization {
  const offset = left.stateMatrix.rows;
  const stateMatrix = zeros(offset + right.stateMatrix.rows);
  place(stateMatrix, 0, 0, left.stateMatrix);
  place(stateMatrix, 0, offset, multiply(left.inputMatrix, right.outputMatrix));
  place(stateMatrix, offset, offset, right.stateMatrix);
  return {
    stateMatrix,
    inputMatrix: fromBlocks([[multiply(left.inputMatrix, right.feedthrough)], [right.inputMatrix]]),
    outputMatrix: fromBlocks([[left.outputMatrix, multiply(left.feedthrough, right.outputMatrix)]]),
    feedthrough: multiply(left.feedthrough, right.feedthrough),
  };
}
