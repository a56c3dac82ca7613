import { parser } from '@lezer/python';
import { PYTHON } from './languages.js';
import {
  childOf,
  insideOf,
  Lowering,
  operandsOf,
  type Rule,
  type Rules,
  runsOf,
  type Syntax,
} from './lezer.js';
import { entriesIn, listRule, memberRule, SHARED, sound } from './lezer-rules.js';
import { requireShallow } from './sparing.js';
import { assignment, block, type Branch, called, caseOf, type Node, other, ternary } from './tree.js';

/** `a, b` with no brackets, or one expression. */
function tuple(children: Syntax[], lowering: Lowering): Node {
  const own = { ...children[0], children: children.filter(({ type }) => type !== 'TypeDef') };
  return childOf(own, /^,$/) ? listRule(own, lowering) : (entriesIn(own, lowering)[0]?.value ?? other([], 0));
}

const namesIn = (children: Syntax[], lowering: Lowering): string[] =>
  children.flatMap((own) =>
    own.type === 'VariableName' ? lowering.spelled(own) : namesIn(own.children, lowering),
  );

/** The names after `for`, and what follows `in`. */
function loopOf(children: Syntax[], lowering: Lowering): { names: string[]; over: Node } {
  const [names, over = []] = runsOf(runsOf(children, 'for')[1] ?? [], 'in');
  return {
    names: namesIn(names, lowering),
    over: tuple(
      over.filter(({ type }) => type !== 'Body' && type !== 'else'),
      lowering,
    ),
  };
}

const comprehension: Rule = (syntax, lowering) => {
  const children = insideOf(syntax);
  const isPlain = runsOf(children, 'for').length === 2 && !childOf(syntax, /^(if|⚠)$/);
  if (!isPlain) return other(lowering.parts(syntax), syntax.from);
  return {
    kind: 'comprehension',
    at: syntax.from,
    item: lowering.lower(children[0]),
    ...loopOf(children, lowering),
  };
};

const RULES: Rules = {
  'ArrayComprehensionExpression ComprehensionExpression': comprehension,
  AssignStatement(syntax, lowering) {
    const sides = runsOf(syntax.children, 'AssignOp');
    // What follows the value is no part of it, unless the value is a row of numbers.
    const last = sides[sides.length - 1];
    if (
      last.at(-1)?.type === '⚠' &&
      !last.some(({ type }) => type === ',') &&
      /Expression$/.test(last[0].type)
    )
      last.pop();
    return sides
      .map((side) => tuple(side, lowering))
      .reduceRight((value, target) => assignment(target, value));
  },
  ConditionalExpression: sound(3, (parts, { lower }) =>
    ternary(lower(parts[1]), lower(parts[0]), lower(parts[2])),
  ),
  CallExpression(syntax, lowering) {
    const [callee, given] = operandsOf(syntax);
    const entries = childOf(given, /^for$/)
      ? [{ value: comprehension(given, lowering) }]
      : entriesIn(given, lowering);
    return { kind: 'call', at: syntax.from, callee: lowering.lower(callee), entries };
  },
  MemberExpression(syntax, lowering) {
    const [owner, subscript] = operandsOf(syntax);
    if (subscript?.type !== 'Subscript') return memberRule(syntax, lowering);
    const indices = entriesIn(subscript, lowering).map(({ value }) => value);
    return { kind: 'index', at: syntax.from, owner: lowering.lower(owner), indices };
  },
  Slice(syntax, lowering) {
    const [start, stop, step] = runsOf(syntax.children, ':').map(([own]) => own && lowering.lower(own));
    return { kind: 'range', at: syntax.from, start, stop, step };
  },
  'None Ellipsis': ({ from }) => ({ kind: 'name', at: from, name: 'None' }),
  DeleteStatement: (syntax, lowering) =>
    block(
      lowering
        .parts(syntax)
        .flatMap((own) => (own.kind === 'index' ? called('remove', [own.owner], own.at) : [])),
      syntax.from,
    ),
  IfStatement(syntax, lowering) {
    const parts = operandsOf(syntax);
    const branches = parts.flatMap((own, k): Branch[] =>
      own.type === 'Body'
        ? [
            {
              test: k > 0 && parts[k - 1].type !== 'Body' ? lowering.lower(parts[k - 1]) : undefined,
              body: lowering.lower(own),
            },
          ]
        : [],
    );
    return { kind: 'choice', at: syntax.from, branches };
  },
  MatchStatement(syntax, lowering) {
    const [subject, clauses] = operandsOf(syntax);
    const branches = operandsOf(clauses).map((clause) => {
      const parts = lowering.parts(clause);
      return caseOf(lowering.lower(subject), parts.slice(0, -1), block(parts.slice(-1), clause.from));
    });
    return { kind: 'choice', at: syntax.from, branches };
  },
  ForStatement: (syntax, lowering) => ({
    kind: 'each',
    at: syntax.from,
    ...loopOf(syntax.children, lowering),
    body: lowering.lower(childOf(syntax, /^Body$/)),
  }),
};

export function parse(text: string): Node {
  requireShallow(text, PYTHON);
  const lowering = new Lowering(parser, [SHARED, RULES], text);
  // The grammar takes `1.` for the start of a member. Numbers are read from the text itself.
  return lowering.lower(
    lowering.parse(`${text.replace(/(?<![\w.])(\d+)\.(?![\d.])/g, (number) => '1'.repeat(number.length))}\n`),
  );
}
