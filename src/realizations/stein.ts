import { WavecheckError } from '../errors.js';
import {
  add,
  adjoint,
  adjointTimes,
  belowDiagonal,
  isFiniteMatrix,
  kronecker,
  maxNorm,
  multiply,
  subtract,
  timesAdjoint,
  transpose,
} from '../linalg/arithmetic.js';
import { solve } from '../linalg/decompositions.js';
import { copy, identity, type Matrix } from '../linalg/matrix.js';
import { ROUNDOFF } from '../verdict/judge.js';
import type { Realization } from './realization.js';
import { solveTriangularStein } from './triangular-stein.js';

/** The direct solve has side^2 unknowns. */
const LARGEST_DIRECT_SIDE = 24;

/** The sum of (A*)^k Q A^k, doubling the number of terms in each step; undefined if it diverges. */
function sumByDoubling(a: Matrix, q: Matrix): Matrix | undefined {
  let x = q;
  let power = a;
  for (let step = 0; step < 50 && isFiniteMatrix(x); step++) {
    const rest = adjointTimes(power, multiply(x, power));
    if (maxNorm(rest) <= ROUNDOFF.float64 * a.rows * maxNorm(x) && Number.isFinite(maxNorm(x))) return x;
    x = add(x, rest);
    power = multiply(power, power);
  }
  return undefined;
}

function solveDirectly(a: Matrix, q: Matrix): Matrix {
  if (a.rows > LARGEST_DIRECT_SIDE) {
    throw new WavecheckError(
      `the state matrix is unstable, not triangular and larger than ${LARGEST_DIRECT_SIDE} x ${LARGEST_DIRECT_SIDE}; bring it to upper triangular form first`,
    );
  }
  const operator = subtract(identity(a.rows ** 2), kronecker(adjoint(a), transpose(a)));
  return { ...solve(operator, { ...q, rows: a.rows ** 2, columns: 1 }), rows: a.rows, columns: a.rows };
}

/** The X with X - A* X A = Q, for a positive semidefinite Q. A need not be stable. */
export function solveStein(a: Matrix, q: Matrix): Matrix {
  if (belowDiagonal(a) === 0) return solveTriangularStein(a, q);
  return sumByDoubling(a, q) ?? solveDirectly(a, q);
}

/** The matrix turned by half a turn, which makes a lower triangular one upper triangular. */
function turned(a: Matrix): Matrix {
  const result = copy(a);
  result.re.reverse();
  result.im.reverse();
  return result;
}

/** The X with X - A X A* = Q, for a positive semidefinite Q. */
export const solveLyapunov = (a: Matrix, q: Matrix): Matrix =>
  turned(solveStein(turned(adjoint(a)), turned(q)));

/** The H with H - A* H A = C* C. */
export const observabilityGramian = ({ stateMatrix, outputMatrix }: Realization): Matrix =>
  solveStein(stateMatrix, adjointTimes(outputMatrix, outputMatrix));

/** The W with W - A W A* = B B*. */
export const controllabilityGramian = ({ stateMatrix, inputMatrix }: Realization): Matrix =>
  solveLyapunov(stateMatrix, timesAdjoint(inputMatrix, inputMatrix));
