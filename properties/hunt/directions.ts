// The directions in which the lists of numbers of a draw can move.
import { tangents } from '../../src/families/newton.js';
import type { Placement } from './draw.js';

export interface Direction {
  /** The place of the list among the placements. */
  list: number;
  along: ArrayLike<number>;
}

/** Those along the families. Given the directions of a draw near by, it gives the nearest to each, in their order. */
export const alongFamilies = (
  placements: readonly Placement[],
  earlier: readonly Direction[] = [],
): Direction[] =>
  placements.flatMap(({ space, values }, list) => {
    if (!('family' in space)) return [];
    const guesses = earlier.flatMap((direction) => (direction.list === list ? [direction.along] : []));
    return tangents(space.family.system(values), values.length, guesses).map((along) => ({ list, along }));
  });

/** Those within the ranges. A number at its upper end steps down, and a range counts as long as that of a tap. */
export const withinRanges = (placements: readonly Placement[]): Direction[] =>
  placements.flatMap(({ space, values }, list) => {
    if ('family' in space) return [];
    const unit = (value: number) => ((value < space.max ? 1 : -1) * (space.max - space.min)) / 2;
    return values.map((value, at) => ({ list, along: values.map((_, i) => (i === at ? unit(value) : 0)) }));
  });

/** The lists after a step of each length in each direction. */
export function stepped(
  placements: readonly Placement[],
  directions: readonly Direction[],
  lengths: readonly number[],
): number[][] {
  const lists = placements.map(({ values }) => values);
  directions.forEach(({ list, along }, k) => {
    lists[list] = lists[list].map((value, i) => value + (lengths[k] ?? 0) * along[i]);
  });
  return lists;
}
