// The tables, fenced code and formulas of a Markdown page. Its prose is passed over.
import { someOf } from '../../src/text.js';
import { apart, type Found, isList } from '../found.js';
import type { ReadOptions } from '../reading.js';
import { Unreadable } from '../unreadable.js';
import { readCells, readFormulas, withoutMarkup } from './latex.js';

const FENCE = /^ {0,3}(?:```|~~~)+\{?(\w*)/;
const isRule = (line = ''): boolean => line.includes('|') && line.includes('-') && /^[-:|+\s]+$/.test(line);

export const isMarkdown = (text: string): boolean =>
  text
    .split('\n')
    .some(
      (line, k, lines) =>
        (FENCE.test(line) && line.includes('`')) ||
        (isRule(line) && !line.includes('+') && lines[k - 1]?.includes('|')),
    );

const cellsOf = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||\|$/g, '')
    .split('|')
    .map((cell) =>
      withoutMarkup(
        cell
          .trim()
          .replace(/^(\*\*|[`*_])(.+)\1$/, '$2')
          .replace(/&minus;/g, '-')
          .replace(/&nbsp;|<\/?sub>/g, '')
          .replace(/<sup>([^<]*)<\/sup>/g, '^{$1}'),
      ),
    );

export async function readMarkdown(
  text: string,
  options: ReadOptions,
  readFenced: (text: string, language: string, firstLine: number) => Promise<Found>,
): Promise<Found[]> {
  const lines = text.split('\n');
  const parts: Found[] = [];
  const prose = lines.map(() => '');
  const endOf = (start: number, isPast: (line: string) => boolean) => {
    let end = start;
    while (end < lines.length && !isPast(lines[end])) end++;
    return end;
  };
  let title: string | undefined;
  const titled = (found: Found): Found => ({
    ...found,
    arrays: found.arrays.map((array) => ({ ...array, title })),
  });
  for (let k = 0; k < lines.length; k++) {
    const language = FENCE.exec(lines[k])?.[1];
    if (language !== undefined) {
      const end = endOf(k + 1, (line) => FENCE.test(line));
      if (end === lines.length)
        throw new Unreadable('this block of code is never closed. Check that the file is whole.', k + 1);
      const [code, firstLine] = [lines.slice(k + 1, end).join('\n'), k + 2];
      if (!/^(sh|bash|shell)$/.test(language) && /\d/.test(code))
        parts.push(titled(await apart(code, () => readFenced(code, language.toLowerCase(), firstLine))));
      k = end;
    } else if (lines[k].includes('|') && isRule(lines[k + 1])) {
      const end = endOf(k + 2, (line) => !line.includes('|'));
      const rows = lines
        .slice(k, end)
        .map((line, n) => ({ line: k + n + 1, cells: cellsOf(line) }))
        .toSpliced(1, 1);
      if (
        rows.some(({ cells }) => cells.some((cell) => /^[-+(\s]*(sqrt|√|\d*[.,]\d|\d+ ?\/|\d+$)/.test(cell)))
      )
        parts.push(
          titled(await apart(lines.slice(k, end).join('\n'), () => readCells(rows, 'Markdown', options))),
        );
      k = end - 1;
    } else if (/^#+ /.test(lines[k])) {
      title = lines[k].replace(/^#+ /, '').trim();
    } else {
      prose[k] = lines[k];
    }
  }
  const formulas = /\$|\\[[(]/.test(prose.join()) ? await readFormulas(prose.join('\n'), options) : undefined;
  if (formulas?.arrays.some(isList)) parts.push(formulas);
  const read = new Set(formulas?.arrays.flatMap(({ places = [] }) => places.map((place) => place?.line)));
  const unread = prose.flatMap((line, k) => (/\.\d{4}/.test(line) && !read.has(k + 1) ? k + 1 : []));
  if (unread.length > 0)
    parts.push({
      how: '',
      arrays: [],
      notes: [`the numbers in the prose of line ${someOf(unread.map(String), 4)} are left out`],
    });
  const areSeveral = parts.filter(({ arrays }) => arrays.length > 0).length > 1;
  return parts.map((found) => ({
    ...found,
    arrays: (found.arrays as (Found['arrays'][number] & { title?: string })[]).map(
      ({ title: own, ...array }) =>
        areSeveral && own ? { ...array, name: [own, array.name].filter(Boolean).join('.') } : array,
    ),
  }));
}
