// Lists and formulas in no language, and JSON, whose printed digits JSON.parse would lose.
import { type Dialect, operators, Parser, POWER } from './expressions.js';
import { JSON_TEXT, NOTATION } from './languages.js';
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
import { assignment, binary, block, called, list, named, type Node } from './tree.js';

const LEXICON: Lexicon = {
  skipped: NOTATION.skipped,
  string: /"(?:[^"\\\n]|\\.)*"|(?<![\w\])}])'[^'\n]*'/,
  // A root may follow a number directly.
  number: /(?:\d|\.\d)(?:[eEdDp][-+](?=\d)|(?!sqrt|pi|π)[\p{L}\d_]|\.(?![*/^]|\.\.))*/u,
  symbol: /\.[*/^]|\*\*|:=|\.\.\./,
};

const isImaginary = (node: Node): boolean =>
  node.kind === 'unary' && node.operand.kind === 'number' && node.operand.quantity.im !== 0;

/** Numbers that spaces, commas or line ends divide. NumPy may print a space before an imaginary part. */
function row(parser: Parser, tokens: Token[]): Node[] {
  const nodes: Node[] = [];
  for (const node of parser.spaced(tokens)) {
    const last = nodes.at(-1);
    const isPart =
      last &&
      isImaginary(node) &&
      last.kind !== 'binary' &&
      !tokens.some((token) => isSymbol(token, ',') && token.at > last.at && token.at < node.at);
    nodes.push(isPart ? binary('+', nodes.pop() as Node, node) : node);
  }
  return nodes;
}

const DIALECT: Dialect = {
  operators: operators({ choice: '=', sum: '+ -', product: '* / .* ./', raise: '^ .^ **' }),
  spellings: { '**': '^' },
  member: '.',
  keys: ['=', ':'],
  juxtaposes: true,
  operand(parser) {
    const { next, tokens, position } = parser;
    if (next && isWord(next, /^sqrt\d+$/))
      return called(
        'sqrt',
        [parser.whole([{ ...parser.take(), kind: 'number', text: next.text.slice(4) }])],
        next.at,
      );
    if (next && isWord(next, /^sqrt$/) && tokens[position + 1]?.kind === 'number')
      return (parser.take(), called('sqrt', [parser.expression(POWER.raise + 1)], next.at));
    if (!next || !isGroup(next, '[{(') || next.inner.some((token) => isSymbol(token, ':', '=')))
      return undefined;
    if (next.text === '(' && !next.inner.some((token) => isSymbol(token, ',', ';'))) return undefined;
    const rows = filled(split(parser.take().inner, [';'])).map((tokens) =>
      list(row(parser, tokens), tokens[0].at),
    );
    return rows.length === 1 ? { ...rows[0], at: next.at } : list(rows, next.at);
  },
  suffix: (parser, owner) => (parser.skip("'") ? owner : undefined),
};

/** One expression, or else a list with no brackets. */
function valueOf(parser: Parser, tokens: Token[]): Node {
  const nodes = row(parser, tokens);
  const whole =
    nodes.length > 1 &&
    !nodes.every((node) => (node.kind === 'unary' ? node.operand : node).kind === 'number') &&
    parser.whole(tokens);
  if (whole && whole.kind !== 'broken') return whole;
  return nodes.length === 1 ? nodes[0] : list(nodes, tokens[0]?.at ?? 0);
}

/** A line may hold several, as in `h0 = 0.48, h1 = 0.84`. */
function definitions(tokens: Token[]): Token[][] {
  const startsOne = (k: number) =>
    tokens[k].kind === 'name' &&
    isSymbol(tokens[isGroup(tokens[k + 1], '([') ? k + 2 : k + 1], '=') &&
    (isSymbol(tokens[k - 1], ',') || /^(number|group)$/.test(tokens[k - 1]?.kind));
  const runs: Token[][] = [[]];
  tokens.forEach((token, k) =>
    k > 2 && startsOne(k) && !/^(sqrt|cos|sin)$/.test(token.text)
      ? runs.push([token])
      : runs[runs.length - 1].push(token),
  );
  return runs.map((run) => (isSymbol(run.at(-1), ',') ? run.slice(0, -1) : run));
}

function statement(parser: Parser, tokens: Token[]): Node {
  const [before, value] = cut(tokens, '=', ':', ':=');
  if (!value || before.length === 0)
    return tokens.some((token) => isGroup(token, '[{(')) ? parser.whole(tokens) : valueOf(parser, tokens);
  const target = parser.whole(before);
  const words = before
    .filter(({ kind }) => kind !== 'symbol' && kind !== 'group')
    .map(({ text }) => text.replace(/["']/g, ''));
  const isTarget = /^(name|member|call|index)$/.test(target.kind);
  return assignment(isTarget ? target : named(words.join(' '), before[0].at), valueOf(parser, value));
}

export function parseNotation(text: string): Node {
  const parser = new Parser([], DIALECT);
  const goesOn = (last: Token, next: Token) =>
    (isSymbol(last, '=', ':', ',', '*', '/') && next.kind !== 'name') ||
    (last.kind === 'number' && (next.kind === 'number' || isSymbol(next, '-', '+', '=')));
  const lines = filled(split(tokenize(text, LEXICON), [';', '\n'], goesOn));
  return block(
    filled(lines.flatMap(definitions)).map((tokens) => statement(parser, tokens)),
    0,
  );
}

const CELL: Lexicon = { ...LEXICON, skipped: /(?!)/ };

/** The formula in one cell of a table. */
export const parseFormula = (text: string): Node => new Parser([], DIALECT).whole(tokenize(text, CELL));

const JSON_LEXICON: Lexicon = {
  skipped: JSON_TEXT.skipped,
  string: /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\n]*'/,
  symbol: /(?!)/,
};
const JSON_DIALECT: Dialect = { operators: new Map(), member: '', keys: [':'] };

export function parseJson(text: string): Node {
  const parser = new Parser([], JSON_DIALECT);
  const lines = filled(split(tokenize(text, JSON_LEXICON), ['\n']));
  return block(
    lines.map((tokens) => parser.whole(tokens)),
    0,
  );
}
