import { maxAbs } from '../../../src/arrays.js';
import type { Bank, Mode } from '../../../src/documents.js';
import { bandLength, type Window } from '../../../src/transforms/scheme.js';
import { holds } from '../../../src/verdict/judge.js';
import { printedError } from '../printed.js';
import { place, type Placement, trimmed } from './fit.js';

/** One filter as a library uses it. */
export interface Usage {
  /** The table's filter in the convention that fits best. Absent where the library shows no table for it. */
  stated?: Placement;
  /** What the other laws expect: the stated filter, or the measured one where they differ. */
  applied: Window;
  /** The two agree to the digits that the table prints. */
  agrees: boolean;
}

/** The conventions of one wavelet, either in periodization or in all the expansive modes. */
export interface Layout {
  /** The mode in which they were measured. */
  mode: Mode;
  dilation: number;
  surplus: number[];
  analysis?: Usage[];
  synthesis?: Usage[];
}

export type Family = 'periodization' | 'expansive';

export const familyOf = (mode: Mode): Family => (mode === 'periodization' ? mode : 'expansive');

/** The taps that an impulse shows differ from the table's by the rounding of one product, or of a few transforms. */
const IMPULSE_ROUNDINGS = 2;

export const fitsExactly = ({ error }: Placement, roundoff: number): boolean =>
  holds({ name: 'the response', value: error, size: IMPULSE_ROUNDINGS }, { roundoff });

function usageOf(stated: Placement, response: Window, printed: number, roundoff: number): Usage {
  if (fitsExactly(stated, roundoff)) return { stated, applied: stated, agrees: true };
  const unexplained = Math.max(0, stated.error - (printed * Math.abs(stated.scale)) / maxAbs(stated.taps));
  return {
    stated,
    applied: trimmed(response) ?? stated,
    agrees: fitsExactly({ ...stated, error: unexplained }, roundoff),
  };
}

export interface Side {
  table?: Bank;
  /** The table's filters for this side. */
  filters?: readonly number[][];
  dilation: number;
  roundoff: number;
  /** The order to assume where no filter shows one. */
  reversed: boolean;
}

/** Undefined where there is no table and a response does not die out. */
export function usagesOf(responses: readonly Window[], side: Side): Usage[] | undefined {
  const { table, filters, roundoff } = side;
  const printed = table ? printedError(table) : 0;
  let { reversed } = side;
  const usages = responses.map((response, band): Usage | undefined => {
    if (!filters?.[band]) {
      const applied = trimmed(response);
      return applied && { applied, agrees: true };
    }
    const stated = place(filters[band], response, { ...side, reversed });
    reversed = stated.reversed;
    return usageOf(stated, response, printed, roundoff);
  });
  return usages.every((usage) => usage !== undefined) ? usages : undefined;
}

export const appliedOf = (usages: readonly Usage[]): Window[] => usages.map(({ applied }) => applied);

/** The times of the first and the last tap that is more than noise. */
export function supportOf({ taps, start }: Window): [first: number, last: number] {
  const floor = 1e-7 * maxAbs(taps);
  const heard = (tap: number) => Math.abs(tap) > floor;
  return [start + taps.findIndex(heard), start + taps.findLastIndex(heard)];
}

/**
 * Whether the bands of a signal of this length hold every coefficient that adds to one of its samples. Under zero
 * padding a coefficient whose analysis filter misses the signal is zero, and need not be kept.
 */
export function keepsEnough(layout: Layout, mode: Mode, length: number): boolean {
  const { dilation, analysis = [], synthesis = analysis } = layout;
  return (
    mode === 'periodization' ||
    synthesis.every(({ applied }, band) => {
      const windows = [applied, ...(mode === 'zero' && analysis[band] ? [analysis[band].applied] : [])].map(
        supportOf,
      );
      const touches = (k: number) =>
        windows.every(([first, last]) => dilation * k + last >= 0 && dilation * k + first < length);
      return !touches(-1) && !touches(bandLength(layout, band, length));
    })
  );
}
