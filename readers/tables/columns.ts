// The filters of a table whose columns have headings or an index.
import { groupBy } from '../../src/arrays.js';
import { requireAtMost } from '../limits.js';
import { numbered } from '../names.js';
import { isInteger, plus, type Quantity, timesI } from '../quantity.js';
import { notANumber, quoted, Unreadable } from '../unreadable.js';
import { type Cell, isVacant, type Row } from './cells.js';
import { breakIn, INDEX_HEADING, type Indexed, indicesOf, isIndex, runsOf } from './index-column.js';

export interface Column {
  heading?: string;
  cells: Cell[];
}

export interface List {
  name?: string;
  items: Quantity[];
}

export const isFraction = ({ number }: Cell): boolean => number !== undefined && !isInteger(number);
export const isLabel = (cell: Cell): boolean => !cell.number && !isVacant(cell);
export const labelOf = ({ text }: Cell): string => text.replace(/\s*[:=]$/, '');

/** A list may start late or end early, and has no hole. */
export function numbersOf(cells: readonly Cell[], lineOf: (k: number) => number): Quantity[] {
  const [start, end] = [
    cells.findIndex((cell) => !isVacant(cell)),
    cells.findLastIndex((cell) => !isVacant(cell)),
  ];
  return cells.slice(Math.max(start, 0), end + 1).map((cell, k) => {
    if (cell.number) return cell.number;
    if (!isVacant(cell)) throw notANumber(cell.text, lineOf(start + k));
    throw new Unreadable(
      'a cell in the middle of a filter has no number. Fill it in, with 0 if the tap is zero.',
      lineOf(start + k),
    );
  });
}

function entriesOf({ cells }: Column, rows: readonly Row[]): Indexed[] | undefined {
  const entries: Indexed[] = [];
  for (const [row, cell] of cells.entries()) {
    const indices = isVacant(cell) ? [] : indicesOf(cell);
    if (!indices) return undefined;
    for (const index of indices) entries.push({ row, index, line: rows[row].line });
  }
  return entries;
}

/** Whole numbers count the taps if their heading says so, or if they run without a break, or nearly so beside fractions. */
export function isIndexColumn(
  column: Column,
  rows: readonly Row[],
  isBesideFractions: boolean,
  isFirst: boolean,
): boolean {
  const entries = entriesOf(column, rows);
  if (!entries || entries.length < 2 || entries.length < column.cells.length / 2) return false;
  if (column.cells.some(isLabel)) return true;
  const rises = entries.filter(({ index }, k) => k > 0 && index === entries[k - 1].index + 1).length;
  if (INDEX_HEADING.test(column.heading ?? '') && 2 * rises >= entries.length - 1) return true;
  if (!isFirst && !isBesideFractions) return false;
  const isWhole = runsOf(entries).every((run) => run.length > 1 && !breakIn(run));
  return isWhole
    ? isBesideFractions || entries.length > 2 || column.heading !== undefined
    : isBesideFractions && entries.length > 2 && 2 * rises >= entries.length - 1;
}

/** Columns headed `re` and `im` are one complex filter. */
function withComplex(lists: readonly List[]): List[] {
  const stemOf = (list: List | undefined, part: RegExp) =>
    part.test(list?.name ?? '') ? list?.name?.replace(part, '') : undefined;
  const [real, imaginary] = [
    /(^|[_ .])re(al)?( part)?(?=$|[_ (])/i,
    /(^|[_ .])im(ag(inary)?)?( part)?(?=$|[_ (])/i,
  ];
  const isPair = (k: number) =>
    stemOf(lists[k], real) !== undefined &&
    stemOf(lists[k], real) === stemOf(lists[k + 1], imaginary) &&
    lists[k].items.length === lists[k + 1].items.length;
  return lists.flatMap((list, k) =>
    isPair(k - 1)
      ? []
      : isPair(k)
        ? {
            name: stemOf(list, real) || undefined,
            items: list.items.map((item, n) => plus(item, timesI(lists[k + 1].items[n]))),
          }
        : list,
  );
}

/** Columns of taps, each under the index column to its left, in parts where a column of names or an index divides them. */
export function byColumns(
  columns: readonly Column[],
  rows: readonly Row[],
  indices: readonly Column[],
  notes: string[],
): List[] {
  const firstIndex = columns.indexOf(indices[0]);
  const isKey = (column: Column, k: number) =>
    !indices.includes(column) &&
    (column.cells.every((cell) => !cell.number) || (k < firstIndex && !column.cells.some(isFraction)));
  const keys = columns.filter(
    (column, k) => isKey(column, k) && column.cells.some(({ text }) => text !== ''),
  );
  const empty =
    indices.length === 1
      ? rows.find((_, row) =>
          columns.every(
            (column, k) => indices.includes(column) || isKey(column, k) || isVacant(column.cells[row]),
          ),
        )
      : undefined;
  if (empty)
    throw new Unreadable(
      'this index has no number beside it. Fill it in, with 0 if the tap is zero.',
      empty.line,
    );
  const names: string[] = [];
  const dividers = keys.filter(
    ({ cells }) =>
      new Set(cells.map(({ text }) => text).filter(Boolean)).size <= cells.length / 2 &&
      columns.findIndex((own) => own.cells === cells) <=
        columns.findIndex((own) => own.cells.some(isFraction)),
  );
  rows.forEach((_, row) =>
    names.push(
      dividers
        .map(({ heading, cells }) => (cells[row].number && heading ? `${heading}=` : '') + cells[row].text)
        .filter(Boolean)
        .join('.') ||
        (names[row - 1] ?? ''),
    ),
  );
  if (indices.length > 0) notes.push('the index column is no filter');
  for (const { heading } of keys.filter((key) => !dividers.includes(key)))
    notes.push(`the column ${heading ? `${quoted(heading)} ` : ''}of text is left out`);
  // A name that is set in the middle of its rows, as typeset tables have it, divides nothing: the index does.
  const isCentred = names[0] === '' && indices.length > 0;
  const parts = [
    ...groupBy(
      rows.map((_, row) => row),
      (row) => (isCentred ? '' : names[row]),
    ),
  ];
  const lists: (List & { next?: number; part?: string })[] = [];
  for (const [part, members] of parts) {
    const own = new Set(members);
    const pieces = columns.flatMap((column, k) => {
      if (indices.includes(column) || isKey(column, k)) return [];
      const index = indices.findLast((candidate) => columns.indexOf(candidate) < k) ?? indices[0];
      const entries = index
        ? (entriesOf(index, rows) ?? []).filter(({ row }) => own.has(row))
        : members.map((row, n) => ({ row, index: n, line: rows[row].line }));
      const stray =
        index && members.find((row) => isVacant(index.cells[row]) && !isVacant(column.cells[row]));
      if (stray !== undefined)
        throw new Unreadable(
          'a number has no index beside it. Give it one, or remove the row.',
          rows[stray].line,
        );
      const stemOf = ({ row }: Indexed) =>
        index && isLabel(index.cells[row]) && !isIndex(index.cells[row])
          ? (numbered(labelOf(index.cells[row]))?.stem ?? '')
          : '';
      return [...groupBy(entries, stemOf)].flatMap(([stem, family]) =>
        runsOf(family).map((run, order) => ({ column, stem, run, order })),
      );
    });
    for (const { column, stem, run } of pieces.sort((a, b) => a.order - b.order)) {
      const problem = breakIn(run);
      if (problem) throw problem;
      const items = numbersOf(
        run.map(({ row }) => column.cells[row]),
        (n) => run[n].line,
      );
      // A shorter filter ends early, or is centred. One that only starts late has lost a tap.
      if (
        items.length > 0 &&
        isVacant(column.cells[run[0].row]) &&
        !isVacant(column.cells[run[run.length - 1].row])
      ) {
        throw new Unreadable(
          'the first cell of a filter has no number. Fill it in, with 0 if the tap is zero.',
          run[0].line,
        );
      }
      if (items.length < run.length) notes.push('empty cells at the end of a column are no taps');
      const key = isCentred
        ? run.map(({ row }) => dividers.map(({ cells }) => cells[row].text).join('')).find(Boolean)
        : part;
      const name = [key, column.heading || stem].filter(Boolean).join('.') || undefined;
      // A long filter may go on in a second pair of columns.
      const before =
        indices.length > 1
          ? lists.find((list) => list.name === name && list.next === run[0].index)
          : undefined;
      if (before)
        Object.assign(before, { items: [...before.items, ...items], next: run[0].index + run.length });
      else if (items.length > 0)
        requireAtMost('arrays', lists.push({ name, items, next: run[0].index + run.length }));
    }
  }
  return withComplex(lists);
}
