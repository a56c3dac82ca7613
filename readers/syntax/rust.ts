import { parser } from '@lezer/rust';
import { blanked, RUST } from './languages.js';
import { childOf, Lowering, operandsOf, type Rules, runsOf, type Syntax } from './lezer.js';
import { blockRule, definedIn, lastOperand, listRule, nothing, SHARED, sound } from './lezer-rules.js';
import { withoutIdleBodies } from './sparing.js';
import { assignment, block, called, caseOf, named, type Node, other } from './tree.js';

const HEAD = 'const A:A=';

/** The tokens of a macro's argument, parsed as one expression if they are one, and else each bracket in them. */
function reparsed(syntax: Syntax, lowering: Lowering, isInner = false): Node {
  const { from, to, type } = syntax;
  if (!/Tokens$/.test(type) || !/\d/.test(lowering.spelled(syntax))) return other([], from);
  const text = lowering.text.slice(from + 1, to - 1).replace(VECTOR, blanked);
  const whole =
    type === 'BracedTokens'
      ? lowering.parse(text, from + 1)
      : lowering.parse(`${HEAD}[${text}];`, from - HEAD.length);
  if (!whole.hasError || (type === 'BracketedTokens' && isInner))
    return type === 'BracedTokens' ? blockRule(whole, lowering) : lastOperand(whole.children[0], lowering);
  const parts = syntax.children.flatMap((own, k): Node[] => {
    if (!/Tokens$/.test(own.type)) return [];
    const name = /(\w+)\s*(?::[^=]*)?(?:=>?|:|,)\s*(?:&|vec!)?$/.exec(
      lowering.text.slice(Math.max(from, syntax.children[k - 12]?.from ?? from), own.from),
    )?.[1];
    const value = reparsed(own, lowering, true);
    return [name ? assignment(named(name, own.from), value) : value];
  });
  return block(parts, from);
}

const RULES: Rules = {
  'Attribute InnerAttribute UseDeclaration MacroItem': nothing,
  'ConstItem StaticItem LetDeclaration'(syntax, lowering) {
    const [head, value] = runsOf(syntax.children, '=');
    const names = definedIn({ ...syntax, children: head }, lowering);
    const given = value && lowering.lower(value[0]);
    if (names.length !== 1) return given ?? block([], syntax.from);
    const type = lowering.spelled(runsOf(head, ':')[1]?.[0]);
    return { kind: 'declare', at: syntax.from, name: names[0], type, value: given };
  },
  ArrayExpression: (syntax, lowering) =>
    childOf(syntax, /^;$/) ? called('rep', lowering.parts(syntax), syntax.from) : listRule(syntax, lowering),
  TypeCastExpression: sound(2, ([operand, type], lowering, { from }) => ({
    kind: 'cast',
    at: from,
    type: lowering.spelled(type),
    operand: lowering.lower(operand),
  })),
  GenericFunction: (syntax, { lower }) => lower(syntax.children[0]),
  'StructExpression AttributeItem': lastOperand,
  RangeExpression(syntax, lowering) {
    const [start, stop] = lowering.spelled(syntax).startsWith('..')
      ? [undefined, ...lowering.parts(syntax)]
      : lowering.parts(syntax);
    return {
      kind: 'range',
      at: syntax.from,
      start,
      stop,
      isClosed: lowering.spelled(syntax).includes('..='),
    };
  },
  MacroInvocation(syntax, lowering) {
    const value = reparsed(childOf(syntax, /Tokens$/) ?? syntax, lowering);
    return value.kind === 'list' && value.entries.some((entry) => !/^(number|unary)$/.test(entry.value.kind))
      ? { kind: 'call', at: syntax.from, callee: named('Macro', syntax.from), entries: value.entries }
      : value;
  },
  ImplItem: (syntax, lowering) => ({
    kind: 'scope',
    at: syntax.from,
    name: lowering.spelled(operandsOf(syntax).findLast(({ type }) => /Type/.test(type))),
    body: lastOperand(syntax, lowering),
  }),
  ForExpression(syntax, lowering) {
    const [body, over] = operandsOf(syntax).toReversed();
    const names = definedIn({ ...syntax, children: runsOf(syntax.children, 'in')[0] }, lowering);
    const writesBack = /iter_mut|&mut/.test(lowering.spelled(over));
    return {
      kind: 'each',
      at: syntax.from,
      names,
      over: lowering.lower(over),
      body: lowering.lower(body),
      writesBack,
    };
  },
  MatchExpression(syntax, lowering) {
    const [subject, arms] = operandsOf(syntax);
    const branches = operandsOf(arms).map((arm) => {
      const [label] = arm.children;
      const labels =
        label?.type === 'OrPattern'
          ? lowering.parts(label)
          : label?.type === '_'
            ? []
            : [lowering.lower(label)];
      return caseOf(lowering.lower(subject), labels, lastOperand(arm, lowering));
    });
    return { kind: 'choice', at: syntax.from, branches };
  },
};

/** The grammar leaves a macro's argument unparsed, and without its name `vec![]` is an array. */
const VECTOR = /\b(vec|array|dvector)!(?=\s*\[)/g;

export function parse(text: string): Node {
  const lowering = new Lowering(parser, [SHARED, RULES], text);
  return lowering.lower(lowering.parse(withoutIdleBodies(text, RUST).replace(VECTOR, blanked)));
}
