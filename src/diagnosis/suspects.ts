// Screens: each proposes the few edits of one kind that best cancel the errors of the equations, at a cost
// quadratic in the length of the filter. They only propose; locate.ts measures each edited table afresh.
import { dot, sum, tabulate } from '../arrays.js';
import { type Equation, isLowPass, slope } from './equations.js';
import type { Placed } from './placed.js';
import { extent, isSymmetric } from './table.js';

export type Edit =
  | { kind: 'wrong'; positions: number[]; value: number }
  | { kind: 'dropped'; positions: [number]; value: number }
  | { kind: 'swapped' | 'extra'; positions: number[]; value?: undefined };

/** An edit with the sum of the squared errors that it would leave, each relative to its allowance. */
export interface Suspect {
  edit: Edit;
  left: number;
}

export function edited(values: readonly number[], { kind, positions: [p, q], value = 0 }: Edit): number[] {
  if (kind === 'dropped') return values.toSpliced(p, 0, value);
  if (kind === 'extra') return values.toSpliced(p, 1);
  if (kind === 'swapped') return values.with(p, values[q]).with(q, values[p]);
  return values.with(p, value).with(q ?? p, value);
}

/** The value, common to these taps, that fits the equations best. */
export function bestValue(equations: readonly Equation[], filter: Placed, positions: number[]): Suspect {
  const errors = equations.map(({ error, allowed }) => error / allowed);
  const slopes = equations.map((equation) => {
    let total = 0;
    for (const position of positions) total += slope(equation, filter, position);
    return total / equation.allowed;
  });
  const change = -dot(errors, slopes) / dot(slopes, slopes) || 0;
  return {
    edit: { kind: 'wrong', positions, value: filter.source.taps[positions[0]] + change },
    left: sum(errors.map((error, k) => (error + change * slopes[k]) ** 2)),
  };
}

export const squares = (equations: readonly Equation[]): number =>
  sum(equations.map(({ error, allowed }) => (error / allowed) ** 2));

const worstOf = (equations: readonly Equation[], count: number): Equation[] =>
  equations.toSorted((a, b) => Math.abs(b.error) / b.allowed - Math.abs(a.error) / a.allowed).slice(0, count);

/** How many of a screen's proposals are kept. */
export const MOST_PROPOSED = 6;

/** The best suspects, of those that leave little of the errors of `equations`, or no more than rounding. */
function fittest(suspects: Suspect[], equations: readonly Equation[]): Suspect[] {
  const most = Math.max(squares(equations) / 100, 9 * equations.length);
  return suspects
    .filter(({ left }) => left <= most)
    .sort((a, b) => a.left - b.left)
    .filter(({ left }, k, [best]) => k < MOST_PROPOSED && left <= 100 * Math.max(1, best.left));
}

/** So many equations single out a tap, and the rest only sharpen its value. */
const TELLING_EQUATIONS = 48;

/** Each tap alone; in a symmetric filter, of which tables list one half, each tap with its mirror image too. */
export function wrongTaps(equations: readonly Equation[], filter: Placed): Suspect[] {
  const { taps } = filter.source;
  const [first, last] = extent(taps);
  const mirrored = tabulate(isSymmetric(taps) ? (last - first + 1) >> 1 : 0, (k) => [first + k, last - k]);
  const worst = worstOf(equations, TELLING_EQUATIONS);
  const suspects = [...taps.map((_, n) => [n]), ...mirrored].map((positions) =>
    bestValue(worst, filter, positions),
  );
  return fittest(suspects, worst).map(({ edit }) => bestValue(equations, filter, edit.positions));
}

const SCREENING_EQUATIONS = 8;
const SCREENING_SHIFTS = 4;

/** For each tap, the exchange with a later one that fits the worst equations best. */
export function swappedTaps(equations: readonly Equation[], filter: Placed): Suspect[] {
  const { taps } = filter.source;
  const worst = worstOf(equations, SCREENING_EQUATIONS);
  const slopes = worst.map((equation) => taps.map((_, n) => slope(equation, filter, n)));
  const suspects = taps.slice(0, -1).map((_, p) => {
    let best: Suspect = { edit: { kind: 'swapped', positions: [p, p + 1] }, left: Infinity };
    for (let q = p + 1; q < taps.length; q++) {
      const change = taps[q] - taps[p];
      let left = change === 0 ? Infinity : 0;
      for (let k = 0; k < worst.length && left < best.left; k++) {
        const { a, b, shift, error, allowed } = worst[k];
        const both = a === b && shift === q - p ? change * change : 0;
        left += ((error + change * (slopes[k][p] - slopes[k][q]) - both) / allowed) ** 2;
      }
      if (left < best.left) best = { edit: { kind: 'swapped', positions: [p, q] }, left };
    }
    return best;
  });
  return fittest(suspects, worst);
}

/** For each place, the tap to insert so that a high-pass sums to 0, or each phase of a low-pass to the same. */
function missingValues(filter: Placed, dilation: number): number[] {
  const { taps } = filter.source;
  const total = sum(taps);
  if (filter.alternated || !isLowPass(filter)) return tabulate(taps.length + 1, () => -total);
  // The sums of the phases, with the taps from the place on moved up by one.
  const phases = tabulate(dilation, (phase) => sum(taps.filter((_, n) => (n + 1) % dilation === phase)));
  return tabulate(taps.length + 1, (p) => {
    const own = phases[p % dilation];
    phases[p % dilation] += taps[p];
    phases[(p + 1) % dilation] -= taps[p];
    return (total - own) / (dilation - 1) - own;
  });
}

/** A tap inserted at each place, and each tap taken out. */
export const lengthEdits = (filter: Placed, dilation: number): Edit[] => [
  ...missingValues(filter, dilation).map((value, p): Edit => ({ kind: 'dropped', positions: [p], value })),
  ...filter.source.taps.map((_, p): Edit => ({ kind: 'extra', positions: [p] })),
];

function productAt(taps: Float64Array, shift: number): number {
  let product = 0;
  for (let n = shift; n < taps.length; n++) product += taps[n] * taps[n - shift];
  return product;
}

/**
 * How far a filter is, after a change of its length, from orthogonal to its own shifts: the first, which any new
 * error reaches, and those that are worst now. It needs no alignment.
 */
export function selfOverlap(given: readonly number[], dilation: number): (edit: Edit) => number {
  const source = Float64Array.from(given);
  const taps = new Float64Array(source.length + 1);
  const worst = tabulate(Math.floor(source.length / dilation), (k) => (k + 1) * dilation)
    .map((shift) => ({ shift, size: Math.abs(productAt(source, shift)) }))
    .sort((a, b) => b.size - a.size)
    .slice(0, SCREENING_SHIFTS);
  const shifts = [...new Set([dilation, ...worst.map(({ shift }) => shift)])];
  return ({ kind, positions: [p], value = 0 }) => {
    taps.set(source);
    taps[source.length] = 0;
    if (kind === 'dropped') taps.copyWithin(p + 1, p)[p] = value;
    else taps.copyWithin(p, p + 1);
    return sum(shifts.map((shift) => productAt(taps, shift) ** 2));
  };
}
