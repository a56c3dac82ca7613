// An Excel workbook: each sheet is a table. A formula counts by the value that was saved with it.
import { SaxesParser } from 'saxes';
import { apart, type Found, together } from '../found.js';
import { allowance, requireAtMost } from '../limits.js';
import { memberName } from '../names.js';
import type { ReadOptions } from '../reading.js';
import { type Cell, cellOf, type Row } from '../tables/cells.js';
import { withPoints } from '../tables/decimal-mark.js';
import { readTable } from '../tables/table.js';
import { damaged, quoted, Unreadable } from '../unreadable.js';
import { unzipped } from './zip.js';

interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
}

/** Calls `closed` with each element that ends, and those around it. Entities are never expanded. */
function scan(
  name: string,
  bytes: Uint8Array | undefined,
  closed: (element: Element, path: Element[]) => void,
): void {
  if (!bytes) return;
  const parser = new SaxesParser();
  const path: Element[] = [];
  const count = allowance('tokens');
  parser.on('error', () => {
    throw damaged(`${quoted(name)} in the workbook is no sound XML`);
  });
  parser.on('opentag', (tag) => {
    count(4);
    requireAtMost(
      'depth',
      path.push({ name: tag.name.replace(/^.*:/, ''), attributes: tag.attributes, text: '' }),
    );
  });
  parser.on('text', (text) => path.length > 0 && (path[path.length - 1].text += text));
  parser.on('closetag', () => closed(path.pop() as Element, path));
  parser.write(Buffer.from(bytes).toString('utf8')).close();
}

function sharedStrings(bytes: Uint8Array | undefined): string[] {
  const strings = [''];
  scan('xl/sharedStrings.xml', bytes, ({ name, text }, path) => {
    if (name === 't' && path.at(-1)?.name !== 'rPh') strings[strings.length - 1] += text;
    if (name === 'si') strings.push('');
  });
  return strings;
}

function cellsOf(file: string, bytes: Uint8Array, strings: readonly string[], { decimal }: ReadOptions) {
  const cells: { line: number; column: number; text: string }[] = [];
  let [line, column, value, hasFormula] = [1, 0, '', false];
  scan(file, bytes, ({ name, attributes, text }) => {
    if (name === 'v' || name === 't') value += text;
    if (name === 'f') hasFormula = true;
    if (name === 'row') [line, column] = [line + 1, 0];
    if (name !== 'c') return;
    const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(attributes.r ?? '') ?? [];
    column = letters
      ? [...letters].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0)
      : column + 1;
    line = digits ? Number(digits) : line;
    const isNumber = (attributes.t ?? 'n') === 'n' && value !== '';
    // Excel writes 0.483 as 0.48299999999999998, and the shortest decimal is what was typed.
    const own = isNumber
      ? String(Number(value))
      : attributes.t === 's'
        ? (strings[Number(value)] ?? '')
        : value;
    const spelled =
      own === '' && hasFormula && attributes.t !== 'str' ? '#UNSAVED!' : own.replace(/[−–]/g, '-').trim();
    if (spelled !== '')
      cells.push({
        line,
        column,
        text: decimal !== 'point' && /^-?\d,\d+$/.test(spelled) ? withPoints(spelled) : spelled,
      });
    [value, hasFormula] = ['', false];
  });
  return cells;
}

/** Empty columns divide a sheet into tables that stand side by side. A run of empty rows is one blank line. */
function tablesOf(cells: ReturnType<typeof cellsOf>): Row[][] {
  const used = [...new Set(cells.map(({ column }) => column))].sort((a, b) => a - b);
  const starts = new Map<number, number>();
  used.forEach((column) => starts.set(column, starts.get(column - 1) ?? column));
  const tables = new Map<number, Row[]>();
  const count = allowance('numbers');
  for (const { line, column, text } of cells) {
    const start = starts.get(column) as number;
    const rows = tables.get(start) ?? [];
    tables.set(start, rows);
    const last = rows.at(-1)?.line ?? line - 1;
    if (line > last + 1) rows.push({ line: line - 1, cells: [] });
    if (line !== last) rows.push({ line, cells: [] });
    const own: Cell[] = rows[rows.length - 1].cells;
    count(Math.max(1, column - start - own.length));
    while (own.length < column - start) own.push({ text: '' });
    const cell = cellOf(text);
    own[column - start] = { ...cell, number: cell.number && { ...cell.number, place: { line, column } } };
  }
  return [...tables].sort(([a], [b]) => a - b).map(([, rows]) => rows);
}

export async function readXlsx(bytes: Uint8Array, options: ReadOptions): Promise<Found> {
  const members = unzipped(bytes, (name) =>
    /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|worksheets\/[^/]+\.xml)$/.test(name),
  );
  const files = new Map<string, string>();
  scan(
    'xl/_rels/workbook.xml.rels',
    members.get('xl/_rels/workbook.xml.rels'),
    ({ attributes: { Id, Target = '' } }) => files.set(Id, `xl/${Target.replace(/^\/?xl\//, '')}`),
  );
  const sheets = new Map<string, string>();
  scan('xl/workbook.xml', members.get('xl/workbook.xml'), ({ name, attributes }) => {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
    if (name === 'sheet')
      sheets.set(files.get(id) ?? `xl/worksheets/sheet${sheets.size + 1}.xml`, attributes.name ?? '');
  });
  const strings = sharedStrings(members.get('xl/sharedStrings.xml'));
  const parts: [sheet: string, found: Found][] = [];
  for (const [file, sheet] of sheets) {
    const member = members.get(file);
    for (const rows of member ? tablesOf(cellsOf(file, member, strings, options)) : []) {
      const text = rows.flatMap(({ cells }) => cells.map((cell) => cell.text)).join(' ');
      if (text.includes('#UNSAVED!') && !/\.\d{3}/.test(text))
        parts.push([
          sheet,
          {
            how: '',
            arrays: [],
            doubt: new Unreadable(
              'its formulas were saved without their values. Open it in a spreadsheet and save it again.',
            ),
          },
        ]);
      else if (rows.some(({ cells }) => cells.some(({ number }) => number)))
        requireAtMost('arrays', parts.push([sheet, await apart(text, () => readTable(rows, ''), sheet)]));
    }
  }
  if (![...sheets.keys()].some((file) => members.has(file))) throw damaged('the workbook has no sheet');
  const areSeveral = new Set(parts.map(([sheet]) => sheet)).size > 1;
  const named = parts.map(([sheet, found]) => ({
    ...found,
    arrays: found.arrays.map((array) =>
      areSeveral && array.shape.length > 0
        ? { ...array, name: array.name ? memberName(sheet, array.name) : sheet }
        : array,
    ),
  }));
  return together('an Excel workbook', named);
}
