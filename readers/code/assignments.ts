// The declarations and assignments that one statement makes.
import type { Quantity } from '../quantity.js';
import { FORTRAN, type Language, MATLAB, NOTATION, R } from './languages.js';
import { isGroup, isSymbol, isWord, spelled, splitAt, splitAtCommas, type Token, tokenAt } from './tokens.js';

export interface Assignment {
  name: string;
  line: number;
  /** The brackets after the name: sizes in a declaration, and else subscripts. */
  brackets: Token[];
  /** Present in a declaration. `real` is of double precision or unknown. */
  declared?: Quantity['type'] | 'integer' | 'real';
  /** C's `const`, which no function can change. */
  isConstant?: boolean;
  /** The `*` of `*=`. */
  operator?: string;
  /** Absent where a variable is only declared. */
  source?: Token[];
}

const SIGNS = /^(<<?-|:=|\.?[-+*/]?=)$/;
const FORTRAN_TYPES = /^(real|double|complex|integer|dimension|doubleprecision)$/;
const isSign = (token: Token): boolean => token.kind === 'symbol' && SIGNS.test(token.text);
const listAround = (inner: Token[], like: Token): Token => tokenAt(like, 'group', '[', inner);
const withCommas = (parts: readonly Token[][], like: Token): Token[] =>
  parts.flatMap((part, k) => (k > 0 ? [tokenAt(like, 'symbol', ','), ...part] : part));

function typeOf(words: string, language: Language): Assignment['declared'] {
  if (/\b(u?int(eger|\d+(_t)?)?|short|size_t|unsigned|[iu](8|16|32|64|size))\b/.test(words)) return 'integer';
  const narrow =
    language === FORTRAN
      ? /^(real|complex)(\s*\*\s*4|\s*\((kind\s*=\s*)?(4|sp|real32)\))?\s*(,|$)/
      : /\b(f32|float32(_t)?|Float32)\b/;
  return narrow.test(words) || (language.needsSemicolons && /\bfloat\b/.test(words)) ? 'float32' : 'real';
}

/** The name and brackets at the end of a left side, and the words of the type around them. */
function targetOf(
  left: readonly Token[],
  language: Language,
): (Pick<Assignment, 'name' | 'line' | 'brackets'> & { type: string }) | undefined {
  const colon = left.findIndex(
    (token) => isSymbol(token, ':') || (isSymbol(token, '::') && !language.needsSemicolons),
  );
  const attribute = left.findIndex(
    (token, k) => k > 1 && isWord(token, /^(PROGMEM|__attribute__|__aligned)$/) && isGroup(left[k - 1], '['),
  );
  const own = left.slice(
    0,
    colon > 0 && language !== NOTATION ? colon : attribute > 0 ? attribute : left.length,
  );
  let end = own.length;
  while (
    own[end - 1]?.kind === 'group' &&
    own[end - 1].inner[0]?.kind !== 'string' &&
    !(language.needsSemicolons && isGroup(own[end - 1], '('))
  )
    end--;
  let start = end - 1;
  while (
    start > 0 &&
    (own[start].kind === 'group' || (start > 1 && isSymbol(own[start - 1], '.', '->', '$', '%', '::')))
  )
    start -= own[start].kind === 'group' ? 1 : 2;
  if (own[start]?.kind !== 'name') return undefined;
  const path = own
    .slice(language === NOTATION ? 0 : start, end)
    .map((token) =>
      token.kind === 'group' && token.inner[0]?.kind === 'string'
        ? { ...token.inner[0], text: `.${token.inner[0].text}` }
        : token,
    );
  const name = spelled(path)
    .replace(/->|\$|::/g, '.')
    .replace(/^(this|self)\./, '')
    .replace(/^CAT\((\w+?)_?,.*/, '$1');
  const type = language === NOTATION ? '' : spelled([...own.slice(0, start), ...left.slice(own.length)]);
  return {
    name,
    line: own[start].line,
    brackets: own.slice(end),
    type: isWord(own[0], /^(global|local)$/) ? '' : type,
  };
}

/** `DATA H / 0.5, 2*0.0 /`, where `2*` repeats a value. */
function dataStatement(tokens: readonly Token[]): Assignment[] | undefined {
  const parts = splitAt(tokens.slice(1), (token) => isSymbol(token, '/'));
  if (parts.length % 2 === 0) return undefined;
  const found: Assignment[] = [];
  for (let k = 0; k + 1 < parts.length; k += 2) {
    const targets = splitAtCommas(parts[k]).filter(({ length }) => length > 0);
    const items = splitAtCommas(parts[k + 1]).flatMap((item) =>
      isSymbol(item[1], '*') && /^\d{1,4}$/.test(item[0].text)
        ? Array<Token[]>(Number(item[0].text)).fill(item.slice(2))
        : [item],
    );
    for (const [position, target] of targets.entries()) {
      // In `(H(I,2), I=1,4)` the variable of the loop becomes its range.
      const [element, loop, ...bounds] = isGroup(target[0], '(') ? splitAtCommas(target[0].inner) : [target];
      const span =
        loop &&
        withCommas([loop.slice(2), ...bounds], loop[0]).map((token) =>
          isSymbol(token, ',') ? { ...token, text: ':' } : token,
        );
      const own = targetOf(
        element.map((token) =>
          span && token.kind === 'group'
            ? {
                ...token,
                inner: token.inner.flatMap((index) => (index.text === loop[0]?.text ? span : index)),
              }
            : token,
        ),
        FORTRAN,
      );
      if (!own || (targets.length > 1 && targets.length !== items.length)) return undefined;
      found.push({
        ...own,
        source:
          targets.length > 1 || items.length === 1
            ? items[position]
            : [listAround(withCommas(items, tokens[0]), tokens[0])],
      });
    }
  }
  return found;
}

function fortranDeclaration(tokens: readonly Token[]): Assignment[] {
  const colons = tokens.findIndex((token) => isSymbol(token, '::'));
  const length =
    colons >= 0
      ? colons
      : tokens[0].text === 'double' || isGroup(tokens[1], '(')
        ? 2
        : isSymbol(tokens[1], '*')
          ? 3
          : 1;
  const dimension = tokens.slice(0, length).findIndex((token) => token.text === 'dimension');
  const declared = typeOf(spelled(tokens.slice(0, length)), FORTRAN);
  return splitAtCommas(tokens.slice(colons >= 0 ? colons + 1 : length)).flatMap((part) => {
    const [left, source] = splitAt(part, isSign);
    const target = targetOf(left, FORTRAN);
    const shared = colons >= 0 && dimension > 0 && tokens[dimension + 1] ? [tokens[dimension + 1]] : [];
    return target
      ? { ...target, brackets: target.brackets.length > 0 ? target.brackets : shared, declared, source }
      : [];
  });
}

/** `a = 1, b = 2` is two assignments, `h = 1, 2` is one of a list, and `a, b = 1, 2` is two again. */
function plainAssignments(tokens: readonly Token[], language: Language): Assignment[] | undefined {
  const pieces: { left: Token[]; sign?: Token; parts: Token[][] }[] = [];
  let waiting: Token[][] = [];
  for (const part of splitAtCommas(tokens)) {
    const at = language === NOTATION ? part.findLastIndex(isSign) : part.findIndex(isSign);
    const from = language === NOTATION ? part.slice(0, Math.max(at, 0)).findIndex(isSign) : -1;
    if (at >= 0)
      pieces.push({
        left: withCommas([...waiting, part.slice(0, from > 0 ? from : at)], part[0]),
        sign: part[at],
        parts: [part.slice(at + 1)],
      });
    else if (pieces.length === 0) waiting.push(part);
    else if (language.needsSemicolons && part[0]?.kind === 'name') pieces.push({ left: part, parts: [] });
    else pieces[pieces.length - 1].parts.push(part);
    if (at >= 0) waiting = [];
  }
  if (pieces.length === 0) return undefined;
  let declared: Assignment['declared'];
  const found: Assignment[] = [];
  for (const { left, sign, parts } of pieces) {
    const lefts = language.needsSemicolons
      ? [left]
      : splitAtCommas(left.length === 1 && isGroup(left[0], '[(') ? left[0].inner : left);
    const sources =
      parts.length === 1 && parts[0].length === 1 && lefts.length > 1 && language !== MATLAB
        ? splitAtCommas(parts[0][0].inner)
        : parts;
    for (const [k, own] of lefts.entries()) {
      const target = targetOf(own, language);
      if (!target) return undefined;
      declared = target.type
        ? typeOf(target.type, language)
        : language.needsSemicolons
          ? declared
          : undefined;
      const source = !sign
        ? undefined
        : lefts.length > 1
          ? sources.length === lefts.length
            ? sources[k]
            : [...withCommas(parts, sign), sign]
          : parts.length > 1
            ? [listAround(withCommas(parts, sign), sign)]
            : parts[0];
      found.push({
        ...target,
        declared,
        isConstant: language.needsSemicolons && /\bconst(expr)?\b/.test(target.type),
        operator: /^\.?[-+*/]=$/.test(sign?.text ?? '') ? sign?.text.slice(0, -1) : undefined,
        source,
      });
    }
  }
  return found;
}

/** Undefined for any other statement. */
export function assignmentsOf(tokens: readonly Token[], language: Language): Assignment[] | undefined {
  if (language === FORTRAN && !tokens.slice(1, 2).some(isSign)) {
    if (isWord(tokens[0], /^data$/)) return dataStatement(tokens);
    if (isWord(tokens[0], FORTRAN_TYPES)) return fortranDeclaration(tokens);
    if (isWord(tokens[0], /^parameter$/) && tokens.length === 2)
      return plainAssignments(tokens[1].inner, language);
  }
  const arrow = language === R ? tokens.findIndex((token) => isSymbol(token, '->')) : -1;
  if (arrow > 0)
    return plainAssignments(
      [...tokens.slice(arrow + 1), { ...tokens[arrow], text: '=' }, ...tokens.slice(0, arrow)],
      language,
    );
  const colon =
    language === NOTATION && !tokens.some(isSign)
      ? tokens.findLastIndex((token) => isSymbol(token, ':'))
      : -1;
  if (colon > 0 && colon + 1 < tokens.length)
    return plainAssignments(
      [
        { ...tokens[0], kind: 'name', text: spelled(tokens.slice(0, colon)).replace(/^- /, ''), inner: [] },
        { ...tokens[colon], text: '=' },
        ...tokens.slice(colon + 1),
      ],
      language,
    );
  // `a = b = 0.5` sets both.
  const chain =
    language === NOTATION || tokens.some((token) => isSymbol(token, ','))
      ? []
      : splitAt(tokens, (token) => isSymbol(token, '=', '<-'));
  if (chain.length > 2 && chain.length < 10) {
    const source = [tokenAt(tokens[0], 'symbol', '='), ...chain[chain.length - 1]];
    return chain.slice(0, -1).flatMap((left) => plainAssignments([...left, ...source], language) ?? []);
  }
  const assignments = plainAssignments(tokens, language);
  if (
    assignments ||
    !language.needsSemicolons ||
    tokens.some(isSign) ||
    isWord(tokens[0], /^(return|delete|typedef|import|using|throw|package)$/)
  )
    return assignments;
  // `double h[4], g[4];` and C++'s `std::vector<double> h{...}`.
  const source = isGroup(tokens.at(-1), '{') ? tokens.slice(-1) : undefined;
  const targets = (source ? [tokens.slice(0, -1)] : splitAtCommas(tokens)).map((part) =>
    targetOf(part, language),
  );
  const type = targets[0]?.type;
  if (!type || targets.some((target) => !target || target.name.includes('('))) return undefined;
  return targets.flatMap((target) => (target ? { ...target, declared: typeOf(type, language), source } : []));
}
