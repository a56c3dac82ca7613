import { dot, maxDifference } from '../../../src/arrays.js';
import { alternatingFlip } from '../../../src/banks/two-band.js';
import { frobeniusNorm } from '../../../src/linalg/arithmetic.js';
import { stageBlocks } from '../../../src/mansour/blocks.js';
import { constructMansour } from '../../../src/mansour/construct.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { erratum } from '../../erratum.js';
import { mansour } from '../../sources.js';
import { applied } from '../blocks.js';
import { aboutSolution, evenParameters, unit } from '../solution.js';

export const sigmaSign = erratum({
  id: 'mansour.erratum-28',
  source: mansour('(28)'),
  printed: {
    statement:
      'A singular vector v of L and the positive sigma = sqrt(1 - delta^2) / delta give back the filter.',
    counterexample: { bands: 2, order: 3 },
    measure(daubechies) {
      const taps = regularFilter(daubechies);
      // For six taps L has rank 1, and its first row is (h(1), h(0)).
      const delta = frobeniusNorm(stageBlocks(taps).lower);
      const rebuilt = constructMansour({
        vector: [taps[1], taps[0]],
        sigma: Math.sqrt(1 - delta ** 2) / delta,
      });
      return { name: 'the rebuilt filter', value: maxDifference(rebuilt, taps), size: taps.length };
    },
  },
  corrected: {
    statement:
      "sigma = -s sqrt(1 - delta^2) / delta, where s of (16) is the sign of w~' E v and can be either.",
    ...aboutSolution(evenParameters, (taps, { vector, sigma }) => {
      const { middle, lower } = stageBlocks(taps);
      const v = unit(vector);
      // s delta sqrt(1 - delta^2), with no root to magnify rounding.
      const signed = dot(alternatingFlip(applied(lower, v)), applied(middle, v));
      return { "(L v)~' E v + sigma delta^2": signed + sigma / (1 + sigma ** 2) };
    }),
  },
});
