// C and C++.
import { parser } from '@lezer/cpp';
import { parseMacro } from './csharp.js';
import { type Dialect, operators, Parser, POWER } from './expressions.js';
import { bareCode, blanked, C, withoutDeadCode } from './languages.js';
import {
  childOf,
  type Insertion,
  Lowering,
  operandsOf,
  type Rule,
  type Rules,
  type Syntax,
} from './lezer.js';
import {
  blockRule,
  countingLoop,
  entriesIn,
  lastOperand,
  nothing,
  operatorBetween,
  SHARED,
  sound,
} from './lezer-rules.js';
import { withoutIdleBodies } from './sparing.js';
import type { Token } from './tokens.js';
import { assignment, block, called, list, named, type Node, other } from './tree.js';

const OPERATORS = operators({
  assign: '= += -= *= /= %= &= |= ^= <<= >>=',
  choice: '?',
  or: '|| | xor',
  and: '&& &',
  compare: '== != < > <= >=',
  range: '<< >>',
  sum: '+ -',
  product: '* / %',
});

const TYPE_NAME = /^\(\s*(T|\w+_t|\w*(type|float|real|double|scalar)\w*)\s*\)$/i;

/** The grammar binds casts, `*` and `?` more loosely than C does, so a run of operators is grouped afresh. */
const operation: Rule = (root, lowering) => {
  const tokens: Token[] = [];
  const operands = new Map<Token, Syntax | string>();
  const add = (text: string, at: number, operand?: Syntax | string) => {
    const token: Token = { kind: 'symbol', text, at, to: at, isSpaced: false, startsLine: false, inner: [] };
    tokens.push(token);
    if (operand) operands.set(token, operand);
  };
  const flatten = (syntax: Syntax): void => {
    const { type, from, children } = syntax;
    const parts = operandsOf(syntax);
    if (!/^(Binary|Assignment|Conditional|Cast|Pointer|Unary)Expression$/.test(type))
      return add(
        '',
        from,
        type === 'ParenthesizedExpression' && TYPE_NAME.test(lowering.spelled(syntax))
          ? lowering.spelled(syntax)
          : syntax,
      );
    if (type === 'CastExpression') add('', from, lowering.spelled(parts.shift()));
    if (type === 'UnaryExpression') add(lowering.spelled(children[0]), from);
    parts.forEach((part, k) => {
      if (k > 0) add(operatorBetween(lowering, parts[k - 1], part), part.from);
      flatten(part);
    });
  };
  flatten(root);
  const dialect: Dialect = {
    operators: OPERATORS,
    member: '.',
    keys: [],
    operand(own) {
      const token = own.take();
      const operand = operands.get(token) ?? own.fail();
      if (typeof operand !== 'string') return lowering.lower(operand);
      return { kind: 'cast', at: token.at, type: operand, operand: own.expression(POWER.sign) };
    },
  };
  const node = new Parser([], dialect).whole(tokens);
  return node.kind === 'broken' ? other(lowering.parts(root), root.from) : node;
};

/** The name that a declarator declares, and its axes. A macro may make the name, as in `CAT(db2_, TYPE)[4]`. */
function declared(
  syntax: Syntax | undefined,
  lowering: Lowering,
): { name: string; axes: (Node | undefined)[] } {
  const [first, second] = operandsOf(syntax).filter(({ type }) => type !== 'Macro');
  if (!syntax || !first || syntax.type === 'ScopedIdentifier')
    return { name: lowering.spelled(operandsOf(syntax).at(-1) ?? syntax), axes: [] };
  if (syntax.type === 'FunctionDeclarator')
    return { name: /\w*[^\W_]/.exec(lowering.spelled(second))?.[0] ?? '', axes: [] };
  const { name, axes } = declared(first, lowering);
  return {
    name,
    axes: syntax.type === 'ArrayDeclarator' ? [...axes, second && lowering.lower(second)] : axes,
  };
}

const declaration: Rule = (syntax, lowering) => {
  const isDeclarator = ({ type }: Syntax) => /Declarator$|^(Field)?Identifier$/.test(type);
  const start = syntax.children.findIndex(isDeclarator);
  if (start < 0) return blockRule(syntax, lowering);
  const type = lowering.text.slice(syntax.from, syntax.children[start].from).replace(/\{[^]*\}/, '');
  const rest = operandsOf({ ...syntax, children: syntax.children.slice(start) });
  const declarations = rest.flatMap((own, k): Node[] => {
    if (own.type === 'FunctionDeclarator' || !isDeclarator(own)) return [];
    const parts =
      own.type === 'InitDeclarator'
        ? operandsOf(own)
        : [
            own,
            ...(syntax.type === 'FieldDeclaration' &&
            rest[k + 1] &&
            !/Declarator$|^FieldIdentifier$/.test(rest[k + 1].type)
              ? [rest[k + 1]]
              : []),
          ];
    const given = parts.length > 1 ? parts[parts.length - 1] : undefined;
    const value: Node | undefined =
      given?.type === 'ArgumentList'
        ? {
            kind: 'call',
            at: given.from,
            callee: named(/\w+(?=\s*(<.*>)?\s*$)/s.exec(type)?.[0] ?? '', given.from),
            entries: entriesIn(given, lowering),
          }
        : given && lowering.lower(given);
    const isReference = /^(Pointer|Reference)/.test(parts[0].type);
    return [{ kind: 'declare', at: own.from, ...declared(parts[0], lowering), type, value, isReference }];
  });
  return block(
    [
      ...syntax.children
        .slice(0, start)
        .filter(({ type: own }) => /Specifier$/.test(own))
        .map(lowering.lower),
      ...declarations,
    ],
    syntax.from,
  );
};

const functionDeclarator = (syntax: Syntax | undefined): Syntax | undefined =>
  !syntax || syntax.type === 'FunctionDeclarator'
    ? syntax
    : functionDeclarator(childOf(syntax, /Declarator$/));

const RULES: Rules = {
  'BinaryExpression AssignmentExpression ConditionalExpression CastExpression PointerExpression': operation,
  'Declaration FieldDeclaration': declaration,
  PreprocDirective: nothing,
  UserDefinedLiteral: ({ from, to }) => ({ kind: 'broken', at: from, to }),
  'TypeDescriptor TypeDefinition ParameterList': nothing,
  'PrimitiveType SizedTypeSpecifier': (syntax, lowering) => named(lowering.spelled(syntax), syntax.from),
  'TemplateFunction TemplateType TemplateMethod': (syntax, { lower }) => lower(operandsOf(syntax)[0]),
  'ScopedTypeIdentifier SubscriptDesignator': lastOperand,
  CompoundLiteralExpression: (syntax, lowering) => ({
    kind: 'cast',
    at: syntax.from,
    type: lowering.spelled(operandsOf(syntax)[0]),
    operand: lastOperand(syntax, lowering),
  }),
  NewExpression(syntax, lowering) {
    const [given, size] = [
      childOf(syntax, /^(InitializerList|ArgumentList)$/),
      childOf(syntax, /^NewDeclarator$/),
    ];
    const type = lowering.spelled(operandsOf(syntax)[0]);
    if (given?.type === 'InitializerList')
      return { kind: 'cast', at: syntax.from, type, operand: lowering.lower(given) };
    return size
      ? called('malloc', [], syntax.from)
      : {
          kind: 'call',
          at: syntax.from,
          callee: named(type, syntax.from),
          entries: entriesIn(given, lowering),
        };
  },
  // Sizes are counted in elements, so that `sizeof h / sizeof h[0]` is the length.
  SizeofExpression(syntax, lowering) {
    const [, name, rest] = /^sizeof\W*(\w+)\s*(\[)?/.exec(lowering.spelled(syntax)) ?? [];
    const isWhole = name && !rest && !/\*/.test(lowering.spelled(syntax)) && !TYPE_NAME.test(`(${name})`);
    return called(
      'numel',
      [
        isWhole
          ? named(name, syntax.from)
          : { kind: 'number', at: syntax.from, quantity: { re: 0, im: 0, step: 0 } },
      ],
      syntax.from,
    );
  },
  // Eigen fills a vector with `h << a, b, c`.
  CommaExpression(syntax, lowering) {
    const items: Syntax[] = [];
    for (const open = [syntax]; open.length > 0;) {
      const own = open.pop() as Syntax;
      if (own.type === 'CommaExpression') open.push(...operandsOf(own).toReversed());
      else items.push(own);
    }
    const [first, ...rest] = items.map(lowering.lower);
    return first?.kind === 'binary' && first.operator === '<<' && !syntax.hasError
      ? assignment(first.left, list([first.right, ...rest], first.at))
      : block(first ? [first, ...rest] : [], syntax.from);
  },
  FunctionDefinition(syntax, lowering) {
    const [name, given] = operandsOf(functionDeclarator(syntax));
    const parameters = operandsOf(given).map((own) => declared(operandsOf(own).at(-1), lowering).name);
    const body = syntax.children.filter(({ type }) =>
      /^(FieldInitializerList|CompoundStatement|TryStatement)$/.test(type),
    );
    return {
      kind: 'scope',
      at: syntax.from,
      name: declared(name, lowering).name,
      parameters,
      body: block(body.map(lowering.lower), syntax.from),
    };
  },
  FieldInitializerList: blockRule,
  FieldInitializer: sound(2, ([name, given], lowering) => {
    const entries = entriesIn(given, lowering);
    return assignment(
      named(lowering.spelled(name), name.from),
      entries.length === 1 ? entries[0].value : { kind: 'list', at: given.from, entries },
    );
  }),
  'NamespaceDefinition ClassSpecifier StructSpecifier': (syntax, lowering) => ({
    kind: 'scope',
    at: syntax.from,
    name:
      lowering.spelled(childOf(syntax, /^(Identifier|TypeIdentifier|TemplateType)$/)).replace(/\s/g, '') ||
      undefined,
    body: lastOperand(syntax, lowering),
  }),
  ForStatement: (syntax, lowering) =>
    countingLoop(operandsOf(syntax).slice(0, -1), lastOperand(syntax, lowering), lowering),
  ForRangeLoop(syntax, lowering) {
    const [body, over, name] = operandsOf(syntax).toReversed();
    const writesBack = name?.type === 'ReferenceDeclarator';
    return {
      kind: 'each',
      at: syntax.from,
      names: [declared(name, lowering).name],
      over: lowering.lower(over),
      body: lowering.lower(body),
      writesBack,
    };
  },
};

/** Words of C99, CUDA and OpenCL that the grammar does not know. */
const FOREIGN =
  /\b(__(constant|device|host|global|shared|local|kernel|restrict)(__)?|_Complex|restrict)\b|(?<=(double|float) )complex\b|\bcomplex(?= (double|float))/g;

const ARGUMENTS =
  /(?<=\w[ \t]{0,2})(?<!\b(?:template|include|operator)[ \t]{0,2})<[\w\s,:*]{1,200}>(?![=>]\s*\d|=)(?=\s*[\w({:&*>,)])/g;

/** The grammar often takes the brackets of `array<double, 4>` for comparisons, and they say nothing of the numbers. */
const withoutTemplates = (text: string): string =>
  [1, 2, 3].reduce((own) => own.replace(ARGUMENTS, blanked), text);

const BRACED_START =
  /\b(?!(?:return|new|enum|class|struct|union|namespace|throw|else|public|private|protected)\b)\w+\s+(?!(?:const|override|noexcept|final|try|do|else|mutable)\b)\w+\s*(?:\[[^\]\n]*\]\s*){0,4}(?=\{[^;]*\}\s*;)/g;

/** The grammar takes `vector h{...};` for a function, unless an equals sign is put in. */
const missingEquals = (text: string): Insertion[] =>
  Array.from(bareCode(text, C).matchAll(BRACED_START), ({ 0: head, index }) => ({
    at: index + head.length,
    text: '=',
  }));

const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\(([^)\n]*)\))?/dgm;

/** The macros, and the text without them. They are lines and no statements, so no error in those around them costs one. */
function withoutMacros(text: string): { macros: Node[]; rest: string } {
  const macros: Node[] = [];
  let [rest, at] = ['', 0];
  for (const { 0: head, 1: name, 2: parameters, index, indices } of bareCode(text, C).matchAll(DEFINITION)) {
    if (index < at) continue;
    const line = /(?:\/\*[^]*?\*\/|\\[ \t]*\n|.)*/y;
    const from = (line.lastIndex = index + head.length);
    const [body] = line.exec(text) ?? [''];
    if (body.trim())
      macros.push({
        kind: 'macro',
        at: indices?.[1]?.[0] ?? index,
        name,
        parameters: parameters?.split(',').map((own) => own.trim()),
        ...parseMacro(body, from),
      });
    rest += text.slice(at, index) + blanked(head + body);
    at = from + body.length;
  }
  return { macros, rest: rest + text.slice(at) };
}

export function parse(text: string): Node {
  const lowering = new Lowering(parser, [SHARED, RULES], text);
  const live = withoutDeadCode(text);
  const { macros, rest } = withoutMacros(live);
  const masked = `${withoutTemplates(withoutIdleBodies(rest, C)).replace(FOREIGN, blanked)}\n`;
  const { children } = lowering.parse(masked, 0, missingEquals(masked));
  // Each macro comes before the statement that it stands in or before.
  const statements = [
    ...macros.map((node) => ({ node, to: node.at })),
    ...children.map((child) => ({ node: lowering.lower(child), to: child.to })),
  ];
  return block(
    statements.sort((a, b) => a.to - b.to).map(({ node }) => node),
    0,
  );
}
