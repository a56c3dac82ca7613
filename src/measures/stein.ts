// With H the solution of H - A* H A = C* C, the Stein equation M* diag(H, I) M = diag(H, I) has two more blocks:
//
//     A* H B + C* D = 0,      B* H B + D* D = I.
//
// One rounding in the solve moves them by about cond(H) roundings, and by sqrt(memory) times that for the first,
// where memory is 1 / (1 - spectral radius^2). The first is taken relative to sqrt(|H|), which makes it
// independent of the scale of the state.
import { add, adjointTimes, distanceFromIdentity, maxNorm, multiply } from '../linalg/arithmetic.js';
import { choleskyPivots } from '../linalg/cholesky.js';
import { unitOf } from '../linalg/iteration.js';
import { diagonal, type Matrix } from '../linalg/matrix.js';
import { diagonalOf } from '../linalg/schur.js';
import { project } from '../realizations/basis.js';
import type { Realization } from '../realizations/realization.js';
import { observabilityGramian } from '../realizations/stein.js';
import { doubt } from '../verdict/doubt.js';
import { ROUNDOFF, THRESHOLD } from '../verdict/judge.js';
import { exactly, type Residual } from '../verdict/residual.js';

/** An estimate of cond(H) from its Cholesky pivots; Infinity unless H is positive beyond rounding. */
export function positiveConditioning(gramian: Matrix): number {
  const smallest = Math.min(...choleskyPivots(gramian));
  const conditioning = gramian.rows === 0 ? 1 : maxNorm(gramian) / smallest;
  return smallest > 0 && THRESHOLD * ROUNDOFF.float64 * gramian.rows * conditioning < 1
    ? conditioning
    : Infinity;
}

export interface SteinOptions {
  /** 1 / (1 - spectral radius^2), or a bound on it. Default 1, as for an FIR filter. */
  memory?: number;
}

/** Past this, the units of the states may be all that makes H ill-conditioned. */
const BADLY_SCALED = 1e6;

/** The same function with each state scaled by a power of two, which is exact, so that the diagonal of H is near 1. */
function withEvenStates(realization: Realization, gramian: Matrix): Realization {
  const units = diagonalOf(gramian).map(({ re }) => unitOf(Math.sqrt(Math.abs(re))));
  return project(realization, diagonal(units), diagonal(units.map((unit) => 1 / unit)));
}

/** The Stein equation of a stable, minimal, lossless realization, with a positive H. */
export function stein(given: Realization, { memory = 1 }: SteinOptions = {}): Residual[] {
  let [realization, gramian] = [given, observabilityGramian(given)];
  let conditioning = positiveConditioning(gramian);
  if (conditioning > BADLY_SCALED) {
    realization = withEvenStates(given, gramian);
    gramian = observabilityGramian(realization);
    conditioning = positiveConditioning(gramian);
  }
  if (conditioning === Infinity) {
    if (Math.min(...choleskyPivots(gramian)) > 0) doubt('H is singular to working precision');
    return [exactly('H is positive definite', false, true)];
  }
  const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = realization;
  const size = stateMatrix.rows + feedthrough.rows;
  const weighted = multiply(gramian, inputMatrix);
  const cross = add(adjointTimes(stateMatrix, weighted), adjointTimes(outputMatrix, feedthrough));
  const corner = add(adjointTimes(inputMatrix, weighted), adjointTimes(feedthrough, feedthrough));
  return [
    { name: 'B* H B + D* D - I', value: distanceFromIdentity(corner), size, conditioning },
    {
      name: 'A* H B + C* D',
      value: maxNorm(cross) / Math.sqrt(maxNorm(gramian) || 1),
      size,
      conditioning: conditioning * Math.sqrt(memory),
    },
  ];
}
