import { tabulate } from '../arrays.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { add, kronecker, matrixPower, multiply } from '../linalg/arithmetic.js';
import { build, fromBlocks, identity, type Matrix, submatrix } from '../linalg/matrix.js';
import { impulseResponse, type Realization } from './realization.js';

export function requireStates(name: string, states: number): void {
  if (states > LIMITS.states) {
    throw new ParameterError(
      name,
      `needs ${states} states; the limit is ${LIMITS.states}. Use a shorter filter.`,
    );
  }
}

/** A realization of F(z^factor): every delay becomes `factor` of them. It is minimal when the given one is. */
export function expand(realization: Realization, factor: number): Realization {
  const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = realization;
  requireStates('the expanded filter', stateMatrix.rows * factor);
  const unit = (rows: number, columns: number, row: number): Matrix =>
    build(rows, columns, (i, j) => Number(i === row && j === 0));
  const shift = build(factor, factor, (i, j) => Number(j === i + 1));
  return {
    stateMatrix: add(
      kronecker(identity(stateMatrix.rows), shift),
      kronecker(stateMatrix, unit(factor, factor, factor - 1)),
    ),
    inputMatrix: kronecker(inputMatrix, unit(factor, 1, factor - 1)),
    outputMatrix: kronecker(outputMatrix, unit(1, factor, 0)),
    feedthrough,
  };
}

/**
 * The polyphase components of F side by side: block k has the impulse response f(factor n + k), which for n > 0 is
 * C (A^factor)^(n - 1) A^(factor - 1 + k) B.
 */
export function splitPhases(realization: Realization, factor: number): Realization {
  const { stateMatrix, inputMatrix, outputMatrix } = realization;
  const reached = [inputMatrix];
  for (let n = 0; n < 2 * factor - 2; n++) reached.push(multiply(stateMatrix, reached[n]));
  return {
    stateMatrix: matrixPower(stateMatrix, factor),
    inputMatrix: fromBlocks([tabulate(factor, (k) => reached[factor - 1 + k])]),
    outputMatrix,
    feedthrough: fromBlocks([impulseResponse(realization, factor)]),
  };
}

/** The first column of the function. */
export const firstInput = (realization: Realization): Realization => ({
  ...realization,
  inputMatrix: submatrix(realization.inputMatrix, 0, 0, realization.inputMatrix.rows, 1),
  feedthrough: submatrix(realization.feedthrough, 0, 0, realization.feedthrough.rows, 1),
});
