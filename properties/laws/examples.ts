// Systematic inputs, so that a fault in one wavelet, one mode or one class of length does not depend on the seed.
import { EXTREMES } from '../../generators/signals.js';
import type { Mode, SignalRecipe } from '../../src/documents.js';
import type { Case } from './case.js';
import type { Setting } from './law.js';

/** Each length has its own samples. */
export const noise = (length: number, variant = length): SignalRecipe => ({
  class: 'noise',
  length,
  variant,
});

export const ascending = (lengths: readonly number[]): number[] =>
  [...new Set(lengths)].filter((length) => length >= 2).sort((a, b) => a - b);

/** Far shorter than the filter, around its length, and well past it, each with every remainder. */
export function telltaleLengths({ taps, dilation }: Setting): number[] {
  const long = Array.from({ length: Math.max(4, dilation) }, (_, more) => 2 * taps + 4 + more);
  return ascending([2, 3, 4, 5, (taps >> 1) + 1, taps - 2, taps - 1, taps, taps + 1, ...long]);
}

/** A short and a long length, odd and even. */
export const fewLengths = ({ taps }: Setting): number[] => ascending([2, 3, taps + 4, taps + 5]);

export const noiseCases = (
  { wavelet }: Setting,
  modes: readonly Mode[],
  lengths: readonly number[],
): Case[] => modes.flatMap((mode) => lengths.map((length) => ({ wavelet, mode, signal: noise(length) })));

/** Zero, constant, impulses at both ends, whole numbers, and tiny and huge values. */
export function specialCases({ wavelet, taps, precision }: Setting, mode: Mode): Case[] {
  const length = taps + 4;
  const signals: SignalRecipe[] = [
    ...(['zero', 'constant', 'impulse', 'alternating', 'integers'] as const).map((name) => ({
      class: name,
      length,
    })),
    { class: 'impulse', length, variant: length - 1 },
    ...EXTREMES[precision].map((scale) => ({ ...noise(length), scale })),
  ];
  return signals.map((signal) => ({ wavelet, mode, signal }));
}

/** Periodization and the first expansive mode, of those that are declared. */
export const leadingModes = ({ modes }: Setting): Mode[] =>
  modes.slice(0, modes[0] === 'periodization' ? 2 : 1);
