import * as fc from 'fast-check';
import type {
  AlpayParameters,
  CharinaParameters,
  MansourParameters,
  RegularParameters,
  SteffenParameters,
} from '../src/documents.js';
import { alpayParameters } from './alpay.js';
import { charinaParameters } from './charina.js';
import { steffenParameters } from './householder.js';
import { mansourParameters } from './mansour.js';
import { listOf } from './options.js';
import { real } from './real.js';
import { regularParameters } from './regular.js';

/** The parameters of an FIR bank with scalar taps, under the name of the construction that takes them. */
export type AnyPaper =
  | { alpay: AlpayParameters }
  | { steffen: SteffenParameters }
  | { regular: RegularParameters }
  | { charina: CharinaParameters }
  | { mansour: MansourParameters };

const SIZE = { max: 4 };

/** FIR banks from every construction. */
export const firFromAnyPaper = ({ complex }: { complex: boolean }): fc.Arbitrary<AnyPaper> =>
  fc.oneof(
    fc.record({ steffen: steffenParameters({ bands: SIZE, degree: SIZE }) }),
    fc.record({
      alpay: alpayParameters({
        bands: SIZE,
        index: SIZE,
        classes: complex ? ['real-fir', 'fir', 'tiny-end-taps'] : ['real-fir'],
      }),
    }),
    fc.record({ charina: charinaParameters({ multiplicity: 1, classes: complex ? undefined : ['real'] }) }),
    fc.record({ mansour: mansourParameters({ degree: SIZE }) }),
    fc.record({ regular: regularParameters({ bands: SIZE, order: SIZE }) }),
  );

/** Vectors in the plane of which no two neighbours, counting (1, 1) before the first, are parallel or orthogonal. */
const obliqueVectors = listOf(real({ min: 0.2, max: 1.3 }), { min: 1, max: 5 }).map((turns) => {
  let angle = Math.PI / 4;
  return turns.map((turn) => [Math.cos((angle += turn)), Math.sin(angle)]);
});

const HAAR = [
  [Math.SQRT1_2, Math.SQRT1_2],
  [Math.SQRT1_2, -Math.SQRT1_2],
];

/** Two-band scaling filters with non-zero taps at both ends, which is what Mansour's parameters cover. */
export const twoBandFromAnyPaper = (): fc.Arbitrary<AnyPaper> =>
  fc.oneof(
    obliqueVectors.map((vectors) => ({ steffen: { bands: 2, vectors } })),
    obliqueVectors.map((vectors) => ({
      charina: { bands: 2, multiplicity: 1, projections: vectors.toReversed().map((vector) => [vector]) },
    })),
    obliqueVectors.map((vectors) => ({
      alpay: {
        bands: 2,
        factors: vectors.map(([x, y]) => ({ vector: [x + y, x - y], pole: 0 })),
        unitary: HAAR,
      },
    })),
    fc.record({ regular: regularParameters({ bands: 2, order: { min: 2, max: 8 } }) }),
  );
