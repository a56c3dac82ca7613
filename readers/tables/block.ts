// The arrays in one block of rows: a list, a bare table, labelled rows, or columns with headings or an index.
import { requireAtMost } from '../limits.js';
import { memberName, numbered } from '../names.js';
import { arrayOf, withDecimals } from '../arrays.js';
import type { NumberArray } from '../reading.js';
import { quoted, Unreadable } from '../unreadable.js';
import { type Cell, cellOf, type Row } from './cells.js';
import {
  byColumns,
  type Column,
  isFraction,
  isIndexColumn,
  isLabel,
  labelOf,
  type List,
  numbersOf,
} from './columns.js';
import { aligned, headerOf, padded, underTheirLabels, widthOf, withOneLabel } from './grid.js';
import { INDEX_HEADING, indicesOf, isIndex } from './index-column.js';

export interface Block {
  /** The text and comments above it. */
  headings: Row[];
  rows: Row[];
}

const isCounting = (cells: readonly Cell[]): boolean =>
  cells.every(({ number }, k) => number?.isWhole && number.re === (cells[0].number?.re ?? 0) + k);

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
  if (2 * lists.filter(({ length }) => length === 1).length > lists.length) {
    const wide = lists.findIndex(({ length }) => length > 1);
    throw new Unreadable(
      `this line has ${lists[wide].length} numbers where most have one. Put one number on each line.`,
      rows[wide].line,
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

/** An index may spell out its first entry, as in `none, 1, 2, 3`. */
function withFirstIndex(rows: Row[], notes: string[]): Row[] {
  const [first, ...rest] = rows.map(({ cells }) => cells[0]);
  const isAsWide = rows.every((row) => widthOf(row) === widthOf(rows[0]));
  if (rest.length < 3 || !isAsWide || !isLabel(first) || !isCounting(rest) || !rows[0].cells.some(isFraction))
    return rows;
  const index = cellOf(String((rest[0].number?.re ?? 0) - 1), first.column);
  notes.push(`${quoted(first.text)} on line ${rows[0].line} is taken as the index ${index.text}`);
  return rows.with(0, { ...rows[0], cells: rows[0].cells.with(0, index) });
}

function arraysOf(block: Block, isOneOfMany: boolean, notes: string[]): NumberArray[] {
  let rows = underTheirLabels(withFirstIndex(withoutCount(block.rows.map(withOneLabel), notes), notes));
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
  // Octave saves a variable under several comments, of which one is `name: h`.
  const given = headings.find(({ cells }) => cells[0]?.text === 'name:' && cells.length === 2)?.cells[1].text;
  const heading = given ?? titles.at(-1)?.cells.map(labelOf).join(' ').replace(/\s+/g, ' ').trim();
  const title = heading && (isOneOfMany || /^\S+$/.test(heading)) ? heading.slice(0, 60) : undefined;
  const named = (lists: List[]) =>
    lists.flatMap(({ name, items }) =>
      withDecimals(items, name === undefined ? title : memberName(isOneOfMany ? title : undefined, name)),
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
  if (rows.length === 1 && rows[0].cells.some(isLabel)) return named(byRows(rows));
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
  const isSubscripted = header?.every((text) => /\w\[\d+\]/.test(text));
  const isHeaded =
    header &&
    !areTapsAcross &&
    rows.length > 1 &&
    !(headings.every(({ isComment }) => isComment) && !hasIndex && !isSubscripted && rows.length < width);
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

/** Whatever layout was assumed, no fraction of the block may be missing from its arrays. */
export function readBlock(block: Block, isOneOfMany: boolean, notes: string[]): NumberArray[] {
  const arrays = arraysOf(block, isOneOfMany, notes);
  const delivered = new Set(arrays.flatMap(({ values, imaginary = [] }) => [...values, ...imaginary]));
  for (const { cells, line } of block.rows) {
    const lost = cells.find((cell) => isFraction(cell) && !delivered.has(cell.number?.re ?? 0));
    if (lost)
      throw new Unreadable(
        `it is not clear which filter ${quoted(lost.text)} belongs to. Give every row the same columns.`,
        line,
      );
  }
  return arrays;
}
