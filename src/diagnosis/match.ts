// The distance of a filter from a reference, whatever its scale, sign, order and padding.
import { dot, maxAbs, sum, tabulate } from '../arrays.js';
import { bounded } from '../measures/bounded.js';
import { holds, judge } from '../verdict/judge.js';
import { type Evidence, extent, type Filter, nearestScale, placeOf } from './table.js';

export interface Match {
  filter: Filter;
  /** The reference, scaled and ordered as the filter is. Its first value belongs at position `first`. */
  exact: number[];
  first: number;
  scale: number;
  reversed: boolean;
  /** The largest difference of a tap, at the scale of the reference. */
  distance: number;
}

const CUSTOMARY_SCALES = [1, Math.SQRT1_2, Math.SQRT2];

function centreOf(taps: readonly number[]): number {
  let weighted = 0;
  taps.forEach((tap, n) => (weighted += n * tap * tap));
  return weighted / dot(taps, taps);
}

function gap(taps: readonly number[], reference: readonly number[], first: number, scale: number): number {
  let largest = 0;
  for (let n = Math.min(0, first), end = Math.max(taps.length, first + reference.length); n < end; n++) {
    const tap = n >= 0 && n < taps.length ? taps[n] : 0;
    const exact = n >= first && n - first < reference.length ? reference[n - first] : 0;
    largest = Math.max(largest, Math.abs(tap / scale - exact));
  }
  return largest;
}

/** A scale of its own is granted to a filter that it brings this many times nearer. */
const OWN_SCALE = 10;

/** `reference` has no padding, and sums to sqrt 2. */
export function match(filter: Filter, reference: readonly number[]): Match {
  const { taps } = filter;
  const [start, end] = extent(taps);
  const centre = centreOf(taps);
  const energy = dot(reference, reference);
  let best = { ordered: reference, first: start, scale: 1, distance: Infinity };
  for (const ordered of [reference, reference.toReversed()]) {
    for (const first of new Set([start, end + 1 - ordered.length, Math.round(centre - centreOf(ordered))])) {
      let own = 0;
      for (let k = Math.max(0, -first); k < ordered.length && first + k < taps.length; k++)
        own += (ordered[k] * taps[first + k]) / energy;
      const customary = nearestScale(own, CUSTOMARY_SCALES);
      const [near, nearer] = [customary, own].map((scale) => gap(taps, ordered, first, scale));
      const [scale, distance] = OWN_SCALE * nearer < near ? [own, nearer] : [customary, near];
      if (distance < best.distance) best = { ordered, first, scale, distance };
    }
  }
  const { ordered, ...found } = best;
  return {
    filter,
    exact: ordered.map((tap) => tap * found.scale),
    reversed: ordered !== reference,
    ...found,
  };
}

/** The difference at each position of either filter. A measured scale is off by the mean error of the taps. */
export function differences(
  { filter, exact, first, scale }: Match,
  name: string,
): (Evidence & { position: number })[] {
  const { taps, errors, label } = filter;
  const errorAt = (n: number) => errors[Math.max(0, Math.min(taps.length - 1, n))];
  const isCustomary = CUSTOMARY_SCALES.includes(Math.abs(scale));
  const drift = isCustomary
    ? 0
    : sum(exact.map((tap, k) => Math.abs(tap) * errorAt(first + k))) / dot(exact, exact);
  const from = Math.min(0, first);
  const filters = [placeOf(filter)];
  return tabulate(Math.max(taps.length, first + exact.length) - from, (k) => {
    const position = from + k;
    const [actual, expected] = [taps[position] ?? 0, exact[position - first] ?? 0];
    const bound = errorAt(position) + drift * Math.abs(expected);
    const what = `tap ${position} of ${label}, against ${name},`;
    const residual = bounded(what, (actual - expected) / scale, bound / Math.abs(scale), exact.length);
    return Object.assign(residual, { expected, actual, position, at: { filters, tap: position } });
  });
}

/** The largest difference first, and then the others that rounding does not explain. */
export function tapErrors(matches: readonly Match[], name: string): Evidence[] {
  const all = matches.flatMap((one) => differences(one, name));
  const largest = maxAbs(all.map(({ value }) => value));
  const first = all.find(({ value }) => Math.abs(value) === largest) ?? all[0];
  return holds(all) ? [first] : [first, judge(all).residual];
}
