import type { Bank } from '../documents.js';
import { layOut, solvedName } from './layout.js';
import { LOW_PASSES } from './low-passes.generated.js';

const solved = Object.keys(LOW_PASSES);

/** PyWavelets' names for all its discrete wavelets but `dmey`, which no equations define. A db name comes before its equals. */
export const CATALOGUE_NAMES: readonly string[] = [
  ...solved,
  ...solved.filter((name) => name.startsWith('bior')).map((name) => name.replace('bior', 'rbio')),
  'haar',
];

/**
 * The named wavelet with every tap correctly rounded, in PyWavelets' layout: `analysis` is (dec_lo, dec_hi) and
 * `synthesis` is (rec_lo, rec_hi). An orthogonal wavelet has no `synthesis`, which is `analysis` reversed in time.
 */
export function catalogueBank(name: string): Bank | undefined {
  if (!CATALOGUE_NAMES.includes(name)) return undefined;
  return { dilation: 2, ...layOut(name, LOW_PASSES[solvedName(name)], 0, (tap) => 0 - tap) };
}
