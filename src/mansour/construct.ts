import type { MansourParameters } from '../documents.js';
import { ParameterError } from '../errors.js';
import { conditionNumber, solve } from '../linalg/decompositions.js';
import { build, fromRows } from '../linalg/matrix.js';
import { equilibratedGamma } from './gamma.js';

/** Past this condition number fewer than four digits of the solution would be right. */
const SINGULAR = 1e12;

/** The scaling filter of Theorem 1: the solution of Gamma(v, sigma) h = (0, ..., 0, sqrt 2). */
export function constructMansour(parameters: MansourParameters): number[] {
  const gamma = fromRows(equilibratedGamma(parameters));
  if (!(conditionNumber(gamma) < SINGULAR)) {
    throw new ParameterError(
      'vector',
      'and sigma make Gamma singular to working precision. Make one of the last two entries of vector larger.',
    );
  }
  const length = gamma.rows;
  return Array.from(
    solve(
      gamma,
      build(length, 1, (i) => (i === length - 1 ? Math.sqrt(2 / length) : 0)),
    ).re,
  );
}
