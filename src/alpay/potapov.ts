// Theorem 3.1. In a balanced realization the system matrix of a lossless function is unitary, and a Schur form keeps
// it so. Each state then splits off as one elementary factor, by unitary steps only. The factors are those of a
// function within rounding of the given one, although a repeated pole may come back as a cluster of several.
import { maxAbs, tabulate } from '../arrays.js';
import type { AlpayFactor, Complex, Rows, Scalar } from '../documents.js';
import { WavecheckError } from '../errors.js';
import { adjointTimes, multiply, scale } from '../linalg/arithmetic.js';
import { conjugate, minus, modulus, over, polar, scalar } from '../linalg/complex.js';
import { hermitianFunction } from '../linalg/decompositions.js';
import { type Matrix, toRows } from '../linalg/matrix.js';
import { triangularize } from '../realizations/basis.js';
import type { Realization } from '../realizations/realization.js';
import { statePoles, transferFunction } from '../realizations/resolvent.js';
import { observabilityRoot } from '../realizations/square-root.js';
import { allPass, scaleAlong } from './evaluate.js';

/** Of twice as many evenly spread points as there are poles, the one where the function changes least. */
function quietPoint(poles: readonly Scalar[]): Complex {
  const count = 2 * poles.length + 1;
  const points = tabulate(count, (k) => polar(1, (2 * Math.PI * k) / count));
  const unrest = points.map((z) =>
    poles.reduce<number>((total, pole) => total + 1 / modulus(minus(z, pole)), 0),
  );
  return points[unrest.indexOf(Math.min(...unrest))];
}

/** The same direction with its largest entry real and positive. */
function withRealLead(direction: Matrix): Scalar[] {
  const entries = toRows(direction).flat();
  const moduli = entries.map(modulus);
  const lead = moduli.indexOf(maxAbs(moduli));
  return toRows(scale(direction, over(conjugate(entries[lead]), moduli[lead])))
    .flat()
    .with(lead, moduli[lead]);
}

/** The factors and the constant of F = V_1 ... V_p U, from a balanced realization of a square lossless F. */
export function potapovFactors(balanced: Realization): { factors: AlpayFactor[]; unitary: Rows } {
  const triangular = triangularize(balanced);
  const poles = statePoles(triangular);
  if (poles.some((pole) => !(modulus(pole) < 1 - 1e-14))) {
    throw new WavecheckError(
      'the filter has a pole within rounding of the unit circle, so it cannot be factored.',
    );
  }
  const { directions } = observabilityRoot(triangular);
  const z = quietPoint(poles);
  const rest = transferFunction(triangular)(z);
  poles.forEach((pole, j) => scaleAlong(rest, directions[j], conjugate(allPass(pole, z))));
  const correction = hermitianFunction(adjointTimes(rest, rest), (square) => 1 / Math.sqrt(square));
  return {
    factors: poles.map(({ re, im }, j) => ({ vector: withRealLead(directions[j]), pole: scalar(re, im) })),
    unitary: toRows(multiply(rest, correction)),
  };
}
