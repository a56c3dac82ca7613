// LaTeX tables and formulas, rewritten as plain cells and plain notation.
import { readCode } from '../code/code.js';
import { blanked, NOTATION } from '../syntax/languages.js';
import { apart, type Found, isList, together } from '../found.js';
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
  [/\\(approx|simeq|doteq|cong)/g, '='],
  [/(?<=\.\d+) ?\.\.\./g, ''],
  [/\\_/g, '_'],
  [
    /\\(left|right|[bB]igg?[lr]?|displaystyle|bf|rm|it|small|centering|nonumber|notag|hline|(top|mid|bottom)rule|addlinespace|end(first)?head|q?quad|hfill)(?![a-z])|\\[,;:! ()[\]]|[$~]/g,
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

const MATHEMATICS =
  /\\begin\{(align|alignat|aligned|eqnarray|equation|gather|multline|flalign|displaymath)\*?\}[^]*?\\end\{\1\*?\}|\\\[[^]*?\\\]|\\\([^]*?\\\)|\$\$[^]*?\$\$|(?<!\\)\$[^$]*\$/g;

/** The definitions in the mathematics of a page, each on the line where it starts. A text with no such marks is all mathematics. */
export async function readFormulas(text: string, options: ReadOptions): Promise<Found> {
  let [kept, at] = ['', 0];
  for (const { 0: formula, index } of text.matchAll(MATHEMATICS)) {
    kept += `${blanked(text.slice(at, index))};${formula.includes('=') || /approx/.test(formula) ? formula : blanked(formula)}`;
    at = index + formula.length;
  }
  const formulas = withoutMarkup(
    (at > 0 ? kept : text)
      .replace(/\\(begin|end)\{\w+\*?\}(\{\d\})?|&/g, ' ')
      .replace(/(?<=,\s{0,9})\\q?quad(?![^,=]{0,40}=)/g, ' ')
      .replace(/\\\\(\[\w+\])?|\\q?quad|\\hspace\{[^{}]*\}/g, ';'),
  )
    .replace(/[,.](?= *(;|$))(?<!\.\.)/gm, (mark, _, place: number, all: string) =>
      mark === ',' && !/^,[\s;]*(\p{L}\S* *=|$)/u.test(all.slice(place, place + 200)) ? mark : '',
    )
    .replace(/;(?=\s*=)/g, ' ');
  const found = await readCode(formulas, NOTATION, options);
  // The columns are those of the rewritten text.
  for (const { places = [], place } of found.arrays)
    for (const own of [place, ...places]) if (own) own.column = 0;
  return {
    ...found,
    how: 'LaTeX formulas',
    arrays: found.arrays.map((array) => ({ ...array, place: array.places?.[0] })),
  };
}

export async function readLatex(source: string, options: ReadOptions): Promise<Found> {
  const text = source.replace(/(?<!\\)%.*/g, '');
  const tables: Found[] = [];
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
    const hasFactor =
      (/matrix|array/.test(match[1]) &&
        /(\\[dt]?frac|\\sqrt)[^=$]*$/.test(outside.slice(-80).replace(/\\left[([]|\s/g, ''))) ||
      /^\s*(\\right.)?\s*(\/|\\cdot|\\times)/.test(text.slice(end + match[1].length + 6, end + 80));
    const firstLine = line;
    const read = () => {
      if (hasFactor)
        throw new Unreadable('a factor stands outside this matrix. Multiply it into the entries.', firstLine);
      return readTabular(body.slice(columns.length), columns, firstLine, options);
    };
    // Definitions that are set in columns are formulas, and no table.
    const isFormulas =
      match[1] === 'array' && body.split('\\\\').filter((row) => row.includes('=')).length > 1;
    if (!isFormulas) tables.push(await apart(body, read));
    line += lineAt(body, body.length) - 1;
    outside += isFormulas ? body.slice(columns.length) : body.replace(/[^\n]+/g, '');
    at = end;
  }
  outside += text.slice(at);
  if (at === 0 && !/=|\\approx/.test(text)) return readTabular(text, '', 1, options);
  const formulas = await readFormulas(outside, options);
  const hasFormulas = formulas.arrays.some(isList) || tables.length === 0;
  const how = !hasFormulas ? 'a LaTeX table' : tables.length > 0 ? 'LaTeX tables and formulas' : formulas.how;
  const found = together(how, hasFormulas ? [...tables, formulas] : tables);
  return { ...found, isMixed: found.isMixed || /\\(documentclass|(sub)*section|chapter)\b/.test(text) };
}
