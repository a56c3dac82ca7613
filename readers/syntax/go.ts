import { parser } from '@lezer/go';
import { GO } from './languages.js';
import { childOf, Lowering, operandsOf, type Rule, type Rules, runsOf } from './lezer.js';
import {
  blockRule,
  callRule,
  countingLoop,
  definedIn,
  lastOperand,
  operatorBetween,
  SHARED,
} from './lezer-rules.js';
import { requireShallow } from './sparing.js';
import { assignment, block, called, list, type Node } from './tree.js';

const declaration: Rule = (syntax, lowering) => {
  const names = syntax.children.filter(({ type }) => type === 'DefName');
  if (names.length === 0) return blockRule(syntax, lowering);
  const sign = syntax.children.findIndex(({ type }) => type === '=' || type === ':=');
  const values = sign < 0 ? [] : operandsOf({ ...syntax, children: syntax.children.slice(sign) });
  const declarations = names.map((name, k): Node => ({
    kind: 'declare',
    at: name.from,
    name: lowering.spelled(name),
    value: values[k] && lowering.lower(values[k]),
  }));
  return block(declarations, syntax.from);
};

const RULES: Rules = {
  'VarDecl ConstDecl VarSpec ConstSpec': declaration,
  TypedLiteral(syntax, lowering) {
    const type = lowering.spelled(syntax.children[0]);
    return {
      kind: 'cast',
      at: syntax.from,
      type: /^\[[^\]]/.test(type) ? `fixed ${type}` : type,
      operand: lastOperand(syntax, lowering),
    };
  },
  Assignment(syntax, lowering) {
    const parts = operandsOf(syntax);
    if (parts.length < 2 || parts.length % 2 === 1) return blockRule(syntax, lowering);
    const half = parts.length / 2;
    const [target, value] = [parts.slice(0, half), parts.slice(half)].map((side) =>
      half > 1 ? list(side.map(lowering.lower), side[0].from) : lowering.lower(side[0]),
    );
    return assignment(target, value, operatorBetween(lowering, parts[half - 1], parts[half]).slice(0, -1));
  },
  SliceExpr(syntax, lowering) {
    const [[owner, , start], [stop] = []] = runsOf(syntax.children.slice(0, -1), ':');
    const range: Node = {
      kind: 'range',
      at: syntax.from,
      start: start && lowering.lower(start),
      stop: stop && lowering.lower(stop),
    };
    return { kind: 'index', at: syntax.from, owner: lowering.lower(owner), indices: [range] };
  },
  CallExpr: (syntax, lowering) =>
    childOf(syntax, /^make$/)
      ? called(
          'zeros',
          operandsOf(childOf(syntax, /^Arguments$/))
            .slice(1, 2)
            .map(lowering.lower),
          syntax.from,
        )
      : callRule(syntax, lowering),
  ForStatement(syntax, lowering) {
    const [clause, body] = [childOf(syntax, /^RangeClause$/), lastOperand(syntax, lowering)];
    if (!clause) return countingLoop(operandsOf(childOf(syntax, /^ForClause$/)), body, lowering);
    const [index = '_', element = '_'] = definedIn(
      { ...clause, children: runsOf(clause.children, 'range')[0] },
      lowering,
    );
    return {
      kind: 'each',
      at: syntax.from,
      names: [index, element],
      over: called('enumerate', [lastOperand(clause, lowering)], clause.from),
      body,
    };
  },
};

export function parse(text: string): Node {
  requireShallow(text, GO);
  const lowering = new Lowering(parser, [SHARED, RULES], text);
  return lowering.lower(lowering.parse(`${text}\n`));
}
