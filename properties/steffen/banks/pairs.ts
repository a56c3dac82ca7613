import * as fc from 'fast-check';
import { steffenParameters } from '../../../generators/householder.js';
import { missRows, type NearMiss, nearMissOrNone } from '../../../generators/near-miss.js';
import { real } from '../../../generators/real.js';
import { tabulate } from '../../../src/arrays.js';
import type { Bank, SteffenParameters } from '../../../src/documents.js';

/** The filters h_i(n), and d_i(n) = g_i(-n): the synthesis filters reversed. All have one length. */
export interface Pair {
  bands: number;
  analysis: number[][];
  dual: number[][];
}

export interface PairCase {
  parameters: SteffenParameters;
  /** Filter 0 gains `weight` times filter 1, delayed by `delay` blocks. The pair is then not unitary. */
  lifting: { weight: number; delay: number };
  miss: NearMiss | null;
}

export const smallBanks = () => steffenParameters({ bands: { max: 5 }, degree: { max: 4 } });

export const pairCases = (): fc.Arbitrary<PairCase> =>
  fc
    .tuple(smallBanks(), real(), fc.integer({ min: -1, max: 1 }), nearMissOrNone())
    .map(([parameters, weight, delay, miss]) => ({ parameters, lifting: { weight, delay }, miss }));

/** A pair that reconstructs perfectly if the bank is unitary and there is no near miss. */
export function pairOf(
  { dilation: bands, analysis }: Bank,
  { lifting, miss }: Omit<PairCase, 'parameters'>,
): Pair {
  const blocks = 2 + Math.ceil(Math.max(...analysis.map((taps) => taps.length)) / bands);
  const padded = analysis.map((taps) => tabulate(bands * blocks, (n) => taps[n - bands] ?? 0));
  const lift = (to: number, from: number, weight: number, delay: number): number[][] =>
    padded.map((taps, i) =>
      i === to ? taps.map((tap, n) => tap + weight * (padded[from]?.[n - bands * delay] ?? 0)) : taps,
    );
  return {
    bands,
    analysis: missRows(lift(0, 1, lifting.weight, lifting.delay), miss),
    dual: lift(1, 0, -lifting.weight, -lifting.delay),
  };
}
