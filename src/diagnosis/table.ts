import { maxAbs, maxDifference } from '../arrays.js';
import type { Bank, Offsets } from '../documents.js';
import { ROUNDOFF } from '../verdict/judge.js';
import type { Residual } from '../verdict/residual.js';

export type Side = 'analysis' | 'synthesis';

/** One row of a table. */
export interface Filter {
  side: Side;
  band: number;
  /** What to call it: `the low-pass`, or the name that a file gives it. */
  label: string;
  taps: readonly number[];
  /** How far each tap may be from the one that was meant, beyond the rounding of a double. */
  errors: readonly number[];
}

/** A real FIR bank with the precision of each tap. It may hold the low-pass filters alone. */
export interface Table {
  dilation: number;
  analysis: Filter[];
  synthesis?: Filter[];
  offsets?: Offsets;
  /** Whole numbers stand for taps in a unit of their own, so any scale is right. */
  anyScale?: boolean;
}

/** A residual with the filters and the shift or tap at which it shows. */
export interface Evidence extends Residual {
  at?: Record<string, unknown>;
}

export const filtersOf = ({ analysis, synthesis = [] }: Table): Filter[] => [...analysis, ...synthesis];

export const placeOf = ({ side, band }: Filter): string => `${side}[${band}]`;

export function labelOf(side: Side, band: number, dilation: number, twoSided: boolean): string {
  const name =
    band === 0 ? 'low-pass' : dilation === 2 && band === 1 ? 'high-pass' : `filter of band ${band}`;
  return twoSided ? `the ${side} ${name}` : `the ${name}`;
}

/** Taps that were computed in a narrow type, and not only stored in it, are off by a few roundings of the largest. */
const COMPUTED_ROUNDINGS = 4;

export function storageErrors(taps: readonly number[], roundoff: number): number[] {
  const error = roundoff > ROUNDOFF.float64 ? COMPUTED_ROUNDINGS * roundoff * maxAbs(taps) : 0;
  return taps.map(() => error);
}

export function tableOf(bank: Bank, roundoff: number = ROUNDOFF.float64): Table {
  const { dilation, analysis, synthesis, offsets } = bank;
  const rows = (side: Side, filters: number[][]): Filter[] =>
    filters.map((taps, band) => ({
      side,
      band,
      label: labelOf(side, band, dilation, synthesis !== undefined),
      taps,
      errors: storageErrors(taps, roundoff),
    }));
  return {
    dilation,
    analysis: rows('analysis', analysis),
    synthesis: synthesis && rows('synthesis', synthesis),
    offsets,
  };
}

export const bankOf = ({ dilation, analysis, synthesis, offsets }: Table): Bank => ({
  dilation,
  analysis: analysis.map(({ taps }) => [...taps]),
  ...(synthesis && { synthesis: synthesis.map(({ taps }) => [...taps]) }),
  ...(offsets && { offsets }),
});

export const mapFilters = (table: Table, change: (filter: Filter) => Filter): Table => ({
  ...table,
  analysis: table.analysis.map(change),
  synthesis: table.synthesis?.map(change),
});

/** The table with `filter` in the place of the one of its side and band. */
export const withFilter = (table: Table, filter: Filter): Table =>
  mapFilters(table, (old) => (old.side === filter.side && old.band === filter.band ? filter : old));

/** H(-z): a low-pass becomes a high-pass, and back. */
export const negateOdd = (taps: readonly number[]): number[] => taps.map((tap, n) => (n % 2 ? 0 - tap : tap));

/** The positions of the first and the last tap that is not zero. */
export const extent = (taps: readonly number[]): [first: number, last: number] => [
  taps.findIndex((tap) => tap !== 0),
  taps.findLastIndex((tap) => tap !== 0),
];

export function trimmed(taps: readonly number[]): number[] {
  const [first, last] = extent(taps);
  return taps.slice(first, last + 1);
}

/** Whether two filters are one, but for padding and for the roundings of computing each. */
export function areSameTaps(first: readonly number[], second: readonly number[]): boolean {
  const [a, b] = [first, second].map(trimmed);
  return (
    a.length === b.length && maxDifference(a, b) <= 2 * COMPUTED_ROUNDINGS * ROUNDOFF.float64 * maxAbs(a)
  );
}

export const isSymmetric = (taps: readonly number[]): boolean => areSameTaps(taps, taps.toReversed());

/** Of the positive `choices`, the one with the nearest ratio to `value`, with the sign of `value`. */
export function nearestScale(value: number, choices: readonly number[]): number {
  const gap = (choice: number) => Math.abs(Math.log(Math.abs(value) / choice));
  return (value < 0 ? -1 : 1) * choices.reduce((best, choice) => (gap(choice) < gap(best) ? choice : best));
}
