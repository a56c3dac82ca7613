import { closedForm } from '../code/closed-form.js';
import { exact, literal, type Quantity } from '../quantity.js';

export interface Cell {
  /** Empty for an empty cell. */
  text: string;
  number?: Quantity;
  /** Where it starts on its line, in a table that is aligned with spaces. */
  column?: number;
}

/** A row with no cells is a blank line. */
export interface Row {
  line: number;
  cells: Cell[];
  /** A comment may still give a heading. */
  isComment?: boolean;
}

const LONGEST_FORMULA = 400;

function numberOf(text: string): Quantity | undefined {
  // A spreadsheet guards a cell with ' or =.
  const bare = text.replace(/^[='](?=[-+.\d])/, '').replace(/^([-+]) +(?=[\d.])/, '$1');
  const plain = /f/i.test(bare) && !/x/i.test(bare) ? undefined : literal(bare);
  if (plain) return plain;
  if (/^[-+]?(nan|inf|infinity)$/i.test(bare))
    return exact(/nan/i.test(bare) ? NaN : bare.startsWith('-') ? -Infinity : Infinity);
  // A spreadsheet may show -0.13 as (0.13).
  if (/^\( *[\d.]+ *\)$/.test(bare)) return undefined;
  const isFormula =
    text.length <= LONGEST_FORMULA &&
    /^=?[-+ (]*([\d.√]|sqrt|cos|sin)/i.test(text) &&
    /\d/.test(text) &&
    !/^\d+[-/]\d+[-/]\d+|^\d+-\d+$|^\d+[a-z]$/i.test(text.replace(/^\d+[ij]$/, ''));
  return isFormula
    ? closedForm(
        bare
          .replace(/^=/, '')
          .replace(/(?<=\d) ?x ?(?=10\^)/, '*')
          .replace(/(?<=\.\d+)\(([-+]\d+)\)$/, 'e$1'),
      )
    : undefined;
}

export function cellOf(given: string, column?: number): Cell {
  const text = given.trim();
  return { text, number: text === '' ? undefined : numberOf(text), column };
}

/** It stands where a table has no entry. */
export const isVacant = ({ text }: Cell): boolean => /^(-{0,3}|NA|N\/A)$/i.test(text);

/** Text that was probably meant as a number, or as a gap in the numbers. */
export const isSlip = ({ text, number }: Cell): boolean =>
  !number &&
  (/^[-+( ]*(\d*[.,]\d|\d+\.\S|[^\s\d][.,]\d{3}|\.\.\.)|^#[A-Z/0]+[!?]?$|^(null|none)$/i.test(text) ||
    /[.,]\d{4}|^[\d(][^ ]* [*/]( |$)/.test(text)) &&
  !/^0?[1-9]\d?\.\d\d?\.(19|20)\d\d\b|^(19|20)\d\d\.\d\d\.\d\d$/.test(text);

/**
 * The words of a line, with a formula as one word though it has spaces, and a sign with the number that follows it.
 * `0.5 + 0.2i` is one number, and `0.5 - 0.2` is two.
 */
export function splitAtBlanks(line: string): { text: string; column: number }[] {
  const words: { text: string; column: number }[] = [];
  const pieces = [...line.matchAll(/"[^"]{0,200}"(?!\S)|\S+/g)];
  let depth = 0;
  pieces.forEach(({ 0: text, index: column }, k) => {
    const last = words.at(-1);
    const following = pieces[k + 1]?.[0] ?? '';
    const isBinary =
      /^[-+]$/.test(text) &&
      (/\d(i|j|im)$/.test(following) || /^(sqrt|√)/.test(following)) &&
      last &&
      /\d/.test(last.text) &&
      (k > 1 || /[.(]|^1$/.test(last.text) || !/sqrt|√/.test(following));
    const isJoined =
      last &&
      last.text.length < LONGEST_FORMULA &&
      (depth > 0 ||
        /(^[-+]|[\d)] ?[*/^x]| [-+])$/.test(last.text) ||
        (/^([*/^]|x$)/.test(text) && /[\d)]$/.test(last.text) && (text !== 'x' || /^10\^/.test(following))) ||
        isBinary);
    if (isJoined) last.text += ` ${text}`;
    else words.push({ text: text.replace(/^"(.*)"$/, '$1'), column });
    if (/[()]/.test(text)) depth = Math.max(0, depth + text.split('(').length - text.split(')').length);
  });
  return words;
}

/** Typeset tables space the digits of a fraction in groups, and text copied from a PDF may have a space after the point. */
export const withoutDigitGroups = (text: string): string =>
  text
    .replace(/(?<=(?:^|[^\d.])0?\.) (?=\d{4,}(?![\d.]))/g, '')
    .replace(
      /\.(?:\d{3}(?: \d{3}){1,20}(?: \d{1,2})?|\d{4}(?: \d{4}){1,20}(?: \d{1,3})?|\d{5}(?: \d{5}){1,20}(?: \d{1,4})?)(?![\d.])/g,
      (digits) => digits.replaceAll(' ', ''),
    );
