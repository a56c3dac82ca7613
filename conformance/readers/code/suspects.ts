// Whether code that cannot be worked out holds a filter. Most of a program does not, and is passed over.
import { type Language, R } from './languages.js';
import { flattened, isGroup, isWord, type Token } from './tokens.js';

const isLong = ({ kind, text }: Token): boolean => kind === 'number' && /\.\d{3}/.test(text);
const isFraction = ({ kind, text }: Token): boolean => kind === 'number' && /\.\d*[1-9]/.test(text);
const isRoot = ({ text }: Token): boolean => /^(d?sqrt[fl]?|√)$/i.test(text);

function listsIn(tokens: readonly Token[], language: Language): Token[][] {
  const all = flattened(tokens);
  return all
    .filter((token, k) => isGroup(token, '[{') || (language === R && isWord(all[k - 1], /^c$/)))
    .map(({ inner }) => flattened(inner));
}

/** Two numbers of three or more decimals, or a list with several square roots or many fractions. */
export function holdsTaps(tokens: readonly Token[], language: Language): boolean {
  if (flattened(tokens).filter(isLong).length > 1) return true;
  const lists = tokens.length > 0 ? listsIn(tokens, language) : [];
  return lists.some(
    (list) =>
      list.filter(isRoot).length > 1 &&
      list.filter(({ kind }) => kind === 'name').length < 2 * list.filter(isRoot).length + 1,
  );
}

/** A list with two numbers in it, which may be a short filter or the limits of a plot. */
export const mayHoldTaps = (tokens: readonly Token[], language: Language): boolean =>
  flattened(tokens).some(isLong) ||
  listsIn(tokens, language).some(
    (list) =>
      list.filter(isFraction).length > 0 ||
      list.filter(({ kind }) => kind === 'number').length > 3 ||
      (list.filter(({ kind }) => kind === 'number').length ===
        list.filter(({ text }) => text === ',').length + 1 &&
        list.length > 2),
  );
