// With square roots R* R and L L* of the two Gramians, the Hankel singular values are those of R L. One rounding in
// each entry of the data moves them by up to
//
//     memory x sum over the states of |column of R| |row of L|,      memory = 1 / (1 - spectral radius^2),
//
// which no scaling of the states changes. A rational bank adds the sensitivity of its coefficients.
import { dot, maxAbs, sum, tabulate } from '../arrays.js';
import { WavecheckError } from '../errors.js';
import { adjoint, frobeniusNorm, multiply, scale, timesAdjoint } from '../linalg/arithmetic.js';
import { modulus, polar } from '../linalg/complex.js';
import { PRECISION } from '../linalg/iteration.js';
import { columnLengths, rowLength } from '../linalg/lengths.js';
import { allocate, diagonal, entry, fromBlocks, type Matrix } from '../linalg/matrix.js';
import { principalRows } from '../linalg/principal-rows.js';
import { orthonormalityGap } from '../measures/circle.js';
import { doubt } from '../verdict/doubt.js';
import { allowance, holds, IMPRECISE_LIMIT, isNear, ROUNDOFF } from '../verdict/judge.js';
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

export interface HankelOptions extends DataOptions {
  /** Give a real system real factors, at the price of twice the size. */
  keepReal?: boolean;
  /** Scale each output to the same energy first, which changes the values and not their number. */
  evenOutputs?: boolean;
}

/** The gain g for which F / g is nearest to lossless at three points of the circle, and how far it then is. */
function losslessFit(triangular: Realization): { gain: number; gap: number } {
  const values = tabulate(3, (k) => polar(1, 1 + k)).map(transferFunction(triangular));
  const gain = frobeniusNorm(values[0]) / Math.sqrt(Math.min(values[0].rows, values[0].columns));
  return { gain, gap: maxAbs(values.map((value) => orthonormalityGap(scale(value, 1 / gain)))) };
}

/** An output that is this much smaller than the terms that add up to it may be nothing but their rounding. */
const CANCELLED = 1e-8;

/** The factors that give each output energy 1, as in a lossless system that has no more outputs than inputs. */
function outputGains({ outputMatrix, feedthrough }: Realization, reached: Matrix): number[] {
  const responses = fromBlocks([[multiply(outputMatrix, reached), feedthrough]]);
  const reach = tabulate(reached.rows, (k) => rowLength(reached, k));
  return tabulate(feedthrough.rows, (i) => {
    const terms = sum(reach.map((length, k) => length * modulus(entry(outputMatrix, i, k))));
    return 1 / (Math.max(rowLength(responses, i), CANCELLED * terms) || 1);
  });
}

const NEARLY_LOSSLESS = 0.05;

export function hankelFactors(system: System, options: HankelOptions = {}): HankelFactors {
  const { roundoff = ROUNDOFF.float64, keepReal, evenOutputs } = options;
  requireRoundoff(roundoff);
  const realization = equilibrate(realizationOf(system));
  const { triangular: given, basis } = schurForm(realization);
  const radius = spectralRadius(given);
  if (!(radius < 1)) {
    throw new WavecheckError(
      `the system is not stable: it has a pole of modulus ${radius}. Hankel singular values need every pole inside the unit circle.`,
    );
  }
  const inputRoot = upsideDown(adjoint(observabilityRoot(dual(given)).root));
  const { rows: outputs, columns: inputs } = given.feedthrough;
  const keepsOutputs = !evenOutputs || (outputs > inputs && losslessFit(given).gap < NEARLY_LOSSLESS);
  const gains = keepsOutputs ? tabulate(outputs, () => 1) : outputGains(given, inputRoot);
  const [outputMatrix, feedthrough] = [given.outputMatrix, given.feedthrough].map((a) =>
    multiply(diagonal(gains), a),
  );
  const triangular = { ...given, outputMatrix, feedthrough };

  const isReal = keepReal && maxAbs(systemMatrix(realization).im) === 0;
  const [observed, reachedAdjoint] = [observabilityRoot(triangular).root, adjoint(inputRoot)]
    .map((root) => (basis ? timesAdjoint(root, basis) : root))
    .map((root) => (isReal ? realRoot(root) : root));
  const reached = adjoint(reachedAdjoint);
  const hankel = multiply(observed, reached);
  const total = frobeniusNorm(hankel);
  const spread = dot(columnLengths(observed), columnLengths(reachedAdjoint));
  if (!(total === 0 || (total > 1e-150 && total < 1e150)) || !(spread < Infinity) || gains.includes(0)) {
    throw new WavecheckError('the gain of the system is too far from 1 for doubles. Scale its output.');
  }
  const conditioning = spread / ((1 - radius) * (1 + radius)) + coefficientNoise(system, gains);
  const size = 1 + (ownRoundings(realization) * ROUNDOFF.float64) / roundoff;
  function rankOf(values: readonly number[]): number {
    // The allowance is capped, so it is taken relative to the gain.
    const unit = Math.max(values[0] ?? 0, frobeniusNorm(feedthrough)) || 1;
    const rounding = { name: 'a Hankel singular value', size, conditioning: conditioning / unit, roundoff };
    const noise = unit * allowance(rounding);
    const { gain, gap } = losslessFit(triangular);
    const slack = Math.max(noise / gain, IMPRECISE_LIMIT);
    const isLossless =
      gap <= slack && values.every((value) => Math.min(value / gain, Math.abs(value / gain - 1)) <= slack);
    const rank = values.filter((value) => value > (isLossless ? gain / 2 : noise)).length;
    const [kept, dropped] = [values[rank - 1], values[rank] ?? 0].map((value) => ({
      ...rounding,
      value: value / unit,
    }));
    if (!holds(dropped))
      doubt(
        `${dropped.name} of ${dropped.value.toExponential(1)} is taken for the noise of a lossless system`,
      );
    if (!isLossless && isNear(kept)) doubt(`${kept.name} is barely more than rounding explains`);
    return rank;
  }
  const floor = ((PRECISION / 2) * spread) / Math.sqrt(hankel.columns || 1);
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
 * a bank it is that of the polyphase matrix. A multiple of a system that is lossless to six digits counts as one.
 */
export function mcmillanDegree(system: System, options?: DataOptions): number {
  const { hankel, floor, rankOf } = hankelFactors(system, { ...options, evenOutputs: true });
  // A count needs few digits of each value.
  return rankOf(principalRows(hankel, floor, { cosine: 1e-7 }).values);
}
