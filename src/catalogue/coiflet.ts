// Daubechies' coiflet of order K has 6K taps at times -2K to 4K - 1, and 2K vanishing moments in both the wavelet
// and the scaling function. With c = cos^2(w/2) and s = sin^2(w/2), the filters with those moments are
//
//     H / sqrt 2 = c^K P_K(s) + (c s)^K F,      F any polynomial in 1/z of 2K terms,
//
// and for them the orthonormality conditions at the last 2K shifts imply the other K. Of the many solutions, the
// published one is where Newton's method goes from F = 0.
import { tabulate } from '../arrays.js';
import { WavecheckError } from '../errors.js';
import { type Big, big, log2 } from '../precision/big.js';
import { binomial } from '../precision/integers.js';
import { polynomialProduct } from '../precision/polynomial.js';
import { type RealField, realField } from '../precision/real.js';
import { solveLinear } from '../precision/solve.js';
import { symmetricPair } from './biorthogonal.js';

const MOST_STEPS = 60;

/** The change of taps, along shifts of `bump`, that meets the linearized conditions. */
function newtonStep(field: RealField, taps: readonly Big[], bump: readonly Big[], order: number): Big[] {
  const shifts = tabulate(2 * order, (k) => 2 * (order + k));
  const correlation = polynomialProduct(field, taps, bump.toReversed());
  const overlap = (lag: number): Big => correlation[lag + bump.length - 1] ?? field.zero;
  const jacobian = shifts.map((shift) =>
    tabulate(2 * order, (j) => field.add(overlap(j + shift), overlap(j - shift))),
  );
  const defects = shifts.map((shift) => field.dot(taps.slice(shift), taps));
  return polynomialProduct(field, bump, solveLinear(field, jacobian, defects));
}

export function solveCoiflet(order: number, digits: number): Big[] {
  const field = realField(digits);
  const bump = tabulate(4 * order + 1, (n) =>
    big(n % 2 === 1 ? 0n : (n % 4 === 0 ? 1n : -1n) * binomial(2 * order, n / 2)),
  );
  const [interpolating] = symmetricPair({ zerosAtPi: [2 * order, 0], toSynthesis: [] }, digits);
  let taps = tabulate(6 * order, (n) => interpolating[n - 1] ?? field.zero);
  for (let count = 0; count < MOST_STEPS; count++) {
    const step = newtonStep(field, taps, bump, order);
    taps = taps.map((tap, n) => field.subtract(tap, step[n]));
    if (step.every((move, n) => log2(move) < log2(taps[n]) - field.bits / 2)) return taps;
  }
  throw new WavecheckError(`the coiflet of order ${order} did not converge at ${digits} digits.`);
}
