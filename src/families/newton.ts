// Newton's method for fewer equations than unknowns. Each step is the shortest that meets the linearized equations,
// with the damping of Levenberg and Marquardt, so a start goes to a solution near it.
import { dot, maxAbs, norm, tabulate } from '../arrays.js';
import { allocate } from '../linalg/matrix.js';
import type { Big } from '../precision/big.js';
import { realField } from '../precision/real.js';
import { ROUNDOFF } from '../verdict/judge.js';

/** The values of some equations at a point, and the gradient of each, which has a length of about 1. */
export interface Linearized {
  values: number[];
  /** Entries past the last unknown are ignored. */
  gradients: ArrayLike<number>[];
  /** Some equations follow from the others, so a gradient that is nearly dependent is taken for dependent. */
  isRedundant?: boolean;
}

export type System = (point: readonly number[]) => Linearized;

/** What is left of a gradient beside the earlier ones is rounding below this. */
const DEPENDENT = 1e-14;
/** The same among redundant equations. */
const REDUNDANT = 1e-7;

/** Orthonormal rows, by modified Gram-Schmidt. Each carries the same combination of the right sides. */
class Rows {
  readonly rows: Float64Array[] = [];
  readonly sides: number[] = [];

  /** A row may be longer than the earlier ones. It is left out if less than `least` of it is new. */
  add(row: Float64Array, side: number, least: number): boolean {
    for (let k = 0; k < this.rows.length; k++) {
      const earlier = this.rows[k];
      let share = 0;
      for (let i = 0; i < earlier.length; i++) share += earlier[i] * row[i];
      for (let i = 0; i < earlier.length; i++) row[i] -= share * earlier[i];
      side -= share * this.sides[k];
    }
    const length = Math.sqrt(dot(row, row));
    if (!(length > least)) return false;
    for (let i = 0; i < row.length; i++) row[i] /= length;
    this.rows.push(row);
    this.sides.push(side / length);
    return true;
  }
}

function rowOf(gradient: ArrayLike<number>, unknowns: number, length = unknowns): Float64Array {
  const row = allocate(length);
  for (let i = 0; i < unknowns; i++) row[i] = gradient[i];
  return row;
}

/** The d that minimizes |J d - values|^2 + damping^2 |d|^2. Dependent equations do no harm. */
export function shortestStep({ values, gradients }: Linearized, unknowns: number, damping: number): number[] {
  const found = new Rows();
  gradients.forEach((gradient, i) => {
    const row = rowOf(gradient, unknowns, unknowns + i + 1);
    row[unknowns + i] = damping;
    found.add(row, values[i], DEPENDENT);
  });
  // This order is what makes the method backward stable (Bjorck and Paige).
  const step = allocate(unknowns + values.length);
  for (let k = found.rows.length - 1; k >= 0; k--) {
    const row = found.rows[k];
    const share = found.sides[k] - dot(row, step);
    for (let i = 0; i < row.length; i++) step[i] += share * row[i];
  }
  return tabulate(unknowns, (i) => step[i]);
}

/** An orthonormal basis of the directions in which no equation changes. It keeps near the guesses where it can. */
export function tangents(
  { gradients, isRedundant }: Linearized,
  unknowns: number,
  guesses: readonly ArrayLike<number>[] = [],
): Float64Array[] {
  const found = new Rows();
  for (const gradient of gradients)
    found.add(rowOf(gradient, unknowns), 0, isRedundant ? REDUNDANT : DEPENDENT);
  const rank = found.rows.length;
  const least = 0.5 / Math.sqrt(unknowns);
  for (const guess of guesses) found.add(rowOf(guess, unknowns), 0, least);
  for (let i = 0; i < unknowns && found.rows.length < unknowns; i++)
    found.add(allocate(unknowns).fill(1, i, i + 1), 0, least);
  return found.rows.slice(rank);
}

const MOST_STEPS = 90;

/**
 * The damping over the residual starts at this, which keeps near starts together, and then falls. Undamped steps do
 * not mind that high orders are ill conditioned: on a spectral factor they are Wilson's iteration. Redundant
 * equations need the damping to the end.
 */
const FIRST_CAUTION = 0.3;
const FALL = 0.6;

/** Taps of length 1 that are correctly rounded leave up to twice the roundoff, and adding them up a little more. */
const SOLVED = 4 * ROUNDOFF.float64;

/** After a step this short only rounding is left. Near a singular point the residual is small long before that. */
const AT_REST = 1e-9;

export interface Solution {
  point: number[];
  /** False if rounding keeps it moving. The residual is then small, but the point may be far from any solution. */
  isAtRest: boolean;
}

function stepWith(here: Linearized, unknowns: number, held: readonly number[], damping: number): number[] {
  for (const at of held) for (const gradient of here.gradients) (gradient as Float64Array)[at] = 0;
  return shortestStep(here, unknowns, damping + (here.isRedundant ? REDUNDANT : 0));
}

/** A solution near the start, true to rounding, or undefined. The unknowns in `held` do not move. */
export function solveFrom(
  system: System,
  start: readonly number[],
  held: readonly number[],
): Solution | undefined {
  let point = [...start];
  for (let count = 0, moved = 0, before = Infinity; count < MOST_STEPS; count++) {
    const here = system(point);
    const error = norm(here.values);
    if (!Number.isFinite(error)) break;
    const isAtRest = moved < AT_REST;
    if (maxAbs(here.values) <= SOLVED && (isAtRest || moved > 0.9 * before)) return { point, isAtRest };
    const caution = FIRST_CAUTION * (here.isRedundant ? 1 : FALL ** count);
    const step = stepWith(here, point.length, held, caution * error);
    point = point.map((value, i) => value - step[i]);
    [before, moved] = [moved, maxAbs(step)];
    if (moved < SOLVED * error) break;
  }
  return undefined;
}

/** The digits of a refined point. */
export const PRECISE = realField(64);

/**
 * Iterative refinement: the values are worked out in extended precision, and each step in doubles. It gives undefined
 * unless the values fall below `goal` and the steps with them, which they do not where there is only a near miss.
 */
export function refineFrom(
  linearize: (point: readonly Big[]) => Linearized,
  start: readonly Big[],
  held: readonly number[],
  goal: number,
): Big[] | undefined {
  let point = start;
  for (let count = 0, least = Infinity, idle = 0; count < MOST_STEPS && idle < 3; count++) {
    const here = linearize(point);
    const step = stepWith(here, point.length, held, 0);
    const moved = maxAbs(step);
    if (!Number.isFinite(moved)) break;
    if (maxAbs(here.values) < goal && moved < Math.sqrt(goal)) return [...point];
    point = point.map((value, i) => PRECISE.subtract(value, step[i]));
    [least, idle] = moved < 0.75 * least ? [moved, 0] : [least, idle + 1];
  }
  return undefined;
}
