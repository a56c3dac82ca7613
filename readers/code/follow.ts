// Follows the statements of a file, so far as they are constant. Each function is followed once, where it is defined.
// A branch that writes a table is a path of its own, which goes on through the statements after it.
import { assignment, block, type Branch, named, type Node, type NodeOf, wordOf } from '../syntax/tree.js';
import { assign, declare } from './assign.js';
import { pathOf, type Source } from './context.js';
import { contentOf } from './draft.js';
import { loseElement, store } from './elements.js';
import { truthOf } from './evaluate.js';
import { changeInPlace, copiesTables } from './in-place.js';
import { placedValue, roundsOf } from './lists.js';
import { Program } from './program.js';
import { labelOf, surveyOf } from './survey.js';
import { mergeUncertain } from './uncertain.js';
import { isArray, isSingle, isWritten, NotFollowed, UNKNOWN, unknownFrom, type Value } from './values.js';
import { rootOf, type Variable, World } from './world.js';

/** The rounds of a loop that is unrolled, alone and inside another. */
const MOST_ROUNDS = [4096, 64];

const keepAll = (worlds: readonly World[], program: Program): void =>
  worlds.forEach(({ own }) => own.forEach((variable) => program.kept.add(variable)));

/** Code that may or may not run, or runs an unknown number of times. */
function perhaps(body: Node, names: readonly string[], program: Program, world: World): void {
  const trial = world.branch();
  for (const name of names) trial.own.set(name, program.variable(name, UNKNOWN, body.at, trial));
  keepAll(follow(body, program, trial), program);
  mergeUncertain(trial, body.at, program, world);
}

function followBlock(statements: readonly Node[], program: Program, world: World): World[] {
  const paths: World[] = [];
  const differs = (path: World | undefined, names: Set<string>): boolean =>
    path !== undefined &&
    path !== world &&
    ([...path.own.keys()].some((name) => names.has(rootOf(name))) || differs(path.parent, names));
  for (const statement of statements) {
    program.spend(paths.length / 4);
    // What does not touch a path's own variables is followed once, and the path sees the result.
    for (const path of statement.kind === 'scope' ? [] : paths)
      if (!path.ending && differs(path, surveyOf(statement).names))
        keepAll(follow(statement, program, path), program);
    for (const path of follow(statement, program, world)) paths.push(path);
    if (world.ending) break;
  }
  return paths;
}

function followChoice({ branches }: NodeOf<'choice'>, program: Program, world: World): World[] {
  const context = program.contextOf(world);
  const writesTaps = ({ body }: Branch) => {
    const survey = surveyOf(body);
    return survey.writesTaps || survey.copied.some((name) => isWritten(context.lookup(name)));
  };
  const mayPart = program.loops === 0 && !world.isSettled;
  const paths: World[] = [];
  const apart = mayPart ? branches.filter(writesTaps) : [];
  for (const { test, body } of apart) {
    const path = world.branch(labelOf(test) ?? (branches.length > 1 && !test ? 'else' : undefined));
    if (
      test?.kind === 'binary' &&
      test.operator === '==' &&
      test.left.kind === 'name' &&
      /^(number|text)$/.test(test.right.kind)
    )
      path.own.set(
        test.left.name,
        program.variable(test.left.name, program.evaluate(test.right, world), test.at, path),
      );
    paths.push(...follow(body, program, path), path);
  }
  for (const path of paths) path.isSettled = true;
  let isCertain = true;
  for (const branch of branches) {
    const truth = truthOf(branch.test, context);
    if (truth === false) continue;
    isCertain &&= truth === true;
    if (isCertain && !apart.includes(branch)) paths.push(...follow(branch.body, program, world));
    else if (program.loops > 0 || !writesTaps(branch)) perhaps(branch.body, [], program, world);
    if (truth) break;
  }
  return paths;
}

/** Unrolls a loop whose rounds are known, if it mentions a table. `next` starts a round, and says if there is one. */
function unrolled(
  node: NodeOf<'each' | 'while'>,
  next: (trial: World, round: number) => boolean,
  program: Program,
  world: World,
): boolean {
  const context = program.contextOf(world);
  const survey = surveyOf(node);
  const mentionsTable =
    survey.writesTaps ||
    [...survey.names].some(
      (name) => isWritten(context.lookup(name)) || context.lookup(name)?.kind === 'collection',
    );
  const most = MOST_ROUNDS[program.loops];
  if (!most || !mentionsTable || !program.mayUnroll()) return false;
  const trial = world.branch();
  program.loops++;
  try {
    for (let round = 0; trial.ending !== 'break' && next(trial, round); round++) {
      if (round >= most || !program.mayUnroll()) return false;
      follow(node.body, program, trial);
      if (trial.ending === 'return') return false;
      if (trial.ending === 'continue') trial.ending = undefined;
    }
  } catch (error) {
    if (!(error instanceof NotFollowed)) throw error;
    return false;
  } finally {
    program.loops--;
  }
  trial.own.forEach((variable, name) => world.own.set(name, variable));
  return true;
}

function followEach(node: NodeOf<'each'>, program: Program, world: World): void {
  const { names, over, body, at, writesBack } = node;
  const array = writesBack
    ? [...surveyOf(over).names].find((name) =>
        isArray(world.get(name) && contentOf(world.get(name) as Variable)),
      )
    : undefined;
  let rounds: Map<string, Value>[] | undefined;
  const next = (trial: World, round: number) => {
    rounds ??= roundsOf(names, over, program.contextOf(trial));
    const [last, variable] = [trial.get(names[0])?.value, trial.get(array ?? '')];
    if (round > 0 && variable && last) {
      if (!isSingle(last) || names.length > 1) throw new NotFollowed('an element is not known');
      store(variable, new Map([[round - 1, last.items[0]]]), program, trial);
    }
    rounds[round]?.forEach((value, name) =>
      trial.own.set(name, program.variable(name, value ?? UNKNOWN, at, trial)),
    );
    return round < rounds.length;
  };
  if (over.kind !== 'range')
    program.kept.add({
      ...program.variable('', program.evaluate(over, world), over.at, world),
      isLoose: true,
    });
  if (unrolled(node, next, program, world)) return names.forEach((name) => world.own.delete(name));
  if (array) program.lose(world.get(array) as Variable, at, world);
  if (!copiesTables(body, program, world)) perhaps(body, names, program, world);
}

function followWhile(node: NodeOf<'while'>, program: Program, world: World): void {
  const { test, update, body } = node;
  const next = (trial: World, round: number) => {
    if (round > 0 && update) follow(update, program, trial);
    const truth = test && truthOf(test, program.contextOf(trial));
    if (truth === undefined) throw new NotFollowed('the length of a loop is not known');
    return truth;
  };
  if (!unrolled(node, next, program, world) && !copiesTables(body, program, world))
    perhaps(body, surveyOf(node).counters, program, world);
}

/** With its last statement changed, or that of each of its branches. */
function ending(node: Node, change: (last: Node) => Node): Node {
  if (node.kind === 'choice')
    return { ...node, branches: node.branches.map((own) => ({ ...own, body: ending(own.body, change) })) };
  if (node.kind !== 'block')
    return /^(assign|declare|leave|each|while|scope|macro)$/.test(node.kind) ? node : change(node);
  const last = node.statements.at(-1);
  return last ? block(node.statements.with(-1, ending(last, change)), node.at) : node;
}

function followScope({ name, parameters, body, at }: NodeOf<'scope'>, program: Program, world: World): void {
  const { hasImplicitLocals, grammar } = program.source.language;
  const inner = world.branch(
    /^(__init__|constructor)$/.test(name ?? '') ? undefined : name,
    new Set(parameters),
  );
  for (const own of parameters ?? []) inner.own.set(own, program.variable(own, UNKNOWN, at, inner));
  const returnsLast = parameters && (/^(r|rust|julia)$/.test(grammar) || body.kind !== 'block');
  const { loops } = program;
  program.loops = 0;
  keepAll(
    follow(
      returnsLast ? ending(body, (value) => ({ kind: 'leave', at: value.at, how: 'return', value })) : body,
      program,
      inner,
    ),
    program,
  );
  program.loops = loops;
  inner.own.forEach((variable, own) => {
    const outer = world.get(own);
    const isLocal = parameters
      ? inner.locals?.has(rootOf(own)) || (hasImplicitLocals && !outer)
      : outer !== undefined && inner.locals?.has(own);
    // What a function does to an array that is no table yet says nothing about the next function.
    if (
      isLocal ||
      (parameters &&
        !isWritten(outer && contentOf(outer)) &&
        !isWritten(contentOf(variable)) &&
        !isSingle(variable.value))
    )
      program.kept.add(variable);
    else if (outer?.defined === variable.defined) world.own.set(own, variable);
    else program.replace(variable, world);
  });
}

/** Returns the paths that have parted from `world`. */
function follow(node: Node, program: Program, world: World): World[] {
  const { at } = node;
  const value =
    node.kind === 'assign' || node.kind === 'declare' || node.kind === 'leave' ? node.value : undefined;
  if (value?.kind === 'scope' && node.kind !== 'leave')
    return follow(
      { ...value, name: node.kind === 'assign' ? wordOf(node.target) : (node as NodeOf<'declare'>).name },
      program,
      world,
    );
  if (value?.kind === 'choice' && surveyOf(value).writesTaps) {
    if (node.kind === 'declare') declare({ ...node, value: undefined }, program, world);
    return follow(
      ending(value, (last) =>
        node.kind === 'declare' ? assignment(named(node.name, at), last) : ({ ...node, value: last } as Node),
      ),
      program,
      world,
    );
  }
  switch (node.kind) {
    case 'block':
      return followBlock(node.statements, program, world);
    case 'choice':
      return followChoice(node, program, world);
    case 'each':
      followEach(node, program, world);
      break;
    case 'while':
      followWhile(node, program, world);
      break;
    case 'scope':
      followScope(node, program, world);
      break;
    case 'assign':
      assign(node, program, world);
      break;
    case 'declare':
      declare(node, program, world);
      break;
    case 'macro': {
      const own = node.parameters ? UNKNOWN : placedValue(node.body, program.contextOf(world));
      program.replace({ ...program.variable(node.name, own, at, world), macro: node }, world);
      break;
    }
    case 'leave':
      if (value && !world.get(pathOf(value) ?? ''))
        program.kept.add(program.variable('', program.evaluate(value, world), value.at, world));
      if (world.parent) world.ending = node.how;
      break;
    default:
      if (node.kind === 'broken' || node.kind === 'other') loseElement(at, program, world);
      if (node.kind === 'call' && changeInPlace(node, program, world)) break;
      program.kept.add({ ...program.variable('', program.evaluate(node, world), at, world), isLoose: true });
  }
  return [];
}

function enter(node: Node, world: World, program: Program): Value {
  if (node.kind === 'assign') return assign(node, program, world);
  if (node.kind === 'choice' && node.branches.every(({ body }) => body.kind !== 'block'))
    return unknownFrom(
      node.branches.map(({ test, body }) => ({ key: labelOf(test), value: program.evaluate(body, world) })),
    );
  keepAll(follow(node, program, world), program);
  return UNKNOWN;
}

/** Every variable of the file that may hold a table, as it stood when it went out of use. */
export function variablesOf(tree: Node, source: Source): Variable[] {
  const [program, world] = [new Program(source, enter), new World()];
  keepAll([world, ...follow(tree, program, world)], program);
  return [...program.kept].sort((a, b) => a.defined - b.defined);
}
