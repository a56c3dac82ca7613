// The two transforms of JPEG 2000: ITU-T T.800, annex F.
import type { LiftingScheme } from '../documents.js';

/** Steps that add a multiple of both neighbours, to the odd samples first. */
const neighbourSteps = (...weights: number[]): LiftingScheme['steps'] =>
  weights.map((weight, k) => ({
    target: k % 2 === 0 ? 'odd' : 'even',
    taps: [weight, weight],
    start: k % 2 === 0 ? 0 : -1,
  }));

const K = 1.230174104914001;

/** By the name that a transform claims as its `standard`. The 5/3 is reversible with `integers`. */
export const JPEG_2000 = new Map<string, LiftingScheme>([
  ['jpeg2000-5/3', { steps: neighbourSteps(-1 / 2, 1 / 4) }],
  [
    'jpeg2000-9/7',
    {
      steps: neighbourSteps(-1.586134342059924, -0.052980118572961, 0.882911075530934, 0.443506852043971),
      scale: [1 / K, K],
    },
  ],
]);
