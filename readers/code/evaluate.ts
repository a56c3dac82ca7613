// The one evaluator of constant expressions, over the tree of any language. What it cannot work out is unknown.
import { negated, whole } from '../quantity.js';
import { C, NOTATION } from '../syntax/languages.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import { quoted } from '../unreadable.js';
import { combine } from './arithmetic.js';
import { callValue, expanded } from './calls.js';
import { constant } from './constants.js';
import { type Context, pathOf, valueOf } from './context.js';
import { functionNamed, madeWhole, narrowType, retyped } from './functions.js';
import { listValue, mappedList, matrixValue, placedValue, roundsOf, slipIn } from './lists.js';
import { rangeValue, subscripted } from './subscripts.js';
import {
  cannot,
  isArray,
  isSingle,
  isWritten,
  mapped,
  NotFollowed,
  requireFollowable,
  scaleFree,
  single,
  UNKNOWN,
  unknownFrom,
  type Value,
} from './values.js';

/** The value as a variable, or a cast, of this type holds it. `isCast` makes fractions whole for a whole type. */
export function typed(value: Value, type: string, isCast = false): Value {
  if (value.kind === 'collection')
    return {
      ...value,
      members: value.members.map((member) => ({ ...member, value: typed(member.value, type) })),
    };
  if (value.kind !== 'tensor') return value;
  if (
    /\b(u?int\d*(_t)?|short|long(?! +double)|integer|[iu](8|16|32|64|size)|q(7|15|31)_t)\b/i.test(type) &&
    !/float|double|real/i.test(type)
  )
    // A cast cuts off, and a half may have been added before it.
    return isCast && isSingle(value) ? madeWhole(value, Math.trunc, 3) : value;
  const isReal = /float|double|real|complex|\bf(32|64)\b/i.test(type);
  if (!isReal && !(isCast && isSingle(value)))
    return type.startsWith('fixed') ? { ...value, isCopied: true } : value;
  const narrow = narrowType(type.replace(/\bfloat(_t)?\b|\bFloat\b/, 'float32'));
  return { ...value, ...retyped(value, narrow), isCopied: type.startsWith('fixed') };
}

function nameValue(name: string, context: Context): Value {
  const [value, macro] = [context.lookup(name), context.macro(name)];
  // A macro may use one that is defined after it.
  if (macro && !macro.parameters && value?.kind === 'unknown') return expanded(macro, [], context);
  if (value)
    return value.kind === 'unknown'
      ? {
          kind: 'unknown',
          reason: value.reason,
          at: value.at,
          fault: value.numbers ? undefined : value.fault,
        }
      : value;
  const known = constant(name, context.source.language);
  return known ? single(known) : { kind: 'unknown', reason: `${quoted(name)} is not known` };
}

function memberValue(node: NodeOf<'member'>, context: Context): Value {
  const path = pathOf(node);
  if (path !== undefined && context.lookup(path)) return nameValue(path, context);
  const owner = valueOf(node.owner, context);
  const { language } = context.source;
  if (owner.kind === 'collection')
    return owner.members.find(({ key }) => key === node.name)?.value ?? UNKNOWN;
  const work =
    owner.kind === 'tensor' && /^(T|[lL]ength|size|Count|real)$/.test(node.name) && functionNamed(node.name);
  if (work) return work({ values: [owner], named: () => undefined, language });
  // A constant of a class or a module is known by its own name.
  const isQualified =
    node.owner.kind !== 'name' || /^([A-Z]|np$|numpy$|math$|torch$|scipy$)/.test(node.owner.name);
  return owner.kind === 'unknown' && !owner.parts && isQualified
    ? nameValue(node.name, context)
    : unknownFrom([{ value: owner }]);
}

/** `x / D` with `#define D 4*sqrt(2)` divides by 4 alone. */
function requireBracketed({ operator, left, right }: NodeOf<'binary'>, context: Context): void {
  for (const node of [left, right]) {
    const macro = node.kind === 'name' ? context.macro(node.name) : undefined;
    if (!macro || macro.isBracketed || macro.body.kind !== 'binary') continue;
    const isSum = /^[-+]$/.test(macro.body.operator);
    if (node === right ? operator === '/' || (isSum && operator !== '+') : isSum && /^[*/]$/.test(operator))
      throw new NotFollowed(
        `the macro ${quoted(macro.name)} has no brackets, so it is not worked out first. Put them around it`,
        'gap',
      );
  }
}

function binaryValue(node: NodeOf<'binary'>, context: Context): Value {
  const { operator } = node;
  const { language } = context.source;
  const [a, b] = [
    valueOf(node.left, context),
    operator === '=' ? placedValue(node.right, context) : valueOf(node.right, context),
  ];
  if (a.kind === 'text' && b.kind === 'text' && operator === '==')
    return single(whole(Number(a.text === b.text)));
  // A closed form, and then its decimal.
  if (operator === '=' && language === NOTATION)
    return isSingle(a) && isSingle(b)
      ? single({ ...a.items[0], decimal: b.items[0] })
      : a.kind === 'tensor'
        ? a
        : b;
  if (a.kind === 'tensor' && b.kind === 'tensor') {
    if (language === C && (isArray(a) || isArray(b)) && /^[-+]$/.test(operator)) return UNKNOWN;
    requireBracketed(node, context);
    try {
      requireFollowable([a, b]);
      return combine(operator, a, b, language);
    } catch (error) {
      if (!(error instanceof NotFollowed) || error.fault) throw error;
      return unknownFrom([{ value: a }, { value: b }], error.reason);
    }
  }
  const [array, factor] = isArray(a) || !operator.endsWith('*') ? [a, b] : [b, a];
  if (
    /^\.?[*/]$/.test(operator) &&
    isWritten(array) &&
    !array.isSequence &&
    factor.kind === 'unknown' &&
    !factor.parts
  )
    return scaleFree(array);
  const lost = [a, b].find((value) => value.kind === 'unknown' && (value.fault ?? value.numbers));
  return (
    lost ??
    unknownFrom([{ value: a }, { value: b }], [a, b].find((value) => value.kind === 'unknown')?.reason)
  );
}

/** Whether a test is known to hold, or known not to. */
export function truthOf(test: Node | undefined, context: Context): boolean | undefined {
  if (!test) return true;
  const value = valueOf(test, context);
  return isSingle(value) && !value.items[0].isScaleFree ? value.items[0].re !== 0 : undefined;
}

function valueOfKind(node: Node, context: Context): Value {
  switch (node.kind) {
    case 'number':
      return single({ ...node.quantity, place: context.source.placeOf(node.at) });
    case 'text':
      return { kind: 'text', text: node.text };
    case 'name':
      return nameValue(node.name, context);
    case 'member':
      return memberValue(node, context);
    case 'unary': {
      const value = valueOf(node.operand, context);
      if (value.kind !== 'tensor' || node.operator === '+') return value;
      if (node.operator === '-') return mapped(value, negated);
      if (node.operator !== '!') throw cannot(`${node.operator} is not worked out`);
      return mapped(value, ({ re }) => whole(Number(re === 0)));
    }
    case 'binary':
      return binaryValue(node, context);
    case 'cast':
      return typed(valueOf(node.operand, context), node.type, true);
    case 'list':
      return listValue(node, context);
    case 'matrix':
      return matrixValue(node, context);
    case 'call':
      return callValue(node, context);
    case 'index': {
      const path = pathOf(node);
      if (path !== undefined && context.lookup(path)) return nameValue(path, context);
      const owner = valueOf(node.owner, context);
      if (owner.kind === 'unknown')
        return unknownFrom(
          [owner, ...node.indices.map((own) => (own.kind === 'range' ? UNKNOWN : valueOf(own, context)))].map(
            (value) => ({ value }),
          ),
        );
      return attempted(() => subscripted(owner, node.indices, context), pathOf(node.owner) ? [] : [owner]);
    }
    case 'range':
      return rangeValue(node, context);
    case 'comprehension':
      return mappedList(roundsOf(node.names, node.over, context), node.item, context);
    case 'choice': {
      const taken = node.branches.find(({ test }) => truthOf(test, context) !== false);
      if (taken && truthOf(taken.test, context)) return valueOf(taken.body, context);
      return context.enter(node, context);
    }
    case 'other':
      return unknownFrom(node.parts.map((part) => ({ value: valueOf(part, context) })));
    case 'broken':
      return slipIn(node, context.source) ?? UNKNOWN;
    default:
      return context.enter(node, context);
  }
}

function attempted(work: () => Value, parts: readonly Value[] = []): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NotFollowed)) throw error;
    return {
      ...unknownFrom(
        parts.map((value) => ({ value })),
        error.reason,
      ),
      fault: error.fault,
    };
  }
}

export function evaluate(node: Node, context: Context): Value {
  const value = attempted(() => valueOfKind(node, context));
  context.spend(value.kind === 'tensor' && node.kind !== 'name' ? 1 + value.items.length / 4 : 1);
  return value;
}
