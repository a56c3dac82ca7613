// `h.append(x)`, `reverse!(h)` and `memcpy(g, h, n)` change an array with no assignment.
import { called, named, type Node, type NodeOf, partsOf, wordOf } from '../syntax/tree.js';
import { give } from './assign.js';
import { pathOf } from './context.js';
import { contentOf } from './draft.js';
import { store } from './elements.js';
import { placedValue } from './lists.js';
import type { Program } from './program.js';
import { surveyOf } from './survey.js';
import { chained, isArray, isSingle, isWritten, tensor, UNKNOWN } from './values.js';
import type { Variable, World } from './world.js';

const CHANGERS =
  /^(?!copy).*(reverse|flip|sort|swap|negat|rotate|shuffle|fill|resize)(?!.*copy)|^(mem(cpy|set|move)|insert|pop|remove|erase|clear|shift|unshift|splice|transform|deleteat|[lr]mul|[lr]div)$|[a-z][_!]$/i;

const APPENDS = /^(append|extend|push|push_back|emplace_back|add|addrange)!?$/i;

/** The variable that an argument such as `h`, `&h[0]` or `h.begin()` points into. */
function variableIn(node: Node | undefined, world: World): Variable | undefined {
  if (!node || node.kind === 'number') return undefined;
  const [first, second] = partsOf(node);
  const isFree = node.kind === 'call' && first.kind === 'name';
  if (isFree && !/^(begin|data)$/.test(first.name)) return undefined;
  return world.get(pathOf(node) ?? '') ?? variableIn(isFree ? second : first, world);
}

const statementsOf = (node: Node): Node[] =>
  node.kind === 'block' ? node.statements.flatMap(statementsOf) : [node];

/** The body of a loop of unknown length that does nothing but `g[i] = h[i]` copies whole tables. False for any other. */
export function copiesTables(body: Node, program: Program, world: World): boolean {
  const elementOf = (node: Node) =>
    node.kind === 'index' && node.indices.length === 1 && node.indices[0].kind === 'name'
      ? { array: pathOf(node.owner) ?? '', index: node.indices[0].name }
      : undefined;
  const { lookup } = program.contextOf(world);
  const statements = statementsOf(body);
  const copies = statements.flatMap((node) => {
    const [to, from] =
      node.kind === 'assign' && !node.operator ? [node.target, node.value].map(elementOf) : [];
    const value = from && lookup(from.array);
    return to?.array && to.index === from?.index && isWritten(value) && to.array !== from.array
      ? { name: to.array, value, at: node.at }
      : [];
  });
  if (copies.length === 0 || copies.length < statements.length) return false;
  for (const { name, value, at } of copies)
    give(named(name, at), tensor([...value.items], value.shape), called('copy', [], at), program, world);
  return true;
}

/** False if the call changes no variable. */
export function changeInPlace(
  { callee, entries, at }: NodeOf<'call'>,
  program: Program,
  world: World,
): boolean {
  const verb = wordOf(callee) ?? '';
  const owner = callee.kind === 'member' && world.get(pathOf(callee.owner) ?? '');
  const nodes = [...(owner ? [callee.owner] : []), ...entries.map(({ value }) => value)];
  const context = program.contextOf(world);
  if (/^(memcpy|memmove|copy|copy_n|arraycopy|Copy)$/.test(verb) && !owner) {
    const isTargetFirst = verb.startsWith('mem') || nodes.length === 2;
    const arrays = nodes.filter((node) => node.kind !== 'number');
    const [source, target] = isTargetFirst
      ? [nodes[1], nodes[0]]
      : [nodes[0], verb.startsWith('copy') ? nodes.at(-1) : arrays[1]];
    const [from, to] = [variableIn(source, world), variableIn(target, world)];
    const value = from && contentOf(from);
    if (!to) return false;
    give(
      named(to.name, at),
      isArray(value) && source.kind !== 'binary' ? tensor([...value.items]) : UNKNOWN,
      called('copy', [], at),
      program,
      world,
    );
    return true;
  }
  const path = callee.kind === 'member' ? pathOf(callee.owner) : undefined;
  const given = entries.map(({ value }) => value);
  const isTap = (node: Node) => surveyOf({ kind: 'call', at, callee, entries: [{ value: node }] }).writesTaps;
  // `set(0, 0.48)`, whose index may be wrapped in a type of its own.
  if (
    /^(set|put)/i.test(verb) &&
    given.length === 2 &&
    given[0].kind !== 'text' &&
    (isTap(given[1]) || world.get(path ?? verb)?.draft)
  ) {
    const index = given[0].kind === 'call' ? (given[0].entries.at(-1)?.value ?? given[0]) : given[0];
    const value = placedValue(given[1], context);
    if (isSingle(value))
      give(
        { kind: 'index', at, owner: named(path ?? verb, at), indices: [index] },
        value,
        given[1],
        program,
        world,
      );
    return isSingle(value);
  }
  // A member may be declared in another file.
  if (
    path &&
    !owner &&
    APPENDS.test(verb) &&
    given.length === 1 &&
    isTap(given[0]) &&
    isSingle(placedValue(given[0], context))
  ) {
    program.replace(program.variable(path, UNKNOWN, at, world), world);
    return changeInPlace({ kind: 'call', callee, entries, at }, program, world);
  }
  const subject = variableIn(nodes[0], world);
  if (!subject) return false;
  if (verb === 'clear' && owner) {
    program.replace(
      { ...program.variable(subject.name, tensor([]), at, world), declaration: subject.declaration },
      world,
    );
    return true;
  }
  const content = contentOf(subject);
  const self = named(subject.name, at);
  if (APPENDS.test(verb) && (owner || verb.endsWith('!'))) {
    const added = nodes.slice(1).map((node) => placedValue(node, context));
    const isFlat = added.every(
      (value) => isSingle(value) || (isArray(value) && /extend|range|append!/i.test(verb)),
    );
    if (
      !isFlat &&
      !(added.length === 1 && added[0].kind === 'unknown' && !added[0].parts && isWritten(content))
    )
      return false;
    const start = content.kind === 'tensor' ? [content] : subject.isLost ? undefined : [];
    if (start && added.every((value) => value.kind === 'tensor'))
      program.change(
        subject,
        {
          value: {
            ...chained([...start, ...added]),
            isSequence: content.kind === 'tensor' && content.isSequence,
          },
        },
        world,
      );
    else program.lose(subject, at, world);
    return true;
  }
  if (!isWritten(content) || /\bconst(expr)?\b/.test(subject.declaration?.type ?? '')) return false;
  const isWhole = nodes.slice(1).every((node) => variableIn(node, world) === subject);
  const name =
    /^reverse!?$/i.test(verb) && isWhole
      ? 'reverse'
      : /normali[sz]e|scal(e|!)?$/i.test(verb)
        ? 'normalize'
        : undefined;
  const value = name && program.evaluate(called(name, [self], at), world);
  if (value && value.kind === 'tensor') store(subject, new Map(value.items.entries()), program, world);
  else if (
    CHANGERS.test(verb) &&
    nodes.slice(1).every((node) => node.kind !== 'name' || !world.get(node.name)?.declaration?.isReference)
  )
    program.lose(subject, at, world);
  else return false;
  return true;
}
