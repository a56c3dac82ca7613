// A long filter with tiny end taps, such as db38, holds its factors in the relative accuracy of those taps.
// Newton steps, each tap weighted by its size, move it onto the exactly paraunitary set in extended precision,
// where peeling has digits to spare.
import { tabulate } from '../arrays.js';
import type { MatrixPolynomial } from '../banks/polyphase.js';
import { frobeniusNorm } from '../linalg/arithmetic.js';
import { complex } from '../linalg/complex.js';
import { build, type Matrix } from '../linalg/matrix.js';
import { type Big, big, log2, negate, toDouble } from '../precision/big.js';
import { type RealField, realField } from '../precision/real.js';
import { linearSolver } from '../precision/solve.js';

/** A complex vector is kept as a real one, with each imaginary part after its real part. */
const timesI = (vector: readonly Big[]): Big[] =>
  vector.map((_, n) => (n % 2 === 0 ? negate(vector[n + 1]) : vector[n - 1]));

const MOST_STEPS = 40;
const MOST_LINEARIZATIONS = 6;

/** Multiplications for all linearizations together, at a microsecond or two each. */
const BUDGET = 7e6;

/** How many times the budget lets `constraints` equations in `taps` unknowns be formed and solved. */
const linearizationsFor = (constraints: number, taps: number): number =>
  Math.min(MOST_LINEARIZATIONS, Math.floor(BUDGET / (constraints ** 2 * (taps / 2 + constraints / 3))));

/** The taps moved until their shifts by `block` are orthonormal to the precision of the field, if that succeeds. */
function project(field: RealField, start: Big[], block: number, isComplex: boolean, floor: number): Big[] {
  const weights = start.map((tap) => big(Math.max(toDouble(tap) ** 2, floor ** 2)));
  const lags = tabulate(start.length / block, (k) => k * block);
  const defects = (taps: Big[]): Big[] => [
    ...lags.map((lag) => field.subtract(field.dot(taps.slice(lag), taps), lag === 0 ? 1 : 0)),
    ...(isComplex ? lags.slice(1).map((lag) => field.dot(taps.slice(lag), timesI(taps))) : []),
  ];
  /** Linearizes at `taps`, and returns the weighted shortest step that removes given defects. */
  function linearize(taps: Big[]): (defect: Big[]) => Big[] {
    const both = (values: Big[], lag: number, combine: RealField['add']): Big[] =>
      values.map((_, n) => combine(values[n - lag] ?? 0n, values[n + lag] ?? 0n));
    const gradients = [
      ...lags.map((lag) => both(taps, lag, field.add)),
      ...(isComplex ? lags.slice(1).map((lag) => both(timesI(taps), lag, field.subtract)) : []),
    ];
    const weighted = gradients.map((row) => row.map((value, n) => field.multiply(value, weights[n])));
    const lower = gradients.map((row, i) => weighted.slice(0, i + 1).map((other) => field.dot(row, other)));
    const solve = linearSolver(
      field,
      lower.map((row, i) => lower.map((other, j) => row[j] ?? other[i])),
    );
    const byTap = taps.map((_, n) => weighted.map((row) => row[n]));
    return (defect) => {
      const multipliers = solve(defect);
      return byTap.map((row) => field.dot(row, multipliers));
    };
  }
  let linearizations = linearizationsFor((isComplex ? 2 : 1) * lags.length, start.length) - 1;
  // Too long to converge: peel the taps as they are.
  if (linearizations < 2) return start;
  let taps = start;
  let stepFor = linearize(taps);
  for (let count = 0, last = Infinity; count < MOST_STEPS; count++) {
    const defect = defects(taps);
    if (Math.max(...defect.map(log2)) < 16 - field.bits) break;
    const step = stepFor(defect);
    const size = Math.max(...step.map(log2));
    if (size > -10) break;
    taps = taps.map((tap, n) => field.subtract(tap, step[n]));
    // The old linearization serves for as long as each step gains many bits on the last.
    if (size > last - 20 && linearizations-- > 0) stepFor = linearize(taps);
    last = size;
  }
  return taps;
}

/** The unit vectors of the factors, each along the last coefficient of what the earlier ones leave. */
function peelExactly(field: RealField, taps: Big[], block: number, isComplex: boolean): number[][] {
  const vectors: number[][] = [];
  let rest = tabulate(taps.length / block, (n) => taps.slice(n * block, (n + 1) * block));
  while (rest.length > 1) {
    const last = rest[rest.length - 1];
    const length = field.sqrt(field.dot(last, last));
    if (log2(length) === -Infinity) break;
    const unit = last.map((value) => field.divide(value, length));
    const span = isComplex ? [unit, timesI(unit)] : [unit];
    const along = rest.map((coefficient) => span.map((vector) => field.dot(vector, coefficient)));
    rest = rest.slice(0, -1).map((coefficient, n) => {
      const changes = along[n].map((value, k) => field.subtract(along[n + 1][k], value));
      return coefficient.map((value, i) =>
        field.dot([value, ...span.map((vector) => vector[i])], [1n, ...changes]),
      );
    });
    vectors.push(unit.map(toDouble));
  }
  return vectors;
}

/**
 * The unit vectors of the rank-one factors of a polynomial column whose end coefficients are not zero.
 * Taps below `floor` move as freely as taps of that size.
 */
export function factorPrecisely(column: MatrixPolynomial, isComplex: boolean, floor: number): Matrix[] {
  const side = column[0].rows;
  const block = isComplex ? 2 * side : side;
  const ends = Math.log10(frobeniusNorm(column[0])) + Math.log10(frobeniusNorm(column[column.length - 1]));
  const field = realField(Math.ceil(Math.min(60 + column.length - 2 * ends, 400)));
  const taps = column.flatMap(({ re, im }) => [...re].flatMap((x, i) => (isComplex ? [x, im[i]] : [x])));
  const exact = project(field, taps.map(big), block, isComplex, floor);
  return peelExactly(field, exact, block, isComplex).map((vector) =>
    build(side, 1, (i) => (isComplex ? complex(vector[2 * i], vector[2 * i + 1]) : vector[i])),
  );
}
