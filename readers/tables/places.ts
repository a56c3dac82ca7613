// Where the numbers of a table stand. Its cells are rewritten before they are read, so each is sought in its line.
import type { Found } from '../found.js';
import type { Row } from './cells.js';

/** A column of 0 is yet to be found. */
export const withLines = ({ line, cells, ...row }: Row): Row => ({
  ...row,
  line,
  cells: cells.map((cell) =>
    cell.number && !cell.number.place
      ? { ...cell, number: { ...cell.number, place: { line, column: 0 } } }
      : cell,
  ),
});

/** For each size, the columns at which a number of that size starts. */
function columnsIn(line: string): Map<number, number[]> {
  const columns = new Map<number, number[]>();
  const numerals = /\d\.\d/.test(line)
    ? /-?(\d*\.?\d+)(?:[ed]([-+]?\d+))?/gi
    : /-?(\d+(?:,\d{3,})?|\.\d+)(?:[ed]([-+]?\d+))?/gi;
  for (const { 1: digits, 2: exponent = 0, index } of line.matchAll(numerals)) {
    const size = Number(`${digits.replace(',', '.')}e${exponent}`);
    if (!columns.get(size)?.push(index + 1)) columns.set(size, [index + 1]);
  }
  return columns;
}

/** A number that is not found as such, as a formula is not, gets the start of its line. */
export function findColumns({ arrays }: Found, text: string): void {
  const lines = text.split('\n');
  const known = new Map<number, Map<number, number[]>>();
  for (const { values, places = [] } of arrays) {
    places.forEach((place, n) => {
      if (place?.column !== 0) return;
      const line = lines[place.line - 1] ?? '';
      if (!known.has(place.line)) known.set(place.line, columnsIn(line));
      place.column =
        known.get(place.line)?.get(Math.abs(values[n]))?.shift() ?? Math.max(1, line.search(/\S/) + 1);
    });
  }
}
