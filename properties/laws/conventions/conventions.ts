import { maxAbs } from '../../../src/arrays.js';
import {
  bandLength,
  type BoundaryMode,
  familyOf,
  type Scheme,
  type Window,
} from '../../../src/transforms/index.js';
import type { Transform } from '../calls/declared.js';
import type { Placement } from './fit.js';

/** One filter as a library uses it. */
export interface Usage {
  /** The table's filter in the convention that fits best. Absent where there is no table for it. */
  stated?: Placement;
  /** What the laws expect: the stated filter, or the measured one where they differ. */
  applied: Window;
  /** The two agree to the digits that the table prints. */
  agrees: boolean;
}

/** How one transform uses one wavelet, in one family of modes. */
export interface Conventions {
  transform: Transform;
  /** The mode in which they were measured. */
  mode: BoundaryMode;
  dilation: number;
  /** Those of `Scheme`. There are several where the declared lengths do not tell them apart. */
  surpluses: number[][];
  analysis?: Usage[];
  synthesis?: Usage[];
  /** The sum of the errors in the taps of an applied filter, where they could not be measured exactly. */
  uncertainty?: number;
  /** They were seen through other axes, which hide the scale of each filter. */
  unscaled?: boolean;
  /** They were found by trying the table on short signals, and not read from impulses. */
  searched?: boolean;
  /** What another mode must share with them to confirm them. */
  outline?: string;
}

export type Side = 'analysis' | 'synthesis';

export const agreesWithTable = (usages: readonly Usage[] = []): boolean =>
  usages.every(({ agrees }) => agrees);

/** Whether the ends of a signal are the library's to treat. The reference inverts only what it pads. */
export const hasOpenEnds = ({ reference }: Transform, mode: BoundaryMode): boolean =>
  mode === 'own' ||
  (!reference?.decimates && mode !== 'periodization') ||
  (!!reference?.addsUp && mode === 'whole-sample');

/** The reference's schemes in these conventions. A side that could not be measured has no filters. */
export function schemesOf(conventions: Conventions, given: BoundaryMode, which?: 'stated'): Scheme[] {
  const { transform, dilation, surpluses } = conventions;
  const windows = (side: Usage[] = []) => side.map((usage) => (which && usage.stated) ?? usage.applied);
  const [analysis, synthesis] = [windows(conventions.analysis), windows(conventions.synthesis)];
  const mode = hasOpenEnds(transform, given) ? 'own' : given;
  // Boundary filters, as of wavelets on an interval, also replace the coefficients within half a filter of an end.
  const hasMargin = mode === 'own' && hasOpenEnds(transform, conventions.mode);
  const margin = hasMargin ? maxAbs(analysis.map(({ taps }) => taps.length >> 1)) : 0;
  return surpluses.map((surplus) => ({ mode, margin, dilation, surplus, analysis, synthesis }));
}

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
export function keepsEnough(scheme: Scheme, length: number): boolean {
  const { mode, dilation, analysis, synthesis } = scheme;
  if (familyOf(mode) !== 'expansive') return mode === 'periodization';
  return (synthesis.length > 0 ? synthesis : analysis).every((window, band) => {
    const supports = [window, ...(mode === 'zero' && analysis[band] ? [analysis[band]] : [])].map(supportOf);
    const touches = (k: number) =>
      supports.every(([first, last]) => dilation * k + last >= 0 && dilation * k + first < length);
    return !touches(-1) && !touches(bandLength(scheme, band, length));
  });
}
