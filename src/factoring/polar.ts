import { addScaled, adjointTimes, maxNorm, multiply, subtract } from '../linalg/arithmetic.js';
import { identity, type Matrix } from '../linalg/matrix.js';

const MOST_STEPS = 60;

/** Newton and Schulz's iteration squares the defect, so one step from here reaches rounding. */
const LAST_STEP = 1e-9;

/** The nearest matrix with orthonormal columns, for a matrix of full rank and of norm below sqrt 3. */
export function polished(matrix: Matrix): Matrix {
  let result = matrix;
  for (let step = 0; step < MOST_STEPS; step++) {
    const defect = subtract(adjointTimes(result, result), identity(result.columns));
    result = addScaled(result, -0.5, multiply(result, defect));
    if (!(maxNorm(defect) > LAST_STEP)) break;
  }
  return result;
}
