// What one assignment does to the variables. Where that cannot be told, the arrays concerned become unreadable.
import { PastLimit } from '../limits.js';
import type { Quantity } from '../quantity.js';
import { fromColumnMajor, sizeOf } from '../shapes.js';
import { quoted, Unreadable } from '../unreadable.js';
import { combine } from './arithmetic.js';
import type { Assignment } from './assignments.js';
import { type Draft, zeros } from './draft.js';
import type { Context } from './expression.js';
import { retyped } from './functions.js';
import { FORTRAN, NOTATION } from './languages.js';
import { select } from './subscripts.js';
import { holdsTaps, mayHoldTaps } from './suspects.js';
import {
  flattened,
  isGroup,
  isSymbol,
  isWord,
  spelled,
  splitAt,
  splitAtCommas,
  type Token,
} from './tokens.js';
import { cannot, integersOf, isSingle, numbersOf, repeated, tensor, type Value } from './values.js';
import { isArray, type Variable, type Variables } from './variables.js';

export interface Program {
  variables: Variables;
  context: Context;
  notes: string[];
  /** Inside a loop that is being unrolled, where a formula makes the taps. */
  isUnrolling?: boolean;
}

/** The result, or the reason that there is none. */
export function attempt<T>(action: () => T, line: number): T | Unreadable {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Unreadable) || error instanceof PastLimit) throw error;
    return error.line ? error : new Unreadable(error.message, line);
  }
}

/** A later statement changes these variables in a way that is not followed. */
export function spoil(targets: readonly Variable[], line: number, cause: string): void {
  for (const target of targets.filter(({ problem }) => !problem)) {
    const isTable =
      isArray(target) && (target.isWritten ? true : [...target.sources].some(isArray) && 'maybe');
    Object.assign(target, {
      holdsTaps: isTable,
      problem: new Unreadable(`${quoted(target.name)} is changed here, and ${cause}`, line),
    });
  }
}

export const NOT_FOLLOWED = cannot('whether or how is not clear without running the file').message;

function typed(value: Value, declared: Variable['declared']): Value {
  if (value.kind === 'collection')
    return {
      ...value,
      members: value.members.map(({ key, value }) => ({ key, value: typed(value, declared) })),
    };
  if (value.kind !== 'tensor' || !declared) return value;
  if (declared !== 'integer')
    return { ...retyped(value, declared === 'real' ? undefined : declared), isSequence: value.isSequence };
  if (!value.items.every(({ re }) => Number.isInteger(re))) throw cannot('fractions are stored as integers');
  return value;
}

/** The lengths in `[2][4]` or `(0:5)`, where all are known. */
function declaredSize(
  { brackets, line }: Assignment,
  { context }: Program,
): Pick<Variable, 'shape' | 'origin'> {
  const axes = brackets
    .flatMap(({ inner }) => splitAtCommas(inner))
    .map((axis) => splitAt(axis, (token) => isSymbol(token, ':')));
  const bounds = attempt(
    () => axes.map((axis) => axis.map((bound) => integersOf(context.evaluate(bound))[0])),
    line,
  );
  if (bounds instanceof Unreadable || axes.length === 0) return {};
  return {
    shape: bounds.map(([a, b]) => (b === undefined ? a : b - a + 1)),
    origin: bounds.map(([a, b]) => (b === undefined ? context.language.first : a)),
  };
}

function fitted(
  value: Value,
  { name, shape, origin, declared }: Partial<Variable>,
  { context, notes }: Program,
): Value {
  if (value.kind !== 'tensor' || !shape) return typed(value, declared);
  const [size, count] = [sizeOf(shape), value.items.length];
  if (count <= 1 && value.items.every(({ re }) => re === 0))
    return { ...numbersOf(typed(zeros(shape), declared)), origin };
  if (isSingle(value) && context.language === FORTRAN)
    return { ...numbersOf(typed(tensor(repeated(value, size).items, shape), declared)), origin };
  const areParts = count === 2 * size && value.shape.at(-1) === 2;
  if (count > size)
    throw new Unreadable(
      `${quoted(name ?? '')} is declared with ${size} elements and given ${count}. ${areParts ? 'Write complex taps as a + b*I.' : 'Correct the list or the size.'}`,
    );
  if (count < size) notes.push(`${name} is declared with ${size} elements and given ${count}`);
  const isFlat = count === size && value.shape.length === 1;
  const own = isFlat
    ? tensor(context.language.columnMajor ? fromColumnMajor(value.items, shape) : value.items, shape)
    : value;
  return { ...numbersOf(typed(own, declared)), origin };
}

/** The value of the right side, and the variables that went into it. */
function worked({ source = [], line }: Pick<Assignment, 'source' | 'line'>, { variables, context }: Program) {
  const sources = (variables.used = new Set());
  const value = attempt(() => context.evaluate(source), line);
  variables.used = new Set();
  return { value, sources };
}

const hasOwnNumbers = (source: readonly Token[], sources: Set<Variable>, program: Program): boolean =>
  [...sources].some(isArray)
    ? holdsTaps(source, program.context.language)
    : flattened(source).some(
        (token, k, all) =>
          isGroup(token, '[{') ||
          isWord(token, /^(c|ones|rep)$/) ||
          (isGroup(token, '(') &&
            all[k - 1]?.kind !== 'name' &&
            token.inner.some((inner) => isSymbol(inner, ','))) ||
          (isWord(token, /^(asList|of|SVector|vcat)$/) && isGroup(all[k + 1], '(')),
      );

const suspicion = (
  source: readonly Token[],
  sources: Set<Variable>,
  { context }: Program,
): Variable['holdsTaps'] =>
  holdsTaps(source, context.language) ||
  ((mayHoldTaps(source, context.language) ||
    (source.length < 6 && [...sources].some(({ holdsTaps }) => holdsTaps))) &&
    'maybe');

const isAllocation = (source: readonly Token[]): boolean =>
  flattened(source).some(
    (token, k, all) =>
      isWord(token, /^([cm]alloc|undef)$/) ||
      (isWord(token, /^new$/) && k === 0 && isGroup(source.at(-1), '[') && all.length > 2),
  );

function define(assignment: Assignment, program: Program): void {
  const { variables, context } = program;
  const { name, line, source, declared } = assignment;
  const earlier = declared ? undefined : variables.candidates(name).find(variables.isInScope);
  const inherited =
    earlier && context.language.dividesIntegers
      ? { declared: earlier.declared, shape: earlier.shape, origin: earlier.origin }
      : {};
  const facts = declared ? { declared, ...declaredSize(assignment, program) } : inherited;
  if (!source || isAllocation(source)) {
    const size = source &&
      isWord(source[0], /^new$/) && {
        ...declaredSize({ ...assignment, brackets: source.filter((token) => isGroup(token, '[')) }, program),
        declared: source[1].text === 'float' ? ('float32' as const) : ('real' as const),
      };
    variables.add(name, line, { ...facts, ...size });
    return;
  }
  const { value: given, sources } = worked(assignment, program);
  const value =
    given instanceof Unreadable ? given : attempt(() => fitted(given, { name, ...facts }, program), line);
  if (!(value instanceof Unreadable)) {
    const isBlank =
      value.kind === 'tensor' &&
      value.items.every(({ re, im }) => re === 0 && im === 0) &&
      flattened(source).filter(({ kind }) => kind === 'number').length < value.items.length;
    variables.add(name, line, {
      ...facts,
      value,
      sources,
      isWritten: !program.isUnrolling && !isBlank && hasOwnNumbers(source, sources, program),
    });
    return;
  }
  if (earlier && variables.follows(earlier) && context.language !== NOTATION && name !== '')
    spoil([earlier], line, value.message);
  const isComputed =
    [...sources].some((own) => own.isWritten && isArray(own)) ||
    (source.length < 6 &&
      flattened(source).some(
        (token) =>
          token.kind === 'name' &&
          variables.candidates(token.text).some((own) => own.isWritten && isArray(own)),
      ));
  variables.add(name, line, {
    ...facts,
    problem: value,
    sources,
    holdsTaps: suspicion(source, sources, program) || (isComputed && 'maybe'),
  });
}

/** `h = h / 2` and `h *= 2` change each array that `h` may be. */
function update(assignment: Assignment, targets: readonly Variable[], program: Program): void {
  const { variables, context } = program;
  const { name, operator, line } = assignment;
  for (const target of targets.filter(({ problem, value, draft }) => !problem && (value ?? draft))) {
    if (!variables.follows(target) || program.isUnrolling) {
      spoil([target], line, NOT_FOLLOWED);
      continue;
    }
    const outcome = variables.meaning(target, () => {
      const { value, sources } = worked(assignment, program);
      for (const source of sources) if (source !== target) target.sources.add(source);
      if (value instanceof Unreadable || !operator) return value;
      return attempt(
        () =>
          combine(
            operator
              .replace(/^\.?/, /[*/]/.test(operator) && !context.language.first ? '' : '.')
              .replace(/^\.\+$/, '+'),
            numbersOf(variables.valueOf(name, false)),
            numbersOf(value),
            context.language,
          ),
        line,
      );
    });
    if (outcome instanceof Unreadable) spoil([target], line, outcome.message);
    else
      Object.assign(target, {
        value: outcome.kind === 'tensor' ? { ...outcome, origin: target.origin } : outcome,
        draft: undefined,
        isWritten:
          target.isWritten ||
          holdsTaps(assignment.source ?? [], context.language) ||
          (!target.sources.size && mayHoldTaps(assignment.source ?? [], context.language)),
      });
  }
}

function scatter(
  target: Variable,
  assignment: Assignment,
  value: Value,
  { context, variables }: Program,
): void {
  const array = numbersOf(target.value);
  const { positions } = select(array, assignment.brackets, context);
  const { items } = numbersOf(typed(value, target.declared));
  if (items.length !== 1 && items.length !== positions.length)
    throw cannot(`${items.length} numbers are put in ${positions.length} places`);
  variables.spend(array.items.length / 16);
  const changed = [...array.items];
  positions.forEach((position, k) => (changed[position] = items[k % items.length]));
  target.value = { ...array, items: changed };
}

function setTaps(
  target: Variable,
  { name, brackets }: Assignment,
  value: Value,
  isCorrection: boolean,
  program: Program,
): void {
  const subscripts = brackets
    .flatMap(({ inner }) => splitAtCommas(inner))
    .map((subscript) => integersOf(program.context.evaluate(subscript)));
  const keys = subscripts.reduce<string[]>(
    (starts, indices) =>
      starts
        .flatMap((start) => indices.map((index) => (start ? `${start},${index}` : `${index}`)))
        .slice(0, 2 ** 16),
    [''],
  );
  const items: Quantity[] = numbersOf(typed(value, target.declared)).items;
  if (items.length !== 1 && items.length !== keys.length)
    throw cannot(`${items.length} numbers are put in ${keys.length} places`);
  const draft: Draft = (target.draft ??= { taps: new Map(), first: Math.max(1, ...(target.origin ?? [])) });
  const [known] = draft.taps.keys();
  if (subscripts.length > 8 || (known && known.split(',').length !== subscripts.length))
    throw cannot(`${quoted(name)} is set with differing numbers of subscripts`);
  program.variables.spend(keys.length);
  keys.forEach((key, k) => {
    if (draft.taps.has(key) && !isCorrection)
      throw new Unreadable(
        `index ${key} of ${quoted(name)} is set twice. Correct the index, or give each filter its own name.`,
      );
    draft.taps.set(key, items[k % items.length]);
  });
  draft.value = undefined;
}

/** The variable whose elements are set. A blank array of an outer scope is filled anew in each function or branch. */
function receiver({ name, line }: Assignment, { variables }: Program): Variable | undefined {
  const candidates = variables.candidates(name);
  const outer = candidates.find(variables.isInScope);
  const isBlank =
    outer && !outer.isWritten && !outer.problem && !outer.draft && ![...outer.sources].some(isArray);
  if (outer && variables.follows(outer) && candidates.length === 1 && !outer.problem) return outer;
  if (!outer || isBlank || outer.problem)
    return variables.add(name, line, {
      value: isBlank ? outer.value : undefined,
      shape: outer?.shape,
      origin: outer?.origin,
      declared: outer?.declared,
    });
  return undefined;
}

function setElements(assignment: Assignment, program: Program): void {
  const { variables, context } = program;
  const { name, line, brackets, operator, source = [] } = assignment;
  const own: Token[] = [{ ...brackets[0], kind: 'name', text: name, inner: [] }, ...brackets];
  const formula = operator
    ? [
        ...own,
        { ...own[0], kind: 'symbol' as const, text: operator },
        { ...own[0], kind: 'group' as const, text: '(', inner: source },
      ]
    : source;
  const { value, sources } = worked({ source: formula, line }, program);
  const candidates = variables.candidates(name);
  const isCorrection = candidates.some((candidate) => sources.has(candidate));
  const isPart =
    value instanceof Unreadable
      ? holdsTaps(source, context.language)
      : !isSingle(value) &&
        !candidates.some((candidate) => candidate.value?.kind === 'tensor' && isArray(candidate)) &&
        !flattened(brackets).some((token, k, all) => isSymbol(token, ':') && all[k - 1]?.kind === 'number');
  // `bank[2] = [...]` and `H(:, :, 2) = [...]` give an array of its own.
  if (isPart && !isCorrection)
    return define(
      {
        ...assignment,
        name: `${name}[${spelled(flattened(brackets).filter(({ kind }) => kind === 'number' || kind === 'name'))}]`,
        brackets: [],
      },
      program,
    );
  if (
    candidates.some(({ problem, holdsTaps }) => problem && holdsTaps === true) &&
    variables.follows(candidates[0])
  )
    return;
  const target =
    isCorrection && candidates.length > 1 && !variables.isInScope(candidates[0])
      ? undefined
      : receiver(assignment, program);
  if (!target) return spoil(candidates, line, NOT_FOLLOWED);
  const isGrowing = target.value?.kind === 'tensor' && target.value.items.length === 0;
  const problem =
    value instanceof Unreadable
      ? value
      : attempt(
          () =>
            target.value && !isGrowing
              ? scatter(target, assignment, value, program)
              : setTaps(target, assignment, value, isCorrection || !!program.isUnrolling, program),
          line,
        );
  for (const used of sources) if (used !== target) target.sources.add(used);
  const isTap =
    !program.isUnrolling &&
    ![...sources].some(isArray) &&
    flattened(brackets).every(({ kind }) => kind !== 'name');
  if (!problem) target.isWritten ||= isTap;
  else if (isArray(target) && (target.isWritten || target.draft)) spoil([target], line, problem.message);
  else
    Object.assign(target, {
      problem,
      holdsTaps: isTap && (flattened(source).some(({ text }) => /\.\d{3}/.test(text)) || 'maybe'),
    });
}

export function assign(assignment: Assignment, program: Program): void {
  const { name, brackets, declared, operator, source = [] } = assignment;
  if (brackets.length > 0 && !declared) return setElements(assignment, program);
  const targets =
    declared && program.context.language.needsSemicolons && !/let|mut/.test(name)
      ? []
      : program.variables.candidates(name);
  const last = name.replace(/^.*\./, '');
  const mentions =
    targets.length > 0 &&
    flattened(source).some(
      (token, k, all) =>
        token.kind === 'name' &&
        token.text === last &&
        !isSymbol(all[k + 1], '=') &&
        (name !== last || !isSymbol(all[k - 1], '.')) &&
        !(name === 'c' && isGroup(all[k + 1], '(') && !program.context.language.roundSubscripts),
    );
  if ((operator || mentions) && targets.some(({ value, draft, problem }) => value ?? draft ?? problem))
    return update(assignment, targets, program);
  if (operator)
    program.variables.add(name, assignment.line, {
      problem: cannot(`the value of ${quoted(name)} is not in the file`, assignment.line),
      holdsTaps: holdsTaps(source, program.context.language),
    });
  else define(assignment, program);
}
