// A table does not say at what time each filter starts, nor in which order synthesis stores its taps. Both are
// found here, as the choice under which the identities come nearest to holding.
import { maxAbs, tabulate } from '../arrays.js';
import { IMPRECISE_LIMIT } from '../verdict/judge.js';
import { innerAt, place, type Placed, shiftsOf } from './placed.js';
import type { Table } from './table.js';

/** The filters are to satisfy sum_t left_i(t) right_j(t + dilation k) = gain delta(i - j) delta(k). */
export interface Alignment {
  dilation: number;
  left: Placed[];
  /** The very same list as `left` in a unitary bank. */
  right: Placed[];
}

/** A filter moves from where it is stored only for a fit that is this many times better. */
export const CLEARLY_BETTER = 4;

/** A few filters settle the phase of the next one. */
const MOST_PARTNERS = 3;

/** The largest cosine between the filter, delayed, and the shifts of its partners. It stops on passing `enough`. */
export function leak(
  filter: Placed,
  delay: number,
  partners: Placed[],
  dilation: number,
  enough: number,
): number {
  const moved = { ...filter, start: delay };
  let largest = 0;
  for (const partner of partners) {
    for (const shift of shiftsOf(moved, partner, dilation)) {
      largest = Math.max(
        largest,
        Math.abs(innerAt(moved, partner, shift)) / (filter.length * partner.length),
      );
      if (largest > enough) return largest;
    }
  }
  return largest;
}

function orthogonalTo(filter: Placed, partners: Placed[], dilation: number): Placed {
  const stored = leak(filter, 0, partners, dilation, Infinity);
  let best = { start: 0, leak: stored / CLEARLY_BETTER };
  for (let start = 1; start < dilation && stored > IMPRECISE_LIMIT; start++) {
    const found = leak(filter, start, partners, dilation, best.leak);
    if (found < best.leak) best = { start, leak: found };
  }
  return { ...filter, start: best.start };
}

/** Among phases that each hold one non-zero product, this share of the highest peak favours the highest. */
const TIE_BREAK = 1e-3;

/** `dual`, moved so that its products with the shifts of `filter` are most like one spike at shift 0. */
function dualTo(dual: Placed, filter: Placed, dilation: number): Placed {
  const phases = tabulate(dilation, (phase) => {
    const shifts = shiftsOf(filter, dual, dilation, phase);
    const sizes = shifts.map((shift) => Math.abs(innerAt(filter, dual, shift)));
    const peak = maxAbs(sizes);
    const at = sizes.indexOf(peak);
    return { shift: shifts[at] ?? 0, peak, rest: maxAbs(sizes.filter((_, k) => k !== at)) };
  });
  const highest = maxAbs(phases.map(({ peak }) => peak));
  const blur = ({ peak, rest }: (typeof phases)[number]) => (rest + TIE_BREAK * highest) / peak;
  const { shift } = phases.reduce((best, phase) => (blur(phase) < blur(best) ? phase : best));
  return { ...dual, start: dual.start - shift };
}

export function alignUnitary({ dilation, analysis, offsets }: Table): Alignment {
  const left: Placed[] = [];
  for (const [band, filter] of analysis.entries()) {
    const start = offsets?.analysis?.[band];
    const placed = place(filter, { start });
    left.push(start === undefined ? orthogonalTo(placed, left.slice(0, MOST_PARTNERS), dilation) : placed);
  }
  return { dilation, left, right: left };
}

/** Synthesis is `reversed` against analysis where a library convolves with both. */
export function alignDual(
  { dilation, analysis, synthesis = [], offsets }: Table,
  reversed: boolean,
): Alignment {
  const left: Placed[] = [];
  const right: Placed[] = [];
  const stated = (band: number): number => {
    const start = offsets?.synthesis?.[band] ?? NaN;
    return reversed ? -start - synthesis[band].taps.length : start;
  };
  for (const [band, filter] of analysis.entries()) {
    const start = offsets?.analysis?.[band];
    const placed = place(filter, { start });
    left.push(start === undefined ? orthogonalTo(placed, right.slice(0, MOST_PARTNERS), dilation) : placed);
    // Stated offsets leave only the delay of the whole bank to be found.
    const fixed = band > 0 && start !== undefined ? right[0].start + stated(band) - stated(0) : NaN;
    const dual = place(synthesis[band], { reversed });
    right.push(Number.isNaN(fixed) ? dualTo(dual, left[band], dilation) : { ...dual, start: fixed });
  }
  return { dilation, left, right };
}

/** Two analysis filters have an FIR inverse exactly when the high-pass, with odd taps negated, is a dual low-pass. */
export function alignPair({ dilation, analysis: [low, high] }: Table): Alignment {
  const left = place(low);
  return {
    dilation,
    left: [left],
    right: [dualTo(place(high, { reversed: true, alternated: true }), left, dilation)],
  };
}
