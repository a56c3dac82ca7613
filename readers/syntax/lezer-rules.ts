// The nodes that Lezer's grammars share.
import { childOf, insideOf, type Lowering, operandsOf, type Rule, type Rules, type Syntax } from './lezer.js';
import { numeral } from './numerals.js';
import {
  assignment,
  binary,
  block,
  type Branch,
  type Entry,
  keyOf,
  named,
  type Node,
  other,
  switchOf,
  ternary,
  wholeNumber,
} from './tree.js';

const SPELLINGS: Record<string, string> = {
  '**': '^',
  '^': 'xor',
  '===': '==',
  '!==': '!=',
  and: '&&',
  or: '||',
  not: '!',
};

const operatorOf = (text: string): string => SPELLINGS[text] ?? text;

/** A grammar may leave an operator out of its tree, so it is taken from the text. */
export function operatorBetween({ text }: Lowering, left: Syntax, right: Syntax): string {
  return operatorOf(text.slice(left.to, right.from).replace(/\/\*[^]*?\*\/|(?<=\s)(\/\/ |#).*|[\s\\]/g, ''));
}

const keptFor: Rule = (syntax, lowering) => other(lowering.parts(syntax), syntax.from);

/** A rule that holds only where the node has no error of its own, and so many operands. */
export const sound =
  (count: number, rule: (operands: Syntax[], lowering: Lowering, syntax: Syntax) => Node): Rule =>
  (syntax, lowering) => {
    const operands = operandsOf(syntax);
    return operands.length === count && !childOf(syntax, /⚠/)
      ? rule(operands, lowering, syntax)
      : keptFor(syntax, lowering);
  };

/** An entry is a value, a key and a value, or a value that is spread. */
function entryOf(run: Syntax[], lowering: Lowering): Entry {
  const isPair = /^(Element|Property|FieldInitializer|InitializerPair)$/.test(run[0].type);
  const own = isPair ? run[0].children : run;
  const [first, second, ...rest] = operandsOf({ ...run[0], children: own });
  if (own.some(({ type }) => type === 'PreprocDirective') && !/List$/.test(own[own.length - 1].type))
    return { value: { kind: 'broken', at: run[0].from, to: run[0].to } };
  if (rest.length > 0 || first?.type === 'PreprocDirective')
    return { value: other(own.map(lowering.lower), run[0].from) };
  if (second) return { key: keyOf(lowering.lower(first)), value: lowering.lower(second) };
  return { value: lowering.lower(first), isSpread: /^(Spread|\*)$/.test(own[0]?.type) || undefined };
}

export const entriesIn = (syntax: Syntax | undefined, lowering: Lowering): Entry[] =>
  syntax ? lowering.entries(insideOf(syntax), (run) => entryOf(run, lowering)) : [];

export const listRule: Rule = (syntax, lowering) => ({
  kind: 'list',
  at: syntax.from,
  entries: entriesIn(syntax, lowering),
});

export const blockRule: Rule = (syntax, lowering) => block(lowering.parts(syntax), syntax.from);

export const nothing: Rule = ({ from }) => block([], from);

export const lastOperand: Rule = (syntax, { lower }) => lower(operandsOf(syntax).at(-1));

const DEFINITION =
  /^(Definition|VariableDefinition|PropertyDefinition|BoundIdentifier|DefName|VariableName|FieldName)$/;

/** The names that a list of parameters, or a pattern, defines. */
export const definedIn = (syntax: Syntax | undefined, lowering: Lowering): string[] =>
  syntax?.children.flatMap((child) =>
    DEFINITION.test(child.type) ? lowering.spelled(child) : definedIn(child, lowering),
  ) ?? [];

/** A function, or a class if it has no parameters. Its body is its last operand. */
export const scopeRule: Rule = (syntax, lowering) => {
  const parameters = syntax.children.findLast(({ type }) =>
    /^(ParamList|FormalParameters|Parameters|InferredParameters)$/.test(type),
  );
  const name = childOf(syntax, DEFINITION);
  const isLambda = syntax.type === 'LambdaExpression';
  const defaults = operandsOf(parameters)
    .filter(({ type }) => /Expression$/.test(type))
    .map(lowering.lower);
  const body = lowering.lower(operandsOf(syntax).at(-1));
  return {
    kind: 'scope',
    at: syntax.from,
    name: isLambda ? undefined : name && lowering.spelled(name),
    parameters: parameters
      ? definedIn(parameters, lowering)
      : isLambda
        ? [lowering.spelled(name)]
        : undefined,
    body: defaults.length > 0 ? block([...defaults, body], body.at) : body,
  };
};

const ifRule: Rule = (syntax, lowering) => {
  const branches: Branch[] = [];
  let rest: Syntax | undefined = syntax;
  for (; rest?.type === syntax.type;) {
    const at: number = rest.children.findIndex(({ type }) => type === 'else');
    const own = operandsOf({ ...rest, children: at < 0 ? rest.children : rest.children.slice(0, at) });
    branches.push({ test: lowering.lower(own.at(-2)), body: lowering.lower(own.at(-1)) });
    rest = at < 0 ? undefined : rest.children[at + 1];
  }
  return {
    kind: 'choice',
    at: syntax.from,
    branches: rest ? [...branches, { body: lowering.lower(rest) }] : branches,
  };
};

const switchRule: Rule = (syntax, lowering) => {
  const [body, subject] = operandsOf(syntax).toReversed();
  const items = (own: Syntax): (Node | { labels: Node[] })[] => {
    if (own.type === 'SwitchRule') return operandsOf(own).flatMap(items);
    if (/^(SwitchLabel|CaseLabel|DefaultLabel|Case)$/.test(own.type))
      return [{ labels: lowering.parts(own) }];
    if (own.type !== 'CaseStatement') return [lowering.lower(own)];
    const parts = lowering.parts(own);
    return [{ labels: parts.splice(0, childOf(own, /^default$/) ? 0 : 1) }, ...parts];
  };
  return switchOf(lowering.lower(subject), operandsOf(body).flatMap(items));
};

/** `for (start; test; update)`, from the operands in its brackets. */
export function countingLoop(head: Syntax[], body: Node, lowering: Lowering): Node {
  const [start, test, update] = head.map(lowering.lower);
  const { at } = body;
  return head.length === 3
    ? block([start, { kind: 'while', at, test, update, body }], at)
    : block([...head.slice(0, 1).map(lowering.lower), { kind: 'while', at, body }], at);
}

const leaving =
  (how: 'return' | 'break' | 'continue'): Rule =>
  (syntax, lowering) => {
    const values =
      how === 'return'
        ? entriesIn(
            { ...syntax, children: syntax.children.slice(1).filter(({ type }) => type !== ';') },
            lowering,
          )
        : [];
    const value: Node | undefined =
      values.length > 1 ? { kind: 'list', at: syntax.from, entries: values } : values[0]?.value;
    return { kind: 'leave', at: syntax.from, how, value };
  };

export const memberRule = sound(2, ([owner, name], lowering, { from }) => ({
  kind: 'member',
  at: from,
  owner: lowering.lower(owner),
  name: lowering.spelled(name),
}));

export const indexRule = sound(2, ([owner, index], { lower }, { from }) => ({
  kind: 'index',
  at: from,
  owner: lower(owner),
  indices: [lower(index)],
}));

export const binaryRule = sound(2, ([left, right], lowering) =>
  binary(operatorBetween(lowering, left, right), lowering.lower(left), lowering.lower(right)),
);

export const callRule: Rule = (syntax, lowering) => {
  const given = childOf(syntax, /^(ArgList|ArgumentList|Arguments)$/);
  const call: Node = {
    kind: 'call',
    at: syntax.from,
    callee: lowering.lower(syntax.children.find((own) => own.type !== 'new')),
    entries: entriesIn(given, lowering),
  };
  const body = childOf(syntax, /^ClassBody$/);
  return body ? other([call, lowering.lower(body)], syntax.from) : call;
};

export const SHARED: Rules = {
  'Number IntegerLiteral FloatingPointLiteral Integer Float'({ from, to }, { text }) {
    // The grammar ends a number where a slip begins.
    const [rest = ''] =
      /^(?:[\p{L}\d_@]|\.\d|\?\d+(?![^;,\n]*:))[\p{L}\d_.]*/u.exec(text.slice(to, to + 80)) ?? [];
    return numeral(text.slice(from, to) + rest, from);
  },
  'String StringLiteral CharacterLiteral CharLiteral Char': (syntax, lowering) => ({
    kind: 'text',
    at: syntax.from,
    text: lowering.spelled(syntax).replace(/^\w?["'`]+|["'`]+$/g, ''),
  }),
  'Identifier VariableName FieldIdentifier PropertyDefinition VariableDefinition BoundIdentifier DefName TypeName TypeIdentifier this self':
    (syntax, lowering) => named(lowering.spelled(syntax), syntax.from),
  ScopedIdentifier: (syntax, lowering) => named(lowering.spelled(operandsOf(syntax).at(-1)), syntax.from),
  'ParenthesizedExpression ParenthesizedExpr ConditionClause Key FieldDesignator LiteralPattern ReferenceExpression':
    sound(1, ([inner], { lower }) => lower(inner)),
  ExpressionStatement: (syntax, lowering) =>
    (operandsOf(syntax).length === 1 ? lastOperand : keptFor)(syntax, lowering),
  'BinaryExpression BinaryExp': binaryRule,
  'UnaryExpression UnaryExp': sound(1, ([operand], lowering, syntax) => {
    const operator = operatorOf(lowering.spelled(syntax.children[0]));
    const own = lowering.lower(operand);
    if (/^(\+\+|--)$/.test(operator)) return assignment(own, wholeNumber(1, own.at), operator[0]);
    return /^[*&]$/.test(operator) ? own : { kind: 'unary', at: syntax.from, operator, operand: own };
  }),
  'UpdateExpression PostfixExpression IncDecStatement': sound(1, ([target], lowering, syntax) => {
    const [operator] = /\+\+|--/.exec(lowering.spelled(syntax).replace(lowering.spelled(target), '')) ?? [];
    return operator
      ? assignment(lowering.lower(target), wholeNumber(1, syntax.from), operator[0])
      : lowering.lower(target);
  }),
  'AssignmentExpression UpdateStatement': sound(2, ([target, value], lowering) =>
    assignment(
      lowering.lower(target),
      lowering.lower(value),
      operatorOf(operatorBetween(lowering, target, value).slice(0, -1)),
    ),
  ),
  'ConditionalExpression TernaryExpression': sound(3, (parts, { lower }) =>
    ternary(lower(parts[0]), lower(parts[1]), lower(parts[2])),
  ),
  'CallExpression NewExpression ObjectCreationExpression': callRule,
  'FieldExpression FieldAccess SelectorExpr': memberRule,
  'SubscriptExpression ArrayAccess IndexExpression IndexExpr': indexRule,
  'InitializerList ArrayInitializer ArrayExpression TupleExpression DictionaryExpression ObjectExpression LiteralValue FieldInitializerList ArrayPattern':
    listRule,
  'Program Script SourceFile Block Body CompoundStatement ConstructorBody ClassBody RecordBody InterfaceBody EnumBody EnumBodyDeclarations DeclarationList FieldDeclarationList StatementGroup':
    blockRule,
  'IfStatement IfExpression': ifRule,
  'SwitchStatement SwitchExpression': switchRule,
  'WhileStatement DoStatement WhileExpression LoopExpression': (syntax, lowering) => ({
    kind: 'while',
    at: syntax.from,
    body: blockRule(syntax, lowering),
  }),
  'ReturnStatement ReturnExpression': leaving('return'),
  'BreakStatement BreakExpression': leaving('break'),
  'ContinueStatement ContinueExpression': leaving('continue'),
  'TryStatement WithStatement DecoratedStatement ExportDeclaration StaticInitializer TemplateDeclaration LinkageSpecification LabeledStatement CommaExpression SpecList':
    blockRule,
  'FunctionDefinition FunctionDeclaration FunctionExpression FunctionItem FunctionDecl FunctionLiteral MethodDecl MethodDeclaration ConstructorDeclaration ArrowFunction LambdaExpression ClosureExpression ClassDefinition ClassDeclaration RecordDeclaration InterfaceDeclaration EnumDeclaration ModItem':
    scopeRule,
};
