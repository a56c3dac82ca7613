import { alternatingFlip } from '../../../src/banks/two-band.js';
import type { MansourParameters } from '../../../src/documents.js';
import { singularValues } from '../../../src/linalg/decompositions.js';
import { stageBlocks } from '../../../src/mansour/blocks.js';
import { constructMansour } from '../../../src/mansour/construct.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { ambiguity, erratum } from '../../erratum.js';
import { mansour } from '../../sources.js';
import { applied, combination } from '../blocks.js';
import { aboutSolution, evenParameters, unit } from '../solution.js';

/** (15) and (16) applied to v~, where delta w = L v and, by (29), s sqrt(1 - delta^2) = -sigma delta. */
function flippedErrors(
  taps: number[],
  { vector, sigma }: MansourParameters,
  sign: number,
): Record<string, number> {
  const { upper, middle, lower } = stageBlocks(taps);
  const image = applied(lower, unit(vector));
  const flipped = alternatingFlip(unit(vector));
  return {
    'U v~': combination(applied(upper, flipped), sign, alternatingFlip(image)),
    'E v~': combination(applied(middle, flipped), sign * sigma, image),
  };
}

export const singularSigns = erratum({
  id: 'mansour.erratum-15-16',
  source: mansour('(15) and (16)'),
  printed: {
    statement:
      "With g of (4), U = -sum delta w~ v~', and E has the terms w~ v' + w v~'. Both hold for -g instead.",
    counterexample: { vector: [1, 2], sigma: 3 },
    measure: (parameters) =>
      Object.entries(flippedErrors(constructMansour(parameters), parameters, 1)).map(([name, value]) => ({
        name,
        value,
      })),
  },
  corrected: {
    statement: "With g of (4), U = sum delta w~ v~', and E has the terms w~ v' - w v~'.",
    ...aboutSolution(evenParameters, (taps, parameters) => flippedErrors(taps, parameters, -1)),
  },
});

const largestDelta = (taps: number[]): number => singularValues(stageBlocks(taps).lower)[0];

export const deltaOne = ambiguity({
  id: 'mansour.erratum-delta',
  source: mansour('before (14)'),
  printed: {
    statement: 'Every singular value of L is strictly less than 1, as the words before (14) suggest.',
    // Its filter gives an orthonormal basis, so the case is not one of a tight frame only.
    counterexample: { vector: [1, 2], sigma: 0 },
    measure(parameters) {
      const gap = { name: '1 - delta', value: 1 - largestDelta(constructMansour(parameters)), size: 6 };
      return exactly('the largest singular value is 1', holds(gap), false);
    },
  },
  corrected: {
    statement:
      'Every singular value of L is at most 1, as the paper itself states after (16), and sigma = 0 reaches 1.',
    ...aboutSolution(evenParameters, (taps, { sigma }) => {
      const excess = largestDelta(taps) - 1;
      return { 'the largest singular value of L, less 1': sigma === 0 ? excess : Math.max(0, excess) };
    }),
  },
});
