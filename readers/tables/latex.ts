// LaTeX tables and formulas, rewritten as plain cells and plain notation.
import { readCode } from '../code/code.js';
import { NOTATION } from '../code/languages.js';
import { type Found, together } from '../found.js';
import { READ_LIMITS } from '../limits.js';
import type { ReadOptions } from '../reading.js';
import { Unreadable } from '../unreadable.js';
import { cellOf, type Row, withoutDigitGroups } from './cells.js';
import { decimalMarkOf, withPoints } from './decimal-mark.js';
import { readTable } from './table.js';

export const isLatex = (text: string): boolean =>
  /\\(begin\{|[dt]?frac|sqrt|hline|midrule)|&.*\\\\|\$[^$\n]{0,80}\d\.\d/.test(
    text.replace(/^(.{400}).*/gm, '$1'),
  );

/** An argument with no braces inside. The rules are applied from the innermost outward. */
const ARGUMENT = String.raw`\s*\{([^{}]*)\}`;
const rule = (pattern: string, replacement: string): [RegExp, string] => [
  new RegExp(pattern.replaceAll('@', ARGUMENT), 'g'),
  replacement,
];

const NESTED = [
  rule(
    String.raw`\\(?:[hv]?phantom|[hv]space\*?|label|tag|cline|cmidrule(?:\(\w*\))?|color|cellcolor|rowcolor|footnote|cite)@`,
    '',
  ),
  rule(String.raw`\\rule(?:\[[^\]]*\])?@@`, ''),
  rule(String.raw`\\multi(?:column|row)@@@`, '$3'),
  rule(String.raw`\\sqrt(?:@|\s*(\d))`, ' sqrt($1$2)'),
  rule(String.raw`\\[dt]?frac(?:@|\s*(\d))(?:@|\s*(\d))`, '(($1$2)/($3$4))'),
  rule(String.raw`\\(?:wide)?tilde(?:@|\s*(\w))`, '$1$2_dual'),
  rule(
    String.raw`\\(?:math\w+|text\w*|num|tablenum|mbox|emph|bm|boldsymbol|operatorname|ensuremath|llap)@`,
    '$1',
  ),
  rule(String.raw`\^@`, '^($1)'),
  rule(String.raw`_\{(\d+)\}`, '_$1'),
  rule(String.raw`_\{(-\d+)\}`, '($1)'),
];

const SYMBOLS: [RegExp, string][] = [
  [/\\textminus(\{\})?|\$-\$|(?<!-)--(?=[\d.])/g, '-'],
  [/(?<=\d)\{([,.])\}/g, '$1'],
  [/(?<=\d)\\[,; ](?=\d)/g, ''],
  [/\\(times|cdot)(?![a-z])/g, '*'],
  [/\\[lcv]?dots/g, '...'],
  [/\\pm\s*/g, '±'],
  [/\\(approx|simeq)/g, '='],
  [/\\_/g, '_'],
  [
    /\\(left|right|[bB]igg?[lr]?|displaystyle|bf|rm|it|small|centering|nonumber|hline|(top|mid|bottom)rule|addlinespace|end(first)?head|q?quad|hfill)(?![a-z])|\\[,;:! ()[\]]|[$~]/g,
    ' ',
  ],
  [/\\(pi|sin|cos)(?![a-z])/g, ' $1'],
];

/** A command that is not known stays, so that a number with one in it is refused. */
export function withoutMarkup(source: string): string {
  let text = SYMBOLS.reduce((own, [pattern, replacement]) => own.replace(pattern, replacement), source);
  for (
    let [round, before] = [0, ''];
    (text !== before && round < READ_LIMITS.depth && text.includes('{')) ||
    (round === 0 && text.includes('\\'));
    round++
  ) {
    before = text;
    text = NESTED.reduce((own, [pattern, replacement]) => own.replace(pattern, replacement), text);
  }
  return text
    .replace(/(?<!\\)[{}]/g, '')
    .replace(/\\([{}])/g, '$1')
    .replace(/(?<=\d) *\* *10\^\(? *([-+]?\d+) *\)?(?![\d.])/g, 'e$1');
}

const lineAt = (text: string, at: number): number => text.slice(0, at).split('\n').length;

/** Rows of text cells, from LaTeX or Markdown. */
export function readCells(
  texts: readonly { line: number; cells: string[] }[],
  how: string,
  options: ReadOptions,
): Found {
  const hasCommas =
    decimalMarkOf(
      texts.map(({ cells }) => cells.join(' ; ')),
      options,
      texts[0]?.line,
    ) === 'comma';
  const rows = texts.map(({ line, cells }): Row => ({
    line,
    cells: cells.map((cell) =>
      cellOf(withoutDigitGroups(hasCommas ? withPoints(cell) : cell).replace(/\s+/g, ' ')),
    ),
  }));
  return readTable(rows, how);
}

function readTabular(body: string, columns: string, firstLine: number, options: ReadOptions): Found {
  // `r@{.}l` sets the two halves of a number in columns of their own.
  const hasHalves = /@\{\$?[.,]\$?\}/.test(columns);
  let line = firstLine;
  const texts = body.split(/\\\\\*?(?:\[[^\]\n]*\])?|\\tabularnewline|\\cr\b/).map((source) => {
    const row = {
      line: line + lineAt(source, source.search(/\S/) + 1) - 1,
      cells: withoutMarkup(source).split(/(?<!\\)&/),
    };
    line += lineAt(source, source.length) - 1;
    return hasHalves
      ? {
          ...row,
          cells: row.cells
            .join('&')
            .replace(/(-?\d)\s*&\s*(\d{3,})(?![\d.])/g, '$1.$2')
            .split('&'),
        }
      : row;
  });
  return readCells(texts, 'a LaTeX table', options);
}

export function readLatex(source: string, options: ReadOptions): Found {
  const text = source.replace(/(?<!\\)%.*/g, '');
  const parts: Found[] = [];
  const opening = /\\begin\{(tabular[x*]?|array|longtable|[pb]?matrix)\}/g;
  let [at, line, outside] = [0, 1, ''];
  for (let match; (match = opening.exec(text)); opening.lastIndex = at) {
    outside += text.slice(at, match.index);
    line += lineAt(text.slice(at), match.index - at) - 1;
    const end = text.indexOf(`\\end{${match[1]}}`, match.index);
    if (end < 0) throw new Unreadable(`the ${match[1]} is never ended. Check that the file is whole.`, line);
    const body = text.slice(opening.lastIndex, end);
    const columns = /matrix/.test(match[1])
      ? ''
      : (new RegExp(
          String.raw`^(\[\w\])?(\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\}){1,${/[x*]$/.test(match[1]) ? 2 : 1}}`,
        ).exec(body.slice(0, 1000))?.[0] ?? '');
    const factor =
      /matrix|array/.test(match[1]) &&
      /(\\[dt]?frac|\\sqrt)[^=$]*$/.test(outside.slice(-80).replace(/\\left[([]|\s/g, ''));
    if (
      factor ||
      /^\s*(\\right.)?\s*(\/|\\cdot|\\times)/.test(text.slice(end + match[1].length + 6, end + 80))
    )
      throw new Unreadable('a factor stands outside this matrix. Multiply it into the entries.', line);
    parts.push(readTabular(body.slice(columns.length), columns, line, options));
    line += lineAt(body, body.length) - 1;
    outside += body.replace(/[^\n]+/g, '');
    at = end;
  }
  if (parts.length > 0)
    return {
      ...together('a LaTeX table', parts),
      ...(/\.\d{4}/.test(outside + text.slice(at)) && { how: 'a LaTeX table, without the text around it' }),
    };
  if (!/=/.test(text)) return readTabular(text, '', 1, options);
  const formulas = withoutMarkup(
    text.replace(/\\(begin|end)\{\w+\*?\}|&/g, ' ').replace(/\\\\(\[\w+\])?|\\q?quad/g, ';'),
  ).replace(/[,.](?= *(;|$))(?<!\.\.)/gm, (mark, _, place: number, all: string) =>
    mark === ',' && !/^,[\s;]*(\p{L}\S* *=|$)/u.test(all.slice(place, place + 200)) ? mark : '',
  );
  return { ...readCode(formulas, NOTATION), how: 'LaTeX formulas' };
}
