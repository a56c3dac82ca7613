import { type Dialect, operators, Parser } from './expressions.js';
import { counting, nested, repeating, run, scoped, type Step } from './keyword-blocks.js';
import { blanked, FORTRAN } from './languages.js';
import {
  cut,
  filled,
  isGroup,
  isSymbol,
  isWord,
  type Lexicon,
  lowerCased,
  split,
  type Token,
  tokenize,
} from './tokens.js';
import { assignment, block, called, type Node } from './tree.js';

const LEXICON: Lexicon = {
  skipped: FORTRAN.skipped,
  string: /"[^"\n]*"|'[^'\n]*'/,
  symbol: /\.[a-zA-Z]{2,5}\.|\*\*|[=/<>]=|=>|::/,
};

const isComment = (line: string): boolean =>
  /^([c*](?![\w ]*(\(.*\))? *=|omplex|ontains|all |haracter|ase)|\s*!|\s*$)/i.test(line);

/** Fixed form marks a comment in column 1, and a continuation in column 6. Every token keeps its offset. */
function freeForm(text: string): string {
  const lines = text.split('\n');
  const isFixed =
    !/\S[ \t]*&[ \t]*(!.*)?$/m.test(text) &&
    lines.every((line) => isComment(line) || /^([ \d]{5}|\d*\t|#|[c*])/i.test(line));
  if (!isFixed) return text;
  const code = lines.map((line) =>
    isComment(line) || /^[c*]\W/i.test(line) ? blanked(line) : line.replace(/!.*/, blanked),
  );
  return code.join('\n').replace(/\n(?: *\n){0,99}(?: {5}[^\s0]|\t[1-9])/g, (gap) => ' '.repeat(gap.length));
}

/** The range of `i = 1, 4, 2`. */
function bounds(parser: Parser, runs: Token[][]): { names: string[]; over: Node } {
  const [[name], first = []] = cut(runs[0] ?? [], '=');
  const [start, stop, step] = [first, ...runs.slice(1)].map((tokens) => parser.whole(tokens));
  return {
    names: [name?.text ?? ''],
    over: { kind: 'range', at: start.at, start, stop, step, isClosed: true },
  };
}

const constructor = (parser: Parser, group: Token, inner: Token[]): Node => ({
  kind: 'matrix',
  at: group.at,
  rows: [parser.entries({ ...group, inner: cut(inner, '::')[1] ?? inner }).map(({ value }) => value)],
});

const DIALECT: Dialect = {
  operators: operators({
    or: '.or.',
    and: '.and.',
    compare: '== /= < > <= >= .eq. .ne. .lt. .gt. .le. .ge.',
    range: ':',
    sum: '+ -',
    product: '* /',
    raise: '**',
  }),
  spellings: {
    '**': '^',
    '/=': '!=',
    '.eq.': '==',
    '.ne.': '!=',
    '.lt.': '<',
    '.gt.': '>',
    '.le.': '<=',
    '.ge.': '>=',
    '.or.': '||',
    '.and.': '&&',
  },
  member: '%',
  keys: ['='],
  operand(parser) {
    if (!isGroup(parser.next, '([')) return undefined;
    const group = parser.take();
    const { inner, at } = group;
    if (group.text === '[') return constructor(parser, group, inner);
    if (isSymbol(inner[0], '/') && isSymbol(inner.at(-1), '/'))
      return constructor(parser, group, inner.slice(1, -1));
    const [first, ...rest] = split(inner, [',']);
    if (rest.length === 0) return parser.whole(first);
    if (rest.length === 1) return called('complex', [parser.whole(first), parser.whole(rest[0])], at);
    return { kind: 'comprehension', at, item: parser.whole(first), ...bounds(parser, rest) };
  },
  suffix(parser, owner) {
    if (!isGroup(parser.next, '(') || !parser.next?.inner.some((token) => isSymbol(token, ':')))
      return undefined;
    // A section has its stride last.
    const indices = split(parser.take().inner, [',']).map((tokens): Node => {
      const parts = split(tokens, [':']).map((part) => (part.length > 0 ? parser.whole(part) : undefined));
      const [start, stop, step] = parts;
      return parts.length === 1 && start
        ? start
        : { kind: 'range', at: owner.at, start, stop, step, isClosed: true };
    });
    return { kind: 'index', at: owner.at, owner, indices };
  },
};

/** What stands between the slashes of a DATA statement, where `2*0.0` is two zeros. */
const dataOf = (parser: Parser, tokens: Token[]): Node[] =>
  split(tokens, [',']).map((own) =>
    isSymbol(own[1], '*')
      ? called('rep', [parser.whole(own.slice(2)), parser.whole(own.slice(0, 1))], own[0].at)
      : parser.whole(own),
  );

function data(parser: Parser, tokens: Token[]): Node[] {
  const parts = split(tokens, ['/']);
  return parts.flatMap((own, k): Node[] => {
    const targets = filled(split(own, [',']));
    if (k % 2 === 1 || targets.length === 0) return [];
    const { at } = targets[0][0];
    if (k + 2 >= parts.length) return [{ kind: 'broken', at, to: tokens[tokens.length - 1].to }];
    const values = dataOf(parser, parts[k + 1]);
    if (targets.length > 1)
      return targets.slice(0, values.length).map((target, n) => assignment(parser.whole(target), values[n]));
    const target = parser.whole(targets[0]);
    const value: Node = values.length > 1 ? { kind: 'matrix', at, rows: [values] } : values[0];
    if (target.kind !== 'comprehension' || target.item.kind !== 'call') return [assignment(target, value)];
    const { callee: owner, entries } = target.item;
    const indices = entries.map(({ value: index }) =>
      index.kind === 'name' && index.name === target.names[0] ? target.over : index,
    );
    return [assignment({ kind: 'index', at, owner, indices }, value)];
  });
}

function declarations(parser: Parser, tokens: Token[]): Node[] {
  const [before, after] = cut(tokens, '::');
  const length = isSymbol(tokens[1], '*')
    ? 3
    : isGroup(tokens[1], '(') || tokens[0].text === 'double'
      ? 2
      : 1;
  const [words, entities] = after ? [before, after] : [tokens.slice(0, length), tokens.slice(length)];
  const kind = isSymbol(words[1], '*') ? words[2] : words[1]?.inner.at(-1);
  const isSingle = words[0].text === 'real' && (!kind || /^(4|sp|real32)$/.test(kind.text));
  const type = `${isSingle ? 'float32' : words[0].text} ${words.some(({ text }) => text === 'parameter') ? 'const' : ''}`;
  const shared = words.find((_, k) => isWord(words[k - 1], /^dimension$/));
  const old =
    entities.length > 3 && !after && isSymbol(entities.at(-1), '/')
      ? data(
          parser,
          entities.filter((token, k) => k !== 1 || !isGroup(token, '(')),
        )
      : [];
  const declared = filled(split(old.length > 0 ? cut(entities, '/')[0] : entities, [','])).map(
    (entity): Node => {
      const [[name = entity[0], size = shared], value] = cut(entity, '=');
      const axes = isGroup(size, '(') ? parser.indices(size as Token) : undefined;
      return {
        kind: 'declare',
        at: name.at,
        name: name.text,
        type,
        axes,
        value: value && parser.whole(value),
      };
    },
  );
  return [...declared, ...old];
}

const TYPES = /^(real|double|doubleprecision|complex|integer|dimension)$/;

/** `ends` holds the labels at which the open loops end. */
function stepsOf(parser: Parser, tokens: Token[], ends: string[]): Step[] {
  if (tokens.length === 0) return [];
  const [{ text, at, kind }, ...rest] = tokens;
  if (kind === 'number') {
    const steps = isWord(rest[0], /^end(do)?$/) && ends.includes(text) ? [] : stepsOf(parser, rest, ends);
    for (; ends.at(-1) === text; ends.pop()) steps.push({ does: 'close' });
    return steps;
  }
  if (isSymbol(rest[0], ':')) return stepsOf(parser, rest.slice(1), ends);
  const [target, value] = cut(tokens, '=');
  if (
    value &&
    target.every((token, k) => k === 0 || token.kind !== 'name' || isSymbol(target[k - 1], '%')) &&
    text !== 'do'
  )
    return [run(assignment(parser.whole(target), parser.whole(value)))];
  const words = `${text}${rest[0]?.kind === 'name' ? rest[0].text : ''}`;
  const group = rest.find((token) => isGroup(token, '('));
  const inner = group?.inner ?? [];
  if (/^end($|if|do|select|subroutine|function|program|module)/.test(words)) return [{ does: 'close' }];
  if (text === 'if' && rest[1]?.text !== 'then')
    return [
      { does: 'if', at, test: parser.whole(inner) },
      ...stepsOf(parser, rest.slice(1), ends),
      { does: 'close' },
    ];
  if (/^(else)?if$/.test(words))
    return [{ does: text === 'if' ? 'if' : 'else', at, test: parser.whole(inner) }];
  if (text === 'else') return [{ does: 'else', at }];
  if (/^select/.test(text)) return [{ does: 'switch', at, subject: parser.whole(inner) }];
  if (text === 'case') return [{ does: 'case', at, labels: group ? parser.indices(group) : [] }];
  if (text === 'do') {
    if (rest[0]?.kind === 'number') ends.push((rest.shift() as Token).text);
    const { names, over } = bounds(parser, filled(split(rest, [','])));
    return [value ? counting(at, names, over) : repeating(at)];
  }
  const unit = tokens.findIndex((token) => isWord(token, /^(subroutine|function|program)$/));
  if (unit >= 0)
    return [
      scoped(
        at,
        tokens[unit + 1]?.text,
        (tokens[unit + 2]?.inner ?? []).map((token) => token.text),
      ),
    ];
  if (text === 'return') return [run({ kind: 'leave', at, how: 'return' })];
  if (text === 'call') return [run(parser.whole(rest))];
  if (text === 'data') return data(parser, rest).map(run);
  if (text === 'parameter') return split(inner, [',']).flatMap((own) => stepsOf(parser, own, ends));
  if (text === 'allocate')
    return split(inner, [',']).map((own) => {
      const [name, size] = [parser.whole(own.slice(0, -1)), own.at(-1)];
      return run(
        size && isGroup(size, '(')
          ? assignment(name, called('allocate', parser.indices(size), at))
          : block([], at),
      );
    });
  return TYPES.test(text) && rest.length > 0 ? declarations(parser, tokens).map(run) : [];
}

export function parse(text: string): Node {
  const parser = new Parser([], DIALECT);
  const ends: string[] = [];
  const statements = filled(split(lowerCased(tokenize(freeForm(text), LEXICON)), [';', '\n']));
  return nested(statements.flatMap((tokens) => stepsOf(parser, tokens, ends)));
}
