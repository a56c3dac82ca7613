// Screens: each proposes the few edits of one kind that best cancel the errors of the equations, at a cost
// quadratic in the length of the filter. They only propose; locate.ts measures each edited table afresh.
import { dot, sum, tabulate } from '../arrays.js';
import { type Equation, isLowPass, slope } from './equations.js';
import type { Placed } from './placed.js';
import { extent, negateOdd } from './table.js';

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

/** Each tap alone; in a symmetric filter, of which tables list one half, each tap with its mirror image too. */
export function wrongTaps(equations: readonly Equation[], filter: Placed): Suspect[] {
  const { taps } = filter.source;
  const [first, last] = extent(taps);
  const symmetric = taps.every((tap, n) => tap === (taps[first + last - n] ?? 0));
  const mirrored = tabulate(symmetric ? (last - first + 1) >> 1 : 0, (k) => [first + k, last - k]);
  return [...taps.map((_, n) => [n]), ...mirrored].map((positions) =>
    bestValue(equations, filter, positions),
  );
}

const SCREENING_EQUATIONS = 8;

/** For each tap, the exchange with a later one that fits the worst equations best. */
export function swappedTaps(equations: readonly Equation[], filter: Placed): Suspect[] {
  const { taps } = filter.source;
  const worst = equations
    .toSorted((a, b) => Math.abs(b.error) / b.allowed - Math.abs(a.error) / a.allowed)
    .slice(0, SCREENING_EQUATIONS);
  const slopes = worst.map((equation) => taps.map((_, n) => slope(equation, filter, n)));
  return taps.slice(0, -1).map((_, p) => {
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
}

/** The tap to insert at `position` so that a high-pass sums to 0, or the phases of a low-pass to the same. */
function missingValue(filter: Placed, dilation: number, position: number): number {
  const taps = filter.source.taps.toSpliced(position, 0, 0);
  if (filter.alternated || !isLowPass(filter)) return -sum(taps);
  if (dilation === 2) return (position % 2 ? 1 : -1) * sum(negateOdd(taps));
  const own = sum(taps.filter((_, n) => (n - position) % dilation === 0));
  return (sum(taps) - own) / (dilation - 1) - own;
}

/** A tap inserted at each place, and each tap taken out. */
export function lengthEdits(filter: Placed, dilation: number): Edit[] {
  const { length } = filter.source.taps;
  return [
    ...tabulate(length + 1, (p): Edit => ({
      kind: 'dropped',
      positions: [p],
      value: missingValue(filter, dilation, p),
    })),
    ...tabulate(length, (p): Edit => ({ kind: 'extra', positions: [p] })),
  ];
}

/** How far a filter is from orthogonal to its own first few shifts. It needs no alignment. */
export function selfOverlap(taps: readonly number[], dilation: number): number {
  let total = 0;
  for (let shift = dilation; shift <= SCREENING_EQUATIONS * dilation; shift += dilation) {
    let product = 0;
    for (let n = shift; n < taps.length; n++) product += taps[n] * taps[n - shift];
    total += product ** 2;
  }
  return total;
}
