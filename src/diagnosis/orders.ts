// The vanishing moments of each side of a table, measured and against a claim.
import {
  countMoments,
  lowPassMoments,
  type MomentCount,
  type Moments,
  MOST_MOMENTS,
  waveletMoments,
} from '../measures/moments.js';
import { judge } from '../verdict/judge.js';
import { exactly } from '../verdict/residual.js';
import { type Demands, dualLowPass } from './soundness.js';
import { type Evidence, type Filter, placeOf, type Side, type Table } from './table.js';

/** The wavelets of one side: its high-pass filters, or else the low-pass that they are orthogonal to. */
export function waveletsOf(table: Table, demands: Demands, side: Side): Filter[] {
  const own = table[side] ?? (demands.dual ? [] : table.analysis);
  if (own.length > 1) return own.slice(1);
  return [side === 'analysis' ? (dualLowPass(table, demands) ?? table.analysis[0]) : table.analysis[0]];
}

function momentsOf({ taps, errors: given, band }: Filter, dilation: number, noise = 0): Moments {
  const errors = given.map((error) => error + noise);
  return band === 0 ? lowPassMoments(taps, dilation, { errors }) : waveletMoments(taps, { errors });
}

/** The least count among the filters. `noise` is how far each tap is known to be off, beyond its rounding. */
export function orderOf(
  filters: readonly Filter[],
  dilation: number,
  unitary: boolean,
  noise = 0,
): MomentCount {
  let least: MomentCount = { count: MOST_MOMENTS, atLeast: true };
  for (const filter of filters) {
    // A unitary low-pass needs `dilation` taps for each order.
    const most =
      unitary && (dilation === 2 || filter.band === 0) ? Math.ceil(filter.taps.length / dilation) : undefined;
    const found = countMoments(momentsOf(filter, dilation, noise), most);
    if (found.count < least.count || (found.count === least.count && !found.atLeast)) least = found;
  }
  return least;
}

/** A claim is wrong where a claimed moment does not vanish, or where the data show that the next one does. */
export function claimedMoments(
  filters: readonly Filter[],
  dilation: number,
  claimed: number,
  measured?: MomentCount,
): Evidence[] {
  const name = `the number of vanishing moments of ${filters[0].band === 0 ? 'the wavelets' : filters.length > 1 ? 'the high-pass filters' : filters[0].label}`;
  const at = { filters: filters.map(placeOf) };
  if (measured && !measured.atLeast && measured.count !== claimed)
    return [{ ...exactly(name, measured.count, claimed), at }];
  const asked = Math.min(claimed, MOST_MOMENTS);
  const moments = filters.flatMap((filter) => {
    const list = momentsOf(filter, dilation)(asked);
    if (list.length < asked)
      return [{ ...exactly(`${filter.label} has taps enough for ${claimed} moments`, false, true), at }];
    return list.map((moment, degree) => ({
      ...moment,
      name: `${moment.name} of ${filter.label}`,
      at: { filters: [placeOf(filter)], degree },
    }));
  });
  if (moments.length === 0) return [{ ...exactly(name, claimed, 0), at }];
  const largest = moments.reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
  return [judge(moments).residual, largest];
}
