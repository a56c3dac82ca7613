import * as fc from 'fast-check';
import { steffenParameters } from '../../../generators/householder.js';
import { unitaryFrom, unitarySeed } from '../../../generators/unitary.js';
import { maxAbs, tabulate } from '../../../src/arrays.js';
import { polynomialDistance } from '../../../src/banks/distance.js';
import { polyphase, realBank } from '../../../src/banks/polyphase.js';
import {
  add,
  distance,
  distanceFromIdentity,
  matrixPower,
  maxNorm,
  multiply,
  timesAdjoint,
} from '../../../src/linalg/arithmetic.js';
import { type Matrix, submatrix } from '../../../src/linalg/matrix.js';
import { finiteResponse } from '../../../src/measures/finite-response.js';
import { tapSum } from '../../../src/measures/orthonormality.js';
import { paraunitarity, unitarityError } from '../../../src/measures/unitarity.js';
import { balance } from '../../../src/realizations/balance.js';
import {
  impulseResponse,
  type Realization,
  systemMatrix,
  transferAt,
} from '../../../src/realizations/realization.js';
import { controllabilityGramian } from '../../../src/realizations/stein.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { balanceRow, completeBySvd } from '../../../src/steffen/state-space.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { firstOutput, orthogonalSystem, roundingsOf, systemCases, unbalanced } from './systems.js';

export const bankOfSystem = theorem({
  id: 'steffen.system-to-bank',
  source: steffen('Theorem 2, (39) to (41)'),
  statement:
    'An orthogonal Y with a nilpotent L x L corner and a row that meets (40) realizes a unitary bank of M (L + 1) taps, and that row is a scaling filter.',
  generator: systemCases(),
  subject: { impulseResponse },
  async measure(input, { impulseResponse }) {
    const { bands, vectors } = input.parameters;
    const terms = await impulseResponse(orthogonalSystem(input), 2 * vectors.length + 1);
    const matrix = terms.slice(0, vectors.length + 1);
    // Term n has passed through Y n times.
    const size = roundingsOf(input) * matrix.length;
    return [
      { name: 'the response after L steps', value: maxAbs(terms.slice(matrix.length).map(maxNorm)), size },
      { ...paraunitarity(matrix), size },
      { ...tapSum(realBank(matrix).analysis[0], bands), size },
    ];
  },
});

export const systemOfBank = theorem({
  id: 'steffen.bank-to-system',
  source: steffen('(38) and the converse of Theorem 2'),
  statement:
    'Every unitary wavelet bank of McMillan degree L has a realization whose system matrix Y is orthogonal, with a nilpotent L x L corner and a row that meets (40).',
  generator: steffenParameters({ bands: { max: 5 }, degree: { max: 5 } }),
  cost: 3,
  subject: { balance },
  async measure(parameters, { balance }) {
    const { bands, vectors } = parameters;
    const bank = constructSteffen(parameters);
    const system = await balance(bank);
    if (system.stateMatrix.rows !== vectors.length)
      return exactly('the number of states', system.stateMatrix.rows, vectors.length);
    const size = roundingsOf({ parameters }) * (vectors.length + 1);
    const atOne = [...transferAt(firstOutput(system), 1).re];
    return [
      { name: 'Y Y^T - I', value: unitarityError(systemMatrix(system)), size },
      { name: 'A^L', value: maxNorm(matrixPower(system.stateMatrix, vectors.length)), size },
      ...finiteResponse(system, polyphase(bank)).map((residual) => ({ ...residual, size })),
      { name: 'c (I - A)^-1 B + d', value: maxAbs(atOne.map((value) => value - bands ** -0.5)), size },
    ];
  },
});

export const lyapunovEquation = theorem({
  id: 'steffen.lyapunov',
  source: steffen('(44) to (46)'),
  statement:
    'For a realization of a unitary scaling filter, the W with W = A W A^T + B B^T is the sum (44), and C W C^T + D D^T = 1 and C W A^T + D B^T = 0.',
  generator: systemCases(),
  subject: { controllabilityGramian },
  async measure(input, { controllabilityGramian }) {
    const { realization, conditioning } = unbalanced(input);
    const { stateMatrix: a, inputMatrix: b, outputMatrix: c, feedthrough: d } = realization;
    const gramian = await controllabilityGramian(realization);
    const form = (p: Matrix, q: Matrix, r: Matrix, s: Matrix) =>
      add(timesAdjoint(multiply(p, gramian), q), timesAdjoint(r, s));
    const terms = tabulate(a.rows, (k) => multiply(matrixPower(a, k), b));
    // The sum has L terms, so an error in Y reaches W up to L times.
    const scaling = { size: roundingsOf(input) * a.rows, conditioning };
    return [
      {
        name: 'W less the sum (44)',
        value: distance(gramian, terms.map((term) => timesAdjoint(term, term)).reduce(add)),
        ...scaling,
      },
      { name: 'A W A^T + B B^T - W', value: distance(form(a, a, b, b), gramian), ...scaling },
      { name: 'C W C^T + D D^T - 1', value: distanceFromIdentity(form(c, c, d, d)), ...scaling },
      { name: 'C W A^T + D B^T', value: maxNorm(form(c, a, d, b)), ...scaling },
    ];
  },
});

export const balancing = theorem({
  id: 'steffen.balancing',
  source: steffen('Theorem 3, (42), (43) and (47) to (50)'),
  statement:
    'The change of state T = W^(-1/2) keeps the scaling filter and makes the rows of [[A, B], [C_1, D_1]] orthonormal.',
  generator: systemCases(),
  subject: { balanceRow },
  async measure(input, { balanceRow }) {
    const { realization, conditioning } = unbalanced(input);
    const balanced = await balanceRow(realization);
    const count = 2 * realization.stateMatrix.rows + 1;
    const [before, after] = [realization, balanced].map((system) => impulseResponse(system, count));
    const size = roundingsOf(input);
    return [
      { name: 'Y_1 Y_1^T - I', value: unitarityError(systemMatrix(balanced)), size, conditioning },
      {
        name: 'the change in the scaling filter',
        value: polynomialDistance(before, after),
        size,
        conditioning,
      },
    ];
  },
});

/** Y_2: the rows of the wavelet filters. */
export function waveletRows(system: Realization): Matrix {
  const whole = systemMatrix(system);
  const top = system.stateMatrix.rows + 1;
  return submatrix(whole, top, 0, whole.rows - top, whole.columns);
}

export const svdCompletion = theorem({
  id: 'steffen.svd-completion',
  source: steffen('section 5.1.1, (51)'),
  statement:
    'The SVD completes Y_1 to an orthogonal Y for every orthogonal Theta of side M - 1, and every completion is one of these.',
  generator: fc.record({ system: systemCases(), seed: unitarySeed(5) }),
  subject: { completeBySvd },
  async measure({ system, seed }, { completeBySvd }) {
    const hidden = orthogonalSystem(system);
    const known = firstOutput(hidden);
    const theta = unitaryFrom(seed, system.parameters.bands - 1, false);
    const [plain, mixed] = [await completeBySvd(known), await completeBySvd(known, theta)];
    const whole = systemMatrix(mixed);
    if (whole.rows !== whole.columns) return exactly('the number of rows of Y', whole.rows, whole.columns);
    const size = roundingsOf(system);
    return [
      { name: 'the change in Y_1', value: distance(systemMatrix(firstOutput(mixed)), systemMatrix(known)) },
      { name: 'Y Y^T - I', value: unitarityError(whole), size },
      {
        name: 'the effect of Theta',
        value: distance(waveletRows(mixed), multiply(theta, waveletRows(plain))),
        size,
      },
      {
        name: 'the orthogonality of the Theta that gives another completion',
        value: unitarityError(timesAdjoint(waveletRows(hidden), waveletRows(plain))),
        size,
      },
    ];
  },
});
