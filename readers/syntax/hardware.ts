// Verilog and VHDL. Only constants and assignments are read, since a circuit has no order of statements to follow.
import { word } from '../quantity.js';
import { type Dialect, operators, Parser } from './expressions.js';
import { nested, run, scoped, type Step } from './keyword-blocks.js';
import { VERILOG, VHDL } from './languages.js';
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
import { assignment, type Node } from './tree.js';

const ARITHMETIC = { sum: '+ -', product: '* /', raise: '**' };

const VERILOG_LEXICON: Lexicon = {
  skipped: VERILOG.skipped,
  string: /"[^"\n]*"/,
  number: /\d* ?'[sS]?[hHdDbBoO] ?\w+|\d[\w.]*(?:(?<=[eE])[-+]\d+)?/,
  name: /[`$]?[a-zA-Z_]\w*/,
  symbol: /[=!<>]=|\*\*|<<<?|>>>?/,
};

const VERILOG_DIALECT: Dialect = {
  operators: operators({ ...ARITHMETIC, range: '<< <<<' }),
  spellings: { '**': '^', '<<<': '<<' },
  member: '.',
  keys: [':'],
  operand(parser) {
    if (isWord(parser.next, /^`/))
      return { kind: 'name', at: parser.next?.at ?? 0, name: parser.take().text.slice(1) };
    return parser.skip("'") ? parser.whole([parser.group('{')]) : undefined;
  },
  suffix: (parser) => (parser.skip("'") ? parser.whole([parser.group('(')]) : undefined),
};

const VHDL_LEXICON: Lexicon = {
  skipped: VHDL.skipped,
  string: /\d*[sSuU]?[xXbB]"\w*"|"[^"\n]*"|(?<!\w)'.'|\d+#\w+#/,
  symbol: /[:<>/]=|=>|\*\*/,
};

const VHDL_DIALECT: Dialect = {
  operators: operators(ARITHMETIC),
  spellings: { '**': '^' },
  member: '.',
  keys: ['=>'],
  operand(parser) {
    const [, base, digits] = /^\d*?[su]?(x|b|16#|2#|)"?([\da-f_]+)["#]$/i.exec(parser.next?.text ?? '') ?? [];
    if (parser.next?.kind !== 'string' || !digits) return undefined;
    const { at } = parser.take();
    const quantity = word(digits.replaceAll('_', ''), /^(x|16#)$/i.test(base) ? 16 : 2);
    return quantity ? { kind: 'number', at, quantity } : parser.fail();
  },
  suffix(parser, owner) {
    if (!parser.skip("'")) return undefined;
    return isGroup(parser.next, '(')
      ? parser.whole([parser.take()])
      : { kind: 'member', at: owner.at, owner, name: parser.take().text };
  },
};

/** An arm of a case whose label is an address sets one word of a table. */
function setting(parser: Parser, target: Token[], value: Token[], label?: Token): Step {
  const [owner, index] = [parser.whole(target), label && parser.whole([label])];
  if (index?.kind !== 'number' || owner.kind !== 'name') return run(assignment(owner, parser.whole(value)));
  const address = { ...index, quantity: { ...index.quantity, bits: undefined } };
  return run(assignment({ kind: 'index', at: owner.at, owner, indices: [address] }, parser.whole(value)));
}

/** The name that ends these tokens, with its subscripts. */
const targetOf = (tokens: Token[]): Token[] =>
  tokens.slice(
    Math.max(
      0,
      tokens.findLastIndex(({ kind }) => kind === 'name'),
    ),
  );

function verilogSteps(parser: Parser, tokens: Token[]): Step[] {
  const start = tokens.findIndex((token) => isWord(token, /^module$/));
  if (start >= 0) {
    const parameters = tokens.find((_, k) => isSymbol(tokens[k - 1], '#'))?.inner ?? [];
    return [
      { does: 'close all' },
      scoped(tokens[start].at, tokens[start + 1]?.text, []),
      ...verilogSteps(parser, parameters),
    ];
  }
  const isDeclared = tokens.some((token) =>
    isWord(token, /^(parameter|localparam|wire|reg|logic|integer|int|real)$/),
  );
  return split(tokens, [',']).flatMap((own) => {
    const [before, value] = cut(own, '=', '<=');
    if (!value) return [];
    const label = before.findLast((_, k) => isSymbol(before[k + 1], ':'));
    return setting(parser, targetOf(before).slice(0, isDeclared ? 1 : undefined), value, label);
  });
}

export function parseVerilog(text: string): Node {
  const parser = new Parser([], VERILOG_DIALECT);
  // A directive ends with its line, and every other statement with a semicolon.
  let isDirective = false;
  const tokens = tokenize(text, VERILOG_LEXICON).flatMap((token) => {
    const isOver = isDirective && token.startsLine;
    isDirective =
      isWord(token, /^`(define|timescale|include|ifn?def|else|endif)$/) || (isDirective && !isOver);
    return isOver ? [{ ...token, kind: 'symbol' as const, text: ';' }, token] : token;
  });
  return nested(
    filled(split(tokens, [';'])).flatMap((own) =>
      own[0].text === '`define' ? setting(parser, own.slice(1, 2), own.slice(2)) : verilogSteps(parser, own),
    ),
  );
}

function vhdlSteps(parser: Parser, tokens: Token[]): Step[] {
  const unit: Step[] = isWord(tokens[0], /^(entity|package)$/i)
    ? [{ does: 'close all' }, scoped(tokens[0].at, tokens[1]?.text, [])]
    : [];
  const generics = tokens.find((token, k) => isGroup(token, '(') && isWord(tokens[k - 1], /^generic$/i));
  const [before, value] = cut(tokens, ':=', '<=');
  if (!value)
    return [...unit, ...filled(split(generics?.inner ?? [], [';'])).flatMap((own) => vhdlSteps(parser, own))];
  const colon = before.findLastIndex((token) => isSymbol(token, ':'));
  if (
    colon > 0 &&
    isSymbol(tokens[before.length], ':=') &&
    !before.slice(colon).some((token) => isWord(token, /^(begin|then|loop)$/i))
  )
    return [...unit, setting(parser, [before[colon - 1]], value)];
  const label = before.findLast((_, k) => isSymbol(before[k + 1], '=>'));
  return [...unit, setting(parser, targetOf(before), value, label)];
}

export function parseVhdl(text: string): Node {
  const parser = new Parser([], VHDL_DIALECT);
  return nested(
    filled(split(tokenize(text, VHDL_LEXICON), [';'])).flatMap((tokens) => vhdlSteps(parser, tokens)),
  );
}
