// The determinant of a lossless function is a product of one all-pass function for each pole, so its phase falls
// at the speed  sum (1 - |p|^2) / |z - p|^2  along the circle. Steps are kept short beside that speed, taken over all
// the eigenvalues of the state matrix, so that no turn is missed however near the circle a pole lies.
import { tabulate } from '../arrays.js';
import type { Complex } from '../documents.js';
import { ParameterError, WavecheckError } from '../errors.js';
import { frobeniusNorm, multiply } from '../linalg/arithmetic.js';
import { argument, modulus, over, polar } from '../linalg/complex.js';
import { determinant } from '../linalg/determinant.js';
import { diagonal, submatrix } from '../linalg/matrix.js';
import { doubt } from '../verdict/doubt.js';
import { equilibrate, triangularize } from './basis.js';
import { statePoles, transferFunction } from './resolvent.js';
import { realizationOf, type System } from './system.js';

const SHORTEST_STEP = 1e-14;
/** A zero or pole at distance d from the circle takes some 10 log2(1 / d) steps. Only rounding takes more than this. */
const MOST_STEPS_PER_STATE = 2000;
/** A step this short, or a determinant this far below its largest value, is within rounding of a zero or a pole. */
const NEAR = 1e-12;

/** Over this step the phase of a lossless determinant moves by less than 2. */
function stepAt(angle: number, poles: readonly Complex[]): number {
  const z = polar(1, angle);
  let speed = 1;
  let nearest = 1;
  for (const { re, im } of poles) {
    const square = (z.re - re) ** 2 + (z.im - im) ** 2;
    speed += Math.abs(1 - re * re - im * im) / square;
    nearest = Math.min(nearest, square);
  }
  return Math.min(0.85 / speed, Math.sqrt(nearest) / 3);
}

/**
 * How often det F(z) goes round 0 as z goes once round the unit circle: its zeros inside less its poles inside.
 * For a stable lossless system that is minus the McMillan degree. For a bank, F is the polyphase matrix.
 */
export function windingNumber(system: System): number {
  const realization = triangularize(equilibrate(realizationOf(system)));
  const { rows, columns } = realization.feedthrough;
  if (rows !== columns) {
    throw new ParameterError('system', `must be square to have a determinant, but is ${rows} x ${columns}.`);
  }
  const poles = statePoles(realization);
  const valueAt = transferFunction(realization);
  const first = valueAt(polar(1, 0));
  const units = diagonal(tabulate(rows, (i) => 1 / frobeniusNorm(submatrix(first, i, 0, 1, columns))));
  const determinantAt = (angle: number): Complex => determinant(multiply(units, valueAt(polar(1, angle))));
  let turned = 0;
  let value = determinantAt(0);
  let [least, greatest, shortest] = [modulus(value), modulus(value), 1];
  for (let angle = 0, step = stepAt(0, poles), steps = 0; angle < 2 * Math.PI; steps++) {
    if (!(step > SHORTEST_STEP) || steps > MOST_STEPS_PER_STATE * (poles.length + 1)) {
      throw new WavecheckError(
        `the determinant has a zero or a pole on the unit circle near the angle ${angle.toFixed(4)}, so it has no winding number. Use mcmillanDegree for the degree of a stable system.`,
      );
    }
    const end = Math.min(angle + step, 2 * Math.PI);
    const next = determinantAt(end);
    const ratio = over(next, value);
    // A zero near the circle, which a lossless function has only opposite a pole, shows in the modulus.
    if (Math.abs(argument(ratio)) < 2 && Math.abs(Math.log(modulus(ratio))) < 0.25) {
      turned += argument(ratio);
      [least, greatest] = [Math.min(least, modulus(next)), Math.max(greatest, modulus(next))];
      shortest = Math.min(shortest, step);
      [angle, value, step] = [end, next, Math.min(2 * step, stepAt(end, poles))];
    } else step /= 2;
  }
  if (Math.min(shortest, least / greatest) < NEAR)
    doubt('the determinant is within rounding of a zero or a pole on the unit circle');
  return Math.round(turned / (2 * Math.PI)) + 0;
}
