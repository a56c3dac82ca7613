// Assignments to the elements of an array.
import type { Quantity } from '../quantity.js';
import { MATLAB, R } from '../syntax/languages.js';
import type { Node } from '../syntax/tree.js';
import { quoted } from '../unreadable.js';
import { pathOf } from './context.js';
import { contentOf, tapsOf } from './draft.js';
import { typed } from './evaluate.js';
import { isNumeral } from './lists.js';
import type { Program } from './program.js';
import { selectionOf } from './subscripts.js';
import {
  integersOf,
  isArray,
  isSingle,
  isWritten,
  NotFollowed,
  positionsOf,
  type Tensor,
  type Value,
} from './values.js';
import { rootOf, type Variable, type World } from './world.js';

/** No table is set tap by tap past this. */
const MOST_TAPS = 2 ** 13;

/** Sets items by their positions, in this variable and in every other that shares them. */
export function store(
  variable: Variable,
  items: ReadonlyMap<number, Quantity>,
  program: Program,
  world: World,
): void {
  const stored = new Map(
    [...items].map(([position, item]) => [variable.positions?.[position] ?? position, item]),
  );
  for (const name of variable.storage?.names ?? [variable.name]) {
    const own = world.get(name);
    const value = own && contentOf(own);
    if (!own || own.storage !== variable.storage || value?.kind !== 'tensor') continue;
    program.spend(value.items.length / 16);
    const changed = own.positions
      ? value.items.map((item, k) => stored.get(own.positions?.[k] ?? k) ?? item)
      : [...value.items];
    if (!own.positions) for (const [position, item] of stored) changed[position] = item;
    program.change(
      own,
      { value: { ...value, items: changed, isListed: value.isListed && program.loops === 0 } },
      world,
    );
  }
}

function addTap(
  old: Variable,
  indices: number[],
  item: Quantity,
  at: number,
  program: Program,
  world: World,
): void {
  const taps = program.loops > 0 ? [] : tapsOf(old.draft);
  program.spend(taps.length / 16);
  const isSame = (tap: { indices: number[] }) => tap.indices.every((index, k) => index === indices[k]);
  const twice = item.isElement ? -1 : taps.findIndex(isSame);
  if (taps.length > 1 && twice === taps.length - 1) {
    // Starting again from the first tap starts another filter.
    const fresh = { ...old, ...program.variable(old.name, old.value, at, world) };
    return program.replace({ ...fresh, draft: { indices, item, count: 1 } }, world);
  }
  if (twice >= 0 && taps[twice].item.re !== 0 && taps[twice].item.re !== item.re) {
    const reason = `index ${indices.join(', ')} of ${quoted(old.name)} is set twice. Give each tap once`;
    const numbers = [...taps.map((tap) => tap.item.re), item.re];
    return program.change(
      old,
      { value: { kind: 'unknown', at, reason, fault: 'gap', numbers }, isLost: true },
      world,
    );
  }
  const count = (old.draft?.count ?? 0) + 1;
  if (count > MOST_TAPS) return program.lose(old, at, world);
  const start = old.draft ? {} : { at };
  program.change(old, { ...start, draft: { indices, item, count, earlier: old.draft } }, world);
}

/** The array that a target such as `h[1][2]` or `h(1, 2)` belongs to, and all its indices. */
function unfolded(target: Node, world: World): { name?: string; indices: Node[] } {
  if (target.kind === 'call')
    return { name: pathOf(target.callee), indices: target.entries.map(({ value }) => value) };
  if (target.kind !== 'index') return { name: pathOf(target), indices: [] };
  const path = pathOf(target.owner);
  const isNested =
    target.owner.kind === 'index' && !world.get(path ?? '') && target.owner.indices[0]?.kind !== 'text';
  const outer = isNested ? unfolded(target.owner, world) : { name: path, indices: [] };
  return { name: outer.name, indices: [...outer.indices, ...target.indices] };
}

function set(
  old: Variable,
  indices: Node[],
  value: Tensor,
  at: number,
  program: Program,
  world: World,
): void {
  const context = program.contextOf(world);
  const content = contentOf(old);
  const itemAt = (k: number, count: number) => {
    if (value.items.length !== 1 && value.items.length !== count) throw new NotFollowed('sizes differ');
    return value.items[k % value.items.length];
  };
  const isSettled =
    content.kind === 'tensor' &&
    (!old.draft || value.items.length > 1 || indices.some(({ kind }) => kind === 'range'));
  const selection = isSettled ? selectionOf(content, indices, context) : undefined;
  if (selection) {
    const { positions } = selection;
    return store(
      old,
      new Map(positions.map((position, k) => [position, itemAt(k, positions.length)])),
      program,
      world,
    );
  }
  const { language } = program.source;
  const whole = (index: Node) => index.kind === 'range' && !index.start && !index.stop;
  const axes = indices.map((index) =>
    whole(index) ? value.items.map((_, k) => k + language.first) : integersOf(program.evaluate(index, world)),
  );
  let variable = old;
  if (content.kind === 'tensor' && !old.draft) {
    // MATLAB and R make an array longer for an index past its end.
    if ((language !== MATLAB && language !== R) || content.shape.length > 1 || indices.length > 1)
      throw new NotFollowed('outside');
    const draft = content.items.reduce<Variable['draft']>(
      (earlier, item, k) => ({ indices: [k + 1], item, count: k + 1, earlier }),
      undefined,
    );
    variable = { ...old, draft };
  }
  const lengths = axes.map(({ length }) => length);
  const positions = positionsOf(
    lengths,
    axes.map((axis) => axis.map((_, k) => k)),
  );
  for (const position of positions) {
    let rest = position;
    const own = axes
      .toReversed()
      .map((axis) => axis[[rest % axis.length, (rest = Math.floor(rest / axis.length))][0]]);
    addTap(variable, own.toReversed(), itemAt(position, positions.length), at, program, world);
    variable = world.get(old.name) as Variable;
    if (variable.isLost) return;
  }
}

/** False if the target is no element of an array of numbers, but a member of something else. */
export function setElements(target: Node, given: Value, program: Program, world: World): boolean {
  const { name, indices } = unfolded(target, world);
  const known = world.get(name ?? '');
  const content = known && contentOf(known);
  const isKeyed = indices.some(
    (index) => index.kind !== 'range' && program.evaluate(index, world).kind === 'text',
  );
  if (name === undefined || isKeyed || given.kind === 'collection' || given.kind === 'text') return false;
  const isSlice = indices.some((index) => index.kind === 'range' || index.kind === 'comprehension');
  const holdsArrays =
    given.kind === 'unknown'
      ? content?.kind !== 'tensor' && Boolean(given.parts ?? given.numbers)
      : !isSingle(given);
  const isRow =
    content?.kind === 'tensor' && (content.shape.length > indices.length || target.kind === 'call');
  if ((holdsArrays && !isSlice && !isRow) || (content?.kind === 'collection' && !known?.draft)) return false;
  if (program.source.language.hasImplicitLocals && !program.source.language.sharesArrays)
    world.declare(rootOf(name));
  const old = known ?? program.variable(name, { kind: 'unknown' }, target.at, world);
  const value = typed(given, old.declaration?.type ?? '');
  try {
    if (old.isLost) throw new NotFollowed('lost');
    if (value.kind !== 'tensor') throw new NotFollowed('unknown');
    set(old, indices, value, target.at, program, world);
  } catch (error) {
    if (!(error instanceof NotFollowed)) throw error;
    // Before it has a tap, an array loses nothing by having its rows allocated or by being cleared in a loop.
    const isAtConstant =
      indices.every(isNumeral) && !/alloc/.test((value.kind === 'unknown' && value.reason) || '');
    if (!isAtConstant && !old.draft && !isWritten(content) && content?.kind !== 'tensor' && !isArray(value))
      return true;
    if (!known) world.own.set(name, old);
    if (value.kind === 'unknown' && value.fault && !value.numbers) {
      const numbers = content?.kind === 'tensor' ? content.items.map(({ re }) => re) : [];
      program.change(old, { value: { at: target.at, ...value, numbers }, isLost: true }, world);
      return true;
    }
    program.lose(old, target.at, world);
    // A table that goes into an array that is not known is still a table.
    if (isArray(value) || value.kind === 'unknown')
      program.kept.add(program.variable(name, value, target.at, world));
  }
  return true;
}

/** A statement that does not parse, and starts as `h(1) = 0.`, costs that array. */
export function loseElement(at: number, program: Program, world: World): void {
  const text = program.source.text.slice(at, at + 120);
  const name = /^(\w+)\s*[[(]\s*-?\d+\s*[\])]\s*(=|<-)[-+\s]*\d*\./.exec(text)?.[1];
  if (!name) return;
  const old = world.get(name) ?? program.variable(name, { kind: 'unknown' }, at, world);
  const reason = `${quoted(name)} is set by a statement that does not parse. Correct it`;
  program.change(
    old,
    { value: { kind: 'unknown', at, reason, fault: 'slip', numbers: [] }, isLost: true },
    world,
  );
}
