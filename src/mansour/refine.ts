import { Matrix, QrDecomposition } from 'ml-matrix';
import { maxAbs, maxDifference, norm } from '../arrays.js';
import type { MansourParameters } from '../documents.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { SINGULAR, solverFor } from './construct.js';
import { mansourDerivatives } from './derivative.js';
import { gammaConditioning } from './gamma.js';

/** Parameters, the filter they give, and its largest difference from the one that was sought. */
export interface Fit {
  parameters: MansourParameters;
  rebuilt: number[];
  error: number;
}

const MOST_STEPS = 4;

/** Undefined where Gamma is singular. */
export function fitOf(
  parameters: MansourParameters,
  taps: readonly number[],
  solver = solverFor(parameters),
): Fit | undefined {
  const rebuilt = solver.solve();
  return rebuilt && { parameters, rebuilt, error: maxDifference(rebuilt, taps) };
}

export const isExact = ({ rebuilt, error }: Fit): boolean => error <= rebuilt.length * ROUNDOFF.float64;

/** One Gauss-Newton step. The filter ignores the length of v, so the largest entry of v is held still. */
function stepFrom({ parameters, rebuilt }: Fit, taps: readonly number[]): Fit | undefined {
  if (!(gammaConditioning(parameters) < SINGULAR)) return undefined;
  const { vector, sigma } = parameters;
  const held = vector.map(Math.abs).indexOf(maxAbs(vector));
  const slopes = new QrDecomposition(
    new Matrix(mansourDerivatives(parameters).toSpliced(held, 1)).transpose(),
  );
  if (!slopes.isFullRank()) return undefined;
  const gap = Matrix.columnVector(taps.map((tap, n) => tap - rebuilt[n]));
  const step = slopes.solve(gap).to1DArray().toSpliced(held, 0, 0);
  if (!step.every(Number.isFinite)) return undefined;
  const moved = vector.map((value, k) => value + step[k]);
  const length = norm(moved);
  return fitOf({ vector: moved.map((value) => value / length), sigma: sigma + step[vector.length] }, taps);
}

/**
 * An eigenvector is exact to a rounding of its largest entry, but Gamma needs the last two entries to a rounding of
 * their own size, which can be far smaller. Newton's method restores those digits.
 */
export function refined(start: Fit, taps: readonly number[]): Fit {
  let best = start;
  for (let count = 0; count < MOST_STEPS && !isExact(best); count++) {
    const next = stepFrom(best, taps);
    if (!next || !(next.error < best.error)) break;
    best = next;
  }
  return best;
}
