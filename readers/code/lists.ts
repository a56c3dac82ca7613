// Lists, matrices and comprehensions as they are written.
import { tabulate } from '../../src/arrays.js';
import { literal, plus, timesI, whole } from '../quantity.js';
import { sizeOf } from '../shapes.js';
import { FORTRAN, JULIA, PYTHON } from '../syntax/languages.js';
import type { Entry, Node, NodeOf } from '../syntax/tree.js';
import { elided, quoted } from '../unreadable.js';
import { type Context, type Source, valueOf, withNames } from './context.js';
import {
  asMatrix,
  cannot,
  chained,
  isArray,
  isSingle,
  joined,
  type Member,
  requireFollowable,
  single,
  stacked,
  type Tensor,
  tensor,
  type Unknown,
  unknownFrom,
  type Value,
} from './values.js';

const unsigned = (node: Node): Node => (node.kind === 'unary' ? node.operand : node);
export const isNumeral = (node: Node): boolean => unsigned(node).kind === 'number';

/** The value, placed at its expression if it is a number that is computed there from no array. */
export function placedValue(node: Node, context: Context): Value {
  const value = valueOf(node, context);
  if (!isSingle(value)) return value;
  const [item] = value.items;
  const isKept = item.isElement || (item.place && /^(name|member)$/.test(unsigned(node).kind));
  return isKept ? value : single({ ...item, place: context.source.placeOf(node.at) });
}

/** Text that does not parse and was meant as a number. */
export function slipIn({ at, to }: NodeOf<'broken'>, source: Source): Unknown | undefined {
  const text = source.text.slice(at, Math.min(to, at + 200)).trim();
  const slip = (reason: string): Unknown => ({ kind: 'unknown', at, reason, fault: 'slip' });
  if (/^\.\.\.(\s|$)/.test(text)) return slip(elided(0).message.slice(0, -1));
  if (!/^[-+\s]*\w?\.\s?\d/.test(text) || /[([{#]/.test(text)) return undefined;
  return slip(
    source.text.slice(to).trim() === '' && /^[-+\d.]+$/.test(text)
      ? 'a bracket is never closed. Check that the file is whole'
      : `${quoted(text)} stands among the numbers but is not one. Correct it`,
  );
}

/** `0.2241 -0.1294`, alone among plain numbers, is two taps. */
export const lacksComma = (node: Node): node is NodeOf<'binary'> =>
  node.kind === 'binary' &&
  /^[-+]$/.test(node.operator) &&
  [unsigned(node.left), node.right].every(
    (own) => own.kind === 'number' && own.quantity.im === 0 && own.quantity.step < 2e-3,
  );

/** Why a list of numbers cannot be read, if it is one and cannot. */
function flawIn(nodes: readonly Node[], values: readonly Value[], { source }: Context): Unknown | undefined {
  const numbers = values.flatMap((value) => (isSingle(value) ? value.items[0].re : []));
  const flaw = (at: number, reason: string, fault?: Unknown['fault']): Unknown => ({
    kind: 'unknown',
    at,
    reason,
    fault,
    numbers,
  });
  if (values.some((value) => value.kind === 'collection' || isArray(value))) return undefined;
  const slip = values.find(
    (value) => value.kind === 'unknown' && value.fault === 'slip' && !value.numbers,
  ) as Unknown | undefined;
  if (slip) return { ...slip, numbers };
  const hole = nodes.find(
    (node) => node.kind === 'broken' && source.text.slice(node.at, node.to).trim() === '',
  );
  if (hole && numbers.some((number) => !Number.isInteger(number)))
    return flaw(
      hole.at,
      'a number is missing between two commas, or a bracket is never closed. Check that the file is whole',
      'slip',
    );
  const odd = nodes.filter((node) => !isNumeral(node));
  if (odd.length === 1 && nodes.length > 1 && lacksComma(odd[0]))
    return flaw(
      odd[0].right.at,
      'two numbers are added or subtracted, and may only lack a comma. Put it in',
      'slip',
    );
  const gap = values.findIndex((value) => !isSingle(value));
  const lost = values[gap];
  const isConditional = nodes.some(({ kind, at }) => kind === 'broken' && source.text[at] === '#');
  const isNumeric =
    numbers.length >= values.length / 2 ||
    isConditional ||
    values.some((value) => value.kind === 'unknown' && value.fault);
  if (
    !lost ||
    !isNumeric ||
    values.some((value) => value.kind === 'unknown' && (value.parts ?? value.numbers))
  )
    return undefined;
  if (lost.kind === 'text')
    return gap > 0 && gap < values.length - 1
      ? flaw(nodes[gap].at, `${quoted(lost.text)} stands among the numbers but is not one. Correct it`, 'gap')
      : undefined;
  const { reason = 'an entry of the list is not worked out', fault } = lost as Unknown;
  return flaw(nodes[gap].at, isConditional ? 'the preprocessor chooses a part of this list' : reason, fault);
}

/** The elements along the first axis. */
export function elementsOf(value: Value): Value[] {
  if (value.kind === 'collection') return value.members.map((member) => member.value);
  if (value.kind !== 'tensor' || value.shape.length === 0)
    throw cannot('a loop runs over something that is not known');
  const [count, ...shape] = value.shape;
  const items = value.items.map((item) => ({ ...item, isElement: true }));
  return tabulate(count, (k) => tensor(items.slice(k * sizeOf(shape), (k + 1) * sizeOf(shape)), shape));
}

/** The members of a list, with what is spread or stands for a macro's run of numbers in its place. */
export const membersOf = (entries: readonly Entry[], context: Context): Member[] =>
  entries.flatMap(({ key, value: node, isSpread }): Member | Member[] => {
    const value = placedValue(node, context);
    const isRun = isSpread || (node.kind === 'name' && context.macro(node.name)?.body.kind === 'matrix');
    return isRun && value.kind === 'tensor' && value.shape.length > 0
      ? elementsOf(value).map((own) => ({ value: own }))
      : { key, value };
  });

/** A number in quotes, or `{"re": 0.5, "im": 0.25}`, in a list. */
function asNumber(value: Value, node: Node | undefined, { source }: Context): Value {
  const number = value.kind === 'text' && node && literal(value.text.trim());
  if (number) return single({ ...number, place: source.placeOf(node.at) });
  const [re, im, ...rest] = value.kind === 'collection' ? value.members : [];
  const isPair = /^re(al)?$/.test(re?.key ?? '') && /^im(ag)?$/.test(im?.key ?? '') && rest.length === 0;
  return isPair && isSingle(re.value) && isSingle(im.value)
    ? single({ ...plus(re.value.items[0], timesI(im.value.items[0])), place: re.value.items[0].place })
    : value;
}

function gathered(values: readonly Value[], { source }: Context): Tensor | undefined {
  const [first] = values;
  const isEven = (value: Value): value is Tensor =>
    value.kind === 'tensor' && value.shape.join() === (first as Tensor).shape.join();
  if (!values.every(isEven)) return undefined;
  const made = values.every(isSingle) ? tensor(values.map(({ items }) => items[0])) : stacked(values);
  return { ...made, isSequence: source.language === PYTHON };
}

export function listValue({ entries, at }: NodeOf<'list'>, context: Context): Value {
  const members = membersOf(entries, context);
  const nodes = entries.map(({ value }) => value);
  // Keys that count are indices, as in the columns of pandas.
  const isCounted = members.every(
    ({ key }, k) => key === undefined || Number(key) - Number(members[0].key) === k,
  );
  if (!isCounted || (members[0]?.key !== undefined && !members.every(({ value }) => isSingle(value))))
    return { kind: 'collection', members };
  const values = members.map(({ value }, k) => asNumber(value, nodes[k], context));
  const flaw = nodes.length === values.length && flawIn(nodes, values, context);
  if (flaw) return flaw;
  // C++ may put a second pair of braces around an array.
  if (values.length === 1 && nodes[0]?.kind === 'list' && values[0].kind !== 'tensor') return values[0];
  const isGathering = values.some(
    (value, k) => isArray(value) && /^(name|member|index)$/.test(nodes[k]?.kind),
  );
  const made = isGathering ? undefined : gathered(values, context);
  if (!made) return { kind: 'collection', members };
  return { ...made, isListed: made.items.every(({ isElement }) => !isElement), listedAt: at };
}

export function matrixValue({ rows }: NodeOf<'matrix'>, context: Context): Value {
  const { language } = context.source;
  const grid = rows.map((row) => row.map((node) => placedValue(node, context)));
  const values = grid.flat();
  const flaw = flawIn(rows.flat(), values, context);
  if (flaw) return flaw;
  if (!values.every((value) => value.kind === 'tensor'))
    return unknownFrom(values.map((value) => ({ value })));
  const isListed = values.every((value) => isSingle(value) && !value.items[0].isElement);
  const parts = grid as Tensor[][];
  requireFollowable(parts.flat());
  if (language === FORTRAN || parts.length === 0) return { ...chained(parts.flat()), isListed };
  const lengths = parts.map(({ length }) => length);
  // A row that runs on without `...` is an error in MATLAB, and still says which numbers are meant.
  if (isListed && lengths.some((length) => length !== lengths[0]))
    return { kind: 'collection', members: parts.map((row) => ({ value: { ...chained(row), isListed } })) };
  const made = joined(
    parts
      .map((row) =>
        joined(
          row.map((part) => asMatrix(part, language === JULIA ? 'column' : 'row')),
          1,
        ),
      )
      .map((row) => asMatrix(row, 'row')),
    0,
  );
  const isPlain = made.shape[language === JULIA ? 1 : 0] === 1;
  return { ...made, shape: isPlain ? [made.items.length] : made.shape, isListed };
}

/** The values of a loop's names in each round. */
export function roundsOf(names: readonly string[], over: Node, context: Context): Map<string, Value>[] {
  const callee = over.kind === 'call' && over.callee.kind === 'name' ? over.callee.name : '';
  const columns =
    over.kind === 'call' && /^(enumerate|zip)$/.test(callee)
      ? over.entries.map(({ value }) => elementsOf(valueOf(value, context)))
      : [elementsOf(valueOf(over, context))];
  context.spend(columns[0]?.length ?? 0);
  return (columns[0] ?? []).map((first, k) => {
    const count = callee === 'enumerate' ? [single(whole(k + context.source.language.first))] : [];
    const values =
      columns.length + count.length > 1
        ? [...count, ...columns.map((column) => column[k])]
        : names.length > 1
          ? elementsOf(first)
          : [first];
    return new Map(names.map((name, n) => [name, values[n]]));
  });
}

/** The list of one value for each round. */
export function mappedList(
  rounds: readonly ReadonlyMap<string, Value>[],
  item: Node,
  context: Context,
): Value {
  const values = rounds.map((names) => valueOf(item, withNames(context, names)));
  return gathered(values, context) ?? unknownFrom(values.slice(0, 1).map((value) => ({ value })));
}
