// With square roots R* R and L L* of the two Gramians, the Hankel singular values are those of R L. One rounding in
// each entry of the data moves them by up to
//
//     memory x sum over the states of |column of R| |row of L|,      memory = 1 / (1 - spectral radius^2),
//
// which no scaling of the states changes. A rational bank adds the sensitivity of its coefficients.
import { dot, maxAbs, tabulate } from '../arrays.js';
import { WavecheckError } from '../errors.js';
import { adjoint, frobeniusNorm, multiply, timesAdjoint } from '../linalg/arithmetic.js';
import { polar } from '../linalg/complex.js';
import { columnLengths } from '../linalg/lengths.js';
import { allocate, fromBlocks, type Matrix } from '../linalg/matrix.js';
import { principalRows } from '../linalg/principal-rows.js';
import { orthonormalityGap } from '../measures/circle.js';
import { allowance, IMPRECISE_LIMIT, ROUNDOFF } from '../verdict/judge.js';
import { equilibrate, ownRoundings, schurForm } from './basis.js';
import { type Realization, systemMatrix } from './realization.js';
import { dual, spectralRadius, transferFunction, upsideDown } from './resolvent.js';
import { observabilityRoot } from './square-root.js';
import { coefficientNoise, type DataOptions, realizationOf, requireRoundoff, type System } from './system.js';

export interface HankelFactors {
  /** The given system with its states scaled: the basis of the two factors. */
  realization: Realization;
  /** R */
  observed: Matrix;
  /** L */
  reached: Matrix;
  /** R L */
  hankel: Matrix;
  /** What is below this in R L is the rounding of that product. */
  floor: number;
  /** How many of the Hankel singular values, largest first, are more than the data's rounding. */
  rankOf(values: readonly number[]): number;
}

/** A real matrix with the same R* R, where that is real. */
function realRoot(root: Matrix): Matrix {
  if (maxAbs(root.im) === 0) return root;
  const im = allocate(root.im.length);
  return fromBlocks([[{ ...root, im }], [{ ...root, re: root.im, im }]]);
}

/** With `keepReal`, a real system gets real factors, at the price of twice the size. */
export function hankelFactors(system: System, options: DataOptions = {}, keepReal = false): HankelFactors {
  const { roundoff = ROUNDOFF.float64 } = options;
  requireRoundoff(roundoff);
  const realization = equilibrate(realizationOf(system));
  const { triangular, basis } = schurForm(realization);
  const radius = spectralRadius(triangular);
  if (!(radius < 1)) {
    throw new WavecheckError(
      `the system is not stable: it has a pole of modulus ${radius}. Hankel singular values need every pole inside the unit circle.`,
    );
  }
  const isReal = keepReal && maxAbs(systemMatrix(realization).im) === 0;
  const [observed, reachedAdjoint] = [
    observabilityRoot(triangular).root,
    adjoint(upsideDown(adjoint(observabilityRoot(dual(triangular)).root))),
  ]
    .map((root) => (basis ? timesAdjoint(root, basis) : root))
    .map((root) => (isReal ? realRoot(root) : root));
  const reached = adjoint(reachedAdjoint);
  const hankel = multiply(observed, reached);
  const total = frobeniusNorm(hankel);
  if (!(total === 0 || (total > 1e-150 && total < 1e150))) {
    throw new WavecheckError('the gain of the system is too far from 1 for doubles. Scale its output.');
  }
  const spread = dot(columnLengths(observed), columnLengths(reachedAdjoint));
  const conditioning = spread / ((1 - radius) * (1 + radius)) + coefficientNoise(system);
  const size = 1 + (ownRoundings(realization) * ROUNDOFF.float64) / roundoff;
  function rankOf(values: readonly number[]): number {
    const largest = values[0] ?? 0;
    // The allowance is capped, so it is taken relative to the gain.
    const gain = Math.max(largest, frobeniusNorm(realization.feedthrough));
    const noise = gain === 0 ? 0 : gain * allowance({ size, conditioning: conditioning / gain, roundoff });
    const slack = Math.max(noise, IMPRECISE_LIMIT);
    const isLossless =
      values.every((value) => Math.min(value, Math.abs(value - 1)) <= slack) &&
      tabulate(3, (k) => polar(1, 1 + k))
        .map(transferFunction(triangular))
        .every((value) => orthonormalityGap(value) <= slack);
    return values.filter((value) => value > (isLossless ? 0.5 : noise)).length;
  }
  const floor = (ROUNDOFF.float64 * spread) / Math.sqrt(hankel.columns || 1);
  return { realization, observed, reached, hankel, floor, rankOf };
}

/** The Hankel singular values of a stable system, largest first: one for each state of its realization. */
export function hankelSingularValues(system: System): number[] {
  const { hankel, floor } = hankelFactors(system);
  const { values } = principalRows(hankel, floor);
  return tabulate(hankel.rows, (k) => values[k] ?? 0);
}

/**
 * The McMillan degree of a stable system: the number of Hankel singular values that rounding does not explain. For
 * a bank it is that of the polyphase matrix. A system that is lossless to six digits counts as lossless.
 */
export function mcmillanDegree(system: System, options?: DataOptions): number {
  const { hankel, floor, rankOf } = hankelFactors(system, options);
  // A count needs few digits of each value.
  return rankOf(principalRows(hankel, floor, { cosine: 1e-7 }).values);
}
