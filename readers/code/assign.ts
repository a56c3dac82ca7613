// Assignments to a name, and declarations.
import { sizeOf } from '../shapes.js';
import { C, FORTRAN, NOTATION, PYTHON } from '../syntax/languages.js';
import { binary, type Declaration, type Node, type NodeOf, wordOf } from '../syntax/tree.js';
import { quoted } from '../unreadable.js';
import { pathOf } from './context.js';
import { contentOf } from './draft.js';
import { setElements, store } from './elements.js';
import { typed } from './evaluate.js';
import { elementsOf, placedValue } from './lists.js';
import type { Program } from './program.js';
import { isShuffled, relationOf } from './relation.js';
import { selectionOf } from './subscripts.js';
import { surveyOf } from './survey.js';
import {
  isArray,
  isSingle,
  isWritten,
  mapped,
  repeated,
  single,
  type Tensor,
  tensor,
  UNKNOWN,
  type Value,
} from './values.js';
import { rootOf, type Variable, type World } from './world.js';

/** These make something else of a filter, or wrap it. Any other function may give its final form. */
const USES = /outer|kron|conv|sampl|pad|fft|tile|rep|cell|stack|cat|diag|expand|toeplitz|circ|struct|^[A-Z]/;

/** The first index and the length of each declared axis, where all are known. */
function extentsOf(
  axes: readonly (Node | undefined)[],
  program: Program,
  world: World,
): { origin: number[]; shape: number[] } {
  const number = (node: Node | undefined) => {
    const value = node && program.evaluate(node, world);
    return value && isSingle(value) ? value.items[0].re : NaN;
  };
  const { first } = program.source.language;
  const origin = axes.map((axis) => (axis?.kind === 'range' ? number(axis.start) : first));
  return {
    origin,
    shape: axes.map((axis, k) => (axis?.kind === 'range' ? number(axis.stop) - origin[k] + 1 : number(axis))),
  };
}

/** The value as a declared variable holds it. */
function fitted(
  given: Value,
  { name, type = '', axes = [] }: Declaration,
  at: number,
  program: Program,
  world: World,
): Value {
  const value = typed(given, type);
  if (value.kind !== 'tensor' || axes.length === 0) return value;
  const { origin, shape } = extentsOf(axes, program, world);
  const [size, count] = [sizeOf(shape), value.items.length];
  const isFortran = program.source.language === FORTRAN;
  const placed = { ...value, origin: origin.some(Number.isNaN) ? undefined : origin };
  // One number fills an array of Fortran, and `{0}` one of C.
  if (count === 1 && size > 1 && size <= 2 ** 14 && (isFortran || value.items[0].re === 0))
    return {
      ...mapped(tensor(repeated(value, size).items, shape), (item) => ({ ...item, place: undefined })),
      origin: placed.origin,
    };
  if (count > size && !isFortran && value.shape.length === 1) {
    const reason = `${quoted(name)} is declared with ${size} elements and given ${count}. Correct one or the other`;
    return { kind: 'unknown', at, reason, fault: 'gap', numbers: value.items.map(({ re }) => re) };
  }
  if (count < size && shape.length === 1) return { ...placed, declaredSize: size };
  if (count !== size || value.shape.length > 1 || shape.length === 1) return placed;
  return isFortran ? { ...value, shape: shape.toReversed() } : { ...placed, shape };
}

/** The storage that `node` stands in, if the language lets a second name share it. */
function sharing(
  node: Node,
  value: Value,
  isReference: boolean,
  program: Program,
  world: World,
): Pick<Variable, 'storage' | 'positions'> {
  const { language } = program.source;
  const isView =
    node.kind === 'index' &&
    value.kind === 'tensor' &&
    !value.isSequence &&
    (language === PYTHON || language.grammar === 'go');
  const source = world.get(pathOf(isView ? node.owner : node) ?? '');
  if (!source || !isArray(value) || value.isCopied || !(language.sharesArrays || isReference)) return {};
  // The variable is changed in place, since every path that sees it must see its storage.
  const storage = (source.storage ??= { names: new Set([source.name]) });
  if (!isView) return { storage, positions: source.positions };
  if (!node.indices.every((index) => index.kind === 'range' || index.kind === 'number')) return {};
  const chosen = selectionOf(contentOf(source) as Tensor, node.indices, program.contextOf(world))?.positions;
  return { storage, positions: chosen?.map((position) => source.positions?.[position] ?? position) };
}

function bind(
  name: string,
  given: Value,
  node: Node,
  at: number,
  program: Program,
  world: World,
  declaration?: Declaration,
): void {
  const { language } = program.source;
  const old = declaration ? undefined : world.get(name);
  const declared = declaration ?? old?.declaration;
  const value =
    declared && (declaration || !language.sharesArrays) ? fitted(given, declared, at, program, world) : given;
  if (declaration || language.hasImplicitLocals) world.declare(rootOf(name));
  const isReference = language === C && (declared?.isReference ?? false);
  const shared = sharing(node, value, isReference, program, world);
  shared.storage?.names.add(name);
  const before = old && contentOf(old);
  if (old && isWritten(before) && surveyOf(node).names.has(rootOf(name))) {
    const isSameSize = isArray(value) && value.items.length === before.items.length;
    const isReordered = isSameSize && value.items.some(({ place }, k) => place !== before.items[k].place);
    if (
      isArray(value) &&
      (relationOf(value, before) || (isSameSize && !(isReordered && isShuffled(value, before))))
    )
      return program.change(old, { value, storage: undefined, positions: undefined, ...shared }, world);
    const isUsed = node.kind !== 'call' || USES.test(wordOf(node.callee) ?? '');
    if (value.kind === 'unknown' && !isUsed) return program.lose(old, at, world);
  }
  program.replace({ ...program.variable(name, value, at, world), declaration: declared, ...shared }, world);
}

export function declare(node: NodeOf<'declare'>, program: Program, world: World): void {
  const { name, at, value } = node;
  // Fortran may declare the type and the axes of one name apart.
  const earlier = program.source.language === FORTRAN ? world.own.get(name)?.declaration : undefined;
  const declaration = { ...node, axes: node.axes ?? earlier?.axes };
  const given = value ? placedValue(value, program.contextOf(world)) : UNKNOWN;
  bind(name, given, value ?? node, at, program, world, declaration);
}

/** Gives `value`, which `node` yielded, to any kind of target. */
export function give(target: Node, value: Value, node: Node, program: Program, world: World): void {
  const { language } = program.source;
  const targets =
    target.kind === 'list'
      ? target.entries.map((entry) => entry.value)
      : target.kind === 'matrix'
        ? target.rows.flat()
        : undefined;
  if (targets) {
    const values = value.kind === 'collection' || isArray(value) ? elementsOf(value) : [];
    if (values.length !== targets.length) program.kept.add(program.variable('', value, node.at, world));
    const isPaired = node.kind === 'list' && node.entries.length === targets.length;
    targets.forEach((own, k) => {
      const part = values.length === targets.length ? values[k] : UNKNOWN;
      const item = isPaired && isSingle(part) ? single({ ...part.items[0], isElement: undefined }) : part;
      give(own, item, isPaired ? node.entries[k].value : node, program, world);
    });
    return;
  }
  const isElement = target.kind === 'index' || (target.kind === 'call' && language.roundSubscripts);
  if (isElement && setElements(target, value, program, world)) return;
  const owner =
    target.kind === 'call'
      ? pathOf(target.callee)
      : target.kind === 'index'
        ? pathOf(target.owner)
        : wordOf(target);
  // R's `names(h) <- ...` changes no number.
  if (target.kind === 'call' && !language.roundSubscripts && language !== NOTATION) return;
  const name = pathOf(target) ?? (owner && isElement ? `${owner}[]` : (owner ?? ''));
  bind(name, value, node, target.at, program, world);
}

export function assign(node: NodeOf<'assign'>, program: Program, world: World): Value {
  const { target, operator } = node;
  const source = operator ? binary(operator, target, node.value) : node.value;
  if (source.kind === 'call' && wordOf(source.callee) === 'allocate' && target.kind !== 'call') {
    const name = pathOf(target) ?? '';
    const declaration = {
      ...world.get(name)?.declaration,
      name,
      axes: source.entries.map(({ value }) => value),
    };
    program.replace(
      {
        ...program.variable(name, { kind: 'unknown', reason: 'it is not set' }, node.at, world),
        declaration,
      },
      world,
    );
    return UNKNOWN;
  }
  const context = program.contextOf(world);
  const value = program.loops > 0 ? program.evaluate(source, world) : placedValue(source, context);
  const old = world.get(pathOf(target) ?? '');
  const before = old && contentOf(old);
  // `h *= 2` changes the array itself, and so every name for it.
  if (
    operator &&
    old?.storage &&
    isArray(before) &&
    isArray(value) &&
    value.items.length === before.items.length
  )
    store(old, new Map(value.items.entries()), program, world);
  else if (operator && old && isWritten(before) && value.kind !== 'tensor') program.lose(old, node.at, world);
  else give(target, value, source.kind === 'assign' ? source.target : source, program, world);
  return value;
}
