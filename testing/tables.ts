// Banks as people print them, with and without a planted fault, for the tests of `check`.
import fc from 'fast-check';
import { checkReading } from '../conformance/check/check-reading.js';
import type { CheckOptions } from '../conformance/check/options.js';
import { storedUnitaryBank, storedWavelet, withSynthesis } from '../generators/tables.js';
import type { NumberArray } from '../readers/reading.js';
import { type Edit, edited } from '../src/diagnosis/suspects.js';
import type { Bank } from '../src/documents.js';

export interface Printing {
  digits: number;
  /** Significant digits, in place of decimals. */
  significant: boolean;
}

export const printing = (min = 4): fc.Arbitrary<Printing> =>
  fc.record({ digits: fc.integer({ min, max: 17 }), significant: fc.boolean() });

export function printed(
  taps: readonly number[],
  { digits, significant }: Printing,
  name?: string,
): NumberArray {
  const texts = taps.map((tap) => (significant ? tap.toExponential(digits - 1) : tap.toFixed(digits)));
  const steps = texts.map((text) => 10 ** (significant ? Number(text.split('e')[1]) - digits + 1 : -digits));
  return { name, shape: [taps.length], values: texts.map((text) => Number(text) + 0), steps };
}

export const checkArrays = (arrays: NumberArray[], options?: CheckOptions) =>
  checkReading({ how: 'arrays', arrays }, 'file', options);

export const checkLists = (lists: readonly (readonly number[])[], options?: CheckOptions) =>
  checkArrays(
    lists.map((values, k) => ({ name: `f${k}`, shape: [values.length], values: [...values] })),
    options,
  );

export type Form = 'low-pass' | 'analysis' | 'all';

/** The filters that a file of this form lists. A biorthogonal wavelet needs both its low-passes. */
export function listed(bank: Bank, form: Form): number[][] {
  const { analysis, synthesis = [] } = form === 'all' ? withSynthesis(bank) : bank;
  if (form === 'low-pass') return [analysis[0], ...synthesis.slice(0, 1)];
  return form === 'all' ? [...analysis, ...synthesis] : analysis;
}

export const anyForm = fc.constantFrom<Form>('low-pass', 'analysis', 'all');

export const anyBank: fc.Arbitrary<{ name?: string; bank: Bank }> = fc.oneof(
  storedWavelet(),
  storedUnitaryBank({ classes: ['generic', 'rotated-wavelets'], degree: { min: 2, max: 8 } }).map((bank) => ({
    bank,
  })),
);

export const FAULTS = ['sign', 'digit', 'swapped', 'dropped'] as const;

/**
 * A fault of this kind among the taps of at least `least` in size, with the kind and positions of the edit that
 * undoes it. `choice` picks the place.
 */
export function plant(
  taps: number[],
  kind: (typeof FAULTS)[number],
  choice: number,
  least: number,
): { taps: number[]; undo: Edit } | undefined {
  const places = taps.flatMap((tap, n) =>
    Math.abs(tap) >= least && (kind !== 'swapped' || Math.abs(tap - taps[n + 1]) >= least) ? [n] : [],
  );
  const p = places[choice % places.length];
  if (p === undefined) return undefined;
  const value = taps[p];
  if (kind === 'dropped') return { taps: taps.toSpliced(p, 1), undo: { kind, positions: [p], value } };
  if (kind === 'swapped')
    return { taps: edited(taps, { kind, positions: [p, p + 1] }), undo: { kind, positions: [p, p + 1] } };
  return {
    taps: taps.with(p, kind === 'sign' ? -value : value + least),
    undo: { kind: 'wrong', positions: [p], value },
  };
}
