// An assignment to some elements of an array.
import type { Quantity } from '../quantity.js';
import { quoted, Unreadable } from '../unreadable.js';
import type { Assignment } from './assignments.js';
import { define, typed } from './define.js';
import type { Draft } from './draft.js';
import { attempt, NOT_FOLLOWED, type Program, spoil, worked } from './program.js';
import { select } from './subscripts.js';
import { holdsTaps, isLong, mayHoldTaps } from './suspects.js';
import { flattened, isSymbol, spelled, splitAtCommas, type Token } from './tokens.js';
import { cannot, integersOf, isSingle, numbersOf, type Value } from './values.js';
import { isArray, type Variable } from './variables.js';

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

export function setElements(assignment: Assignment, program: Program): void {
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
  const isTap =
    !program.isUnrolling &&
    ![...sources].some(isArray) &&
    flattened(brackets).every(({ kind }) => kind !== 'name');
  const [latest] = candidates;
  if (latest?.problem && latest.holdsTaps && latest.changed && variables.isInScope(latest)) {
    // One element could not be read, and a tap beside it shows that this is a filter.
    if (isTap && !(value instanceof Unreadable) && mayHoldTaps(source, context.language))
      latest.holdsTaps = true;
    return;
  }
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
  target.changed = line;
  for (const used of sources) if (used !== target) target.sources.add(used);
  if (!problem) target.isWritten ||= isTap;
  else if (isArray(target) && (target.isWritten || target.draft)) spoil([target], line, problem.message);
  else
    Object.assign(target, {
      problem,
      holdsTaps:
        isTap &&
        ((source.some(isLong) && !source.some((token) => isSymbol(token, '*'))) ||
          ((mayHoldTaps(source, context.language) ||
            !source.some((token) => token.kind === 'group' || isSymbol(token, '*'))) &&
            'maybe')),
    });
}
