// The tokens of the languages that have a grammar of their own here. Brackets are grouped, so that a statement that
// does not parse ends where it should.
import { requireAtMost } from '../limits.js';

export interface Token {
  kind: 'number' | 'name' | 'string' | 'symbol' | 'group';
  /** Of a group, its opening bracket. */
  text: string;
  at: number;
  to: number;
  isSpaced: boolean;
  startsLine: boolean;
  inner: Token[];
}

/** No pattern may have a group that captures. */
export interface Lexicon {
  skipped: RegExp;
  string: RegExp;
  number?: RegExp;
  name?: RegExp;
  /** The symbols of more than one character. */
  symbol: RegExp;
}

/** It runs on over letters and points, so that a slip spoils the number and does not split it. */
const NUMBER = /(?:\d|\.\d)(?:[eEdDfp][-+](?=\d)|[\p{L}\d_]|\.(?![*/^'\\]|\.\.|[a-z]{2,3}\.|[A-Z]{2,3}\.))*/u;
const NAME = /[\p{L}_][\p{L}\p{M}\d_]*/u;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const KINDS = ['string', 'number', 'name', 'symbol'] as const;
const NONE: Token[] = [];

const patterns = new WeakMap<Lexicon, RegExp>();

function patternOf(lexicon: Lexicon): RegExp {
  const { skipped, string, number = NUMBER, name = NAME, symbol } = lexicon;
  const pattern =
    patterns.get(lexicon) ??
    new RegExp(
      `(\\s+)|${skipped.source}|(${string.source})|(${number.source})|(${name.source})|(${symbol.source}|[^])`,
      'gu',
    );
  patterns.set(lexicon, pattern);
  return pattern;
}

/** A bracket with no partner is left as a symbol. `offset` is where the text stands in its file. */
export function tokenize(text: string, lexicon: Lexicon, offset = 0): Token[] {
  const tokens: Token[] = [];
  const open: number[] = [];
  let [isSpaced, startsLine, count] = [false, true, 0];
  for (const match of text.matchAll(patternOf(lexicon))) {
    const kind = KINDS.find((_, k) => match[k + 2] !== undefined);
    if (!kind) {
      isSpaced = true;
      startsLine ||= match[1]?.includes('\n') ?? false;
      continue;
    }
    requireAtMost('tokens', ++count);
    const [own, at] = [match[0], offset + match.index];
    const depth = kind === 'symbol' ? open.findLastIndex((k) => CLOSERS[tokens[k].text] === own) : -1;
    if (depth >= 0) {
      const [start] = open.splice(depth);
      Object.assign(tokens[start], { kind: 'group', inner: tokens.splice(start + 1), to: at + 1 });
    } else {
      if (kind === 'symbol' && own in CLOSERS) requireAtMost('depth', open.push(tokens.length));
      tokens.push({ kind, text: own, at, to: at + own.length, isSpaced, startsLine, inner: NONE });
    }
    isSpaced = startsLine = false;
  }
  return tokens;
}

export const isSymbol = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'symbol' && texts.includes(token.text);

export const isGroup = (token: Token | undefined, brackets: string): boolean =>
  token?.kind === 'group' && brackets.includes(token.text);

export const isWord = (token: Token | undefined, pattern: RegExp): boolean =>
  token?.kind === 'name' && pattern.test(token.text);

/** The runs between these symbols. With `\n` among them a line end divides too, unless `goesOn` denies it. */
export function split(
  tokens: readonly Token[],
  separators: readonly string[],
  goesOn: (last: Token, next: Token) => boolean = () => false,
): Token[][] {
  const runs: Token[][] = [[]];
  const dividesLines = separators.includes('\n');
  for (const token of tokens) {
    const last = runs[runs.length - 1].at(-1);
    if (token.kind === 'symbol' && separators.includes(token.text)) runs.push([]);
    else if (dividesLines && token.startsLine && last && !goesOn(last, token)) runs.push([token]);
    else runs[runs.length - 1].push(token);
  }
  return runs;
}

export const filled = (runs: Token[][]): Token[][] => runs.filter(({ length }) => length > 0);

/** The tokens before the first of these symbols, and those after it if there is one. */
export function cut(tokens: readonly Token[], ...symbols: string[]): [Token[], Token[] | undefined] {
  const at = tokens.findIndex((token) => isSymbol(token, ...symbols));
  return at < 0 ? [[...tokens], undefined] : [tokens.slice(0, at), tokens.slice(at + 1)];
}

export const lowerCased = (tokens: readonly Token[]): Token[] =>
  tokens.map((token) => ({
    ...token,
    text: token.kind === 'string' ? token.text : token.text.toLowerCase(),
    inner: lowerCased(token.inner),
  }));
