import { norm } from '../../src/arrays.js';
import { isRecord } from './input.js';
import { type Sample, thinned } from './trace.js';

/** What a search has been through, as plain data. */
export interface Coverage {
  /** The inputs judged in each phase. */
  small: number;
  random: number;
  guided: number;
  discarded: number;
  /** Those of the discarded that were plain random draws. */
  discardedAtRandom: number;
  /** Draws that could not be brought to meet the constraints, those of them that were plain, and the least that was left. */
  unmet: number;
  unmetAtRandom: number;
  leastUnmet?: number[];
  /** Better values than the optimum, which rest on rounding or on an answer that is too near to tell. */
  passedOver: number;
  /** Violations that were run again, and were rounding. */
  rounding: number;
  /** Violations that could be neither confirmed nor put down to rounding, and why not. */
  unsettled: number;
  obstacle?: string;
  /** Guided steps to inputs that a function of wavecheck refused, and the first of its messages. */
  refused: number;
  refusal?: string;
  trace: Sample[];
  closest?: { margin: number; input: string };
  /** The least and the greatest of each number in the input's top level, and of the length of each list there. */
  ranges: Record<string, [number, number]>;
}

const COUNTS = [
  'small',
  'random',
  'guided',
  'discarded',
  'discardedAtRandom',
  'unmet',
  'unmetAtRandom',
  'passedOver',
  'rounding',
  'unsettled',
  'refused',
] as const;

export const emptyCoverage = (): Coverage => ({
  ...(Object.fromEntries(COUNTS.map((name) => [name, 0])) as Record<(typeof COUNTS)[number], number>),
  trace: [],
  ranges: Object.create(null),
});

export const judgedCount = ({ small, random, guided }: Coverage): number => small + random + guided;

const MOST_FIELDS = 8;

function widen({ ranges }: Coverage, name: string, value: number): void {
  const range = ranges[name];
  if (range) ranges[name] = [Math.min(range[0], value), Math.max(range[1], value)];
  else if (Object.keys(ranges).length < MOST_FIELDS) ranges[name] = [value, value];
}

export function noteRanges(coverage: Coverage, input: unknown): void {
  for (const [name, value] of Object.entries(isRecord(input) ? input : { input })) {
    if (Array.isArray(value)) widen(coverage, `length of ${name}`, value.length);
    else if (typeof value === 'number' && !Number.isNaN(value)) widen(coverage, name, value);
  }
}

export function noteUnmet(coverage: Coverage, values: number[] | undefined): void {
  const { leastUnmet } = coverage;
  if (values?.length && !(leastUnmet && norm(leastUnmet) <= norm(values))) coverage.leastUnmet = values;
}

/** Adds a later part to a coverage. */
export function addCoverage(total: Coverage, part: Coverage): Coverage {
  for (const name of COUNTS) total[name] += part[name];
  for (const [name, ends] of Object.entries(part.ranges)) for (const end of ends) widen(total, name, end);
  total.trace = thinned([...total.trace, ...part.trace]);
  noteUnmet(total, part.leastUnmet);
  total.obstacle ??= part.obstacle;
  total.refusal ??= part.refusal;
  if (part.closest && !(total.closest && total.closest.margin <= part.closest.margin))
    total.closest = part.closest;
  return total;
}
