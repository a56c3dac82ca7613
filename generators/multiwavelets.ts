import * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';
import { sumRuleUnitary } from '../src/charina/multiwavelets.js';
import type { CharinaParameters, Rows, Scalar } from '../src/documents.js';
import { toRows } from '../src/linalg/matrix.js';
import { charinaParameters } from './charina.js';
import { unitaryFrom, unitarySeed } from './unitary.js';

export interface RankedParameters {
  parameters: CharinaParameters;
  /** The vectors v of the first sum rule. */
  vectors: Scalar[][];
}

/** Parameters whose F(1) meets the first sum rule, at every rank from one to full. */
export const rankedParameters = (): fc.Arbitrary<RankedParameters> =>
  fc
    .tuple(charinaParameters(), fc.nat(2), unitarySeed(3), unitarySeed(8))
    .map(([parameters, drawnRank, directions, seed]) => {
      const { bands, multiplicity } = parameters;
      const rank = 1 + (drawnRank % multiplicity);
      const vectors = toRows(unitaryFrom(directions, multiplicity, true)).slice(0, rank);
      const free = toRows(unitaryFrom(seed, bands * multiplicity - rank, true));
      return { parameters: { ...parameters, unitary: sumRuleUnitary(bands, vectors, free) }, vectors };
    });

/** Scalar filters of known order, and a unitary matrix to mix the multiwavelet made of them. */
export interface KnownOrders {
  bands: number;
  /** One for each scaling function. */
  orders: number[];
  mixing: Rows;
}

export const knownOrders = (largestBands: number, highestOrder: number): fc.Arbitrary<KnownOrders> =>
  fc
    .tuple(
      fc.integer({ min: 2, max: largestBands }),
      fc.integer({ min: 1, max: highestOrder }),
      fc.array(fc.nat(1), { maxLength: 2 }),
      unitarySeed(3),
    )
    .map(([bands, order, extras, seed]) => ({
      bands,
      orders: tabulate(extras.length + 1, (j) => order + (extras[j] ?? 0)),
      mixing: toRows(unitaryFrom(seed, extras.length + 1, true)),
    }));
