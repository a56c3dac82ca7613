// Cohen's test: item 6 of Theorem 4 of Steffen et al. The M preimages of a frequency under omega -> M omega share
// the power M of a unitary filter, and on a cycle one of them takes it all. So stepping to the strongest preimage
// walks a cycle backwards, and that step is a contraction: a coarse grid finds every cycle, of any period.
import { tabulate } from '../arrays.js';
import type { DataOptions } from '../realizations/system.js';
import { powerAt, scalingFilter, vanishes } from './scaling-filter.js';

/**
 * A walk on the grid stays within one cell of a cycle. With this many points to a tap, Bernstein's inequality
 * leaves cos^2(pi / 8) of the power there, well over the half that makes a preimage the strongest.
 */
const POINTS_PER_TAP = 8;

/** For each grid point x = j / cells of a turn, the digit d of its strongest preimage (x + d) / bands. */
function strongestDigits(taps: readonly number[], bands: number, cells: number): number[] {
  const points = bands * cells;
  const half = tabulate(Math.floor(points / 2) + 1, (k) => powerAt(taps, (2 * Math.PI * k) / points));
  return tabulate(cells + 1, (j) => {
    const powers = tabulate(bands, (digit) => half[Math.min(j + digit * cells, points - j - digit * cells)]);
    return powers.indexOf(Math.max(...powers));
  });
}

/** The digits along each closed walk of the grid. */
function closedWalks(digits: readonly number[], bands: number): number[][] {
  const cells = digits.length - 1;
  const seen = new Set<number>();
  return digits.flatMap((_, start) => {
    const path: number[] = [];
    let at = start;
    for (; !seen.has(at); at = Math.round((at + digits[at] * cells) / bands)) {
      seen.add(at);
      path.push(at);
    }
    return path.includes(at) ? [path.slice(path.indexOf(at)).map((point) => digits[point])] : [];
  });
}

/** The cycle with these digits, in turns, from its least point on. */
function cycleOf(digits: readonly number[], bands: number): number[] {
  // One period takes x to its value from 0 plus x / bands^period.
  let point = digits.reduce((x, digit) => (x + digit) / bands, 0) / (1 - bands ** -digits.length);
  const points = digits.map((digit) => (point = (point + digit) / bands));
  points.reverse();
  const least = points.indexOf(Math.min(...points));
  return [...points.slice(least), ...points.slice(0, least)];
}

/**
 * The non-trivial cycles of omega -> bands x omega on which |H| = sqrt(bands), as fractions of a turn. A unitary
 * filter gives an orthonormal basis exactly when there is none. What is judged is H at the other preimages,
 * which must vanish: it grows in proportion to a change of the taps, where |H| on the cycle moves by its square.
 */
export function cohenCycles(lowPass: readonly number[], bands = 2, options: DataOptions = {}): number[][] {
  const filter = scalingFilter(lowPass, bands, options);
  const { taps } = filter;
  const keepsAllPower = (point: number): boolean => {
    let leaked = 0;
    for (let k = 1; k < bands; k++) leaked += powerAt(taps, 2 * Math.PI * ((point + k / bands) % 1));
    return vanishes(filter, 'H beside the cycle', Math.sqrt(leaked / bands));
  };
  const cells = POINTS_PER_TAP * Math.ceil(taps.length / bands);
  const candidates = closedWalks(strongestDigits(taps, bands, cells), bands)
    .filter((digits) => digits.some((digit) => digit > 0) && digits.some((digit) => digit < bands - 1))
    .map((digits) => cycleOf(digits, bands));
  // Two walks can shadow one cycle.
  const distinct = new Map(candidates.map((cycle) => [cycle[0], cycle]));
  return [...distinct.values()].filter((cycle) => cycle.every(keepsAllPower)).sort((a, b) => a[0] - b[0]);
}

/**
 * Whether the wavelets of a unitary scaling filter are an orthonormal basis, and not a tight frame only. A filter
 * within rounding of a frame counts as one. The cost is quadratic in the number of taps.
 */
export const isOrthonormalBasis = (
  lowPass: readonly number[],
  bands = 2,
  options: DataOptions = {},
): boolean => cohenCycles(lowPass, bands, options).length === 0;
