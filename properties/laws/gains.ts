// How much a transform can magnify a signal, and so each rounding on the way.
import { maxAbs, sum, tabulate } from '../../src/arrays.js';
import type { Bank } from '../../src/documents.js';
import type { Layout } from './conventions/layout.js';

export interface Gains {
  /** The largest sum of |taps|: what one level can do to the largest sample. */
  analysis: number;
  synthesis: number;
  /** The peak of the frequency response: what each further level adds. Synthesis fills in zeros, so its peak is divided by the dilation. */
  analysisStep: number;
  synthesisStep: number;
}

/** Enough for the peak of a wavelet filter, whose response is smooth. */
const FREQUENCIES = 8;

function peakOf(taps: readonly number[]): number {
  const part = (wave: (angle: number) => number, step: number) =>
    sum(taps.map((tap, n) => tap * wave(step * n)));
  const steps = tabulate(FREQUENCIES + 1, (k) => (Math.PI * k) / FREQUENCIES);
  return maxAbs(steps.map((step) => Math.hypot(part(Math.cos, step), part(Math.sin, step))));
}

/** Filters that are not known are taken to be no stronger than this one, the unscaled Haar filter doubled. */
const UNKNOWN = [[2, 2]];

export function gainsOf(layout: Layout | undefined, bank: Bank | undefined): Gains {
  const applied = (side: 'analysis' | 'synthesis') => layout?.[side]?.map((usage) => usage.applied.taps);
  const analysis = applied('analysis') ?? bank?.analysis ?? UNKNOWN;
  const synthesis = applied('synthesis') ?? bank?.synthesis ?? analysis;
  const total = (filters: (readonly number[])[]) => maxAbs(filters.map((taps) => sum(taps.map(Math.abs))));
  return {
    analysis: total(analysis),
    synthesis: total(synthesis),
    analysisStep: maxAbs(analysis.map(peakOf)),
    synthesisStep: maxAbs(synthesis.map(peakOf)) / (layout?.dilation ?? bank?.dilation ?? 2),
  };
}
