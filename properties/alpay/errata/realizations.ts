// Sections 7, 8 and 10.1. A slip in one symbol may come from the text that we used, and not from the journal's.
import * as fc from 'fast-check';
import { stableChain } from '../../../generators/rational.js';
import { realizeFactor } from '../../../src/alpay/realize.js';
import { maxDifference, tabulate } from '../../../src/arrays.js';
import type { Scalar } from '../../../src/documents.js';
import { conjugate, minus, over, power } from '../../../src/linalg/complex.js';
import { build, fromRows, submatrix } from '../../../src/linalg/matrix.js';
import { ownRoundings } from '../../../src/realizations/basis.js';
import { hankelSingularValues, mcmillanDegree } from '../../../src/realizations/hankel.js';
import { expand, firstInput, splitPhases } from '../../../src/realizations/rates.js';
import { fromRealizationDocument, transferAt } from '../../../src/realizations/realization.js';
import { frobeniusNorm } from '../../../src/linalg/arithmetic.js';
import { exactly } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { alpay } from '../../sources.js';
import { correctedSystem } from '../examples.js';
import { FEW_POINTS, onePole, pointsFor } from '../inputs.js';
import { closedForm, defect, type Poles, secondSystem, splitSystem } from '../printed.js';
import { agree, isUnitary, plain, realized } from '../residuals.js';

export const scalarFactor = erratum({
  id: 'alpay.erratum-7-2',
  source: alpay('Observation 7.1, (7.2)'),
  printed: {
    statement: 'psi = (1 - |a|^2) / (z^N - a) is a unitary scalar function.',
    counterexample: { bands: 2, pole: 0.5 },
    measure: ({ bands, pole }) =>
      isUnitary(
        'psi',
        plain((z) => fromRows([[over(defect(pole), minus(power(z, bands), pole))]]), 4 * bands),
        FEW_POINTS,
      ),
  },
  corrected: {
    statement: 'psi - conj(a) is unitary. The system matrix of Observation 7.1 is right.',
    generator: fc.record({ bands: fc.integer({ min: 2, max: 6 }), pole: onePole() }),
    subject: { realizeFactor },
    async measure({ bands, pole }, { realizeFactor }) {
      const factor = await realizeFactor({ direction: build(bands, 1, (i) => Number(i === 0)), pole });
      const shifted = realized({
        stateMatrix: factor.stateMatrix,
        inputMatrix: submatrix(factor.inputMatrix, 0, 0, bands, 1),
        outputMatrix: submatrix(factor.outputMatrix, 0, 0, 1, bands),
        feedthrough: fromRows([[minus(0, conjugate(pole))]]),
      });
      return isUnitary('(psi - conj a)', shifted, pointsFor({ bands, factors: [{ vector: [], pole }] }));
    },
  },
});

/** (8.2) with one entry as printed and the other corrected, so that each slip is refuted alone. */
const againstClosedForm = (poles: Poles, entries: { coupling?: Scalar; direct?: Scalar }) =>
  agree(
    '(8.2) less (4.6)',
    plain((z) => transferAt(splitSystem(secondSystem(poles, entries), 7), z), 7),
    closedForm(poles.a, poles.b),
    FEW_POINTS,
  );

export const coupling = erratum({
  id: 'alpay.erratum-8-2',
  source: alpay('(8.2)'),
  printed: {
    statement: 'As printed in the text we used, entry (6, 7) of the system matrix of W_b is 1 - |alpha|^2.',
    counterexample: { a: 0.5, b: 0 },
    measure: (poles) => againstClosedForm(poles, { coupling: defect(poles.a) }),
  },
  corrected: { statement: 'Entry (6, 7) is sqrt(1 - |alpha|^2).', ...correctedSystem },
});

export const feedthrough = erratum({
  id: 'alpay.erratum-8-2-feedthrough',
  source: alpay('(8.2)'),
  printed: {
    statement: 'As printed in the text we used, entry (8, 8) of the system matrix of W_b is 1 / sqrt 2.',
    counterexample: { a: 0, b: 0.5 },
    measure: (poles) => againstClosedForm(poles, { direct: Math.SQRT1_2 }),
  },
  corrected: {
    statement: 'Entry (8, 8) is -conj(beta) / sqrt 2, like the one beside it.',
    ...correctedSystem,
  },
});

export const expandedRank = erratum({
  id: 'alpay.erratum-section-10-1',
  source: alpay('section 10.1'),
  printed: {
    statement:
      'Setting all but every N-th term of a sequence to zero does not raise the rank of its Hankel matrix.',
    // The sequence 1, 1/2, 1/4, ...
    counterexample: {
      sequence: { stateMatrix: [[0.5]], inputMatrix: [[1]], outputMatrix: [[0.5]], feedthrough: [[1]] },
      step: 2,
    },
    measure({ sequence, step }) {
      const decimated = firstInput(splitPhases(fromRealizationDocument(sequence), step));
      return exactly(
        'the rank is no larger',
        mcmillanDegree(expand(decimated, step)) <= mcmillanDegree(sequence),
        true,
      );
    },
  },
  corrected: {
    statement:
      'Expanding by N repeats each Hankel singular value N times. The rank grows N-fold, and so stays finite as the section needs.',
    generator: fc.record({ chain: stableChain(1), step: fc.integer({ min: 2, max: 4 }) }),
    cost: 2,
    subject: { expand },
    async measure({ chain: [document], step }, { expand }) {
      const given = fromRealizationDocument(document);
      const expected = hankelSingularValues(given).flatMap((value) => tabulate(step, () => value));
      const expanded = await expand(given, step);
      const actual = hankelSingularValues(expanded);
      // The state matrix has a norm below 0.71, so no value exceeds 2 |B| |C|, and a change of A moves one
      // by up to 2 |A| / (1 - |A|^2) < 3 times as much. Each side takes a Schur form.
      const bound = 2 * frobeniusNorm(given.inputMatrix) * frobeniusNorm(given.outputMatrix) || 1;
      return {
        name: 'the Hankel singular values',
        value: maxDifference(actual, expected) / bound,
        size: ownRoundings(given) + ownRoundings(expanded),
        conditioning: 3,
      };
    },
  },
});
