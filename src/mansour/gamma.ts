import { maxAbs, norm } from '../arrays.js';
import { alternatingFlip } from '../banks/two-band.js';
import type { MansourParameters } from '../documents.js';
import { LIMITS } from '../limits.js';
import { conditionNumber } from '../linalg/decompositions.js';
import { fromRows } from '../linalg/matrix.js';
import { requireDirection, requireFinite, requireList } from '../validate.js';

function requireParameters({ vector, sigma }: MansourParameters): void {
  requireList('vector', vector, 1, LIMITS.factors);
  requireDirection('vector', vector, vector.length);
  requireFinite('sigma', sigma);
}

/**
 * The rows of Gamma(v, sigma) in (17) and (18). With s = (v_K, ..., v_1, -sigma v_1, sigma v_2, ...), gamma_i
 * is the first 2i entries of s, padded on the left to length 2K + 2. Each gamma_i follows its alternating
 * flip, and so does the final row of ones.
 */
export function gammaRows({ vector, sigma }: MansourParameters): number[][] {
  const length = 2 * vector.length + 2;
  const sequence = vector
    .toReversed()
    .concat(vector.map((value, i) => (i % 2 === 0 ? -sigma : sigma) * value));
  const rows: number[][] = [];
  for (let padding = length - 2; padding >= 0; padding -= 2) {
    const row: number[] = [];
    for (let n = 0; n < length; n++) row.push(padding === 0 ? 1 : n < padding ? 0 : sequence[n - padding]);
    rows.push(alternatingFlip(row), row);
  }
  return rows;
}

/** Gamma with its rows scaled to length 1, which leaves the direction of the solution as it is. */
export function equilibratedGamma(parameters: MansourParameters): number[][] {
  requireParameters(parameters);
  // A power of two changes no digit, and keeps sigma v from overflowing.
  const unit = 2 ** Math.min(1023, Math.floor(Math.log2(maxAbs(parameters.vector))));
  const vector = parameters.vector.map((value) => value / unit / 64);
  return gammaRows({ vector, sigma: parameters.sigma }).map((row) => {
    const length = norm(row) || 1;
    return row.map((value) => value / length);
  });
}

/** How much solving for the filter magnifies rounding; Infinity where Gamma is singular. */
export const gammaConditioning = (parameters: MansourParameters): number =>
  conditionNumber(fromRows(equilibratedGamma(parameters)));
