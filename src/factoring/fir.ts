import { polynomialDistance } from '../banks/distance.js';
import { applyProjectionFactor } from '../banks/matrix-polynomial.js';
import type { MatrixPolynomial } from '../banks/polyphase.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { isFiniteMatrix, maxNorm, transpose } from '../linalg/arithmetic.js';
import type { Matrix } from '../linalg/matrix.js';
import { firHankelEnergy } from '../measures/degree.js';
import { paraunitarity } from '../measures/unitarity.js';
import { requireList } from '../validate.js';
import { IMPRECISE_LIMIT, ROUNDOFF } from '../verdict/judge.js';
import { attempts, constantOf } from './attempts.js';

const LARGEST_SIDE = 2 * LIMITS.bands;

/** F(x) = (I - P_1 + P_1 x) ... (I - P_m + P_m x) U. */
export interface FirFactors {
  /** The orthonormal columns of bases[j] span the range of P_j. One factor per column gives the same product. */
  bases: Matrix[];
  /** U, which is F(1). It has the shape of F, and orthonormal columns. */
  constant: Matrix;
}

export interface Factored<Parameters> {
  parameters: Parameters;
  /** The largest difference between a coefficient given and the one rebuilt from the parameters. */
  error: number;
}

export const multiplyFactors = ({ bases, constant }: FirFactors): MatrixPolynomial =>
  bases.reduceRight((rest, basis) => applyProjectionFactor(basis, rest), [constant]);

function requireShape(name: string, polynomial: MatrixPolynomial): void {
  requireList(name, polynomial, 1, LIMITS.taps);
  const { rows, columns } = polynomial[0];
  if (columns < 1 || columns > rows) {
    throw new ParameterError(
      name,
      `is ${rows} x ${columns}, but must be square or tall. Factor its transpose.`,
    );
  }
  if (rows > LARGEST_SIDE)
    throw new ParameterError(name, `has ${rows} rows, but at most ${LARGEST_SIDE} are supported.`);
  polynomial.forEach((coefficient, n) => {
    if (coefficient.rows !== rows || coefficient.columns !== columns)
      throw new ParameterError(`${name}[${n}]`, `must be ${rows} x ${columns}, like the first coefficient.`);
    if (!isFiniteMatrix(coefficient)) throw new ParameterError(`${name}[${n}]`, 'holds NaN or Infinity.');
  });
}

function requireFactorCount(name: string, count: number): void {
  if (count > LIMITS.factors)
    throw new ParameterError(name, `needs ${count} factors, but at most ${LIMITS.factors} are supported.`);
}

/** How far the rows are from orthonormal on the circle. Refuses more than float32 or 7 printed digits explain. */
export function requireParaunitary(name: string, rows: MatrixPolynomial): number {
  const { value } = paraunitarity(rows);
  if (value <= IMPRECISE_LIMIT) return value;
  throw new ParameterError(
    name,
    `is not paraunitary: its shifts are off orthonormal by ${value.toExponential(1)}, and at most ${IMPRECISE_LIMIT.toExponential(0)} is accepted. Check its scale and dilation; if its taps are only rounded, repair them with nearestParaunitary first.`,
  );
}

/**
 * Factors a real or complex polynomial, square or tall, whose columns are orthonormal on the unit circle. Real
 * input gets real factors, and the ranks of a square one add up to its McMillan degree. Methods are tried from
 * the cheapest until one rebuilds the input to rounding; failing that the best is returned, so read `error`.
 * `name` is what a refusal calls the input.
 */
export function factorFir(polynomial: MatrixPolynomial, name = 'polynomial'): Factored<FirFactors> {
  requireShape(name, polynomial);
  const given = polynomial.slice(
    0,
    Math.max(
      0,
      polynomial.findLastIndex((term) => maxNorm(term) > 0),
    ) + 1,
  );
  const { rows, columns } = given[0];
  requireFactorCount(name, given.length - 1);
  const noise = requireParaunitary(name, given.map(transpose));
  if (rows === columns) requireFactorCount(name, Math.round(firHankelEnergy(given)));
  const goal = 2 * ROUNDOFF.float64 * rows * given.length + 4 * noise;
  const constant = constantOf(given);
  let best: Factored<FirFactors> = { parameters: { bases: [], constant }, error: Infinity };
  for (const bases of attempts(given, noise)) {
    const parameters = { bases: bases.filter((basis) => basis.columns > 0), constant };
    const error = polynomialDistance(multiplyFactors(parameters), given);
    if (error < best.error) best = { parameters, error };
    if (error <= goal) break;
  }
  return best;
}
