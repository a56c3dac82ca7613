// Krawczyk's test. For a box X about x and any matrix C, if
//
//     K = x - C f(x) + (I - C f'(X)) (X - x)
//
// lies inside X, then f has a zero in K. Where there are more unknowns than equations, the surplus is held still.
import { maxAbs, tabulate } from '../arrays.js';
import { ParameterError } from '../errors.js';
import { type Big, big, compare, log2, timesPowerOfTwo } from '../precision/big.js';
import { realField } from '../precision/real.js';
import { linearSolver } from '../precision/solve.js';
import {
  add,
  BITS,
  bound,
  dot,
  exact,
  greatest,
  type Interval,
  middle,
  multiply,
  NoEnclosure,
  ONE,
  roughly,
  signOf,
  subtract,
  sum,
  widened,
  ZERO,
} from './interval.js';
import { constant, type Jet, variable } from './jet.js';

/** It must be smooth on any box for which it returns. */
export type Equations = (unknowns: Jet[]) => Jet[];

const field = realField(Math.floor(BITS * Math.log10(2)));

const MOST_STEPS = 8;
/** The test takes the cube of this, which is some seconds. */
const MOST_EQUATIONS = 110;
const SMALLEST_RADIUS = timesPowerOfTwo(big(1), 16 - BITS);
/** A longer step of Newton's method leads to some other solution. */
const LONGEST_STEP = 2 ** -20;

/** One unknown for each row, by elimination with the largest pivot of each. Undefined if there are too few. */
function pivotsOf(rows: Jet[], candidates: number[]): number[] | undefined {
  const matrix = rows.map(({ slopes }) => candidates.map((at) => roughly(slopes.get(at) ?? ZERO)));
  const pivots = matrix.map((row, i) => {
    const pivot = row.map(Math.abs).indexOf(maxAbs(row));
    for (const later of matrix.slice(i + 1)) {
      const share = later[pivot] / row[pivot];
      row.forEach((value, j) => (later[j] = j === pivot ? 0 : later[j] - share * value));
    }
    return row[pivot] ? candidates[pivot] : -1;
  });
  return pivots.includes(-1) ? undefined : pivots;
}

/** The solver for the middle of the Jacobian matrix, or undefined if that is singular. */
function solverOf(jacobian: Interval[][]): ((right: readonly Big[]) => Big[]) | undefined {
  try {
    return linearSolver<Big>(
      field,
      jacobian.map((row) => row.map(middle)),
    );
  } catch (error) {
    if (error instanceof ParameterError) return undefined;
    throw error;
  }
}

/**
 * Intervals that hold an exact solution near the start, or undefined if none can be shown. An unknown that is held,
 * or left over, keeps its start, and the claim is true for every value in that.
 */
export function encloseSolution(
  equations: Equations,
  start: readonly Interval[],
  isHeld: (number: number) => boolean = () => false,
): Interval[] | undefined {
  const candidates = tabulate(start.length, (at) => at).filter((at) => !isHeld(at));
  const nearby = equations(
    start.map((value, at) => (isHeld(at) ? constant(value) : variable(widened(value, SMALLEST_RADIUS), at))),
  );
  // An equation can vanish with the held unknowns, whatever the others are.
  const isKept = nearby.map(({ value }) => signOf(value) !== 0);
  const kept = (rows: Jet[]) => rows.filter((_, i) => isKept[i]);
  if (kept(nearby).length > MOST_EQUATIONS)
    throw new NoEnclosure(`a solution of over ${MOST_EQUATIONS} equations has no enclosure`);
  const pivots = pivotsOf(kept(nearby), candidates);
  if (!pivots) return undefined;
  const whole = <T>(moving: T[], still: (value: Interval) => T): T[] =>
    start.map((value, at) => moving[pivots.indexOf(at)] ?? still(value));
  const over = (box: Interval[]) => equations(whole(box.map(variable), constant));
  const jacobianOf = (rows: Jet[]) => rows.map(({ slopes }) => pivots.map((_, j) => slopes.get(j) ?? ZERO));

  let point = pivots.map((at) => middle(start[at]));
  for (let count = 0; count < MOST_STEPS; count++) {
    const rows = kept(over(point.map(exact)));
    const solve = solverOf(jacobianOf(rows));
    const step = solve?.(rows.map(({ value }) => middle(value)));
    if (!solve || !step || step.some((move) => log2(move) > Math.log2(LONGEST_STEP))) return undefined;
    if (step.some((move) => log2(move) > -0.7 * BITS)) {
      point = point.map((value, j) => field.subtract(value, step[j]));
      continue;
    }
    const columns = pivots.map((_, j) => solve(pivots.map((_, i) => big(Number(i === j)))));
    const inverse = pivots.map((_, i) => columns.map((column) => exact(column[i])));
    const values = rows.map(({ value }) => value);
    const moves = inverse.map((row) => dot(row, values));
    const radius = timesPowerOfTwo(moves.map(bound).reduce(greatest, SMALLEST_RADIUS), 2);
    const box = point.map((value) => widened(exact(value), radius));
    const all = over(box);
    if (all.length !== isKept.length || all.some(({ value }, i) => !isKept[i] && signOf(value) !== 0))
      return undefined;
    const jacobian = jacobianOf(kept(all));
    const slopes = pivots.map((_, j) => jacobian.map((row) => row[j]));
    const image = inverse.map((row, i) => {
      const spread = slopes.map((column, j) =>
        multiply(subtract(i === j ? ONE : ZERO, dot(row, column)), subtract(box[j], exact(point[j]))),
      );
      return add(subtract(exact(point[i]), moves[i]), sum(spread));
    });
    const isInside = image.every(
      ({ low, high }, i) => compare(low, box[i].low) > 0 && compare(high, box[i].high) < 0,
    );
    return isInside ? whole(image, (value) => value) : undefined;
  }
  return undefined;
}
