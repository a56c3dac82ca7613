// Lezer has no grammar of C#, and that of Java stumbles on its initializers. This one also reads the macros of C.
import { type Dialect, operators, Parser, POWER } from './expressions.js';
import { C, CSHARP } from './languages.js';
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
import { assignment, block, type Branch, called, caseOf, type Node, switchOf, wholeNumber } from './tree.js';

const LEXICON: Lexicon = {
  skipped: CSHARP.skipped,
  string: /@"[^"]*"|\$?"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.){1,6}'/,
  symbol: /[-+*/=!<>]=|=>|\+\+|--|&&|\|\||\?\?|<<|::/,
};

const LEXICON_OF_C: Lexicon = { ...LEXICON, skipped: C.skipped };

/** Passes over `<string, double[]>`, if that is what comes next. */
function skipTypeArguments(parser: Parser): boolean {
  let depth = 0;
  for (let k = parser.position, token; (token = parser.tokens[k]); k++) {
    depth += Number(isSymbol(token, '<')) - Number(isSymbol(token, '>'));
    if (depth === 0) return k > parser.position && ((parser.position = k + 1), true);
    if (token.kind !== 'name' && !isGroup(token, '[') && !isSymbol(token, '<', '>', ',', '.', '?')) break;
  }
  return false;
}

/** The words of the type that comes next, without its brackets. */
function typeName(parser: Parser): string {
  let words = '';
  while (parser.next?.kind === 'name') {
    words += parser.take().text;
    skipTypeArguments(parser);
    if (!parser.skip('.')) break;
  }
  return words;
}

function creation(parser: Parser, at: number): Node {
  const type = typeName(parser);
  const sizes: Node[] = [];
  while (isGroup(parser.next, '['))
    sizes.push(...filled(split(parser.take().inner, [','])).map((own) => parser.whole(own)));
  const given = isGroup(parser.next, '(') ? parser.entries(parser.take()) : undefined;
  const entries = isGroup(parser.next, '{') ? parser.entries(parser.take()) : undefined;
  if (given && (given.length > 0 || !entries))
    return {
      kind: 'call',
      at,
      callee: { kind: 'name', at, name: type },
      entries: [...given, ...(entries ?? [])],
    };
  return {
    kind: 'cast',
    at,
    type,
    operand: entries ? { kind: 'list', at, entries } : called('zeros', sizes, at),
  };
}

const DIALECT: Dialect = {
  operators: operators({
    assign: '= += -= *= /=',
    choice: '? ?? =>',
    or: '|| | ^',
    and: '&& &',
    compare: '== != < > <= >= is as',
    range: '<<',
    sum: '+ -',
    product: '* / %',
  }),
  spellings: { '^': 'xor' },
  member: '.',
  keys: ['=', ':'],
  operand(parser) {
    const { next, tokens, position } = parser;
    const at = next?.at ?? 0;
    if (parser.skip('new') || parser.skip('stackalloc')) return creation(parser, at);
    if (parser.skip('++')) return assignment(parser.expression(POWER.sign), wholeNumber(1, at), '+');
    const following = tokens[position + 1];
    const type = next?.inner.map(({ text }) => text).join(' ') ?? '';
    const isCast =
      isGroup(next, '(') &&
      following &&
      /^[a-z_][\w [.]*$/i.test(type) &&
      (following.kind !== 'symbol' || /float|double|int|short|real/i.test(type));
    return isCast
      ? (parser.take(), { kind: 'cast', at, type, operand: parser.expression(POWER.sign) })
      : undefined;
  },
  suffix(parser, owner) {
    const { at } = owner;
    if (isSymbol(parser.next, '++', '--'))
      return assignment(owner, wholeNumber(1, at), parser.take().text[0]);
    if (parser.skip('::')) return { kind: 'member', at, owner, name: parser.take().text };
    if (!parser.skip('switch')) return skipTypeArguments(parser) ? owner : undefined;
    const branches = filled(split(parser.group('{').inner, [','])).map((arm) => {
      const [label, body = []] = cut(arm, '=>');
      return caseOf(owner, label[0]?.text === '_' ? [] : [parser.whole(label)], parser.whole(body));
    });
    return { kind: 'choice', at, branches };
  },
};

/** A statement that ends in a semicolon. */
function simple(parser: Parser, tokens: Token[]): Node {
  const at = tokens[0]?.at ?? 0;
  const how = (['return', 'break', 'continue'] as const).find((word) => word === tokens[0]?.text);
  if (how)
    return { kind: 'leave', at, how, value: tokens.length > 1 ? parser.whole(tokens.slice(1)) : undefined };
  const [given, value] = cut(tokens, '=', '=>');
  const head =
    isGroup(given.at(-1), '{') || isSymbol(tokens[given.length], '=>')
      ? given.filter((token) => !isGroup(token, '{('))
      : given;
  const name = head.at(-1);
  if (
    name?.kind !== 'name' ||
    head.length < 2 ||
    (head.at(-2)?.kind === 'symbol' && !isSymbol(head.at(-2), '>', '?'))
  )
    return parser.whole(tokens);
  const type = head
    .slice(0, -1)
    .map(({ text }) => text)
    .join(' ');
  // A comma also stands between the arguments of a type.
  const runs: Token[][] = [[name, ...tokens.slice(given.length, given.length + 1)]];
  value?.forEach((token, k) =>
    isSymbol(token, ',') && isSymbol(value[k + 2], '=') ? runs.push([]) : runs[runs.length - 1].push(token),
  );
  return block(
    runs.map(([own, , ...rest]): Node => ({
      kind: 'declare',
      at: own.at,
      name: own.text,
      type,
      value: rest.length > 0 ? parser.whole(rest) : undefined,
    })),
    at,
  );
}

function items(parent: Parser, tokens: readonly Token[]): (Node | { labels: Node[] })[] {
  const parser = parent.over(tokens);
  const found = [];
  for (let first; (first = parser.next);) {
    const start = parser.position;
    if (isWord(first, /^(case|default)$/)) {
      while (parser.next && !parser.skip(':')) parser.position++;
      found.push({
        labels: first.text === 'case' ? [parser.whole(tokens.slice(start + 1, parser.position - 1))] : [],
      });
    } else found.push(parser.attempt(statement) ?? block([], first.at));
  }
  return found;
}

const body = (parser: Parser, { inner, at }: Token): Node =>
  block(
    items(parser, inner).filter((item) => 'kind' in item),
    at,
  );

function statement(parser: Parser): Node {
  return parser.deeper(() => control(parser) ?? member(parser));
}

function control(parser: Parser): Node | undefined {
  const at = parser.next?.at ?? 0;
  if (parser.skip('if')) {
    const branches: Branch[] = [];
    do {
      branches.push({ test: parser.whole(parser.group('(').inner), body: statement(parser) });
      if (!parser.skip('else')) return { kind: 'choice', at, branches };
    } while (parser.skip('if'));
    return { kind: 'choice', at, branches: [...branches, { body: statement(parser) }] };
  }
  if (parser.skip('switch'))
    return switchOf(parser.whole(parser.group('(').inner), items(parser, parser.group('{').inner));
  if (parser.skip('do') || (parser.skip('while') && parser.group('(')))
    return { kind: 'while', at, body: statement(parser) };
  if (parser.skip('foreach')) {
    const [, name, , ...over] = parser.group('(').inner;
    return { kind: 'each', at, names: [name?.text ?? ''], over: parser.whole(over), body: statement(parser) };
  }
  if (!parser.skip('for')) return undefined;
  const [start, test = [], update = []] = split(parser.group('(').inner, [';']);
  const loop: Node = {
    kind: 'while',
    at,
    test: parser.whole(test),
    update: parser.tuple(update),
    body: statement(parser),
  };
  return block([simple(parser, start), loop], at);
}

/** A declaration or a statement up to its semicolon, or a head and the block after it. */
function member(parser: Parser): Node {
  const head: Token[] = [];
  for (let isAssigned = false; parser.next && !parser.skip(';');) {
    const token = parser.take();
    isAssigned ||= isSymbol(token, '=', '=>') || isWord(token, /^(return|throw)$/);
    if (isAssigned || !isGroup(token, '{') || isSymbol(parser.next, '=')) {
      head.push(token);
      continue;
    }
    if (head.length === 0 || isWord(head[0], /^(try|catch|finally|using|lock|unsafe|fixed|get|set)$/))
      return body(parser, token);
    const [signature, base = []] = cut(head, ':');
    const round = signature.findLastIndex((own) => isGroup(own, '('));
    const parameters =
      signature[round] &&
      split(signature[round].inner, [',']).map((own) => cut(own, '=')[0].at(-1)?.text ?? '');
    const name = signature.at(round < 0 ? -1 : round - 1)?.text;
    const passed = parameters && base.length > 0 ? [parser.whole(base)] : [];
    return {
      kind: 'scope',
      at: head[0].at,
      name,
      parameters,
      body: block([...passed, body(parser, token)], token.at),
    };
  }
  return simple(parser, head);
}

export function parse(text: string): Node {
  const inner = tokenize(text, LEXICON);
  return body(new Parser([], DIALECT), { inner, at: 0 } as Token);
}

/** The body of a macro of C, which stands at `offset`. */
export function parseMacro(text: string, offset: number): { body: Node; isBracketed: boolean } {
  const tokens = tokenize(text, LEXICON_OF_C, offset);
  const value = new Parser([], DIALECT).tuple(tokens);
  const isRun = value.kind === 'list' && tokens.length > 1;
  return {
    body: isRun ? { kind: 'matrix', at: value.at, rows: [value.entries.map((entry) => entry.value)] } : value,
    isBracketed: tokens.length === 1,
  };
}
