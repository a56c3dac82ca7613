import { norm } from '../arrays.js';
import type { Bank, MansourParameters } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { orthonormality, tapSum } from '../measures/orthonormality.js';
import { requireInteger, requireList, requireVector } from '../validate.js';
import { candidateParameters } from './candidates.js';
import { type Solver, solverFor } from './construct.js';
import { type Fit, fitOf, isExact, refined } from './refine.js';

export interface MansourFactors {
  /** `vector` has length 1. A filter has several sets of parameters; this one rebuilt it best. */
  parameters: MansourParameters;
  /** The largest difference between a given tap and that of `constructMansour(parameters)`. */
  error: number;
}

/** Lets in a table printed to three decimals. */
const NEARLY_UNITARY = 0.01;
/** Parameters that rebuild no better than this belong to another filter. */
const LARGEST_ERROR = 0.05;
/** Each try costs a decomposition of Gamma, so long filters get fewer: tries x taps^3 stays below this. */
const MOST_WORK = 2 ** 26;
/** The same for those that need extended precision, which are tried only while the error is above GOOD_ENOUGH. */
const MOST_PRECISE_WORK = 2 ** 21;
const GOOD_ENOUGH = 1e-12;

function lowPassOf({ dilation, analysis }: Bank): number[] {
  requireInteger('dilation', dilation, 2, 2);
  requireList('analysis', analysis, 1, 2);
  requireVector('analysis[0]', analysis[0], 2, 2 * LIMITS.factors + 2);
  const taps = [...analysis[0]];
  while (taps.length < 4 || taps.length % 2 === 1) taps.push(0);
  for (const { name, value } of [orthonormality(taps), tapSum(taps)]) {
    if (Math.abs(value) <= NEARLY_UNITARY) continue;
    throw new ParameterError(
      'analysis[0]',
      `is no unitary scaling filter: ${name} is off by ${Math.abs(value).toExponential(1)}. Give an orthogonal low-pass filter that sums to sqrt 2.`,
    );
  }
  return taps;
}

/** Gamma is regular when (v_K, v_(K-1)) is not zero, and a huge sigma belongs to a singular value of L near zero. */
const promise = ({ vector, sigma }: MansourParameters): number =>
  norm(vector.slice(-2)) / Math.hypot(1, sigma);

/**
 * The parameters of a two-band unitary scaling filter: the converse of Theorem 1. The filter first gains zeros at
 * its end, up to an even length of at least 4. Read `error`: tiny taps at both ends make Gamma ill-conditioned.
 * db2 to db38 come back within 1e-12, and the coiflets within 1e-10.
 */
export function factorMansour(bank: Bank): MansourFactors {
  const taps = lowPassOf(bank);
  const candidates = candidateParameters(taps).sort((a, b) => promise(b) - promise(a));
  let best: Fit | undefined;
  function offer(parameters: MansourParameters, solver: Solver): void {
    const fit = fitOf(parameters, taps, solver);
    if (fit && (!best || fit.error < best.error)) best = fit;
  }
  const slow: Parameters<typeof offer>[] = [];
  for (const parameters of candidates.slice(0, Math.ceil(MOST_WORK / taps.length ** 3))) {
    const solver = solverFor(parameters);
    if (solver.isSlow) slow.push([parameters, solver]);
    else offer(parameters, solver);
    if (best && isExact(best)) break;
  }
  for (const candidate of slow.slice(0, Math.ceil(MOST_PRECISE_WORK / taps.length ** 3)))
    if (!(best && best.error < GOOD_ENOUGH)) offer(...candidate);
  if (best && best.error <= LARGEST_ERROR) {
    const { parameters, error } = refined(best, taps);
    return { parameters, error };
  }
  throw new ParameterError(
    'analysis[0]',
    'has no parameters whose Gamma is regular to working precision. Remove any zeros at its ends, or use factorSteffen.',
  );
}
