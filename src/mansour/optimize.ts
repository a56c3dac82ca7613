import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { dot, norm, tabulate } from '../arrays.js';
import type { MansourParameters } from '../documents.js';
import { ParameterError, WavecheckError } from '../errors.js';
import { fromRows } from '../linalg/matrix.js';
import { orthonormality } from '../measures/orthonormality.js';
import { requireInteger, requireVector } from '../validate.js';
import { IMPRECISE_LIMIT, ROUNDOFF } from '../verdict/judge.js';
import { constructMansour, solveGamma } from './construct.js';
import { equilibratedGamma } from './gamma.js';

/** The numbers that a design should make zero, as a smooth function of the taps. Their count must not vary. */
export type Objective = (taps: number[]) => number[];

export interface MansourSearch {
  /** The length K of the vector, from 1 to 20. The filter has 2K + 2 taps. */
  degree: number;
  objective: Objective;
  /** Tried before the built-in starting points. */
  start?: MansourParameters;
  /** The most starting points to try. Default 12. */
  starts?: number;
}

export interface MansourDesign {
  parameters: MansourParameters;
  taps: number[];
  /** The Euclidean length of the objective at `taps`. The search is local, so a smaller one may exist. */
  misfit: number;
}

const MOST_DEGREE = 20;
const MOST_STARTS = 1000;
/** The optimiser also takes steps uphill, so it runs in short rounds, each from the best point so far. */
const ROUND = { maxIterations: 12, errorTolerance: 0, centralDifference: true, gradientDifference: 1e-6 };
const MOST_ROUNDS = 25;
/** The optimiser keeps its damping above 1e-7. Magnifying the residuals makes that 1e-13 of a unit curvature. */
const GAIN = 1e3;

const unpack = (point: number[]): MansourParameters => ({
  vector: point.slice(0, -1),
  sigma: point[point.length - 1],
});

/** Scattered but fixed, with a last entry that keeps Gamma regular. */
const builtInStart = (degree: number, index: number): MansourParameters => ({
  vector: tabulate(degree, (k) =>
    k === degree - 1 ? 1 : Math.sin((index + 1) * (k + 2) ** 2) / (degree - k - 1),
  ),
  sigma: Math.tan(1.3 * Math.sin(2.4 * index + 0.5)),
});

/** The result, or undefined where the parameters are refused. */
function unlessSingular<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof WavecheckError) return undefined;
    throw error;
  }
}

/** One round of Levenberg-Marquardt. The filter ignores the length of v, so one more residual holds that at 1. */
function improve(from: MansourDesign, objective: Objective, damping: number): MansourParameters {
  const { vector, sigma } = from.parameters;
  const count = objective(from.taps).length + 1;
  const model = (point: number[]): ((index: number) => number) => {
    const at = unpack(point);
    const taps = unlessSingular(() => solveGamma(fromRows(equilibratedGamma(at))));
    // Near a singular Gamma the solution is no unitary filter, and the objective is promised one.
    const usable = taps && orthonormality(taps).value <= IMPRECISE_LIMIT;
    const values = usable ? [...objective(taps), dot(at.vector, at.vector) - 1] : [];
    return (index) => GAIN * (values[index] ?? NaN);
  };
  const { parameterValues } = levenbergMarquardt(
    { x: tabulate(count, (i) => i), y: tabulate(count, () => 0) },
    model,
    { ...ROUND, damping, initialValues: [...vector.map((value) => value / norm(vector)), sigma] },
  );
  return unpack(parameterValues);
}

function designAt(parameters: MansourParameters, taps: number[], objective: Objective): MansourDesign {
  const values = objective(taps);
  requireVector('objective(taps)', values, 1, Infinity);
  return { parameters, taps, misfit: norm(values) };
}

const isSolved = ({ taps, misfit }: MansourDesign): boolean => misfit <= taps.length * ROUNDOFF.float64;

function descend(start: MansourParameters, objective: Objective): MansourDesign {
  let best = designAt(start, constructMansour(start), objective);
  for (let round = 0, stalls = 0; round < MOST_ROUNDS && stalls < 2 && !isSolved(best); round++) {
    const parameters = improve(best, objective, (GAIN * best.misfit) ** 2 * 100 ** stalls);
    const taps = unlessSingular(() => constructMansour(parameters));
    const next = taps ? designAt(parameters, taps, objective) : best;
    stalls = next.misfit < 0.99 * best.misfit ? 0 : stalls + 1;
    if (next.misfit < best.misfit) best = next;
  }
  return best;
}

/** Least squares over (v, sigma), as in section 4. Every filter on the way is unitary, so nothing constrains it. */
export function optimizeMansour({ degree, objective, start, starts = 12 }: MansourSearch): MansourDesign {
  requireInteger('degree', degree, 1, MOST_DEGREE);
  requireInteger('starts', starts, 1, MOST_STARTS);
  if (typeof objective !== 'function')
    throw new ParameterError('objective', 'must be a function of the taps.');
  if (start) requireVector('start.vector', start.vector, degree);
  let best = descend(start ?? builtInStart(degree, 0), objective);
  for (let index = 1; index < starts && !isSolved(best); index++) {
    const next = descend(builtInStart(degree, index), objective);
    if (next.misfit < best.misfit) best = next;
  }
  return best;
}
