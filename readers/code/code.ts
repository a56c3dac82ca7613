import type { Found } from '../found.js';
import type { Quantity } from '../quantity.js';
import { deliver } from './deliver.js';
import { contextOf } from './expression.js';
import { follow } from './follow.js';
import { FORTRAN, type Language, NOTATION } from './languages.js';
import { attempt } from './program.js';
import { statementsOf } from './statements.js';
import { tokenize } from './tokens.js';
import { isSingle } from './values.js';
import { Variables } from './variables.js';

const CONTINUED = /^ {5}[^\s0]/;

/** Fixed-form Fortran marks a comment in column 1, and a continuation in column 6 of the following line. */
function freeForm(text: string): string {
  const lines = text.split('\n');
  const isComment = (line: string) =>
    /^([c*](?![\w ]*(\(.*\))? *=|omplex|ontains|all |haracter|ase)|\s*!|\s*$)/i.test(line);
  if (
    /&[ \t]*(!.*)?$/m.test(text) ||
    !lines.every((line) => isComment(line) || /^([ \d]{5}|\t|#)/.test(line))
  )
    return text;
  let last = -1;
  lines.forEach((line, k) => {
    if (isComment(line)) return void (lines[k] = '');
    if (CONTINUED.test(line) && last >= 0) {
      lines[last] = `${lines[last].replace(/!.*/, '')} &`;
      lines[k] = line.slice(6);
    }
    last = k;
  });
  return lines.join('\n');
}

/** What `#if 0` switches off is a comment. */
const withoutDeadCode = (text: string): string =>
  text.replace(/^#if 0\b.*\n(?:(?![ \t]*#[ \t]*(?:if|el|endif)).*\n){0,5000}#endif/gm, (dead) =>
    dead.replace(/.+/g, ''),
  );

export function readCode(text: string, language: Language, firstLine = 1): Found {
  const source =
    language === FORTRAN ? freeForm(text) : language.needsSemicolons ? withoutDeadCode(text) : text;
  const variables = new Variables();
  const notes: string[] = [];
  follow(statementsOf(tokenize(source, language, firstLine), language), {
    variables,
    context: contextOf(language, variables),
    notes,
  });
  return deliver(variables.all, language.title, notes);
}

/** The number that a cell of a table spells, such as `(1+√3)/8` or `0.5-0.2i`. */
export function closedForm(text: string): Quantity | undefined {
  const value = attempt(
    () => contextOf(NOTATION, new Variables()).evaluate(tokenize(text, { ...NOTATION, skipped: /(?!)/y })),
    1,
  );
  return !(value instanceof Error) && isSingle(value) ? value.items[0] : undefined;
}
