import { mansourParameters } from '../../../generators/mansour.js';
import { dot, maxAbs, tabulate } from '../../../src/arrays.js';
import type { MansourParameters } from '../../../src/documents.js';
import { addScaled, maxNorm, multiply, timesAdjoint } from '../../../src/linalg/arithmetic.js';
import { fromRows } from '../../../src/linalg/matrix.js';
import { constructMansour } from '../../../src/mansour/construct.js';
import { equilibratedGamma } from '../../../src/mansour/gamma.js';
import { flipMatrix } from '../../../src/mansour/projection.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { mansour } from '../../sources.js';
import { applied } from '../blocks.js';
import { corners } from '../null-space.js';
import { aboutSolution } from '../solution.js';

const EXAMPLE: MansourParameters = { vector: [1, 2], sigma: 3 };

/** The largest of gamma_i' h, where the entries after v_1 are -sigma v_1, sigma v_2, -sigma v_3, ... */
function gammaError(taps: readonly number[], { vector, sigma }: MansourParameters): number {
  const entries = [...vector.toReversed(), ...vector.map((value, k) => (-1) ** (k + 1) * sigma * value)];
  const rows = tabulate(vector.length, (i) => entries.slice(0, 2 * (i + 1)));
  return maxAbs(rows.map((row) => dot(row, taps.slice(-row.length)) / Math.hypot(...row)));
}

export const rowSigns = erratum({
  id: 'mansour.erratum-20',
  source: mansour('(20)'),
  printed: {
    statement:
      'As printed in the text we used, the rows of (17) go on from v_1 with sigma v_1, -sigma v_2, ...',
    counterexample: EXAMPLE,
    measure: ({ vector, sigma }) => ({
      name: "gamma_i' h",
      value: gammaError(constructMansour({ vector, sigma }), { vector, sigma: -sigma }),
    }),
  },
  corrected: {
    statement: 'They go on with -sigma v_1, sigma v_2, ..., as (17) and Table 1 have it.',
    ...aboutSolution(mansourParameters(), (taps, parameters) => ({
      "gamma_i' h": gammaError(taps, parameters),
    })),
  },
});

export const cornerIndex = erratum({
  id: 'mansour.erratum-33-34',
  source: mansour('(33) and (34)'),
  printed: {
    statement: "As printed in the text we used, C_(K-i) z_i = 0 and B_(K-i)' y_i = 0.",
    counterexample: { ...EXAMPLE, i: 1 },
    measure({ i, ...parameters }) {
      const { c } = corners(equilibratedGamma(parameters), parameters.vector.length - i);
      return exactly(
        'the columns of C_(K-i)',
        c.columns,
        constructMansour(parameters).slice(0, -2 * i).length,
      );
    },
  },
  corrected: {
    statement:
      "C_(K+1-i) z_i = 0 and B_(K+1-i)' y_i = 0, where z_i drops the last 2i taps and y_i the first 2i.",
    ...aboutSolution(mansourParameters(), (taps, parameters) => {
      const gamma = equilibratedGamma(parameters);
      const pairs = parameters.vector.map((_, k) => corners(gamma, k + 1));
      return {
        'C z': maxAbs(pairs.flatMap(({ c }) => applied(c, taps.slice(0, c.columns)))),
        "B' y": maxAbs(pairs.flatMap(({ b }) => applied(b, taps.slice(-b.columns)))),
      };
    }),
  },
});

/** F - sign D Q, and D F'. The rows have length 1. */
function flipResiduals(gamma: readonly number[][], sign: number): Residual[] {
  const [d, f] = [0, 1].map((parity) => fromRows(gamma.slice(0, -2).filter((_, i) => i % 2 === parity)));
  const size = gamma.length;
  return [
    { name: 'F against D Q', value: maxNorm(addScaled(f, -sign, multiply(d, flipMatrix(size)))), size },
    { name: "D F'", value: maxNorm(timesAdjoint(d, f)), size },
  ];
}

export const flipSign = erratum({
  id: 'mansour.erratum-39',
  source: mansour('(39)'),
  printed: {
    statement: 'As printed in the text we used, F = D Q.',
    counterexample: EXAMPLE,
    measure: (parameters) => flipResiduals(equilibratedGamma(parameters), 1),
  },
  corrected: {
    statement: "F = -D Q and D F' = 0. The sign cancels in (40).",
    generator: mansourParameters(),
    subject: { equilibratedGamma },
    measure: async (parameters, { equilibratedGamma }) =>
      flipResiduals(await equilibratedGamma(parameters), -1),
  },
});
