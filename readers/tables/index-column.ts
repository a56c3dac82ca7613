// Columns that count the taps, and are none themselves.
import { numbered } from '../names.js';
import { isInteger } from '../quantity.js';
import { Unreadable } from '../unreadable.js';
import type { Cell } from './cells.js';

export const INDEX_HEADING = /^(n|k|i|j|m|idx|index|tap|taps|no\.?|nr\.?|#|position|unnamed: 0)$/i;

/** `±2` in the table of a symmetric filter, and `3:` or `3)` in a numbered list. */
export const isIndex = ({ text }: Cell): boolean => /^((±|\+\/?-) ?\d+|-?\d+[:)]|\[-?\d+\]:?)$/.test(text);

/** The indices that a cell stands for. */
export function indicesOf(cell: Cell): number[] | undefined {
  if (cell.number) return isInteger(cell.number) ? [cell.number.re] : undefined;
  if (isIndex(cell)) {
    const index = Number(/-?\d+/.exec(cell.text.replace(/^\+\/?-/, ''))?.[0]);
    return /^[±+]/.test(cell.text) && index !== 0 ? [-index, index] : [index];
  }
  const label = numbered(cell.text.replace(/\s*[:=]$/, ''));
  return label && [label.index];
}

export interface Indexed {
  /** The place in the table. */
  row: number;
  index: number;
  line: number;
}

/** Each filter's rows in the order of their indices. An index that comes again starts the next filter. */
export function runsOf(entries: readonly Indexed[]): Indexed[][] {
  const runs: Indexed[][] = [];
  let seen = new Set<number>();
  entries.forEach((entry, k) => {
    const isRestart =
      seen.has(entry.index) &&
      entry.index <= entries[k - 1].index - 1 &&
      entries[k + 1]?.index === entry.index + 1;
    if (
      k === 0 ||
      isRestart ||
      (entry.index < entries[k - 1].index - 1 &&
        entries[k + 1]?.index === entry.index + 1 &&
        seen.has(entry.index + 1) &&
        entry.index < 0)
    ) {
      runs.push([]);
      seen = new Set();
    }
    seen.add(entry.index);
    runs[runs.length - 1].push(entry);
  });
  return runs.map((run) => run.toSorted((a, b) => a.index - b.index));
}

export function breakIn(run: readonly Indexed[]): Unreadable | undefined {
  const at = run.findIndex(({ index }, k) => index !== run[0].index + k);
  if (at < 0) return undefined;
  const expected = run[at - 1].index + 1;
  const cause =
    run[at].index < expected ? `index ${run[at].index} comes twice` : `index ${expected} is missing`;
  return new Unreadable(`${cause}. Give each tap once, even if it is zero.`, run[at].line);
}
