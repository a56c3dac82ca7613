// The arrays in one block of rows: a list, a bare table, labelled rows, or columns with headings or an index.
import type { NumberArray } from '../../check/reading.js';
import { groupBy } from '../../reports/summary.js';
import { requireAtMost } from '../limits.js';
import { memberName, numbered } from '../names.js';
import { arrayOf, isInteger, plus, type Quantity, timesI } from '../quantity.js';
import { notANumber, quoted, Unreadable } from '../unreadable.js';
import { type Cell, isVacant, type Row } from './cells.js';
import { aligned, headerOf, padded, widthOf, withOneLabel } from './grid.js';
import { breakIn, INDEX_HEADING, type Indexed, indicesOf, isIndex, runsOf } from './index-column.js';

export interface Block {
  /** The text and comments above it. */
  headings: Row[];
  rows: Row[];
}

interface Column {
  heading?: string;
  cells: Cell[];
}

interface List {
  name?: string;
  items: Quantity[];
}

const isFraction = ({ number }: Cell): boolean => number !== undefined && !isInteger(number);
const isLabel = (cell: Cell): boolean => !cell.number && !isVacant(cell);
const labelOf = ({ text }: Cell): string => text.replace(/\s*[:=]$/, '');
const isCounting = (cells: readonly Cell[]): boolean =>
  cells.every(({ number }, k) => number?.isWhole && number.re === (cells[0].number?.re ?? 0) + k);

/** A list may start late or end early, and has no hole. */
function numbersOf(cells: readonly Cell[], lineOf: (k: number) => number): Quantity[] {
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
function isIndexColumn(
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
function byColumns(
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

/** A row with no label carries on the one before. */
function byRows(rows: readonly Row[]): List[] {
  const lists: List[] = [];
  for (const { cells, line } of rows) {
    const count = Math.max(
      0,
      cells.findIndex(({ number }) => number),
    );
    const name = cells.slice(0, count).filter(isLabel).map(labelOf).join('.');
    if (name || lists.length === 0) lists.push({ name: name || undefined, items: [] });
    for (const item of numbersOf(cells.slice(count), () => line)) lists[lists.length - 1].items.push(item);
  }
  return lists.filter(
    ({ name = '', items }) =>
      !(INDEX_HEADING.test(name) && items.every((item, k) => item.re === items[0].re + k)),
  );
}

/** Numbers with no heading, label or index. Which way a table runs is decided later, from the numbers. */
function bare(rows: readonly Row[], width: number, name: string | undefined): NumberArray[] {
  const lists = rows.map(({ cells, line }) => numbersOf(cells, () => line));
  if (lists.every(({ length }) => length === lists[0].length))
    return [
      arrayOf(
        lists.flat(),
        name,
        [lists.length, lists[0].length].filter((length) => length > 1),
      ),
    ];
  const odd = lists.flatMap(({ length }, k) => (length === width ? [] : k));
  if (lists.length > 4 && width <= 4 && odd.length === 1 && odd[0] < lists.length - 1) {
    throw new Unreadable(
      `this row has ${lists[odd[0]].length} of the ${width} numbers that the others have. Fill it in, or put one number on each line.`,
      rows[odd[0]].line,
    );
  }
  const isWrapped = odd.length === 1 && odd[0] === lists.length - 1;
  return name !== undefined && isWrapped
    ? [arrayOf(lists.flat(), name)]
    : lists.map((items) => arrayOf(items));
}

/** The first row may count the others: `8`, or `4 2`. */
function withoutCount(rows: readonly Row[], notes: string[]): Row[] {
  const numbers = rows.flatMap(({ cells }) => cells.filter(({ number }) => number));
  const first = rows[0].cells.filter(({ text }) => text !== '');
  const sizes =
    first.length <= 2 && rows.length > 1 && first.every(({ number }) => number?.isWhole)
      ? first
      : first.slice(0, 1);
  const count = sizes.reduce((product, { number }) => product * (number?.isWhole ? number.re : NaN), 1);
  if (count < 2 || count !== numbers.length - sizes.length || !numbers.some(isFraction)) return [...rows];
  notes.push(`the ${sizes.map(({ text }) => text).join(' ')} on line ${rows[0].line} is taken as the count`);
  return sizes === first
    ? rows.slice(1)
    : rows.with(0, { ...rows[0], cells: first.slice(1) }).filter(({ cells }) => cells.length > 0);
}

export function readBlock(block: Block, isOneOfMany: boolean, notes: string[]): NumberArray[] {
  let rows = withoutCount(block.rows.map(withOneLabel), notes);
  let { headings } = block;
  const top = rows[0].cells.slice(0, widthOf(rows[0])).filter((cell, k) => k > 0 || cell.number);
  if (
    rows.length > 1 &&
    top.length > 1 &&
    isCounting(top) &&
    rows.slice(1).some(({ cells }) => cells.some(isFraction)) &&
    (top.length > 2 || top[0].number?.re === 0)
  ) {
    notes.push(`line ${rows[0].line} only numbers the columns`);
    [headings, rows] = [headings.filter(() => false), rows.slice(1)];
  }
  const full = rows.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
  const width = widthOf(full);
  requireAtMost('numbers', (width * rows.length) / 4);
  const header = headerOf(headings, width);
  const titles = headings.filter(
    ({ cells }) => !header || cells.every(({ text }) => text === '' || !header.includes(labelOf({ text }))),
  );
  const heading = titles.at(-1)?.cells.map(labelOf).join(' ').replace(/\s+/g, ' ').trim();
  const title = heading && (isOneOfMany || /^\S+$/.test(heading)) ? heading.slice(0, 60) : undefined;
  const named = (lists: List[]) =>
    lists.map(({ name, items }) =>
      arrayOf(items, name === undefined ? title : memberName(isOneOfMany ? title : undefined, name)),
    );
  const starts = rows.map(({ cells }) => cells[0]);
  const areTapsAcross =
    header &&
    width > 2 &&
    header
      .slice(1)
      .every(
        (text, k) =>
          numbered(text)?.index === (numbered(header[1])?.index ?? NaN) + k &&
          numbered(text)?.stem.length === 1,
      ) &&
    rows.length < width;
  const areTapsDown =
    starts.every((cell) => indicesOf(cell)) &&
    (width === 2 ||
      starts.some(isIndex) ||
      ((header || rows.length >= width) &&
        starts.some((cell) => indicesOf(cell)?.[0] === 1) &&
        starts.every((cell) => !/^\p{L}{2,}\d/u.test(cell.text) || /^(tap|coef)/i.test(cell.text))));
  const hasLabels = starts.some(isLabel) && !areTapsDown;
  const second: Column = { heading: header?.[1], cells: rows.map(({ cells }) => padded(cells, 2)[1]) };
  const isLongForm =
    width > 2 &&
    rows.length > 1 &&
    (isIndexColumn(second, rows, true, false) ||
      (header && new Set(starts.map(({ text }) => text)).size <= rows.length / 2)) &&
    rows.some(({ cells }) => cells.some(isFraction));
  if (
    hasLabels &&
    !isLongForm &&
    (areTapsAcross || !header || rows.length < width - 1 || rows.length === 1) &&
    (width > 2 || rows.length === 1 || !starts.every(isLabel))
  )
    return named(byRows(rows));
  const hasIndex =
    width > 1 &&
    isIndexColumn(
      { heading: header?.[0], cells: starts },
      rows,
      rows.some(({ cells }) => cells.some(isFraction)),
      true,
    ) &&
    !hasLabels;
  const isUneven =
    rows.length > width &&
    rows.filter((row) => widthOf(row) < width || row.cells[0].text === '').length > 1 &&
    rows.every(
      (row, k) => k === 0 || widthOf(row) <= widthOf(rows[k - 1]) || row.cells[0].column === undefined,
    );
  const isHeaded =
    header &&
    !areTapsAcross &&
    rows.length > 1 &&
    !(headings.every(({ isComment }) => isComment) && !hasIndex && rows.length < width);
  if (
    !isHeaded &&
    !hasIndex &&
    !hasLabels &&
    !isUneven &&
    !isLongForm &&
    rows.every(({ cells }) => !cells.some(isLabel))
  )
    return bare(rows, width, title);
  const grid = rows.map((row) => aligned(row, full));
  const columns = full.cells
    .slice(0, width)
    .map((_, k): Column => ({ heading: header?.[k] || undefined, cells: grid.map((cells) => cells[k]) }));
  const hasFractions = columns.some(({ cells }) => cells.some(isFraction));
  const indices =
    width > 1
      ? columns.filter(
          (column, k) => !(k === 0 && hasLabels) && isIndexColumn(column, rows, hasFractions, k === 0),
        )
      : [];
  const lists = byColumns(columns, rows, indices, notes);
  // With an index and no headings, what is left may be rows of filters that are numbered.
  if (
    !header &&
    indices.length === 1 &&
    lists.length > rows.length &&
    lists.every(({ items }) => items.length === rows.length)
  ) {
    return [
      arrayOf(
        rows.flatMap((_, n) => lists.map(({ items }) => items[n])),
        title,
        [rows.length, lists.length],
      ),
    ];
  }
  return named(lists);
}
