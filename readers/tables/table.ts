// Divides rows into titles, headings and blocks of numbers.
import { counted } from '../../src/text.js';
import type { Found } from '../found.js';
import { requireAtMost } from '../limits.js';
import { numbered } from '../names.js';
import { arrayOf } from '../arrays.js';
import { isInteger } from '../quantity.js';
import type { NumberArray } from '../reading.js';
import { elided, notANumber, Unreadable } from '../unreadable.js';
import { type Block, readBlock } from './block.js';
import { type Cell, isSlip, isVacant, type Row } from './cells.js';
import { isIndex } from './index-column.js';
import { withLines } from './places.js';

const filled = ({ cells }: Row): Cell[] => cells.filter(({ text }) => text !== '');
const textOf = (row: Row): string =>
  filled(row)
    .map(({ text }) => text)
    .join(' ');
const isWord = (cell: Cell): boolean => !cell.number && !isVacant(cell) && !isIndex(cell);
const isLong = ({ number }: Cell): boolean =>
  number !== undefined && !isInteger(number) && number.step < 2e-3;

/** `Table 3.1`, `order: 4` and `Daubechies 4 filter` have numbers, and are no data. */
function isText(row: Row, next: Row | undefined): boolean {
  const cells = filled(row);
  const numbers = cells.filter(({ number }) => number);
  const words = cells.filter(isWord);
  if (numbers.length === 0) return words.length > 0;
  if (words.length === 0 || (!isWord(cells[0]) && words.some(isSlip))) return false;
  if (/^(sum|total|summe|norm|energy|∑|Σ)\b/i.test(cells[0].text)) return true;
  const label = words
    .map(({ text }) => text)
    .join(' ')
    .replace(/\s*[:=]$/, '');
  const endsInNumbers = cells.slice(words.length).every((cell) => !isWord(cell));
  if (numbers.some(isLong))
    return (
      isWord(cells[0]) &&
      numbers.length === 1 &&
      words.length > 2 &&
      next !== undefined &&
      filled(next).filter(isWord).length !== words.length
    );
  if (!endsInNumbers) return numbers.every(({ number }) => number && isInteger(number)) || isWord(cells[0]);
  if (numbers.length > 1 && numbers.some(({ number }) => number && !isInteger(number)) && words.length === 1)
    return false;
  if (numbers.length > 1)
    return /^(\w+ \w+ \w+|.*\b(table|version|date|copyright|january|february|march|april|may|june|july|august|september|october|november|december)\b)/i.test(
      label,
    );
  const isLikeNext =
    next !== undefined &&
    filled(next).length === cells.length &&
    numbered(filled(next)[0].text.replace(/[:=]$/, '')) !== undefined;
  const isTap = numbered(label) !== undefined && (isLikeNext || !/^(db|sym|coif|bior|rbio)/i.test(label));
  return (
    !isTap &&
    (/^\d+$/.test(numbers[0].text) ||
      /table|version|rev|bior|rbio|cdf|fig|sec|eq/i.test(label) ||
      words.length > 1)
  );
}

function requireSound(row: Row, isData: boolean): void {
  const cells = filled(row);
  if (
    cells.some(({ text }) => /^\.\.\.?$/.test(text)) &&
    (isData || cells.every(({ text }) => /^\.+$/.test(text)))
  )
    throw elided(row.line);
  const slip = isData
    ? cells.find((cell, k) => isSlip(cell) && !(k === 0 && /^\p{L}{2}/u.test(cell.text)))
    : cells.find(
        (cell, k) =>
          isSlip(cell) &&
          (cells.length === 1
            ? !/^\p{L}.* /u.test(cell.text)
            : (k === 0 && /\d{3}/.test(cell.text)) || /^[-+]?([01]?[.,]\d\d|.\.\d{4})/.test(cell.text)),
      );
  if (slip) throw notANumber(slip.text, row.line);
}

/** Text between numbers starts another filter only if it is set apart or is like the heading before. */
function requireHeading(row: Row, before: Block): void {
  const form = (text: string) => text.replace(/[\d.]+/g, '').toLowerCase();
  const isNamed =
    /[:=]$|filter|pass|wavelet|coef|daub|haar|^(db|sym|coif|bior|rbio|dec|rec|[dn] ?=? ?\d)/i.test(
      textOf(row),
    );
  const [heading] = before.headings.slice(-1);
  if (
    !heading ||
    !(
      isNamed ||
      form(textOf(heading)) === form(textOf(row)) ||
      (textOf(heading).length < 3 && /^\p{L}\d?$/u.test(textOf(row)))
    )
  )
    throw notANumber(textOf(row), row.line);
}

function blocksOf(rows: readonly Row[]): { blocks: Block[]; footer: Row[] } {
  const blocks: Block[] = [];
  let [headings, isApart]: [Row[], boolean] = [[], false];
  const content = rows.filter((row) => !row.isComment && filled(row).length > 0);
  const following = new Map(content.map((row, k) => [row, content[k + 1]]));
  for (const row of rows) {
    if (
      filled(row).length === 0 ||
      (!row.isComment && row.cells.every(({ text }) => (blocks.length > 0 ? /^(---|)$/ : /^-*$/).test(text)))
    ) {
      isApart ||= !row.isComment;
    } else if (
      row.isComment ||
      (isText(row, following.get(row)) &&
        !(filled(row)[0].number && blocks.length > 0 && !isApart && headings.length === 0))
    ) {
      if (!row.isComment) requireSound(row, false);
      headings.push(row);
    } else {
      requireSound(row, true);
      const last = blocks.at(-1);
      const text = headings.find(({ isComment }) => !isComment);
      if (last && text && !isApart) requireHeading(text, last);
      if (!last || isApart || text || (headings.length > 0 && last.headings.length > 0))
        requireAtMost('lines', blocks.push({ headings, rows: [] }));
      blocks[blocks.length - 1].rows.push(row);
      [headings, isApart] = [[], false];
    }
  }
  return { blocks, footer: headings.filter(({ isComment }) => !isComment) };
}

/** Whether some column, or all the numbers together, sum as a whole filter does at one of the usual scales. */
function isComplete({ rows }: Block): boolean {
  const columns = rows[0].cells.slice(0, 8).map((_, k) => rows.map(({ cells }) => cells[k]?.number?.re ?? 0));
  const all = rows.flatMap(({ cells }) => cells.map(({ number }) => number?.re ?? 0));
  const lists = [...columns, all].filter(
    (list) => list.length > 1 && !list.every(Number.isInteger) && list.some((value) => Math.abs(value) > 0.2),
  );
  return lists.some((list) =>
    [0, 1, Math.SQRT2, Math.sqrt(3), 2].some(
      (sum) => Math.abs(Math.abs(list.reduce((a, b) => a + b)) - sum) < 0.004,
    ),
  );
}

/** A blank line or a comment may end a filter, or may mean nothing. */
function merged(blocks: readonly Block[], notes: string[]): Block[] {
  const result: Block[] = [];
  const isPlainColumn = blocks.every(
    ({ headings, rows }) =>
      headings.length === 0 && rows.length > 1 && rows.every((row) => filled(row).length === 1),
  );
  const complete = blocks.map(isComplete);
  blocks.forEach((block, k) => {
    const last = result.at(-1);
    const [before, after] = [last?.rows.at(-1), block.rows[0]].map((row) => row && filled(row)[0]?.number);
    const isIndexed = before?.isWhole && after?.isWhole && filled(block.rows[0]).length > 1;
    const isCounting = isIndexed && after.re === before.re + 1;
    const hasText = block.headings.some(({ isComment }) => !isComment);
    const isOwn =
      hasText ||
      isPlainColumn ||
      (isIndexed && after.re < before.re) ||
      (k > 0 &&
        (complete[k] || block.headings.length > 0) &&
        complete[k - 1] &&
        (block.rows.length > 1 || blocks[k - 1].rows.length > 1 || block.headings.length > 0)) ||
      (block.headings.length > 0 && complete[k]);
    if (!last || (isOwn && !isCounting)) return void result.push({ ...block, rows: [...block.rows] });
    if (!isCounting && block.headings.length === 0)
      notes.push('blank lines among the numbers are passed over');
    for (const row of block.rows) last.rows.push(row);
  });
  return result;
}

/** The arrays among rows of cells, wherever the rows come from. */
export function readTable(rows: readonly Row[], how: string): Found {
  const { blocks: given, footer } = blocksOf(rows.map(withLines));
  const notes: string[] = [];
  const blocks = merged(given, notes);
  requireAtMost('arrays', blocks.length);
  const texts = [...given.flatMap(({ headings }) => headings), ...footer].filter(
    ({ isComment }) => !isComment,
  );
  const lost = texts.find(
    (row) =>
      (textOf(row).match(/\.\d{3}/g)?.length ?? 0) > 1 &&
      !/^(sum|total|summe|norm|energy|∑|Σ)|doi|arxiv|http/i.test(textOf(row)),
  );
  if (lost)
    throw new Unreadable(
      'this line has words between its numbers. Keep the numbers alone, or make the line a comment.',
      lost.line,
    );
  const settings = texts.flatMap((row): NumberArray[] => {
    const [, name, value] = /^(dilation|bands)[ :=]+(\d+)$/i.exec(textOf(row)) ?? [];
    return name ? [arrayOf([{ re: Number(value), im: 0, step: 0 }], name, [])] : [];
  });
  const arrays = blocks.flatMap((block) => readBlock(block, blocks.length > 1, notes));
  if (footer.length > 0 && blocks.length > 0)
    notes.push(`${counted(footer.length, 'line')} of text left out from line ${footer[0].line}`);
  return { how, arrays: [...arrays, ...settings], notes };
}
