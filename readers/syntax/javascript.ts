// JavaScript and TypeScript.
import { parser } from '@lezer/javascript';
import { JAVASCRIPT } from './languages.js';
import { childOf, Lowering, operandsOf, type Rules, runsOf } from './lezer.js';
import {
  binaryRule,
  countingLoop,
  definedIn,
  indexRule,
  lastOperand,
  memberRule,
  nothing,
  SHARED,
} from './lezer-rules.js';
import { withoutIdleBodies } from './sparing.js';
import { assignment, block, type Node } from './tree.js';

const RULES: Rules = {
  'TypeAnnotation TypeAliasDeclaration InterfaceDeclaration ImportDeclaration': nothing,
  'VariableDeclaration PropertyDeclaration'(syntax, lowering) {
    const declarations = runsOf(syntax.children, ',').flatMap((run): Node[] => {
      const [head, [given] = []] = runsOf(run, 'Equals');
      const target = head.find(({ type }) => /Definition$|Pattern$/.test(type));
      const value = given && lowering.lower(given);
      if (target && /Definition$/.test(target.type))
        return [{ kind: 'declare', at: target.from, name: lowering.spelled(target), value }];
      return value ? [assignment(lowering.lower(target), value)] : [];
    });
    return block(declarations, syntax.from);
  },
  BinaryExpression: (syntax, lowering) =>
    childOf(syntax, /^(as|satisfies)$/) ? lowering.lower(syntax.children[0]) : binaryRule(syntax, lowering),
  MemberExpression: (syntax, lowering) =>
    (childOf(syntax, /^\[$/) ? indexRule : memberRule)(syntax, lowering),
  ForStatement(syntax, lowering) {
    const [clause, body] = [childOf(syntax, /^ForOfSpec$/), lastOperand(syntax, lowering)];
    if (!clause) return countingLoop(operandsOf(childOf(syntax, /^ForSpec$/)), body, lowering);
    const names = definedIn({ ...clause, children: runsOf(clause.children, 'of')[0] }, lowering);
    return { kind: 'each', at: syntax.from, names, over: lastOperand(clause, lowering), body };
  },
};

export function parse(text: string): Node {
  const lowering = new Lowering(parser.configure({ dialect: 'ts' }), [SHARED, RULES], text);
  return lowering.lower(lowering.parse(withoutIdleBodies(text, JAVASCRIPT)));
}
