// These hold in any state basis that keeps the ABCD matrix unitary, and for any number of states.
import { charinaParameters } from '../../generators/charina.js';
import { evaluatePolynomial } from '../../src/banks/matrix-polynomial.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { realizeCharina } from '../../src/charina/abcd.js';
import { constructCharina } from '../../src/charina/construct.js';
import { roundings } from '../../src/charina/identities.js';
import type { Scalar } from '../../src/documents.js';
import {
  addScaled,
  adjointTimes,
  distance,
  distanceFromIdentity,
  frobeniusNorm,
  innerProduct,
  matrixPower,
  multiply,
} from '../../src/linalg/arithmetic.js';
import { modulus, times } from '../../src/linalg/complex.js';
import { solve } from '../../src/linalg/decompositions.js';
import { identity, type Matrix } from '../../src/linalg/matrix.js';
import { firHankelEnergy } from '../../src/measures/degree.js';
import type { Realization } from '../../src/realizations/realization.js';
import { type Residuals, theorem } from '../property.js';
import { charina } from '../sources.js';
import { unitarySystem } from './abcd.js';
import { DISK_POINTS } from './map-theorem.js';

const aboutRealization = (
  about: { id: string; source: string; statement: string; cost: number },
  measure: (realization: Realization, map: MatrixPolynomial) => Residuals,
) =>
  theorem({
    ...about,
    generator: charinaParameters(),
    subject: { realizeCharina },
    async measure(parameters, { realizeCharina }) {
      const map = constructCharina(parameters);
      return measure(await realizeCharina(map), map);
    },
  });

/** (I - x D)^-1 C. D is a contraction, so the solve magnifies a rounding by at most 1 / (1 - |x|). */
const stateAt = ({ stateMatrix, inputMatrix }: Realization, x: Scalar): Matrix =>
  solve(addScaled(identity(stateMatrix.rows), times(-1, x), stateMatrix), inputMatrix);

const [, POINT] = DISK_POINTS;
const GAIN = 1 / (1 - modulus(POINT));

export function realizes(realization: Realization, map: MatrixPolynomial): Residuals {
  const { feedthrough, outputMatrix } = realization;
  const value = addScaled(feedthrough, POINT, multiply(outputMatrix, stateAt(realization, POINT)));
  return [
    unitarySystem(realization, map),
    {
      name: 'A + B x (I - D x)^-1 C - F(x)',
      value: distance(value, evaluatePolynomial(map, POINT)),
      size: roundings(map),
      conditioning: GAIN,
    },
  ];
}

export const transfer = aboutRealization(
  {
    id: 'charina.transfer',
    source: charina('Theorem 2.7'),
    statement:
      'A map that meets the QMF condition is F(x) = A + B x (I - D x)^-1 C for a unitary ABCD matrix.',
    cost: 2,
  },
  realizes,
);

export function conserves(realization: Realization, map: MatrixPolynomial): Residuals {
  const state = stateAt(realization, POINT);
  const value = evaluatePolynomial(map, POINT);
  const total = addScaled(adjointTimes(value, value), 1 - modulus(POINT) ** 2, adjointTimes(state, state));
  return {
    name: 'F* F + (1 - |x|^2) l* l - I',
    value: distanceFromIdentity(total),
    size: roundings(map),
    conditioning: GAIN,
  };
}

export const conservation = aboutRealization(
  {
    id: 'charina.conservation',
    source: charina('(23)'),
    statement:
      'For every input u, |F(x) u|^2 + |l(x) u|^2 = |u|^2 + |x l(x) u|^2, where l(x) = (I - x D)^-1 C is the state.',
    cost: 2,
  },
  conserves,
);

/**
 * I - D*^N D^N is the observability Gramian, a projection whose rank is the McMillan degree. And B D^(N-1) has
 * the norm of F_N, since it is zero on the states that no input reaches in one step.
 */
export function statePowers({ stateMatrix, outputMatrix }: Realization, map: MatrixPolynomial): Residuals {
  const degree = map.length - 1;
  const before = matrixPower(stateMatrix, degree - 1);
  const power = multiply(stateMatrix, before);
  const states = stateMatrix.rows;
  const size = map.length * roundings(map);
  return [
    {
      name: '|B D^(N-1)| - |F_N|',
      value: frobeniusNorm(multiply(outputMatrix, before)) - frobeniusNorm(map[degree]),
      size,
    },
    {
      name: '|D^N|^2 - (states - McMillan degree)',
      value: (innerProduct(power, power) - states + firHankelEnergy(map)) / Math.max(1, states),
      size,
    },
  ];
}

export const notNilpotent = aboutRealization(
  {
    id: 'charina.not-nilpotent',
    source: charina('Proposition 2.8'),
    statement:
      'B D^N = 0 is sharp. In the Frobenius norm |B D^(N-1)| = |F_N|, and |D^N|^2 counts the states beyond the McMillan degree, so D is nilpotent only in a minimal realization.',
    cost: 2,
  },
  statePowers,
);
