// Items 2 and 3 of Theorem 4 of Steffen et al.: a set congruent to one period on which the transform of the scaling
// function has no zero. Half a turn is cut into cells, and each is moved by whole turns to where no factor
// H(omega / M^j) vanishes. A real filter does the other half by symmetry. |H| moves by at most `slope` in a turn.
import { norm, sum, tabulate } from '../arrays.js';
import { powerAt } from './scaling-filter.js';

/** The frequencies within `radius` of `centre`, in turns. Both are dyadic fractions. */
export interface Cell {
  centre: number;
  radius: number;
  /** Past this j, omega / M^j is so near 0 that |H| is over half of |H(0)|. */
  levels: number;
}

const MOST_SHIFT = 16;
const MOST_CELLS = 2000;
const SMALLEST_RADIUS = 2 ** -36;
/** The slope may take this share of |H| at the centre of a cell. */
const SHARE = 0.5;

/** The tap about which the slope is least, or near that. */
export const pivotOf = (taps: readonly number[]): number =>
  Math.round(sum(taps.map((tap, n) => n * tap * tap)) / norm(taps) ** 2);

/** The cells, or undefined if none are found: the filter has a Cohen cycle, or is very near one. */
export function congruentSet(taps: readonly number[], bands: number): Cell[] | undefined {
  const pivot = pivotOf(taps);
  const slope = 2 * Math.PI * sum(taps.map((tap, n) => Math.abs(tap * (n - pivot))));
  const atZero = Math.abs(sum(taps));
  if (!(atZero > 0)) return undefined;
  function cleared(centre: number, radius: number): Cell | undefined {
    const reach = (slope * (Math.abs(centre) + radius)) / (SHARE * atZero);
    const levels = Math.max(0, Math.ceil(Math.log(reach) / Math.log(bands)) - 1);
    const isClear = (shrink: number) =>
      SHARE * Math.sqrt(powerAt(taps, 2 * Math.PI * centre * shrink)) > slope * radius * shrink;
    return tabulate(levels, (j) => bands ** -(j + 1)).every(isClear) ? { centre, radius, levels } : undefined;
  }
  const cells: Cell[] = [];
  const open = [[0.25, 0.25]];
  for (let next = open.pop(); next; next = open.pop()) {
    const [centre, radius] = next;
    if (radius < SMALLEST_RADIUS || cells.length > MOST_CELLS) return undefined;
    let cell: Cell | undefined;
    for (let k = 0; !cell && k <= 2 * MOST_SHIFT; k++)
      cell = cleared(centre + (k % 2 ? -(k + 1) : k) / 2, radius);
    if (cell) cells.push(cell);
    else open.push([centre + radius / 2, radius / 2], [centre - radius / 2, radius / 2]);
  }
  return cells;
}
