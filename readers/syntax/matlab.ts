import { type Dialect, operators, Parser, POWER } from './expressions.js';
import { counting, grouping, nested, repeating, run, scoped, type Step } from './keyword-blocks.js';
import { MATLAB } from './languages.js';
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
import { called, entriesOf, list, type Node, other, wordOf } from './tree.js';

const LEXICON: Lexicon = {
  skipped: MATLAB.skipped,
  string: /"[^"\n]*"|(?<![\w\])}.'])'(?:[^'\n]|'')*'/,
  symbol: /\.[*/^'\\]|[-+*/=~!<>]=|&&|\|\||\*\*/,
};

const DIALECT: Dialect = {
  operators: operators({
    assign: '= += -= *= /=',
    or: '|| |',
    and: '&& &',
    compare: '== ~= != < > <= >=',
    range: ':',
    sum: '+ -',
    product: '* / \\ .* ./ .\\',
    raise: '^ .^ **',
  }),
  spellings: { '~=': '!=', '**': '^', '|': '||', '&': '&&' },
  member: '.',
  keys: [],
  operand(parser) {
    const at = parser.next?.at ?? 0;
    if (parser.skip('@')) {
      if (isGroup(parser.next, '(')) parser.take();
      return { kind: 'scope', at, parameters: [], body: parser.expression(POWER.choice) };
    }
    if (isGroup(parser.next, '[')) return { kind: 'matrix', at, rows: parser.rows(parser.take()) };
    if (!isGroup(parser.next, '{')) return undefined;
    const rows = parser.rows(parser.take());
    return list(
      rows.length > 1 && rows.every((row) => row.length > 1) ? rows.map((row) => list(row, at)) : rows.flat(),
      at,
    );
  },
  suffix(parser, owner) {
    const { at } = owner;
    if (parser.skip(".'")) return called('transpose', [owner], at);
    if (parser.skip("'")) return called('ctranspose', [owner], at);
    if (isGroup(parser.next, '{'))
      return { kind: 'index', at, owner, indices: parser.indices(parser.take()) };
    if (wordOf(owner) !== 'struct' || !isGroup(parser.next, '(')) return undefined;
    const values = parser.entries(parser.take()).map(({ value }) => value);
    const entries = entriesOf(values).map((entry, k) => ({ ...entry, key: wordOf(values[k - 1]) }));
    return { kind: 'list', at, entries: entries.filter((_, k) => k % 2 === 1) };
  },
};

const END = /^(end(if|for|while|switch|function|_try_catch|_unwind_protect)?|until)$/;

/** A condition may have its first statement on the same line, with only a space before it. */
function headed(parser: Parser, tokens: Token[], stepOf: (head: Node) => Step): Step[] {
  const own = parser.over(tokens);
  const head = own.attempt(() => own.expression(POWER.choice));
  const rest = head ? tokens.slice(own.position) : [];
  return [stepOf(head ?? other([], tokens[0]?.at ?? 0)), ...stepsOf(parser, rest)];
}

function stepsOf(parser: Parser, tokens: Token[]): Step[] {
  if (tokens.length === 0) return [];
  const [{ text, at, kind }, ...rest] = tokens;
  const word = kind === 'name' && !isSymbol(rest[0], '=', '.') ? text : '';
  if (END.test(word)) return [{ does: 'close' }];
  switch (word) {
    case 'if':
    case 'elseif':
      return headed(parser, rest, (test) => ({ does: word === 'if' ? 'if' : 'else', at, test }));
    case 'else':
      return [{ does: 'else', at }, ...stepsOf(parser, rest)];
    case 'switch':
      return headed(parser, rest, (subject) => ({ does: 'switch', at, subject }));
    case 'case':
      return headed(parser, rest, (label) => ({
        does: 'case',
        at,
        labels: label.kind === 'list' ? label.entries.map(({ value }) => value) : [label],
      }));
    case 'otherwise':
      return [{ does: 'case', at, labels: [] }, ...stepsOf(parser, rest)];
    case 'while':
      return headed(parser, rest, () => repeating(at));
    case 'for':
    case 'parfor': {
      const [[name], over = []] = cut(isGroup(rest[0], '(') ? rest[0].inner : rest, '=');
      return headed(parser, over, (head) => counting(at, [name?.text ?? ''], head));
    }
    case 'try':
    case 'do':
    case 'unwind_protect':
      return [grouping(at), ...stepsOf(parser, rest)];
    case 'function': {
      const [before, [name, parameters] = before] = cut(rest, '=');
      const names = (parameters?.inner ?? []).map((token) => token.text);
      // A function need not be ended, and each is read alone.
      return [{ does: 'close all' }, scoped(at, name?.text, names)];
    }
    case 'return':
    case 'break':
    case 'continue':
      return [run({ kind: 'leave', at, how: word })];
  }
  const last = tokens.length > 1 && isWord(tokens.at(-1), END) ? tokens.slice(-1) : [];
  return [run(parser.whole(tokens.slice(0, tokens.length - last.length))), ...stepsOf(parser, last)];
}

export function parse(text: string): Node {
  const parser = new Parser([], DIALECT);
  const statements = filled(split(tokenize(text, LEXICON), [';', ',', '\n']));
  return nested(statements.flatMap((tokens) => stepsOf(parser, tokens)));
}
