import { type Dialect, operators, Parser } from './expressions.js';
import { R } from './languages.js';
import { isGroup, isSymbol, type Lexicon, split, type Token, tokenize } from './tokens.js';
import { block, type Branch, caseOf, type Node, wordOf } from './tree.js';

const LEXICON: Lexicon = {
  skipped: R.skipped,
  string: /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|`[^`\n]*`/,
  name: /[\p{L}.][\p{L}\d_.]*/u,
  symbol: /<<?-|->|[=!<>]=|&&|\|[|>]|%[^%\s]*%|:::?|\*\*/,
};

/** A statement that does not parse ends with its line. */
function statements(parent: Parser, tokens: readonly Token[], at: number): Node {
  const parser = parent.over(tokens, 'line');
  const nodes: Node[] = [];
  const isAtEnd = () => !parser.next || parser.next.startsLine || isSymbol(parser.next, ';');
  for (let first; (first = parser.next);) {
    if (parser.skip(';')) continue;
    const start = parser.position;
    const node = parser.attempt(() => parser.expression());
    if (node && isAtEnd()) {
      nodes.push(node);
      continue;
    }
    for (parser.position = start + 1; !isAtEnd();) parser.position++;
    nodes.push({ kind: 'broken', at: first.at, to: tokens[parser.position - 1].to });
  }
  return block(nodes, at);
}

function choice(parser: Parser, at: number): Node {
  const branches: Branch[] = [];
  do {
    branches.push({ test: parser.whole(parser.group('(').inner), body: parser.expression() });
    if (!parser.skip('else')) return { kind: 'choice', at, branches };
  } while (parser.skip('if'));
  return { kind: 'choice', at, branches: [...branches, { body: parser.expression() }] };
}

const DIALECT: Dialect = {
  operators: operators({
    assign: '= <- <<-',
    choice: '~',
    or: '|| |',
    and: '&& &',
    compare: '== != < > <= >=',
    sum: '+ -',
    product: '* / %% %/% %*% %o% %in% %>% |>',
    sequence: ':',
    raise: '^ **',
  }),
  spellings: { '<-': '=', '<<-': '=', '%%': '%', '%/%': '//', '**': '^', '|': '||', '&': '&&' },
  member: '$',
  keys: ['='],
  operand(parser) {
    const at = parser.next?.at ?? 0;
    if (isGroup(parser.next, '{')) return statements(parser, parser.take().inner, at);
    if (parser.skip('if')) return choice(parser, at);
    if (parser.skip('break')) return { kind: 'leave', at, how: 'break' };
    if (parser.skip('next')) return { kind: 'leave', at, how: 'continue' };
    if (parser.skip('repeat') || (parser.skip('while') && parser.group('(')))
      return { kind: 'while', at, body: parser.expression() };
    if (parser.skip('function')) {
      const parameters = split(parser.group('(').inner, [',']).map(([name]) => name?.text ?? '');
      return { kind: 'scope', at, parameters, body: parser.expression() };
    }
    if (!parser.skip('for')) return undefined;
    const [name, , ...over] = parser.group('(').inner;
    return {
      kind: 'each',
      at,
      names: [name?.text ?? ''],
      over: parser.whole(over),
      body: parser.expression(),
    };
  },
  suffix(parser, owner) {
    const { at } = owner;
    const { next } = parser;
    if (parser.skip('::') || parser.skip('@')) return { kind: 'member', at, owner, name: parser.take().text };
    if (isGroup(next, '[') && next?.inner.length === 1 && isGroup(next.inner[0], '['))
      return { kind: 'index', at, owner, indices: parser.indices(parser.take().inner[0]) };
    if (!isGroup(next, '(') || !/^(return|switch)$/.test(wordOf(owner) ?? '')) return undefined;
    const [first, ...cases] = parser.entries(parser.take());
    if (wordOf(owner) === 'return' || !first)
      return { kind: 'leave', at, how: 'return', value: first?.value };
    const branches = cases.map(({ key, value }) =>
      caseOf(first.value, key === undefined ? [] : [{ kind: 'text', at, text: key }], value),
    );
    return { kind: 'choice', at, branches };
  },
};

export const parse = (text: string): Node => statements(new Parser([], DIALECT), tokenize(text, LEXICON), 0);
