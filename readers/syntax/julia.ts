// Lezer's grammar of Julia takes the row `[3 -4]` for a difference, and does not parse `4√2`.
import { type Dialect, operators, Parser } from './expressions.js';
import { counting, grouping, nested, repeating, run, scoped, type Step } from './keyword-blocks.js';
import { JULIA } from './languages.js';
import {
  cut,
  filled,
  isGroup,
  isSymbol,
  isWord,
  type Lexicon,
  split,
  type Token,
  tokenize,
} from './tokens.js';
import { assignment, called, namesOf, type Node, wordOf } from './tree.js';

const LEXICON: Lexicon = {
  skipped: JULIA.skipped,
  string: /"""[^]*?"""|"(?:[^"\\]|\\[^])*"|(?<![\w\])}.'])'\\?.'/,
  name: /@?[\p{L}_][\p{L}\p{M}\p{N}_]*(?:!(?!=))?/u,
  symbol: /\.?[-+*/^]=|\.[-+*/^=]|[=!<>]=|=>|->|::|&&|\|\||\/\/|\.\.\./,
};

/** The names and the range of `k in 1:4` or `k = 1:4`. */
function binding(parser: Parser, tokens: Token[]): { names: string[]; over: Node } {
  const at = tokens.findIndex(({ text }) => /^(in|=|∈)$/.test(text));
  return { names: namesOf(parser.whole(tokens.slice(0, at))), over: parser.whole(tokens.slice(at + 1)) };
}

function bracketed(parser: Parser, group: Token): Node {
  const { inner, at } = group;
  const loop = inner.findIndex((token) => isWord(token, /^for$/));
  if (loop >= 0)
    return {
      kind: 'comprehension',
      at,
      item: parser.whole(inner.slice(0, loop)),
      ...binding(parser, inner.slice(loop + 1)),
    };
  return inner.some((token) => isSymbol(token, ',')) || inner.length === 0
    ? { kind: 'list', at, entries: parser.entries(group) }
    : { kind: 'matrix', at, rows: parser.rows(group) };
}

const DIALECT: Dialect = {
  operators: operators({
    assign: '= += -= *= /= .= .+= .-= .*= ./=',
    choice: '? ->',
    or: '||',
    and: '&&',
    compare: '== != < > <= >= in isa',
    range: ':',
    sum: '+ - .+ .-',
    product: '* / .* ./ % //',
    raise: '^ .^',
  }),
  spellings: { '//': '/' },
  member: '.',
  keys: ['=', '=>'],
  juxtaposes: true,
  operand(parser) {
    if (isWord(parser.next, /^@/)) return (parser.take(), parser.expression());
    if (parser.skip(':')) return { kind: 'text', at: parser.next?.at ?? 0, text: parser.take().text };
    return isGroup(parser.next, '[') ? bracketed(parser, parser.take()) : undefined;
  },
  suffix(parser, owner) {
    const { at } = owner;
    const type = wordOf(owner) ?? '';
    if (parser.skip("'")) return called('ctranspose', [owner], at);
    if (parser.skip('::')) return (parser.take(), owner);
    if (
      isGroup(parser.next, '{') ||
      (isSymbol(parser.next, '.') && isGroup(parser.tokens[parser.position + 1], '('))
    )
      return (parser.take(), owner);
    if (isGroup(parser.next, '(') && type)
      return { kind: 'call', at, callee: owner, entries: parser.entries(parser.take(), [',', ';']) };
    return isGroup(parser.next, '[') && /^(T|SA|Any|Real|Vector|BigFloat|(Float|Int|ComplexF)\d*)$/.test(type)
      ? { kind: 'cast', at, type, operand: bracketed(parser, parser.take()) }
      : undefined;
  },
};

const OPENER = /^(if|for|while|function|macro|module|struct|type|begin|let|do|try|quote)$/;
const MODIFIER = /^(const|local|global|mutable|abstract|primitive|@.*)$/;

function stepsOf(parser: Parser, given: Token[]): Step[] {
  const tokens = given.slice(
    Math.max(
      0,
      given.findIndex((token) => !isWord(token, MODIFIER)),
    ),
  );
  if (tokens.length === 0) return [];
  if (isWord(tokens.at(-1), /^end$/)) return [...stepsOf(parser, tokens.slice(0, -1)), { does: 'close' }];
  const [{ text, at }, ...rest] = tokens;
  const namesIn = (group?: Token) =>
    split(group?.inner ?? [], [',', ';']).map(([first]) => first?.text ?? '');
  if (text === 'if' || text === 'elseif')
    return [{ does: text === 'if' ? 'if' : 'else', at, test: parser.whole(rest) }];
  if (text === 'else') return [{ does: 'else', at }, ...stepsOf(parser, rest)];
  if (text === 'while') return [repeating(at)];
  if (text === 'function')
    return [scoped(at, rest[0]?.text, namesIn(rest.find((token) => isGroup(token, '('))))];
  if (text === 'for') {
    const { names, over } = binding(parser, rest);
    return [counting(at, names, over)];
  }
  if (text === 'break' || text === 'continue') return [run({ kind: 'leave', at, how: text })];
  const opener = tokens.find(
    (token, k) =>
      isWord(token, OPENER) && (token.text !== 'type' || (k === 0 && given.length > tokens.length)),
  );
  if (opener)
    return [
      opener.text === 'if'
        ? { does: 'if', at, test: parser.whole(tokens.slice(tokens.indexOf(opener) + 1)) }
        : grouping(at),
    ];
  if (text === 'return')
    return [run({ kind: 'leave', at, how: text, value: rest.length > 0 ? parser.tuple(rest) : undefined })];
  const [target, value] = cut(tokens, '=');
  if (value && isGroup(target[1], '('))
    return [
      run({ kind: 'scope', at, name: text, parameters: namesIn(target[1]), body: parser.tuple(value) }),
    ];
  return [run(value ? assignment(parser.tuple(target), parser.tuple(value)) : parser.whole(tokens))];
}

export function parse(text: string): Node {
  const parser = new Parser([], DIALECT);
  const goesOn = (last: Token) =>
    last.kind === 'symbol' && (last.text === ',' || DIALECT.operators.has(last.text));
  const statements = filled(split(tokenize(text, LEXICON), [';', '\n'], goesOn));
  return nested(statements.flatMap((tokens) => stepsOf(parser, tokens)));
}
