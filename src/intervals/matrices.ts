// Linear systems and eigenvalues of interval matrices.
import { tabulate } from '../arrays.js';
import type { Complex } from '../documents.js';
import { plus as shifted, polar } from '../linalg/complex.js';
import { eigenvalues } from '../linalg/eigenvalues.js';
import { fromRows } from '../linalg/matrix.js';
import { compare, log2 } from '../precision/big.js';
import * as on from './interval.js';
import { exact, type Interval, NoEnclosure, ONE, roughly, ZERO } from './interval.js';

/** A rectangle of the complex plane. */
export interface Box {
  re: Interval;
  im: Interval;
}

export const realBox = (re: Interval): Box => ({ re, im: ZERO });
const each = ({ re, im }: Box, change: (part: Interval) => Interval): Box => ({
  re: change(re),
  im: change(im),
});
const plus = (a: Box, b: Box): Box => ({ re: on.add(a.re, b.re), im: on.add(a.im, b.im) });
const minus = (a: Box, b: Box): Box => plus(a, each(b, on.negate));
const conjugate = ({ re, im }: Box): Box => ({ re, im: on.negate(im) });
const squaredModulus = ({ re, im }: Box): Interval => on.add(on.square(re), on.square(im));
const modulus = (a: Box): Interval => on.sqrt(squaredModulus(a));
const joined = (a: Box, b: Box): Box => ({ re: on.hull(a.re, b.re), im: on.hull(a.im, b.im) });

const times = (a: Box, b: Box): Box => ({
  re: on.subtract(on.multiply(a.re, b.re), on.multiply(a.im, b.im)),
  im: on.add(on.multiply(a.re, b.im), on.multiply(a.im, b.re)),
});

const over = (a: Box, b: Box): Box =>
  each(times(a, conjugate(b)), (part) => on.divide(part, squaredModulus(b)));

const centre = (part: Interval): Interval => exact(on.middle(part));

const product = (a: Box[][], b: Box[][]): Box[][] =>
  a.map((row) => b[0].map((_, j) => row.map((value, k) => times(value, b[k][j])).reduce(plus)));

/** The x with a x = b, by Gauss and Jordan. */
export function encloseLinearSolution(a: Box[][], b: Box[][]): Box[][] {
  let rows = a.map((row, i) => [...row, ...b[i]]);
  for (let k = 0; k < a.length; k++) {
    const sizes = rows.map((row, i) => (i < k ? -1 : roughly(squaredModulus(row[k]))));
    const best = sizes.indexOf(Math.max(...sizes));
    const pivot = rows[best].map((value) => over(value, rows[best][k]));
    rows = rows
      .with(best, rows[k])
      .map((row, i) =>
        i === k ? pivot : row.map((value, j) => (j > k ? minus(value, times(row[k], pivot[j])) : value)),
      );
  }
  return rows.map((row) => row.slice(a.length));
}

/** The cost is the fourth power of this. */
const LARGEST_SIDE = 40;
const MOST_SWEEPS = 40;
/** Small eigenvalues can blur the large ones. They are given up by these steps, until the largest is `SHARP`. */
const FLOORS = [0, 1e-6, 1e-3, 0.03];
const SHARP = 1e-10;

/** The coefficients of det(z - a) after the leading 1, by Faddeev and LeVerrier. */
function characteristicPolynomial(a: Box[][]): Box[] {
  let power = a;
  return a.map((_, k) => {
    const trace = power.map((row, i) => row[i]).reduce(plus);
    const coefficient = each(trace, (part) => on.divide(part, exact(-1 - k)));
    power = product(
      a,
      power.map((row, i) => row.with(i, plus(row[i], coefficient))),
    );
    return coefficient;
  });
}

/**
 * A box for each zero. For distinct points z_i let w_i = p(z_i) / prod_(j != i) (z_i - z_j). The discs of radius
 * n |w_i| about them hold all the zeros of p, and each connected group as many as it has discs (Smith, 1970). The
 * zeros below `floor` times the largest are not told apart: their points stay on a circle, which keeps w small.
 */
function zeroBoxes(polynomial: Box[], estimates: Complex[], floor: number): Box[] {
  const corrections = (points: Box[]) =>
    points.map((z, i) =>
      over(
        polynomial.reduce((value, coefficient) => plus(times(value, z), coefficient), realBox(ONE)),
        points.reduce((rest, other, j) => (j === i ? rest : times(rest, minus(z, other))), realBox(ONE)),
      ),
    );
  const sizes = estimates.map(({ re, im }) => Math.hypot(re, im));
  const size = sizes[0] || 1;
  const moving = sizes.filter((value) => value >= floor * size).length;
  // The estimates of a multiple zero may coincide, so all are moved a little.
  let points = estimates
    .map((z, i) =>
      i < moving
        ? shifted(z, polar(1e-9 * size, i + 1))
        : polar(floor * size, (2 * Math.PI * i) / (estimates.length - moving)),
    )
    .map(({ re, im }) => ({ re: exact(re), im: exact(im) }));
  let moves = corrections(points);
  const isDue = (move: Box, i: number) =>
    i < moving && log2(squaredModulus(move).low) > 2 * Math.log2(size) - on.BITS;
  for (let sweep = 0; sweep < MOST_SWEEPS && moves.some(isDue); sweep++) {
    points = points.map((z, i) => (isDue(moves[i], i) ? each(minus(z, moves[i]), centre) : z));
    moves = corrections(points);
  }
  let groups: Box[][] = [];
  points.forEach((z, i) => {
    const radius = on.multiply(exact(points.length), modulus(moves[i])).high;
    const box = each(z, (part) => on.widened(part, radius));
    const meets = (group: Box[]) =>
      group.some(({ re, im }) => on.overlap(re, box.re) && on.overlap(im, box.im));
    groups = [...groups.filter((group) => !meets(group)), [box, ...groups.filter(meets).flat()]];
  });
  return groups.flatMap((group) => group.map(() => group.reduce(joined)));
}

function eigenvalueBoxes(a: Box[][]): Box[] {
  const polynomial = characteristicPolynomial(a);
  const estimates = eigenvalues(
    fromRows(a.map((row) => row.map(({ re, im }) => ({ re: roughly(re), im: roughly(im) })))),
  );
  let boxes: Box[] = [];
  for (const floor of FLOORS) {
    boxes = zeroBoxes(polynomial, estimates, floor);
    const { low, high } = boxes.map(modulus).reduce(on.max);
    if (log2(on.subtract(exact(high), exact(low)).high) < log2(high) + Math.log2(SHARP)) break;
  }
  return boxes;
}

/** Enclosures of the same numbers, largest first. */
function descending(values: readonly Interval[]): Interval[] {
  const [lows, highs] = (['low', 'high'] as const).map((end) =>
    values.map((value) => value[end]).sort((a, b) => compare(b, a)),
  );
  return lows.map((low, k) => ({ low, high: highs[k] }));
}

/** The eigenvalues, largest modulus first. Where the order is open, a box holds all that may be in its place. */
export function encloseEigenvalues(a: Box[][]): (Box & { modulus: Interval })[] {
  if (a.length > LARGEST_SIDE)
    throw new NoEnclosure(
      `eigenvalues are enclosed up to side ${LARGEST_SIDE}, and a matrix has ${a.length}`,
    );
  const isTriangular = a.every((row, i) => row.slice(0, i).every((value) => on.signOf(modulus(value)) === 0));
  const boxes = isTriangular ? a.map((row, i) => row[i]) : eigenvalueBoxes(a);
  const moduli = boxes.map(modulus);
  return descending(moduli).map((size) => ({
    ...boxes.filter((_, i) => on.overlap(moduli[i], size)).reduce(joined),
    modulus: size,
  }));
}

/** The singular values, largest first. */
export function encloseSingularValues(a: Box[][]): Interval[] {
  const adjoint = tabulate(a[0]?.length ?? 0, (j) => a.map((row) => conjugate(row[j])));
  if (adjoint.length === 0) return [];
  const gram = a.length < adjoint.length ? product(a, adjoint) : product(adjoint, a);
  return encloseEigenvalues(gram).map((value) => on.sqrt(value.modulus));
}
