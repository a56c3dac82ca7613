import { tabulate } from '../arrays.js';
import type { MansourParameters } from '../documents.js';
import { ParameterError } from '../errors.js';
import { conditionNumber, solve } from '../linalg/decompositions.js';
import { build, fromRows, type Matrix } from '../linalg/matrix.js';
import { equilibratedGamma } from './gamma.js';
import { MOST_PRECISE_TAPS, solvePrecisely } from './precise.js';

/** Past this condition number fewer than four digits of the solution would be right. */
export const SINGULAR = 1e12;

/** Past this one, fewer than eight would. */
const ILL_CONDITIONED = 1e8;

const singular = (): ParameterError =>
  new ParameterError(
    'vector',
    'and sigma make Gamma singular to working precision. Make one of the last two entries of vector larger.',
  );

/** Gamma with rows of length 1, refused where it is singular. */
export function regularGamma(parameters: MansourParameters): Matrix {
  const gamma = fromRows(equilibratedGamma(parameters));
  if (!(conditionNumber(gamma) < SINGULAR)) throw singular();
  return gamma;
}

/** The solution of (23), for a Gamma with rows of length 1. */
export function solveGamma(gamma: Matrix): number[] {
  const length = gamma.rows;
  const sums = build(length, 1, (i) => (i === length - 1 ? Math.sqrt(2 / length) : 0));
  const { re } = solve(gamma, sums);
  return tabulate(length, (n) => re[n]);
}

export interface Solver {
  /** It takes extended precision, and a hundred times as long. */
  isSlow: boolean;
  /** Undefined where Gamma is singular. */
  solve(): number[] | undefined;
}

export function solverFor(parameters: MansourParameters): Solver {
  const gamma = fromRows(equilibratedGamma(parameters));
  const conditioning = conditionNumber(gamma);
  if (!(conditioning < ILL_CONDITIONED) && gamma.rows <= MOST_PRECISE_TAPS)
    return { isSlow: true, solve: () => solvePrecisely(parameters) };
  return { isSlow: false, solve: () => (conditioning < SINGULAR ? solveGamma(gamma) : undefined) };
}

/** The scaling filter of Theorem 1: the solution of Gamma(v, sigma) h = (0, ..., 0, sqrt 2). */
export function constructMansour(parameters: MansourParameters): number[] {
  const taps = solverFor(parameters).solve();
  if (!taps) throw singular();
  return taps;
}
