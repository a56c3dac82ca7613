// PyWavelets' layout: `analysis` is (dec_lo, dec_hi) and `synthesis` is (rec_lo, rec_hi), all of one even length.
import { tabulate } from '../arrays.js';

export interface Filters<T> {
  analysis: T[][];
  synthesis?: T[][];
}

/** The name under which a wavelet's low-pass filters are solved for and stored. */
export const solvedName = (name: string): string => (name === 'haar' ? 'db1' : name.replace(/^rbio/, 'bior'));

/**
 * The filters of a named wavelet, in any kind of number. `lowPasses` belongs to its `solvedName`: rec_lo alone
 * if it is orthogonal, or else dec_lo and rec_lo with no padding.
 */
export function layOut<T>(
  name: string,
  lowPasses: readonly (readonly T[])[],
  zero: T,
  negate: (tap: T) => T,
): Filters<T> {
  const alternate = (taps: readonly T[], negated: number) =>
    taps.map((tap, n) => (n % 2 === negated ? negate(tap) : tap));
  if (lowPasses.length === 1) return { analysis: [lowPasses[0].toReversed(), alternate(lowPasses[0], 0)] };

  const length = 2 * Math.ceil(Math.max(...lowPasses.map((taps) => taps.length)) / 2);
  // A filter of odd length cannot be centred: analysis leans late and synthesis early.
  const padded = [Math.ceil, Math.floor].map((lean, side) =>
    tabulate(length, (n) => lowPasses[side][n - lean((length - lowPasses[side].length) / 2)] ?? zero),
  );
  const [analysis, synthesis] = name.startsWith('rbio')
    ? padded.map((taps) => taps.toReversed()).reverse()
    : padded;
  return { analysis: [analysis, alternate(synthesis, 0)], synthesis: [synthesis, alternate(analysis, 1)] };
}
