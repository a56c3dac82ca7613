// The filters of a lifting scheme as a table, with the error that its printed constants leave in each tap.
import { maxAbs, orZero, tabulate } from '../arrays.js';
import type { LiftingScheme } from '../documents.js';
import { ParameterError } from '../errors.js';
import { liftingBank } from '../lifting/bank.js';
import { type Filter, filtersOf, mapFilters, type Table, tableOf } from './table.js';

/** The taps of each step in turn, and then the scale. */
export const constantsOf = ({ steps, scale = [1, 1] }: LiftingScheme): number[] => [
  ...steps.flatMap(({ taps }) => taps),
  ...scale,
];

export function withConstants({ steps }: LiftingScheme, constants: readonly number[]): LiftingScheme {
  const rest = [...constants];
  return { steps: steps.map((step) => ({ ...step, taps: rest.splice(0, step.taps.length) })), scale: rest };
}

const MOST_CONSTANTS = 512;
const LONGEST_REACH = 2048;

const startOf = ({ offsets }: Table, { side, band }: Filter): number => offsets?.[side]?.[band] ?? 0;

/** The tap of `table` that stands at the time of tap n of a filter of `other`. */
function tapBeside(table: Table, other: Table, filter: Filter, n: number): number {
  const own = (table[filter.side] as Filter[])[filter.band];
  return orZero(own.taps, n + startOf(other, filter) - startOf(table, own));
}

/** A constant is the result of a few roundings, and each step adds those of its own sum. */
const ROUNDINGS = 8 * Number.EPSILON;
const NUDGE = 2 ** -20;
/** No tap above this share of the largest is cut, unless its own error exceeds it. */
const RESIDUE = 1e-12;

/** Steps that cancel leave taps at the ends that their constants cannot tell from zero. What is cut counts as error. */
function withoutResidue(table: Table): Table {
  const ends = new Map(
    filtersOf(table).map((filter) => {
      const floor = Math.min(maxAbs(filter.errors), maxAbs(filter.taps) / 2);
      const isTap = (tap: number, n: number) =>
        Math.abs(tap) > Math.min(floor, Math.max(filter.errors[n], RESIDUE * maxAbs(filter.taps)));
      return [filter, [Math.max(0, filter.taps.findIndex(isTap)), filter.taps.findLastIndex(isTap) + 1]];
    }),
  );
  const starts = (side: Filter[] = []) => side.map((own) => startOf(table, own) + (ends.get(own)?.[0] ?? 0));
  const cut = mapFilters(table, (filter) => {
    const [first, end] = ends.get(filter) as number[];
    const lost = maxAbs(filter.taps.toSpliced(first, end - first));
    const errors = filter.errors.slice(first, end).map((error) => error + lost);
    return { ...filter, taps: filter.taps.slice(first, end), errors };
  });
  return { ...cut, offsets: { analysis: starts(table.analysis), synthesis: starts(table.synthesis) } };
}

/** `errors` are those of `constantsOf`. Each is followed to each tap, to first order. */
export function liftedTable(scheme: LiftingScheme, errors: readonly number[]): Table {
  const constants = constantsOf(scheme);
  const reach = scheme.steps.reduce((total, { taps, start }) => total + Math.abs(start) + taps.length, 0);
  if (constants.length > MOST_CONSTANTS || reach > LONGEST_REACH)
    throw new ParameterError(
      'steps',
      `must have at most ${MOST_CONSTANTS} constants and reach over at most ${LONGEST_REACH} samples to be checked.`,
    );
  const table = tableOf(liftingBank(scheme));
  const slopes = constants.map((constant, k) => {
    const nudge = NUDGE * (Math.abs(constant) || 1);
    const moved = tableOf(liftingBank(withConstants(scheme, constants.with(k, constant + nudge))));
    return { moved, weight: (errors[k] + ROUNDINGS * Math.abs(constant)) / nudge };
  });
  return withoutResidue(
    mapFilters(table, (filter) => ({
      ...filter,
      errors: tabulate(filter.taps.length, (n) =>
        slopes.reduce(
          (total, { moved, weight }) =>
            total + weight * Math.abs(tapBeside(moved, table, filter, n) - filter.taps[n]),
          0,
        ),
      ),
    })),
  );
}
