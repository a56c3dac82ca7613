// The identities of sections 1 and 2 for a map F(x) = F_0 + ... + F_N x^N, in the paper's letters. Each is a sum
// of inner products of rows or columns of length at most 1, so its size is the number of taps in one of them.
import { tabulate } from '../arrays.js';
import { evaluatePolynomial } from '../banks/matrix-polynomial.js';
import type { MatrixPolynomial } from '../banks/polyphase.js';
import type { Scalar } from '../documents.js';
import { add, addScaled, adjoint, adjointTimes, distanceFromIdentity, scale } from '../linalg/arithmetic.js';
import { conjugate, minus, power, rootOfUnity, times } from '../linalg/complex.js';
import { fromBlocks, type Matrix, zeros } from '../linalg/matrix.js';
import { unitarityError } from '../measures/unitarity.js';
import type { Residual } from '../verdict/residual.js';

/** The roundings in a quantity that is quadratic in the map: twice those in a value of F. */
export const roundings = (map: MatrixPolynomial): number => 2 * map.length * map[0].rows;

/** F at 2N + 1 points of the circle, which determine F* F and F F* on all of it. */
const onCircle = (map: MatrixPolynomial): Matrix[] =>
  tabulate(2 * map.length - 1, (k) => evaluatePolynomial(map, rootOfUnity(k, 2 * map.length - 1)));

/** The QMF condition (6). */
export const qmfCondition = (map: MatrixPolynomial): Residual[] =>
  onCircle(map).map((value) => ({
    name: 'F* F - I',
    value: unitarityError(adjoint(value)),
    size: roundings(map),
  }));

/** The UEP condition (7). */
export const uepCondition = (map: MatrixPolynomial): Residual[] =>
  onCircle(map).map((value) => ({ name: 'F F* - I', value: unitarityError(value), size: roundings(map) }));

/** (11): with R_k the sum of F_i* F_(i+k), R_0 + the sum over k > 0 of R_k x^k + R_k* conj(y)^k is I. */
export function correlationIdentity(map: MatrixPolynomial, x: Scalar, y: Scalar): Residual {
  const [first, ...lags] = map.map((_, k) =>
    map.slice(k).reduce((total, later, i) => add(total, adjointTimes(map[i], later)), zeros(map[0].columns)),
  );
  const total = lags.reduce(
    (sum, lag, k) =>
      addScaled(addScaled(sum, power(x, k + 1), lag), power(conjugate(y), k + 1), adjoint(lag)),
    first,
  );
  return { name: 'the left side of (11)', value: distanceFromIdentity(total), size: roundings(map) };
}

/** The function l_N(x) of (14). Block i, from 1, is F_i + F_(i+1) x + ... + F_N x^(N-i). */
export const stateFunction = (map: MatrixPolynomial, x: Scalar): Matrix =>
  fromBlocks(tabulate(map.length - 1, (i) => [evaluatePolynomial(map.slice(i + 1), x)]));

/** (13): F*(y) F(x) + (1 - conj(y) x) l*(y) l(x) = I. The N blocks of l each have norm up to about 1. */
export function kernelIdentity(map: MatrixPolynomial, x: Scalar, y: Scalar): Residual {
  const states = adjointTimes(stateFunction(map, y), stateFunction(map, x));
  const values = adjointTimes(evaluatePolynomial(map, y), evaluatePolynomial(map, x));
  return {
    name: 'the difference of the two sides of (13)',
    value: distanceFromIdentity(add(values, scale(states, minus(1, times(conjugate(y), x))))),
    size: roundings(map),
    conditioning: Math.max(1, map.length - 1),
  };
}
