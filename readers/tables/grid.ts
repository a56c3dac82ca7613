// Makes a block's rows rectangular, and finds the heading of each column.
import { Unreadable } from '../unreadable.js';
import type { Cell, Row } from './cells.js';

export const EMPTY: Cell = { text: '' };

export const widthOf = ({ cells }: Row): number => cells.findLastIndex(({ text }) => text !== '') + 1;

export const padded = (cells: readonly Cell[], width: number): Cell[] =>
  Array.from({ length: width }, (_, k) => cells[k] ?? EMPTY);

const isLabel = ({ number, text }: Cell): boolean => !number && text !== '';

/** Where spaces separate the cells, the words before a row's first number are one label, as in `low pass: 1 1`. */
export function withOneLabel(row: Row): Row {
  const count = row.cells.findIndex((cell) => !isLabel(cell));
  if (count < 2 || (row.cells[0].column === undefined && !/^[:=]$/.test(row.cells[count - 1].text)))
    return row;
  const text = row.cells
    .slice(0, count)
    .map((cell) => cell.text)
    .join(' ');
  return { ...row, cells: [{ text, column: row.cells[0].column }, ...row.cells.slice(count)] };
}

/** Where spaces separate the cells, a row that lacks only its label has an empty cell there. */
export function underTheirLabels(rows: Row[]): Row[] {
  const [{ cells: top }] = rows;
  const lacksLabel = ({ cells }: Row) =>
    cells.length === top.length - 1 && cells[0].number !== undefined && cells[0].column !== undefined;
  const isRegular =
    top.length > 2 &&
    isLabel(top[0]) &&
    rows.every((row) => lacksLabel(row) || (row.cells.length === top.length && isLabel(row.cells[0])));
  return isRegular
    ? rows.map((row) => (lacksLabel(row) ? { ...row, cells: [EMPTY, ...row.cells] } : row))
    : rows;
}

/** In a table aligned with spaces, each cell of a short row belongs to the column that it stands under. */
export function aligned(row: Row, full: Row): Cell[] {
  if (row.cells.length === full.cells.length || row.cells.some(({ column }) => column === undefined))
    return padded(row.cells, widthOf(full));
  const cells = padded([], full.cells.length);
  for (const cell of row.cells) {
    const start = cell.column ?? 0;
    const under = full.cells.flatMap(({ column = 0, text }, k) =>
      start <= column + text.length && column <= start + cell.text.length ? k : [],
    );
    if (under.length !== 1 || cells[under[0]] !== EMPTY) {
      throw new Unreadable(
        `this row has ${row.cells.length} entries where line ${full.line} has ${full.cells.length}, and their columns are not clear. Fill it in, or separate the columns with commas.`,
        row.line,
      );
    }
    cells[under[0]] = cell;
  }
  return cells;
}

/** The last heading that has a cell for each column, or for each but an index column. */
export function headerOf(headings: readonly Row[], width: number): string[] | undefined {
  for (const row of headings.slice(-2).reverse()) {
    const texts = row.cells.slice(0, widthOf(row)).map(({ text }) => text.replace(/\s*[:=]$/, ''));
    const isUnits = texts.every((text) => /^([[(].*[\])])?$/.test(text));
    if (isUnits) continue;
    if (texts.length === width && (width > 1 || !row.isComment)) return texts;
    if (
      texts.length === width - 1 &&
      (texts.length > 1 || (!row.isComment && row.cells.length === 1 && texts[0].length < 12))
    )
      return ['', ...texts];
    if (!row.isComment) return undefined;
  }
  return undefined;
}
