// The step-by-step realization of sections 6 to 8: one block for the elementary filter and one per factor.
import { tabulate } from '../arrays.js';
import type { AlpayParameters } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { addScaled, adjoint, multiply, scale, timesAdjoint } from '../linalg/arithmetic.js';
import { argument, conjugate, minus, modulus, polar, rootOfUnity, times } from '../linalg/complex.js';
import { identity, place, setEntry, submatrix, zeros } from '../linalg/matrix.js';
import { dftMatrix } from '../linalg/orthogonal.js';
import { cascade } from '../realizations/cascade.js';
import type { Realization } from '../realizations/realization.js';
import { type AlpayOptions, readAlpayParameters, type UnitFactor } from './parameters.js';

/** Section 6: a delay line of k states for row k, fed by row k of the DFT matrix. */
export function realizeElementary(bands: number): Realization {
  const states = (bands * (bands - 1)) / 2;
  const fourier = dftMatrix(bands);
  const stateMatrix = zeros(states);
  const inputMatrix = zeros(states, bands);
  const outputMatrix = zeros(bands, states);
  const feedthrough = zeros(bands);
  place(feedthrough, 0, 0, submatrix(fourier, 0, 0, 1, bands));
  for (let row = 1, first = 0; row < bands; first += row++) {
    setEntry(outputMatrix, row, first, 1);
    for (let k = 1; k < row; k++) setEntry(stateMatrix, first + k - 1, first + k, 1);
    place(inputMatrix, first + row - 1, 0, submatrix(fourier, row, 0, 1, bands));
  }
  return { stateMatrix, inputMatrix, outputMatrix, feedthrough };
}

const rootOrders = new Map<number, number[]>();

/**
 * The N-th roots of unity, each as far as possible from those before it (Leja's order). This is the order of
 * Example 7.2, and it keeps the Stein matrix far better conditioned than going round the circle does.
 */
function rootOrder(bands: number): number[] {
  const known = rootOrders.get(bands);
  if (known) return known;
  const order: number[] = [];
  const spread = tabulate(bands, () => 1);
  while (order.length < bands) {
    const best = Math.max(...spread);
    const next = spread.findIndex((value) => value >= best * (1 - 1e-9));
    order.push(next);
    spread.forEach((_, k) => (spread[k] *= Math.abs(Math.sin((Math.PI * (k - next)) / bands))));
  }
  rootOrders.set(bands, order);
  return order;
}

/** Observation 7.1: V(z^N) has N states, whose poles are the N-th roots of its pole. */
export function realizeFactor({ direction, pole }: UnitFactor): Realization {
  const bands = direction.rows;
  const radius = modulus(pole);
  const root = polar(radius ** (1 / bands), argument(pole) / bands);
  const stateMatrix = zeros(bands);
  rootOrder(bands).forEach((turn, k) => {
    setEntry(stateMatrix, k, k, times(root, rootOfUnity(turn, bands)));
    if (k > 0) setEntry(stateMatrix, k - 1, k, 1);
  });
  // The gain 1 - |pole|^2 is split between input and output. It is negative for an unstable pole.
  const gain = Math.sqrt(Math.abs((1 - radius) * (1 + radius)));
  const inputMatrix = zeros(bands);
  const outputMatrix = zeros(bands);
  place(inputMatrix, bands - 1, 0, scale(adjoint(direction), radius < 1 ? gain : -gain));
  place(outputMatrix, 0, 0, scale(direction, gain));
  const feedthrough = addScaled(
    identity(bands),
    minus(-1, conjugate(pole)),
    timesAdjoint(direction, direction),
  );
  return { stateMatrix, inputMatrix, outputMatrix, feedthrough };
}

/** An upper triangular, minimal realization of the wavelet filter W(z). */
export function realizeAlpay(parameters: AlpayParameters, options?: AlpayOptions): Realization {
  const { bands, factors, unitary } = readAlpayParameters(parameters, options);
  const states = bands * ((bands - 1) / 2 + factors.length);
  if (states > LIMITS.states) {
    throw new ParameterError(
      'factors',
      `need ${states} states at ${bands} bands; the limit is ${LIMITS.states}. Use fewer.`,
    );
  }
  const start = realizeElementary(bands);
  if (unitary) {
    start.outputMatrix = multiply(unitary, start.outputMatrix);
    start.feedthrough = multiply(unitary, start.feedthrough);
  }
  return factors.reduceRight((rest, factor) => cascade(realizeFactor(factor), rest), start);
}
