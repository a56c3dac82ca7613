import { Unreadable } from './unreadable.js';

/** Sizes past which a file is refused. docs/file-formats.md lists them. */
export const READ_LIMITS = {
  /** Of a file, and of all that it unpacks to. */
  bytes: 32 * 2 ** 20,
  /** Twice what the largest bank needs: two sides of 64 filters with 4,096 taps. */
  numbers: 2 ** 20,
  lines: 2 ** 20,
  arrays: 8192,
  /** Of brackets, blocks, cells and structures. */
  depth: 64,
  tokens: 2 ** 22,
  /** Of following a program: the nodes that are evaluated, and the numbers that they yield. */
  steps: 2 ** 24,
} as const;

export const SAVE_ALONE = 'Save the filters alone in a file of their own.';

const EXCESS = {
  bytes: `it is or unpacks to more than ${READ_LIMITS.bytes / 2 ** 20} MiB`,
  numbers: `it holds more than ${READ_LIMITS.numbers} numbers`,
  lines: `it has more than ${READ_LIMITS.lines} lines`,
  arrays: `it holds more than ${READ_LIMITS.arrays} arrays`,
  depth: `it is nested more than ${READ_LIMITS.depth} deep`,
  tokens: `it has more than ${READ_LIMITS.tokens} tokens`,
  steps: `its arithmetic takes more than ${READ_LIMITS.steps} steps`,
};

/** Ends the reading of the whole file, where another problem may concern one array alone. */
export class PastLimit extends Unreadable {}

export function requireAtMost(limit: keyof typeof READ_LIMITS, count: number, line?: number): void {
  if (count > READ_LIMITS[limit])
    throw new PastLimit(`${EXCESS[limit]}, which is the limit. ${SAVE_ALONE}`, line);
}

/** Counts toward a limit over several calls. */
export function allowance(limit: keyof typeof READ_LIMITS): (count: number) => void {
  let total = 0;
  return (count) => requireAtMost(limit, (total += count));
}
