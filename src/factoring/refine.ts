// Each projection is read off the end coefficients, and magnifies their error for the next. So whenever a
// division drops more than rounding, Gauss-Newton steps turn all projections found so far until it no longer does.
import { norm, sum } from '../arrays.js';
import {
  add,
  addScaled,
  adjoint,
  frobeniusNorm,
  multiply,
  scale,
  timesAdjoint,
  transpose,
} from '../linalg/arithmetic.js';
import { complex } from '../linalg/complex.js';
import { dampedLeastSquares } from '../linalg/least-squares.js';
import { build, fromBlocks, type Matrix, submatrix, toRows } from '../linalg/matrix.js';
import { orthonormalBasis } from '../linalg/orthogonal.js';
import { cutLast, differences, divide, divideAll, type Division, type Divisor, rowsOf } from './peel.js';
import { bestSplit, type Split, splitAt } from './split.js';

export interface Peeling {
  stacked: Matrix;
  width: number;
  isComplex: boolean;
  rankOne: boolean;
  /** The weight of the last coefficient in each division; 1 where the list has ended. */
  weights: readonly number[];
  /** The length of all that is dropped which needs no refinement. */
  tolerance: number;
  /** The damping of a step over the length of the residual. No step is longer than half its reciprocal. */
  caution: number;
  /** The multiplications left for refinement. With none, this is plain peeling. */
  budget: { left: number };
}

type Step = Split & Divisor;

const MOST_STEPS = 60;
const MOST_STEPS_WITHOUT_GAIN = 12;

const phasesOf = ({ isComplex }: Peeling) => (isComplex ? [1, complex(0, 1)] : [1]);
const column = (a: Matrix, j: number): Matrix => submatrix(a, 0, j, a.rows, 1);
const lossOf = (divisions: readonly Division[]): number =>
  norm(divisions.map(({ dropped }) => frobeniusNorm(dropped)));

/** The dropped parts of the last divisions as one real vector, after zeros for the `skipped` before them. */
function flatten({ isComplex }: Peeling, divisions: readonly Division[], skipped = 0): Float64Array {
  const size = divisions[0].dropped.re.length;
  const stride = isComplex ? 2 * size : size;
  const values = new Float64Array((skipped + divisions.length) * stride);
  divisions.forEach(({ dropped }, j) => {
    values.set(dropped.re, (skipped + j) * stride);
    if (isComplex) values.set(dropped.im, (skipped + j) * stride + size);
  });
  return values;
}

/** The derivatives of what is dropped, as each inside vector b turns toward each outside one c: dP = c b* + b c*. */
function jacobian(peeling: Peeling, splits: readonly Step[], divisions: readonly Division[]): Float64Array[] {
  const { stacked, width } = peeling;
  const columns: Float64Array[] = [];
  splits.forEach(({ inside, outside, weight }, j) => {
    const steps = differences(j === 0 ? stacked : divisions[j - 1].rest, width, weight);
    const later = splits.slice(j + 1);
    for (let i = 0; i < outside.columns; i++) {
      for (let k = 0; k < inside.columns; k++) {
        for (const phase of phasesOf(peeling)) {
          const [b, c] = [column(inside, k), scale(column(outside, i), phase)];
          const own = cutLast(
            add(timesAdjoint(multiply(steps, c), b), timesAdjoint(multiply(steps, b), c)),
            width,
          );
          columns.push(flatten(peeling, [own, ...divideAll(own.rest, width, later)], j));
        }
      }
    }
  });
  return columns;
}

/** Takes the step backward, reading it in the order of the Jacobian's columns. */
function turn({ isComplex }: Peeling, splits: readonly Step[], step: readonly number[]): Step[] {
  let at = 0;
  return splits.map(({ inside, outside, weight }) => {
    const angles = build(outside.columns, inside.columns, () =>
      complex(step[at++], isComplex ? step[at++] : 0),
    );
    const turned = fromBlocks([
      [addScaled(inside, -1, multiply(outside, angles)), add(outside, timesAdjoint(inside, angles))],
    ]);
    return { ...splitAt(orthonormalBasis(toRows(transpose(turned)), inside.rows), inside.columns), weight };
  });
}

/**
 * The best of some Levenberg-Marquardt iterates. The loss lies along narrow curved valleys, so a step that raises
 * it is taken all the same: the next one, damped the more for it, returns to the floor further along.
 */
function refine(peeling: Peeling, start: Step[], tolerance: number): Step[] {
  const { stacked, width, caution, budget } = peeling;
  const parts = phasesOf(peeling).length;
  const unknowns = parts * sum(start.map(({ inside, outside }) => inside.columns * outside.columns));
  const equations = parts * start.length * width * stacked.columns;
  const cost =
    unknowns * (unknowns * (equations + unknowns / 3) + 12 * start.length * (stacked.re.length + 200));
  let best = { splits: start, loss: Infinity };
  let splits = start;
  for (let count = 0, idle = 0; count < MOST_STEPS && idle < MOST_STEPS_WITHOUT_GAIN; count++) {
    const divisions = divideAll(stacked, width, splits);
    const loss = lossOf(divisions);
    idle = loss < 0.9 * best.loss ? 0 : idle + 1;
    if (loss < best.loss) best = { splits, loss };
    if (!(loss > tolerance)) break;
    budget.left = Math.max(0, budget.left - cost);
    if (budget.left === 0) break;
    const columns = jacobian(peeling, splits, divisions);
    splits = turn(peeling, splits, dampedLeastSquares(columns, flatten(peeling, divisions), caution * loss));
  }
  return best.splits;
}

/** Bases of the projections that take the polynomial down to a constant, from left to right. */
export function peel(peeling: Peeling): Matrix[] {
  const { stacked, width, rankOne } = peeling;
  let { tolerance } = peeling;
  let splits: Step[] = [];
  let divisions: Division[] = [];
  for (let rest = stacked; rest.rows > width; rest = divisions[divisions.length - 1].rest) {
    const [first, last] = [0, rest.rows - width].map((top) => adjoint(rowsOf(rest, top, top + width)));
    const weight = peeling.weights[splits.length] ?? 1;
    const split = { ...bestSplit(first, scale(last, weight), rankOne), weight };
    splits.push(split);
    divisions.push(divide(rest, width, split));
    if (lossOf(divisions) <= tolerance || peeling.budget.left === 0) continue;
    splits = refine(peeling, splits, tolerance);
    divisions = divideAll(stacked, width, splits);
    // What refinement could not remove now, it will not remove later.
    tolerance = Math.max(tolerance, 1.5 * lossOf(divisions));
  }
  return splits.map(({ inside }) => inside);
}
