import { parser } from '@lezer/java';
import { JAVA } from './languages.js';
import { childOf, Lowering, operandsOf, type Rules } from './lezer.js';
import { countingLoop, entriesIn, lastOperand, nothing, SHARED, sound } from './lezer-rules.js';
import { withoutIdleBodies } from './sparing.js';
import { block, called, named, type Node } from './tree.js';

const RULES: Rules = {
  'Modifiers ImportDeclaration PackageDeclaration': nothing,
  'FieldDeclaration LocalVariableDeclaration ConstantDeclaration'(syntax, lowering) {
    const declarators = syntax.children.filter(({ type }) => type === 'VariableDeclarator');
    // The elements of a final array may still change.
    const type = lowering.text.slice(syntax.from, declarators[0]?.from).replace(/\bfinal\b/, '');
    const declarations = declarators.map((own): Node => ({
      kind: 'declare',
      at: own.from,
      name: lowering.spelled(own.children[0]),
      type,
      value: childOf(own, /^AssignOp$/) && lastOperand(own, lowering),
    }));
    return block(declarations, syntax.from);
  },
  ArrayCreationExpression(syntax, lowering) {
    const given = childOf(syntax, /^ArrayInitializer$/);
    const sizes = syntax.children
      .filter(({ type }) => type === 'Dimension')
      .map((own) => lastOperand(own, lowering));
    const type = lowering.spelled(operandsOf(syntax)[0]);
    return {
      kind: 'cast',
      at: syntax.from,
      type,
      operand: given ? lowering.lower(given) : called('zeros', sizes, syntax.from),
    };
  },
  CastExpression: sound(2, ([type, operand], lowering, { from }) => ({
    kind: 'cast',
    at: from,
    type: lowering.spelled(type),
    operand: lowering.lower(operand),
  })),
  'MethodInvocation ExplicitConstructorInvocation'(syntax, lowering) {
    const at = syntax.from;
    const method = childOf(syntax, /^MethodName$/);
    const [first] = syntax.children;
    const name = lowering.spelled(method ?? first);
    const callee: Node =
      method && method !== first
        ? { kind: 'member', at, owner: lowering.lower(first), name }
        : named(name, at);
    return { kind: 'call', at, callee, entries: entriesIn(childOf(syntax, /^ArgumentList$/), lowering) };
  },
  EnumConstant(syntax, lowering) {
    const at = syntax.from;
    const value: Node = {
      kind: 'call',
      at,
      callee: named('Enum', at),
      entries: entriesIn(childOf(syntax, /^ArgumentList$/), lowering),
    };
    const name = lowering.spelled(childOf(syntax, /^Definition$/));
    return block(
      [
        { kind: 'declare', at, name, value },
        { kind: 'scope', at, name, body: lowering.lower(childOf(syntax, /^ClassBody$/)) },
      ],
      at,
    );
  },
  ForStatement: (syntax, lowering) =>
    countingLoop(operandsOf(childOf(syntax, /^ForSpec$/)), lastOperand(syntax, lowering), lowering),
  EnhancedForStatement(syntax, lowering) {
    const [over, name] = operandsOf(childOf(syntax, /^ForSpec$/)).toReversed();
    return {
      kind: 'each',
      at: syntax.from,
      names: [lowering.spelled(name)],
      over: lowering.lower(over),
      body: lastOperand(syntax, lowering),
    };
  },
};

export function parse(text: string): Node {
  const lowering = new Lowering(parser, [SHARED, RULES], text);
  return lowering.lower(lowering.parse(withoutIdleBodies(text, JAVA)));
}
