import { convolve, maxAbs } from '../arrays.js';
import { requireRealBank, requireRealTaps } from '../banks/real-bank.js';
import type { Bank, Mode } from '../documents.js';
import { requireList } from '../validate.js';
import { ParameterError } from '../errors.js';
import { type BoundaryMode, PADDING_MODES } from './boundaries.js';

/** Taps on the time axis. For coefficient k, tap j meets sample `dilation k + start + j`. */
export interface Window {
  taps: readonly number[];
  start: number;
}

/** A transform with every convention settled. */
export interface Scheme {
  mode: BoundaryMode;
  dilation: number;
  analysis: readonly Window[];
  synthesis: readonly Window[];
  /** From n samples, band b has floor((n + surplus[b]) / dilation) coefficients. */
  surplus: readonly number[];
  /** In mode `own`: so many samples at each end count as outside the signal. */
  margin?: number;
}

export const lastOf = ({ taps, start }: Window): number => start + taps.length - 1;

export const bandLength = (
  { dilation, surplus }: Pick<Scheme, 'dilation' | 'surplus'>,
  band: number,
  length: number,
): number => Math.max(0, Math.floor((length + surplus[band]) / dilation));

export const mirrored = (window: Window): Window => ({
  taps: window.taps.toReversed(),
  start: -lastOf(window),
});

/** The time at which the sum over the bands of analysis convolved with synthesis peaks. */
function delayOf(analysis: Window[], synthesis: Window[]): number {
  const total = new Map<number, number>();
  analysis.forEach(({ taps, start }, band) =>
    convolve(taps, synthesis[band].taps).forEach((value, n) => {
      const time = start + synthesis[band].start + n;
      total.set(time, (total.get(time) ?? 0) + value);
    }),
  );
  const values = [...total.values()].map(Math.abs);
  return [...total.keys()][values.indexOf(maxAbs(values))];
}

/**
 * The transform of a bank in PyWavelets' conventions: both sides convolve, and an expansive mode keeps every
 * coefficient that reconstruction needs. Filters may have any lengths and offsets; the bank's delay is removed.
 */
export function schemeOf(bank: Bank, mode: Mode = 'symmetric'): Scheme {
  requireRealBank(bank);
  if (!PADDING_MODES.includes(mode))
    throw new ParameterError(
      'mode',
      `must be one of ${PADDING_MODES.join(', ')}, but is ${JSON.stringify(mode)}.`,
    );
  const { dilation, offsets } = bank;
  requireList('analysis', bank.analysis, dilation, dilation);
  if (bank.synthesis) requireList('synthesis', bank.synthesis, dilation, dilation);
  bank.synthesis?.forEach((taps, band) => requireRealTaps(`synthesis[${band}]`, taps));

  const placed = (filters: number[][], starts: number[] = []): Window[] =>
    filters.map((taps, band) => ({ taps, start: starts[band] ?? 0 }));
  const analysis = placed(bank.analysis, offsets?.analysis);
  const synthesis = bank.synthesis ? placed(bank.synthesis, offsets?.synthesis) : analysis.map(mirrored);
  const delay = bank.synthesis ? delayOf(analysis, synthesis) : 0;
  const first = Math.min(...synthesis.map(({ start }) => start));
  const span = Math.max(...synthesis.map(lastOf)) - first + 1;
  const wraps = mode === 'periodization';
  const origin = (wraps ? 1 - Math.ceil(span / 2) : dilation - span) - first;
  return {
    mode,
    dilation,
    analysis: analysis.map(mirrored).map(({ taps, start }) => ({ taps, start: start + origin + delay })),
    synthesis: synthesis.map(({ taps, start }) => ({ taps, start: start + origin })),
    surplus: analysis.map(() => (wraps ? dilation : span) - 1),
  };
}
