import { maxAbs, maxDifference } from '../../src/arrays.js';
import { alternatingFlip } from '../../src/banks/two-band.js';
import type { MansourParameters } from '../../src/documents.js';
import {
  add,
  distanceFromIdentity,
  maxNorm,
  multiply,
  timesAdjoint,
  transpose,
} from '../../src/linalg/arithmetic.js';
import { singularValues } from '../../src/linalg/decompositions.js';
import { columnVector, fromBlocks, type Matrix } from '../../src/linalg/matrix.js';
import { stageBlocks } from '../../src/mansour/blocks.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';
import { aboutSolution, evenParameters, unit } from './solution.js';

export const applied = (a: Matrix, vector: readonly number[]): number[] =>
  Array.from(multiply(a, columnVector(vector)).re);

/** (a + sigma b) / sqrt(1 + sigma^2), at its largest: no sigma magnifies the error of b. */
export const combination = (a: readonly number[], sigma: number, b: readonly number[]): number =>
  maxAbs(a.map((value, i) => value + sigma * b[i])) / Math.hypot(1, sigma);

export const blockOrthogonality = theorem({
  id: 'mansour.block-orthogonality',
  source: mansour('(10) to (13)'),
  statement: 'The block Toeplitz matrix with rows (U, E, L) is orthogonal.',
  ...aboutSolution(evenParameters, (taps) => {
    const { upper, middle, lower } = stageBlocks(taps);
    const row = fromBlocks([[upper, middle, lower]]);
    return {
      "U U' + E E' + L L' - I": distanceFromIdentity(timesAdjoint(row, row)),
      "E U' + L E'": maxNorm(add(timesAdjoint(middle, upper), timesAdjoint(lower, middle))),
      "L U'": maxNorm(timesAdjoint(lower, upper)),
    };
  }),
});

export const sharedSingularValues = theorem({
  id: 'mansour.singular-values',
  source: mansour('(14) to (16)'),
  statement:
    'L and U share their singular values delta, of which at most K / 2 are not zero. Those of E are sqrt(1 - delta^2), each twice.',
  ...aboutSolution(evenParameters, (taps) => {
    const { upper, middle, lower } = stageBlocks(taps);
    const deltas = singularValues(lower);
    const squares = singularValues(middle).map((value) => value ** 2);
    return {
      'the singular values of U less those of L': maxDifference(singularValues(upper), deltas),
      'singular value K / 2 + 1 of L': deltas[deltas.length / 2],
      'the squared singular values of E less 1 - delta^2': maxDifference(
        squares.toReversed(),
        squares.map((_, i) => 1 - deltas[Math.floor(i / 2)] ** 2),
      ),
    };
  }),
  cost: 2,
});

/** The errors of (24) to (29), with delta^2 = 1 / (1 + sigma^2). */
export function singularVectorErrors(
  taps: number[],
  { vector, sigma }: MansourParameters,
): Record<string, number> {
  const { middle, lower } = stageBlocks(taps);
  const v = unit(vector);
  const image = applied(lower, v);
  const back = applied(transpose(lower), image);
  return {
    'L v~': maxAbs(applied(lower, alternatingFlip(v))),
    "L' L v - delta^2 v": maxDifference(
      back,
      v.map((value) => value / (1 + sigma ** 2)),
    ),
    'E v + sigma (L v)~': combination(applied(middle, v), sigma, alternatingFlip(image)),
  };
}

export const singularVectors = theorem({
  id: 'mansour.singular-vectors',
  source: mansour('(24) to (29)'),
  statement:
    'v is a right singular vector of L with delta^2 = 1 / (1 + sigma^2), L sends its flip to zero, and E v = -sigma (L v)~.',
  ...aboutSolution(evenParameters, singularVectorErrors),
});
