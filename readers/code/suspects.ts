// Whether code that cannot be worked out holds a filter. Most of a program does not, and is passed over.
import { type Language, R } from './languages.js';
import { flattened, isGroup, isSymbol, isWord, splitAtCommas, splitAtSpaces, type Token } from './tokens.js';

const isNumber = ({ kind }: Token): boolean => kind === 'number';
export const isLong = (token: Token): boolean => isNumber(token) && /\.\d{3}/.test(token.text);
const isFraction = (token: Token): boolean => isNumber(token) && /\.\d*[1-9]/.test(token.text);
const isRoot = ({ text }: Token): boolean => /^(d?sqrt[fl]?|√)$/i.test(text);

const entriesOf = (tokens: readonly Token[]): Token[][] =>
  splitAtCommas(tokens.map((token) => (isSymbol(token, ';') ? { ...token, text: ',' } : token))).flatMap(
    splitAtSpaces,
  );

const countWith = (entries: readonly Token[][], test: (token: Token) => boolean): number =>
  entries.filter((entry) => flattened(entry).some(test)).length;

/** The entries of each pair of brackets that makes a list, and not a call. */
function listsIn(tokens: readonly Token[], language: Language): Token[][][] {
  const all = flattened(tokens);
  const lists = all.filter(
    (token, k) => isGroup(token, '[{') || (language === R && isWord(all[k - 1], /^c$/)),
  );
  return lists.map(({ inner }) => entriesOf(inner)).filter(({ length }) => length > 1);
}

/** Two entries of three or more decimals; or a list with one such, a letter or a space in a number, or two square roots. */
export function holdsTaps(tokens: readonly Token[], language: Language): boolean {
  const all = flattened(tokens);
  const hasSlip =
    !language.juxtaposes &&
    all.some(
      (token, k) =>
        isNumber(token) &&
        /\.\d/.test(token.text) &&
        all[k + 1]?.kind === 'name' &&
        all[k + 1].column === token.column + token.text.length,
    );
  if (hasSlip && all.some((token) => isGroup(token, '[{'))) return true;
  const isSplit = (token: Token, k: number, list: Token[]) =>
    isNumber(token) && token.text.includes('.') && /^\d/.test(list[k + 1]?.text ?? '');
  if (all.some((token) => isGroup(token, '[{(') && token.inner.some(isSplit)) && !language.spacedLists)
    return true;
  if (!all.some((token) => isLong(token) || isRoot(token))) return false;
  if (
    [tokens, ...all.filter(({ kind }) => kind === 'group').map(({ inner }) => inner)].some(
      (own) => countWith(entriesOf(own), isLong) > 1,
    )
  )
    return true;
  const startsAsNumber = (entry: Token[]) =>
    flattened(entry).find(({ kind }) => kind === 'number' || kind === 'name')?.kind === 'number';
  return listsIn(tokens, language).some(
    (entries) =>
      entries.every(startsAsNumber) &&
      (countWith(entries, isRoot) > 1 || entries.some((entry) => entry.some(isLong))),
  );
}

/** A long number, or a list of numbers, which may be a short filter or the limits of a plot. */
export const mayHoldTaps = (tokens: readonly Token[], language: Language): boolean =>
  flattened(tokens).some(isLong) ||
  listsIn(tokens, language).some(
    (entries) =>
      countWith(entries, isFraction) + countWith(entries, isRoot) > 0 ||
      (countWith(entries, isNumber) > 1 && !entries.flat().some((token) => isSymbol(token, ':'))),
  );
