// The content of a pair of brackets as a list, a matrix or a collection.
import { PastLimit } from '../limits.js';
import { exact, isInteger, literal, plus, type Quantity, timesI } from '../quantity.js';
import { elided, notANumber, quoted, Unreadable } from '../unreadable.js';
import type { Context } from './expression.js';
import { FORTRAN, JULIA, type Language, MATLAB, NOTATION, PYTHON } from './languages.js';
import { holdsTaps, mayHoldTaps } from './suspects.js';
import {
  isGroup,
  isSymbol,
  isWord,
  spelled,
  splitAt,
  splitAtCommas,
  splitAtSpaces,
  type Token,
  withoutNewlines,
} from './tokens.js';
import {
  asMatrix,
  cannot,
  chained,
  isSingle,
  joined,
  type Member,
  numbersOf,
  single,
  stacked,
  type Tensor,
  tensor,
  type Value,
} from './values.js';

/** NumPy pads a real part with spaces, as in `0.5   +0.25j`, and then prints every entry with both parts. */
function withComplexJoined(items: Token[][]): Token[][] {
  const isImaginary = (item: Token[] | undefined) =>
    item?.length === 2 && isSymbol(item[0], '+', '-') && /^[\d.].*j$/.test(item[1].text);
  const joinedItems = items.flatMap((item, k) =>
    isImaginary(items[k + 1]) ? [[...item, ...items[k + 1]]] : k > 0 && isImaginary(item) ? [] : [item],
  );
  return items.some((item, k) => isImaginary(items[k + 1]) && item.some(({ text }) => text.endsWith('j')))
    ? items
    : joinedItems;
}

/** The entries between commas, of which the last may be left empty. */
export function itemsOf(tokens: readonly Token[], spaced = false): Token[][] {
  const items = splitAtCommas(tokens);
  if (items.at(-1)?.length === 0) items.pop();
  const gap = items.findIndex(({ length }) => length === 0);
  if (gap >= 0) {
    const { line } = withoutNewlines(tokens).filter((token) => isSymbol(token, ','))[gap];
    throw new Unreadable(
      'there is nothing between two commas. Put the missing number there, or remove a comma.',
      line,
    );
  }
  return spaced ? items.flatMap((item) => (keyLength(item) > 0 ? [item] : splitAtSpaces(item))) : items;
}

/** The number of tokens in `"db2":`, `name =` or `.taps =`. In `1:4` the colon makes a range. */
function keyLength(item: readonly Token[]): number {
  const at = item
    .slice(0, 4)
    .findIndex(
      (token, k) =>
        isSymbol(token, '=', '=>') ||
        (k === 1 &&
          isSymbol(token, ':') &&
          (item[0].kind === 'string' || item[2]?.kind === 'group' || item[2]?.isSpaced !== token.isSpaced)),
    );
  return at > 0 ? at + 1 : 0;
}

export function keyed(item: Token[]): { key?: string; tokens: Token[] } {
  const length = keyLength(item);
  return length === 0
    ? { tokens: item }
    : {
        key: spelled(item.slice(0, length - 1)).replace(/^[.:]|^\[(.*)\]$/g, '$1'),
        tokens: item.slice(length),
      };
}

/** A member that cannot be read need not spoil the others. */
export function memberOf(item: Token[], context: Context): Member {
  const { key, tokens } = keyed(item);
  if (isSymbol(tokens[0], '...') && tokens.length === 1) throw elided(tokens[0].line);
  try {
    return { key, value: context.evaluate(tokens) };
  } catch (error) {
    if (!(error instanceof Unreadable) || error instanceof PastLimit) throw error;
    return {
      key,
      value: {
        kind: 'failure',
        problem: new Unreadable(error.message, error.line ?? item[0]?.line),
        holdsTaps: holdsTaps(tokens, context.language) || (mayHoldTaps(tokens, context.language) && 'maybe'),
      },
    };
  }
}

const numberIn = (value: Value): Quantity | undefined =>
  value.kind === 'text'
    ? (literal(value.text.trim()) ??
      (/^(NaN|-?Infinity)$/.test(value.text) ? exact(Number(value.text)) : undefined))
    : undefined;

/** `{"re": 1, "im": 2}`, and the `{"0": 0.48, "1": 0.83}` of pandas and of C's designated elements. */
function fromKeys(members: readonly Member[]): Tensor | undefined {
  if (!members.every(({ value }) => isSingle(value))) return undefined;
  const items = new Map(members.map(({ key = '', value }) => [key, numbersOf(value).items[0]]));
  const [re, im] = [items.get('re') ?? items.get('real'), items.get('im') ?? items.get('imag')];
  if (re && im && members.length === 2) return single(plus(re, timesI(im)));
  if (!members.every(({ key = '' }) => /^-?\d+$/.test(key))) return undefined;
  const sorted = members.map(({ key }) => Number(key)).sort((a, b) => a - b);
  if (sorted.some((index, k) => index !== sorted[0] + k))
    throw cannot('the indices of a list skip or repeat');
  return tensor(sorted.flatMap((index) => items.get(String(index)) ?? []));
}

/** Numbers make a list, and lists of one length a matrix. Anything else among numbers is taken for a slip. */
export function gathered(given: readonly Member[], line: number): Value {
  const isQuoted = given.some(
    ({ value }) => value.kind === 'text' && /\d\.\d|^(NaN|-?Infinity)$/.test(value.text) && numberIn(value),
  );
  const members = isQuoted
    ? given.map(({ key, value }) => ({
        key,
        value: numberIn(value) ? single(numberIn(value) as Quantity) : value,
      }))
    : [...given];
  if (members.some(({ key }) => key !== undefined))
    return fromKeys(members) ?? { kind: 'collection', members };
  const values = members.map(({ value }) => value);
  if (values.every(isSingle)) return tensor(values.map(({ items }) => items[0]));
  const shapes = new Set(values.map((value) => (value.kind === 'tensor' ? value.shape.join() : value.kind)));
  if (shapes.size === 1 && values[0].kind === 'tensor') return stacked(values.map(numbersOf));
  const hasLists = values.some(
    (value) => value.kind === 'collection' || (value.kind === 'tensor' && !isSingle(value)),
  );
  const numbers = values.filter(isSingle);
  const fractions = numbers.filter(({ items }) => !isInteger(items[0])).length;
  const odd = values.find((value) => !isSingle(value));
  if (odd?.kind === 'failure' && !hasLists) throw odd.problem;
  if (fractions > (hasLists ? 1 : 0) || (!hasLists && numbers.length > 2))
    throw notANumber(odd?.kind === 'text' ? odd.text : 'a list', line);
  return { kind: 'collection', members };
}

/** `[x / s for x in taps]` */
function comprehension(tokens: Token[], context: Context): Value {
  const at = tokens.findIndex((token) => isWord(token, /^for$/));
  const [name, word, ...source] = tokens.slice(at + 1);
  if (name?.kind !== 'name' || word?.text !== 'in')
    throw cannot(`${quoted(spelled(tokens))} is not worked out`, tokens[0].line);
  const { items, shape } = numbersOf(context.evaluate(source));
  if (shape.length !== 1) throw cannot('a loop over a matrix is not worked out', name.line);
  return gathered(
    items.map((item) => ({ value: context.evaluate(tokens.slice(0, at), { [name.text]: single(item) }) })),
    name.line,
  );
}

/** MATLAB's and Julia's brackets join their parts side by side, and their rows one under another. */
function concatenation(rows: Token[][], isRagged: boolean, context: Context): Value {
  const { language } = context;
  const parts = rows.map((row) => itemsOf(row, true).map((item) => numbersOf(memberOf(item, context).value)));
  const joinedRows = parts.map((row) =>
    row.every(isSingle)
      ? asMatrix(chained(row), 'row')
      : joined(
          row.map((part) => asMatrix(part, language === JULIA ? 'column' : 'row')),
          1,
        ),
  );
  if (joinedRows.every(({ shape }) => shape[1] === joinedRows[0].shape[1])) return joined(joinedRows, 0);
  // Lines of unequal length with no semicolons are one list that lacks its continuation marks.
  return isRagged
    ? { kind: 'collection', members: joinedRows.map((value) => ({ value })) }
    : chained(joinedRows);
}

function rowsOf({ inner, text }: Token, language: Language): Token[][] | undefined {
  if (!language.spacedLists || text !== '[') return undefined;
  const has = (symbol: string) => inner.some((token) => isSymbol(token, symbol));
  const isConcatenation = language === MATLAB || has(';') || (language === JULIA && !has(','));
  const endsRow = (token: Token) =>
    isSymbol(token, ';') || (token.kind === 'newline' && language !== NOTATION);
  return isConcatenation
    ? splitAt(inner, endsRow).filter((row) => withoutNewlines(row).length > 0)
    : undefined;
}

/** A cell of square matrices or single numbers keeps its rows, which are filters. */
function withCellRows(cell: Tensor, tokens: readonly Token[]): Tensor {
  const rows = splitAt(tokens, (token) => isSymbol(token, ';')).filter(({ length }) => length > 0);
  const [count, ...tap] = cell.shape;
  const width = count / rows.length;
  const isGrid = tap[0] === tap[1] && rows.every((row) => itemsOf(row, true).length === width);
  return isGrid && rows.length > 1 && width > 1 ? tensor(cell.items, [rows.length, width, ...tap]) : cell;
}

export function listOf(group: Token, context: Context): Value {
  const { language } = context;
  const directive = group.inner.find(({ kind }) => kind === 'directive');
  if (directive)
    throw new Unreadable('the list depends on the preprocessor. Run it through cc -E first.', directive.line);
  // Fortran may give the type first, as in `[real(dp) :: 1, 2]`.
  const tokens = withoutNewlines(group.inner).slice(
    language === FORTRAN ? withoutNewlines(group.inner).findIndex((token) => isSymbol(token, '::')) + 1 : 0,
  );
  if (tokens.some((token) => isWord(token, /^for$/))) return comprehension(tokens, context);
  const rows = rowsOf(group, language);
  if (rows && !(language === MATLAB && tokens.some(({ kind }) => kind === 'string')))
    return concatenation(
      rows,
      tokens.some((token) => isSymbol(token, ';')),
      context,
    );
  const separated =
    language === MATLAB
      ? group.inner.map((token) => (isSymbol(token, ';') ? { ...token, text: ',' } : token))
      : tokens;
  const items = itemsOf(separated, language.spacedLists && language !== JULIA);
  const members = (language === NOTATION ? withComplexJoined(items) : items).flatMap((item): Member[] => {
    const spread =
      isSymbol(item[0], '*', '...') && item.length > 1
        ? item.slice(1)
        : context.isList(item)
          ? item
          : undefined;
    return spread
      ? numbersOf(context.evaluate(spread)).items.map((number) => ({ value: single(number) }))
      : [memberOf(item, context)];
  });
  if (language === FORTRAN) {
    const parts = members.map(({ value }) => numbersOf(value));
    return isGroup(group, '(') && parts.length === 2
      ? single(plus(parts[0].items[0], timesI(parts[1].items[0])))
      : chained(parts);
  }
  const value = gathered(members, group.line);
  if (language === MATLAB && value.kind === 'tensor') return withCellRows(value, tokens);
  return value.kind === 'tensor' && language === PYTHON
    ? { ...value, isSequence: value.shape.length === 1 }
    : value;
}
