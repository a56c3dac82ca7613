// Orthogonal matrices Y with a nilpotent corner, made with no polynomial arithmetic and no Gramian.
import * as fc from 'fast-check';
import { steffenParameters } from '../../../generators/householder.js';
import { reals } from '../../../generators/real.js';
import { unitaryFrom, unitarySeed } from '../../../generators/unitary.js';
import { tabulate } from '../../../src/arrays.js';
import type { SteffenParameters } from '../../../src/documents.js';
import { multiply, transpose } from '../../../src/linalg/arithmetic.js';
import { blockDiagonal, diagonal, fromRows, identity, submatrix } from '../../../src/linalg/matrix.js';
import { dctMatrix, reflection, unitVector } from '../../../src/linalg/orthogonal.js';
import { project } from '../../../src/realizations/basis.js';
import type { Realization } from '../../../src/realizations/realization.js';

const MOST_STATES = 6;

export interface SystemCase {
  parameters: SteffenParameters;
  /** Gives an orthogonal change of state. */
  seed: number[][];
  /** Unbalancing scales each state by 2 to this power. */
  exponents: number[];
}

export const systemCases = (): fc.Arbitrary<SystemCase> =>
  fc.record({
    parameters: steffenParameters({ degree: { min: 1, max: MOST_STATES } }),
    seed: unitarySeed(MOST_STATES),
    exponents: reals(MOST_STATES),
  });

/** A product of reflections, each of which swaps one state with one direction of the signal, so A is nilpotent. */
export function orthogonalSystem({ parameters, seed }: Pick<SystemCase, 'parameters' | 'seed'>): Realization {
  const { bands, vectors, unitary } = parameters;
  const states = vectors.length;
  const whole = vectors
    .map((vector, j) =>
      reflection([...tabulate(states, (i) => (i === j ? -1 : 0)), ...unitVector(vector).re]),
    )
    .reduce(multiply, blockDiagonal(identity(states), unitary ? fromRows(unitary) : dctMatrix(bands)));
  const turn = unitaryFrom(seed, states, false);
  const blocks = {
    stateMatrix: submatrix(whole, 0, 0, states, states),
    inputMatrix: submatrix(whole, 0, states, states, bands),
    outputMatrix: submatrix(whole, states, 0, bands, states),
    feedthrough: submatrix(whole, states, states, bands, bands),
  };
  return project(blocks, transpose(turn), turn);
}

/** The realization of the first output alone: of the scaling filter. */
export const firstOutput = (system: Realization): Realization => ({
  ...system,
  outputMatrix: submatrix(system.outputMatrix, 0, 0, 1, system.outputMatrix.columns),
  feedthrough: submatrix(system.feedthrough, 0, 0, 1, system.feedthrough.columns),
});

/** A realization of the scaling filter whose Gramian is a full matrix, and the condition number of that Gramian. */
export function unbalanced(input: SystemCase): { realization: Realization; conditioning: number } {
  const scales = input.parameters.vectors.map((_, j) => 2 ** input.exponents[j]);
  const turn = transpose(dctMatrix(scales.length));
  const left = multiply(turn, diagonal(scales));
  const right = multiply(diagonal(scales.map((value) => 1 / value)), transpose(turn));
  return {
    realization: project(firstOutput(orthogonalSystem(input)), left, right),
    conditioning: (Math.max(1, ...scales) / Math.min(1, ...scales)) ** 2,
  };
}

/** Y is a product of about 2 (L + M) reflections, and each rounds every entry a few times. */
export const roundingsOf = ({ parameters: { bands, vectors } }: Pick<SystemCase, 'parameters'>): number =>
  4 * (vectors.length + bands);
