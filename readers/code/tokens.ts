// Source text as tokens, with each pair of brackets and its content as one.
import { PastLimit, READ_LIMITS, requireAtMost, SAVE_ALONE } from '../limits.js';
import { Unreadable } from '../unreadable.js';
import { FORTRAN, JSON_TEXT, JULIA, type Language, MATLAB, NOTATION, PYTHON } from './languages.js';

export interface Token {
  /** A `directive` is a line of the C preprocessor. */
  kind: 'number' | 'name' | 'string' | 'symbol' | 'newline' | 'group' | 'directive';
  /** For a group its opening bracket, and for a string its content. */
  text: string;
  line: number;
  column: number;
  /** White space comes before it. */
  isSpaced: boolean;
  inner: Token[];
}

const NUMBER =
  /(?:0x[\da-f]*(?:\.[\da-f]*)?(?:p[-+]?\d+)?|(?:\d+(?:['_]\d{3,})*(?:\.(?![.a-z]{2,4}\.|\.\.)\d*(?:['_]\d{3,})*)?|\.\d+(?:['_]\d{3,})*)(?:[edq][-+]?\d+|f[-+]?\d(?!\d))?)(?:(?:_?f(?:32|64)|_\w+|im|[ij]|[fldu]{1,3})(?![\p{L}\d]))?/iuy;
const NAME = /[\p{L}_][\p{L}\p{M}\d_]*/uy;
const SYMBOL = /<<-|<-|->|=>|::|:=|\.\.\.|\*\*|\.?[-+*/]=|\.[-+*/^'=]|[<>=!~]=|\/\/|[^]/y;
const STRING =
  /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:[^"\\\n]|\\.){0,4096}"|'(?:[^'\\\n]|\\.){0,4096}'|`[^`]{0,4096}`/y;
const UNESCAPED_STRING = /"[^"\n]{0,4096}"|'(?:[^'\n]|''){0,4096}'/y;
const DIRECTIVE = /#(?:[^\\\n/]+|\\[ \t]*\n|\/\*[^]*?(?:\*\/|$)|.){0,20000}/y;
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
const NONE: Token[] = [];
const MOST_TOKENS = 4 * READ_LIMITS.numbers;

export const isSymbol = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'symbol' && texts.includes(token.text);
export const isGroup = (token: Token | undefined, brackets: string): boolean =>
  token?.kind === 'group' && brackets.includes(token.text);
export const isWord = (token: Token | undefined, words: RegExp): boolean =>
  token?.kind === 'name' && words.test(token.text);
export const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind === 'symbol' ? token.text.endsWith("'") : token.kind !== 'newline');
export const withoutNewlines = (tokens: readonly Token[]): Token[] =>
  tokens.filter(({ kind }) => kind !== 'newline');

export function splitAt(tokens: readonly Token[], isMark: (token: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isMark(token)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

export const splitAtCommas = (tokens: readonly Token[]): Token[][] =>
  splitAt(withoutNewlines(tokens), (token) => isSymbol(token, ','));

/** The tokens with those inside their groups. */
export function flattened(tokens: readonly Token[], all: Token[] = []): Token[] {
  for (const token of tokens) {
    all.push(token);
    flattened(token.inner, all);
  }
  return all;
}

/** About as the file has them, for a message or a name. */
export function spelled(tokens: readonly Token[]): string {
  const words = tokens
    .slice(0, 16)
    .map(
      ({ kind, text, inner, isSpaced }) =>
        (isSpaced ? ' ' : '') + (kind === 'group' ? text + spelled(inner) + CLOSERS[text] : text),
    );
  return words.join('').replace(/\s+/g, ' ').trim().slice(0, 80);
}

export function tokenize(text: string, language: Language, firstLine = 1): Token[] {
  const top: Token[] = [];
  const open: Token[] = [];
  let [tokens, at, line, lineStart, isSpaced, count] = [top, 0, firstLine, 0, false, 0];
  const match = (pattern: RegExp) => ((pattern.lastIndex = at), pattern.exec(text)?.[0]);
  const pass = (piece: string) => {
    for (let k = -1; (k = piece.indexOf('\n', k + 1)) >= 0; line++) lineStart = at + k + 1;
    at += piece.length;
  };
  const add = (kind: Token['kind'], piece: string, content = piece): Token => {
    const token = {
      kind,
      text: content,
      line,
      column: at - lineStart,
      isSpaced,
      inner: kind === 'group' ? [] : NONE,
    };
    if (++count > MOST_TOKENS)
      throw new PastLimit(
        `it holds more than ${MOST_TOKENS} words and signs, which is the limit. ${SAVE_ALONE}`,
      );
    tokens.push(token);
    pass(piece);
    isSpaced = kind === 'newline';
    return token;
  };
  const close = (piece: string) => {
    const group = open.pop();
    if (!group || CLOSERS[group.text] !== (piece === '/)' ? ']' : piece)) {
      const cause = group ? `does not match the ${group.text} of line ${group.line}` : 'closes nothing';
      throw new Unreadable(`the ${piece} ${cause}. Check that the file is whole, and its brackets.`, line);
    }
    tokens = open.at(-1)?.inner ?? top;
    pass(piece);
    isSpaced = false;
  };
  const transposes = [MATLAB, JULIA, NOTATION].includes(language);
  while (at < text.length) {
    const character = text[at];
    let piece: string | undefined;
    if ((piece = character === ' ' || character === '\t' ? character : match(language.skipped))) {
      if (piece.startsWith('/*') && !piece.endsWith('*/'))
        throw new Unreadable('this comment is never closed. Check that the file is whole.', line);
      pass(piece);
      isSpaced = true;
    } else if (character === '\n') {
      add('newline', character);
    } else if ((piece = match(NUMBER))) {
      add('number', piece);
    } else if (language === FORTRAN && /^\(\/[^)=]/.test(text.slice(at, at + 3))) {
      tokens = open[open.push(add('group', '(/', '[')) - 1].inner;
    } else if (language === FORTRAN && open.at(-1)?.text === '[' && text.startsWith('/)', at)) {
      close('/)');
    } else if (CLOSERS[character]) {
      requireAtMost('depth', open.push(add('group', character)), line);
      tokens = open[open.length - 1].inner;
    } else if (')]}'.includes(character)) {
      close(character);
    } else if ((piece = match(NAME))) {
      add('name', piece, language === FORTRAN ? piece.toLowerCase() : piece);
    } else if (character === '#' && language.needsSemicolons && (piece = match(DIRECTIVE))) {
      add('directive', piece);
    } else if (
      !(transposes && character === "'" && !isSpaced && endsOperand(tokens.at(-1))) &&
      (piece = match(language.roundSubscripts ? UNESCAPED_STRING : STRING))
    ) {
      const quotes = (language === PYTHON || language === JULIA) && /^("""|''')/.test(piece) ? 3 : 1;
      add('string', piece, piece.slice(quotes, -quotes));
    } else if (language === JSON_TEXT && (piece = match(/"[^"\\]*(?:\\.[^"\\]*)*"/y))) {
      add('string', piece, piece.slice(1, -1));
    } else {
      add('symbol', match(SYMBOL) ?? character);
    }
  }
  const unclosed = open.at(-1);
  if (unclosed)
    throw new Unreadable(
      `the ${unclosed.text} is never closed. Check that the file is whole.`,
      unclosed.line,
    );
  return top;
}

/** A token that the file does not have, at the place of one that it has. */
export const tokenAt = (like: Token, kind: Token['kind'], text: string, inner: Token[] = []): Token => ({
  ...like,
  kind,
  text,
  inner,
});

/** Where spaces separate entries, `1 -2` is two of them, while `1 - 2` and `1-2` are one. */
export function splitAtSpaces(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [[]];
  tokens.forEach((token, k) => {
    const isSign = isSymbol(token, '-', '+') && tokens[k + 1]?.isSpaced === false;
    const startsOperand = token.kind !== 'symbol' || isSign || token.text === '√' || token.text === '...';
    if (token.isSpaced && startsOperand && (endsOperand(tokens[k - 1]) || isSymbol(tokens[k - 1], '...')))
      items.push([]);
    items[items.length - 1].push(token);
  });
  return items;
}
