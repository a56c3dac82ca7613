// Plain lists and columns, CSV and TSV, as rows of cells.
import { createRequire } from 'node:module';
import type { Found } from '../found.js';
import { allowance } from '../limits.js';
import type { ReadOptions } from '../reading.js';
import { Unreadable } from '../unreadable.js';
import { type Cell, cellOf, isSlip, type Row, splitAtBlanks, withoutDigitGroups } from './cells.js';
import { decimalMarkOf, withPoints } from './decimal-mark.js';
import { withLines } from './places.js';
import { readTable } from './table.js';

const COMMENT = /^\s*(#(?![A-Z/0]+[!?]|N\/A)|%|\/\/|!)+/;
const RULE = /^[\s|+]*[-=_*~─━]{3}[-=_*~─━\s|+]*$/;
const TITLES: Record<string, string> = {
  ';': 'CSV with semicolons',
  '\t': 'TSV',
  ',': 'CSV',
  '|': 'a table with bars',
};

/** The first of the usual marks that stands between a number and another cell on at least half the lines with numbers. */
function delimiterOf(lines: readonly string[]): string | undefined {
  const numeric = lines
    .filter((line) => /\d/.test(line) && !COMMENT.test(line))
    .slice(0, 2000)
    .map((line) => line.slice(0, 400).replace(/"[^"]*"/g, (cell) => cell.replace(/[;\t,|]/g, '')));
  const data = numeric.some((line) => /\d\.\d\d/.test(line))
    ? numeric.filter((line) => /\d\.\d|^[^\p{L}]*$/u.test(line))
    : numeric;
  const share = (mark: string) =>
    data.filter((line) => (mark === '\t' && !/^\t?\S+\t*$/.test(line) ? line.trim() : line).includes(mark))
      .length / data.length;
  const hasOwnCommas = (mark: string) =>
    mark !== ',' && share(',') >= 0.5 && data.some((line) => /\d"? ?, ?"?[-+.\d]/.test(line));
  return Object.keys(TITLES).find((mark) => share(mark) >= 0.5 && !hasOwnCommas(mark));
}

function fieldsOf(text: string, delimiter: string, line: number): string[] {
  if (!text.includes('"')) return text.split(delimiter);
  // Most files have no quotes, and are spared the loading of the parser.
  const { parse } = createRequire(import.meta.url)('csv-parse/sync') as typeof import('csv-parse/sync');
  try {
    return (
      parse(text, { delimiter, relax_quotes: true, ltrim: delimiter !== '\t', record_delimiter: '\n' })[0] ??
      []
    );
  } catch {
    if (/\.\d{3}/.test(text))
      throw new Unreadable('a quotation mark is never closed. Check that the file is whole.', line);
    return [text];
  }
}

function wordsOf(text: string): Cell[] {
  // In `N = 2  0  0.48` the order of the filter is one label.
  const labelled = text.replace(
    /^(\s*\p{L}\w{0,20}) ?= ?(\d+)(?= +-?\d+ +-?\d*\.\d+\s*$)/u,
    (all, name, order) => `${name}=${order}`.padEnd(all.length),
  );
  const words = splitAtBlanks(labelled.replace(/[,;]/g, ' '));
  // In `1 3 3 1 / 8` the factor may be meant for all, so that word is no number.
  const scaled = words.filter((word) => / [*/] /.test(word.text));
  const isUnclear =
    words.length > 2 &&
    scaled.length === 1 &&
    (scaled[0] === words[0] || scaled[0] === words.at(-1)) &&
    !/10\^/.test(scaled[0].text);
  return words.map((word) => (isUnclear && word === scaled[0] ? word : cellOf(word.text, word.column)));
}

/** A cell that holds several numbers is split, since some lists mix their separators. */
function cellsOf(text: string, delimiter: string | undefined, line: number): Cell[] {
  if (!delimiter) return wordsOf(text);
  return fieldsOf(text, delimiter, line).flatMap((field) => {
    const cell = cellOf(field.trimEnd().replace(/;$/, ''));
    if (!/[\s,;]/.test(cell.text) || (cell.number && !/^\S+\s+[-+]\S+$/.test(cell.text))) return cell;
    const words = wordsOf(field).map((word) => ({ ...word, column: undefined }));
    return words.length > 1 &&
      words.slice(1).every(({ number }) => number) &&
      (words[0].number || words.some((word) => /\.\d{3}/.test(word.text)) || /[:=]$/.test(words[0].text)) &&
      !isSlip(words[0])
      ? words
      : cell;
  });
}

/** YAML and Markdown put a dash before each entry, which is no minus sign. */
function withoutBullets(lines: string[]): string[] {
  const entries = lines.filter((line) => /^\s*([-+*]\s*){0,2}\.?\d/.test(line));
  return entries.length > 1 && entries.every((line) => /^\s*[-*] /.test(line))
    ? lines.map((line) => line.replace(/^\s*[-*] (?=\s*[-+.\d])/, ''))
    : lines;
}

export function readDelimited(text: string, options: ReadOptions, firstLine = 1): Found {
  const given = text
    .replace(/\/\*[^]*?\*\/|\/\*[^]*/g, (comment) =>
      comment.endsWith('*/') ? comment.replace(/.+/g, '') : comment,
    )
    .split('\n');
  const declared = /^"?sep=(.)"?\s*$/i.exec(given[0])?.[1];
  const bare = given.map((line, k) =>
    RULE.test(line) || (declared && k === 0)
      ? '#'
      : COMMENT.test(line)
        ? line
        : line.replace(/\s(# |#(?![A-Z/0]+[!?]|N\/A)|% |\/\/|! ).*|(?<=[\d,])\s[&\\]\s*$/, ''),
  );
  const hasCommas = decimalMarkOf(bare, options, firstLine) === 'comma';
  const listed = withoutBullets(bare);
  const pointed = hasCommas ? listed.map(withPoints) : listed;
  const lines = pointed.map(withoutDigitGroups);
  const delimiter = declared ?? delimiterOf(lines);
  const count = allowance('numbers');
  const rows = lines.map((own, k): Row => {
    const line = firstLine + k;
    if (COMMENT.test(own))
      return {
        line,
        isComment: true,
        cells:
          own.length > 4000
            ? []
            : own
                .replace(COMMENT, '')
                .trim()
                .split(delimiter ?? /\s+/)
                .map((word) => ({ text: word.trim() })),
      };
    count(own.length > 1000 ? own.split(/[\s,;|]+/, 2 ** 21).length : 0);
    const cells = cellsOf(delimiter === '|' ? own.replace(/^\s*\||\|\s*$/g, '') : own, delimiter, line);
    count(own.length > 1000 ? 0 : cells.length);
    return withLines({ line, cells });
  });
  // A comma at the end of every line but the last carries one list on.
  const data = lines.filter((line, k) => !rows[k].isComment && rows[k].cells.some(({ number }) => number));
  const isOneList =
    data.length > 1 &&
    data.slice(0, -1).every((line) => /^[^\p{L}]*\d\s*,\s*$/u.test(line.replace(/\d[edf][-+]?/gi, '0'))) &&
    (!/,\s*$/.test(data[data.length - 1]) || data.some((line) => /, /.test(line))) &&
    rows.every(({ cells, isComment }) => isComment || cells.every((cell) => cell.number ?? cell.text === ''));
  const numbers = isOneList
    ? [
        {
          line: firstLine,
          cells: rows.flatMap(({ cells, isComment }) =>
            isComment ? [] : cells.slice(0, cells.at(-1)?.text === '' ? -1 : undefined),
          ),
        },
      ]
    : rows;
  const isTable = delimiter && !isOneList && data.length > 1;
  const found = readTable(
    numbers,
    [
      isTable ? (TITLES[delimiter] ?? 'CSV') : 'plain text',
      hasCommas && `${delimiter === ';' && isTable ? 'and' : 'with'} decimal commas`,
    ]
      .filter(Boolean)
      .join(' '),
  );
  if (listed !== bare) found.notes?.push('the dash before each entry is taken as a bullet');
  if (lines.some((line, k) => line !== pointed[k])) found.notes?.push('groups of digits are joined');
  return found;
}
