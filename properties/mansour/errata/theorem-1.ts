import * as fc from 'fast-check';
import { real } from '../../../generators/real.js';
import { dot, maxAbs, tabulate } from '../../../src/arrays.js';
import { isOrthonormalBasis } from '../../../src/functions/cohen.js';
import { lawtonMultiplicity } from '../../../src/functions/lawton.js';
import { singularValues } from '../../../src/linalg/decompositions.js';
import { fromRows } from '../../../src/linalg/matrix.js';
import { constructMansour } from '../../../src/mansour/construct.js';
import { gammaRows } from '../../../src/mansour/gamma.js';
import { orthonormality } from '../../../src/measures/orthonormality.js';
import { exactly } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { mansour } from '../../sources.js';
import { COMPLETENESS } from '../converse.js';
import { solutionRounding } from '../solution.js';

/** v = (0, ..., 0, 1) with sigma = 0 gives a stretched Haar filter; a sigma near by gives a near miss. */
const aroundFrames = fc
  .tuple(fc.integer({ min: 1, max: 8 }), fc.oneof(fc.constant(0), real({ min: 0.05, max: 0.5 })))
  .map(([degree, sigma]) => ({ vector: tabulate(degree, (k) => Number(k === degree - 1)), sigma }));

export const notSufficient = erratum({
  id: 'mansour.erratum-thm-1',
  source: mansour('Theorem 1, sufficiency'),
  printed: {
    statement: 'The solution of (23) with Gamma of full rank gives an orthonormal wavelet.',
    counterexample: { vector: [0, 1], sigma: 0 },
    measure: (parameters) =>
      exactly(
        "the number of solutions of Lawton's equation",
        lawtonMultiplicity(constructMansour(parameters)),
        1,
      ),
  },
  corrected: {
    statement:
      'It is unitary, so it gives a tight frame. That is a basis only if it passes the tests of Theorem 4 of Steffen et al.',
    generator: aroundFrames,
    subject: { constructMansour },
    async measure(parameters, { constructMansour }) {
      const taps = await constructMansour(parameters);
      const isBasis = parameters.sigma !== 0;
      return [
        { ...orthonormality(taps), ...solutionRounding(parameters) },
        exactly("it passes Cohen's test", isOrthonormalBasis(taps), isBasis),
        exactly("it passes Lawton's test", lawtonMultiplicity(taps) === 1, isBasis),
      ];
    },
  },
});

export const notNecessary = erratum({
  id: 'mansour.erratum-thm-1-converse',
  source: mansour('Theorem 1, necessity'),
  printed: {
    statement:
      'Every filter of 2K + 2 taps that gives an orthonormal wavelet solves (23) for some (v, sigma).',
    counterexample: { taps: [0, 0, Math.SQRT1_2, Math.SQRT1_2, 0, 0] },
    // The first 2K rows of Gamma h are (A + sigma B) v. For |v| = 1 that is at least the least singular value of A,
    // whatever sigma is, when B = 0.
    measure({ taps }) {
      const rowsAt = (sigma: number): number[][] =>
        [
          [1, 0],
          [0, 1],
        ].map((vector) =>
          gammaRows({ vector, sigma })
            .slice(0, -2)
            .map((row) => dot(row, taps)),
        );
      const [a, sum] = [rowsAt(0), rowsAt(1)];
      const b = maxAbs(sum.flatMap((row, k) => row.map((value, i) => value - a[k][i])));
      return {
        name: 'the least Gamma h over all (v, sigma)',
        value: b === 0 ? singularValues(fromRows(a))[1] : 0,
      };
    },
  },
  corrected: {
    ...COMPLETENESS,
    statement:
      'It does when L is not zero in its first rows: when the first two and last two taps are not all zero.',
  },
});
