// Theorem 10.1 beyond the equation itself. One rounding in the realization moves H by about cond(H) x memory.
import * as fc from 'fast-check';
import { alpayParameters } from '../../generators/alpay.js';
import { losslessRealizations, rowsSeed } from '../../generators/rational.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { adjoint, adjointTimes, maxNorm, multiply, product, scale } from '../../src/linalg/arithmetic.js';
import { polar } from '../../src/linalg/complex.js';
import { conditionNumber } from '../../src/linalg/decompositions.js';
import { blockDiagonal, build, identity, type Matrix } from '../../src/linalg/matrix.js';
import { losslessRealization } from '../../src/measures/lossless.js';
import { positiveConditioning, stein } from '../../src/measures/stein.js';
import { unitarityError } from '../../src/measures/unitarity.js';
import { balance } from '../../src/realizations/balance.js';
import { changeBasis } from '../../src/realizations/basis.js';
import {
  fromRealizationDocument,
  type Realization,
  systemMatrix,
} from '../../src/realizations/realization.js';
import { spectralRadius } from '../../src/realizations/resolvent.js';
import { controllabilityGramian, observabilityGramian, solveStein } from '../../src/realizations/stein.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { memoryOf } from './conditioning.js';
import { missed } from './cyclic.js';
import { basisFrom, degreeOf, missSize, ORDINARY, pointsFor, SMALL } from './inputs.js';
import { agree, combined, evaluated, gap, realized, side } from './residuals.js';

/** M* diag(H, I) M - diag(H, I), for any H. For a computed one, see `stein` for the conditioning. */
export function steinGap(realization: Realization, h: Matrix, conditioning: number): Residual {
  const system = systemMatrix(realization);
  const weight = blockDiagonal(h, identity(realization.feedthrough.rows));
  const actual = adjointTimes(system, multiply(weight, system));
  return { ...gap('M* diag(H, I) M - diag(H, I)', actual, weight, conditioning), size: system.rows };
}

/**
 * The conditioning of `steinGap` for a computed H that need not be positive. The solve divides by 1 - conj(a) b for
 * poles a and b, once more for each repeated pole, and that is small where a pole lies near the mirror image of
 * another. The eigenvalues of H do not show it. So the equation is solved for errors of size 1 in scattered directions,
 * and M magnifies the result from both sides.
 */
export function steinSensitivity(realization: Realization): number {
  const { stateMatrix } = realization;
  const errors = build(stateMatrix.rows, stateMatrix.rows, (i, j) => polar(1, (i - j) * (i + j + 1)));
  return maxNorm(solveStein(stateMatrix, errors)) * maxNorm(systemMatrix(realization)) ** 2;
}

export const steinUnique = theorem({
  id: 'alpay.stein-unique',
  source: alpay('Theorem 10.1'),
  statement:
    'The H of the Stein equation is Hermitian and unique: it is the inverse of the controllability Gramian, and no matrix near it will do.',
  generator: fc.record({ parameters: alpayParameters(ORDINARY), miss: missSize() }),
  subject: { observabilityGramian },
  async measure({ parameters, miss }, { observabilityGramian }) {
    const realization = realizeAlpay(parameters);
    const h = await observabilityGramian(realization);
    const w = controllabilityGramian(realization);
    const conditioning = positiveConditioning(w);
    return [
      gap('H - H*', h, adjoint(h), h.rows),
      {
        ...gap('H W - I', multiply(h, w), identity(h.rows), conditioning * memoryOf(parameters)),
        size: 2 * h.rows,
      },
      ...side(miss, [
        steinGap(realization, missed(h, miss * maxNorm(h)), conditioning * Math.sqrt(memoryOf(parameters))),
      ]),
    ];
  },
});

export const steinBasis = theorem({
  id: 'alpay.stein-basis',
  source: alpay('Theorem 10.1'),
  statement: 'The change of state x = T y keeps the function, and turns H into T* H T.',
  generator: fc.record({
    parameters: alpayParameters({ bands: { max: 3 }, index: { max: 3 } }),
    seed: rowsSeed(12),
  }),
  cost: 3,
  subject: { changeBasis },
  async measure({ parameters, seed }, { changeBasis }) {
    const given = realizeAlpay(parameters);
    const h = observabilityGramian(given);
    const basis = basisFrom(seed, h.rows);
    const changed = await changeBasis(given, basis);
    // The new matrices are rounded through the inverse of T.
    const conditioning = positiveConditioning(h) * conditionNumber(basis);
    const expected = product(adjoint(basis), h, basis);
    return [
      ...(await agree(
        'the change in the function',
        realized(changed),
        realized(given),
        pointsFor(parameters),
      )),
      steinGap(changed, expected, conditioning * Math.sqrt(memoryOf(parameters))),
      {
        ...gap(
          'the new H less T* H T',
          observabilityGramian(changed),
          expected,
          conditioning * memoryOf(parameters),
        ),
        size: h.rows,
      },
    ];
  },
});

export const steinConverse = theorem({
  id: 'alpay.stein-converse',
  source: alpay('Theorem 10.1'),
  statement:
    'A stable minimal realization has a unitary function exactly when the Stein equation has a positive solution.',
  generator: fc.record({ document: losslessRealizations(), seed: rowsSeed(6), miss: missSize() }),
  cost: 3,
  subject: { changeBasis },
  async measure({ document, seed, miss }, { changeBasis }) {
    const valid = await changeBasis(
      fromRealizationDocument(document),
      basisFrom(seed, document.stateMatrix.length),
    );
    const system = {
      ...valid,
      inputMatrix: scale(valid.inputMatrix, 1 + miss),
      feedthrough: scale(valid.feedthrough, 1 + miss),
    };
    const memory = 1 / (1 - spectralRadius(system) ** 2);
    // Drawing the system rounds A once for each reflection, and in a dense basis a rounding of A is a loss of energy
    // at every step that a state lives. The equation is quadratic in the system, which doubles that.
    const drawing = Math.sqrt(systemMatrix(system).rows);
    const magnified = (residuals: Residual[], factor: number): Residual[] =>
      residuals.map((residual) => ({ ...residual, conditioning: (residual.conditioning ?? 1) * factor }));
    const [, ...unitary] = losslessRealization(system);
    return [
      ...side(miss, magnified(stein(system), 2 * drawing * memory)),
      ...side(miss, magnified(unitary, drawing)),
    ];
  },
});

export const balanced = theorem({
  id: 'alpay.balanced',
  source: alpay('Theorem 10.1'),
  statement:
    'In a balanced basis H is the identity: a wavelet filter has a minimal realization with a unitary system matrix.',
  generator: alpayParameters(SMALL),
  cost: 5,
  subject: { balance },
  async measure(parameters, { balance }) {
    const given = realizeAlpay(parameters);
    const result = await balance(given);
    const system = systemMatrix(result);
    const points = pointsFor(parameters);
    // The change of basis has the square root of the condition number of H.
    const spread = Math.sqrt(positiveConditioning(observabilityGramian(given)));
    const after = combined([realized(result)], ([value]) => value, spread);
    return [
      exactly('the number of states', result.stateMatrix.rows, degreeOf(parameters)),
      {
        name: 'M M* - I',
        value: unitarityError(system),
        size: system.rows,
        conditioning: spread * memoryOf(parameters),
      },
      ...(await agree(
        'the function less W(z)',
        after,
        await evaluated(evaluateAlpay, parameters, points),
        points,
      )),
    ];
  },
});
