// Calls of known functions, of macros, and of everything else.
import { whole } from '../quantity.js';
import { R } from '../syntax/languages.js';
import { type Node, type NodeOf, wordOf } from '../syntax/tree.js';
import { quoted } from '../unreadable.js';
import { type Context, pathOf, valueOf, withNames } from './context.js';
import { functionNamed } from './functions.js';
import { elementsOf, isNumeral, mappedList, membersOf } from './lists.js';
import { subscripted } from './subscripts.js';
import {
  cannot,
  isArray,
  isSingle,
  type Member,
  NotFollowed,
  numbersOf,
  scaleFree,
  single,
  tensor,
  UNKNOWN,
  unknownFrom,
  type Value,
} from './values.js';

const DEEPEST_MACRO = 8;

export const expanded = (macro: NodeOf<'macro'>, values: readonly Value[], context: Context): Value =>
  context.depth >= DEEPEST_MACRO
    ? UNKNOWN
    : valueOf(macro.body, {
        ...withNames(context, new Map(macro.parameters?.map((name, k) => [name, values[k] ?? UNKNOWN]))),
        depth: context.depth + 1,
      });

const TYPE = /^(float|double|single|half|complex|u?int)\d*$/;
const HARMLESS_KEYS = /^(requires_grad|trainable|device|name|kind|copy|order|names|\.Names|class)$/;

/** Functions that change a number. Any other function of one written number, such as `T(0.48)`, is taken as a cast. */
const CHANGING =
  /^(f?abs[fl]?|log\w*|ln|sign|neg\w*|inv\w*|sq(r|uare)|\w*(sin|cos|tan)h|erf|gamma|rand\w*|db2\w+|deg2rad|radians|len|size|print\w*)$/i;

/** The expression that a function of one line returns. */
function returned({ body }: NodeOf<'scope'>): Node {
  const [only] = body.kind === 'block' && body.statements.length === 1 ? body.statements : [body];
  return only.kind === 'leave' && only.value ? only.value : only;
}

/** `h.map((x, k) => ...)`. */
function mappedBy(owner: Value, lambda: NodeOf<'scope'>, context: Context): Value {
  const [element = '', index = ''] = lambda.parameters ?? [];
  const rounds = elementsOf(owner).map(
    (value, k) =>
      new Map([
        [index, single(whole(k))],
        [element, value],
      ]),
  );
  return mappedList(rounds, returned(lambda), context);
}

function known(name: string, members: readonly Member[], context: Context): Value | undefined {
  const { language } = context.source;
  const work = name === 'list' && language === R ? undefined : functionNamed(name);
  if (!work) return undefined;
  const keys = new Set(
    members.flatMap(({ key }) => (key === undefined || HARMLESS_KEYS.test(key) ? [] : key)),
  );
  const value = work({
    values: members.flatMap(({ key, value: own }) => (key === undefined ? own : [])),
    named: (key) => (keys.delete(key), members.find((member) => member.key === key)?.value),
    language,
  });
  if (keys.size > 0) throw cannot(`the argument ${quoted([...keys][0])} is not worked out`);
  return value;
}

export function callValue(node: NodeOf<'call'>, context: Context): Value {
  const { callee, entries, at } = node;
  const { language } = context.source;
  const name = wordOf(callee) ?? '';
  const array = language.roundSubscripts ? context.lookup(pathOf(callee) ?? '') : undefined;
  if (array)
    return array.kind === 'unknown'
      ? UNKNOWN
      : subscripted(
          array,
          entries.map(({ value }) => value),
          context,
        );
  // These build a list, and may hold a slip as one does.
  if (
    /^(c|list|Dict|dict|asList|of|SVector|Vector\d?)$/.test(name) &&
    (entries.length > 1 || entries[0]?.key !== undefined)
  ) {
    const value = valueOf({ kind: 'list', at, entries }, context);
    if (
      name !== 'c' ||
      (value.kind !== 'collection' && (value.kind !== 'tensor' || value.shape.length === 1))
    )
      return value;
  }
  if (entries.length > 4 && entries.filter(({ value }) => isNumeral(value)).length === entries.length - 1) {
    const value = valueOf({ kind: 'list', at, entries }, context);
    if (value.kind === 'unknown' && value.fault === 'slip') return value;
  }
  const owner =
    callee.kind === 'member'
      ? valueOf(callee.owner, context)
      : callee.kind === 'name'
        ? UNKNOWN
        : valueOf(callee, context);
  const lambda = entries[0]?.value;
  if (/^(map|Select|mapv)$/.test(name) && isArray(owner) && lambda?.kind === 'scope')
    return mappedBy(owner, lambda, context);
  const members = membersOf(entries, context).map((member, k): Member => {
    const word = member.value.kind === 'unknown' ? wordOf(entries[k]?.value) : undefined;
    const isTitle = k === 0 && entries.length > 1 && /^[A-Z]/.test(word ?? '') && !functionNamed(name);
    return word && (TYPE.test(word) || member.key === 'dtype' || isTitle)
      ? { ...member, value: { kind: 'text', text: word } }
      : member;
  });
  const isMethod = owner.kind !== 'unknown' || owner.parts || owner.numbers;
  if (isMethod) members.unshift({ value: owner });
  const [first] = members.map(({ value }) => value);
  const macro = context.macro(name);
  let reason = `${quoted(name)} is not worked out`;
  try {
    const value = macro?.parameters
      ? expanded(
          macro,
          members.map((member) => member.value),
          context,
        )
      : known(name, members, context);
    if (value && value.kind !== 'unknown') return value;
  } catch (error) {
    if (!(error instanceof NotFollowed)) throw error;
    ({ reason } = error);
  }
  if (first?.kind === 'unknown' && first.numbers && members.length === 1) return first;
  const isTap =
    first && isSingle(first) && first.items[0].place && !first.items[0].isWhole && !first.items[0].isElement;
  if (isTap && members.length === 1 && !functionNamed(name) && !CHANGING.test(name)) return scaleFree(first);
  // A constructor may take the taps one by one, after a name or a length.
  const start =
    members.findLastIndex(
      ({ key, value }) => key !== undefined || !isSingle(value) || value.items[0].isElement,
    ) + 1;
  const taps = members.slice(start).flatMap(({ value }) => numbersOf(value).items);
  if (
    taps.length >= 4 &&
    taps.filter(({ isWhole }) => !isWhole).length > taps.length / 2 &&
    !functionNamed(name)
  )
    return unknownFrom([...members.slice(0, start), { value: tensor(taps) }], reason);
  // An array keeps its numbers in any shape.
  if (isArray(first) && /^(reshape|view)$/.test(name)) return first;
  return {
    ...unknownFrom(members, reason),
    mayBeFilter: members.length === 1 && /qmf|mirror|flip|rev|high|wavelet|filt/i.test(name),
    isMirrored: members.length === 1 && /qmf|mirror|flip|high/i.test(name),
  };
}
