// The input in extended precision, on the equations of its families and on the constraints of the conjecture.
import { tabulate } from '../../../src/arrays.js';
import { EXTENDED, linearizedPrecisely } from '../../../src/families/family.js';
import { type Linearized, PRECISE, refineFrom } from '../../../src/families/newton.js';
import { type Big, toDouble } from '../../../src/precision/big.js';
import { scaledRows } from '../constraints.js';
import { HOLDS, partOf, Unknowns } from '../unknowns.js';
import { isRounded } from './operators.js';
import { narrow, type Numeric, widen } from './wide.js';

/** What is left of the equations. Constraints are the conjecture's own code, in which 45 digits make a tie. */
const GOAL = { families: 1e-56, constraints: 1e-38 };
/** The step of a difference quotient: its error, and that of the ties over it, are both below that of a double. */
const STEP = 2 ** -70;
/** An exact input further away than this is another input. */
const FURTHEST = 1e-6;

/** Undefined if there is no exact input beside it, or none that Newton's method converges to. */
export function exactInput(
  input: unknown,
  constraints?: (input: unknown) => Numeric[],
): { input: unknown } | undefined {
  const unknowns = new Unknowns(input, (value) => constraints !== undefined && isRounded(value));
  const { start, blocks } = unknowns;
  if (blocks.length === 0 && !constraints) return { input };
  const inputAt = (point: readonly Big[]) =>
    unknowns.inputAt(point, { ring: EXTENDED, leaf: (value) => narrow(value), open: (value) => value });

  function ofConstraints(point: readonly Big[]): Linearized {
    const at = (moved: readonly Big[]) => constraints?.(inputAt(moved)).map(widen) ?? [];
    const here = at(point);
    const beside =
      here.length > 0 ? point.map((value, j) => at(point.with(j, PRECISE.add(value, STEP)))) : [];
    const slope = (i: number) => beside.map((there) => toDouble(PRECISE.subtract(there[i], here[i])) / STEP);
    return scaledRows(here.map(toDouble), tabulate(here.length, slope));
  }
  function linearize(point: readonly Big[]): Linearized {
    const parts = blocks.map((block) => {
      const { gradients, ...rest } = linearizedPrecisely(block.family, partOf(block, point));
      const isOwn = (at: number) => at >= block.first && at < block.first + block.family.unknowns;
      const spread = (row: ArrayLike<number>) =>
        point.map((_, at) => (isOwn(at) ? row[at - block.first] : 0));
      return { ...rest, gradients: gradients.map(spread) };
    });
    const all = [...parts, ofConstraints(point)];
    return {
      values: all.flatMap(({ values }) => values),
      gradients: all.flatMap(({ gradients }) => gradients),
      isRedundant: parts.some(({ isRedundant }) => isRedundant),
    };
  }
  // Constraints may be redundant or not, and each case converges only in its own way.
  const systems = [linearize];
  if (constraints) systems.push((point) => ({ ...linearize(point), isRedundant: true }));
  for (const isHeld of HOLDS) {
    const held = start.flatMap((value, at) => (isHeld(value) ? at : []));
    for (const system of systems) {
      const point = refineFrom(
        system,
        start.map(widen),
        held,
        constraints ? GOAL.constraints : GOAL.families,
      );
      if (point?.every((value, at) => Math.abs(toDouble(value) - start[at]) < FURTHEST))
        return { input: inputAt(point) };
    }
  }
  return undefined;
}
