import { frameCases } from '../../../../generators/frames.js';
import { maxAbs } from '../../../../src/arrays.js';
import { cohenCycles } from '../../../../src/functions/cohen.js';
import { lawtonMultiplicity } from '../../../../src/functions/lawton.js';
import { powerAt } from '../../../../src/functions/scaling-filter.js';
import { modulus } from '../../../../src/linalg/complex.js';
import { polynomialRoots } from '../../../../src/linalg/roots.js';
import { holds } from '../../../../src/verdict/judge.js';
import { exactly } from '../../../../src/verdict/residual.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { STRETCHED_HAAR } from '../inputs.js';

export const cycleValue = erratum({
  id: 'steffen.erratum-thm-4',
  source: steffen('Theorem 4, item 6'),
  printed: {
    statement: 'The shifts are orthonormal exactly when there is no non-trivial cycle on which H_0 = 1.',
    counterexample: { taps: STRETCHED_HAAR },
    measure({ taps }) {
      const reachesOne = polynomialRoots(taps.with(0, taps[0] - 1)).some((root) =>
        holds({ name: 'the distance from the circle', value: modulus(root) - 1, size: taps.length }),
      );
      const isBasis = lawtonMultiplicity(taps) === 1;
      return exactly('a basis, or else H_0 = 1 somewhere on the circle', isBasis || reachesOne, true);
    },
  },
  corrected: {
    statement:
      'The shifts are orthonormal exactly when there is no non-trivial cycle on which |H_0| = sqrt M.',
    generator: frameCases(),
    subject: { cohenCycles },
    async measure({ bank: { dilation: bands, analysis }, isBasis }, { cohenCycles }) {
      const [taps] = analysis;
      const cycles = await cohenCycles(taps, bands);
      const slips = cycles.flatMap((cycle) =>
        cycle.map((point, k) => bands * point - cycle[(k + 1) % cycle.length]),
      );
      const gains = cycles.flat().map((point) => powerAt(taps, 2 * Math.PI * point) / bands - 1);
      return [
        exactly('there is no cycle', cycles.length === 0, isBasis),
        {
          name: 'M omega less the next point',
          value: maxAbs(slips.map((slip) => slip - Math.round(slip))),
          size: bands,
        },
        { name: '|H_0|^2 / M - 1 on a cycle', value: maxAbs(gains), size: 2 * taps.length },
      ];
    },
  },
});
