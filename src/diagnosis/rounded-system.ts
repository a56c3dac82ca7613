// What the printed digits of a rational bank or a realization explain, entry by entry and point by point.
// With G = F F* - I and e_p the error of the number p, rounding moves an entry of G by at most
//
//     b = the sum over p of |G(p + e_p) - G(p)|
//
// to first order. The second order is allowed for by doubling b where the sum of the changes of F reaches 0.1.
import { maxAbs, tabulate } from '../arrays.js';
import type { Scalar } from '../documents.js';
import { adjoint, distance, multiply, subtract } from '../linalg/arithmetic.js';
import { imaginary, real, scalar } from '../linalg/complex.js';
import { identity, type Matrix } from '../linalg/matrix.js';
import { bounded } from '../measures/bounded.js';
import { judge } from '../verdict/judge.js';
import type { Residual } from '../verdict/residual.js';
import type { ErrorOf } from './blocks.js';

/** Each number costs one evaluation at every point. */
const MOST_NUMBERS = 400;
/** Below this the rounding of our own arithmetic is not small beside that of the data. */
const LEAST_ERROR = 1e-12;
const SECOND_ORDER = 0.1;

function gapOf(value: Matrix): Matrix {
  const wide = value.rows > value.columns ? adjoint(value) : value;
  return subtract(multiply(wide, adjoint(wide)), identity(wide.rows));
}

/** The number with its real part, and with any imaginary part, moved by its error. */
function moves(value: Scalar, errorOf: ErrorOf): Scalar[] {
  const [re, im] = [real(value), imaginary(value)];
  return [scalar(re + errorOf(re), im), ...(im === 0 ? [] : [scalar(re, im + errorOf(im))])];
}

/**
 * The entry of G that rounding explains least. `valuesOf` gives F at the points from the numbers, in the shape of
 * `parts`. It is empty for a large system and for one at full precision, which are left to their normwise bounds.
 */
export function roundedUnitarity(
  parts: Scalar[][][],
  errorOf: ErrorOf,
  valuesOf: (parts: Scalar[][][]) => Matrix[],
): Residual[] {
  const numbers = parts.flat(2);
  const errors = numbers.map((value) => errorOf(real(value)));
  if (numbers.length > MOST_NUMBERS || !(maxAbs(errors) > LEAST_ERROR)) return [];
  const values = valuesOf(parts);
  const gaps = values.map(gapOf);
  const bounds = gaps.map(({ re }) => new Float64Array(re.length));
  const changes = values.map(() => 0);
  const variants = parts.flatMap((rows, p) =>
    rows.flatMap((row, i) =>
      row.flatMap((value, n) =>
        moves(value, errorOf).map((moved) => parts.with(p, rows.with(i, row.with(n, moved)))),
      ),
    ),
  );
  for (const variant of variants) {
    valuesOf(variant).forEach((value, k) => {
      const { re, im } = subtract(gapOf(value), gaps[k]);
      changes[k] += distance(value, values[k]);
      bounds[k].forEach((bound, at) => (bounds[k][at] = bound + Math.hypot(re[at], im[at])));
    });
  }
  const residuals = gaps.flatMap(({ re, im }, k) =>
    tabulate(re.length, (at) => {
      const bound = bounds[k][at] * (1 + changes[k] / SECOND_ORDER) + changes[k] ** 2;
      return bounded('an entry of W(z) W(z)* - I', Math.hypot(re[at], im[at]), bound, numbers.length);
    }),
  );
  return residuals.every(({ roundoff }) => Number.isFinite(roundoff)) ? [judge(residuals).residual] : [];
}
