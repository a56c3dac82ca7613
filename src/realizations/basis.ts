import { ParameterError } from '../errors.js';
import { adjoint, belowDiagonal, isFiniteMatrix, multiply } from '../linalg/arithmetic.js';
import { conditionNumber, inverse } from '../linalg/decompositions.js';
import { columnLength, rowLength } from '../linalg/lengths.js';
import { copy, type Matrix } from '../linalg/matrix.js';
import { schur } from '../linalg/schur.js';
import type { Realization } from './realization.js';

/** (left A right, left B, C right, D). It has the same function when left and right are inverses. */
export const project = (realization: Realization, left: Matrix, right: Matrix): Realization => ({
  stateMatrix: multiply(left, multiply(realization.stateMatrix, right)),
  inputMatrix: multiply(left, realization.inputMatrix),
  outputMatrix: multiply(realization.outputMatrix, right),
  feedthrough: realization.feedthrough,
});

/** The same function in the state x' with x = basis x': (T^-1 A T, T^-1 B, C T, D). */
export function changeBasis(realization: Realization, basis: Matrix): Realization {
  const states = realization.stateMatrix.rows;
  if (basis.rows !== states || basis.columns !== states) {
    throw new ParameterError(
      'basis',
      `must be ${states} x ${states}, but is ${basis.rows} x ${basis.columns}.`,
    );
  }
  if (!isFiniteMatrix(basis) || !(conditionNumber(basis) * Number.EPSILON < 1)) {
    throw new ParameterError('basis', 'must be finite and invertible. Give it independent columns.');
  }
  return project(realization, inverse(basis), basis);
}

/** The Schur form, and the unitary basis that gives it; none where the state matrix was triangular already. */
export function schurForm(realization: Realization): { triangular: Realization; basis?: Matrix } {
  const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = realization;
  if (belowDiagonal(stateMatrix) === 0) return { triangular: realization };
  const { triangular, basis } = schur(stateMatrix);
  return {
    triangular: {
      stateMatrix: triangular,
      inputMatrix: multiply(adjoint(basis), inputMatrix),
      outputMatrix: multiply(outputMatrix, basis),
      feedthrough,
    },
    basis,
  };
}

/** The same function with an upper triangular state matrix, by a unitary change of basis. */
export const triangularize = (realization: Realization): Realization => schurForm(realization).triangular;

/**
 * The roundings in each entry of the matrices on the way to a value of the function. A Schur form rotates every
 * entry a few times for each state.
 */
export function ownRoundings({ stateMatrix, feedthrough }: Realization): number {
  const side = stateMatrix.rows + feedthrough.columns;
  return belowDiagonal(stateMatrix) === 0 ? Math.sqrt(side) : 2 * side;
}

function scaleLine({ re, im }: Matrix, start: number, step: number, count: number, factor: number): void {
  for (let k = 0, at = start; k < count; k++, at += step) {
    re[at] *= factor;
    im[at] *= factor;
  }
}

/**
 * The same function with each state scaled by a power of two, which is exact, until what feeds it and what it
 * feeds are of one size. A Schur form taken afterwards does not depend on the units of the states.
 */
export function equilibrate(realization: Realization): Realization {
  const [a, b, c] = [realization.stateMatrix, realization.inputMatrix, realization.outputMatrix].map(copy);
  const states = a.rows;
  for (let sweep = 0, moved = true; moved && sweep < 50; sweep++) {
    moved = false;
    for (let i = 0; i < states; i++) {
      const fed = Math.hypot(rowLength(a, i), rowLength(b, i));
      const feeding = Math.hypot(columnLength(a, i), columnLength(c, i));
      const factor = 2 ** Math.trunc(Math.log2(fed / feeding) / 2);
      if (factor === 1 || factor === 0 || !Number.isFinite(factor)) continue;
      scaleLine(a, i * states, 1, states, 1 / factor);
      scaleLine(b, i * b.columns, 1, b.columns, 1 / factor);
      scaleLine(a, i, states, states, factor);
      scaleLine(c, i, states, c.rows, factor);
      moved = true;
    }
  }
  return { stateMatrix: a, inputMatrix: b, outputMatrix: c, feedthrough: realization.feedthrough };
}
