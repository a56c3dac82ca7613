// A declaration or an assignment that makes a new variable.
import { fromColumnMajor, sizeOf } from '../shapes.js';
import { quoted, Unreadable } from '../unreadable.js';
import type { Assignment } from './assignments.js';
import { zeros } from './draft.js';
import { retyped } from './functions.js';
import { FORTRAN, NOTATION } from './languages.js';
import { attempt, type Program, spoil, worked } from './program.js';
import { holdsTaps, mayHoldTaps } from './suspects.js';
import { flattened, isGroup, isSymbol, isWord, splitAt, splitAtCommas, type Token } from './tokens.js';
import { cannot, integersOf, isSingle, numbersOf, repeated, tensor, type Value } from './values.js';
import { isArray, type Variable } from './variables.js';

export function typed(value: Value, declared: Variable['declared']): Value {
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

export function define(assignment: Assignment, program: Program): void {
  const { variables, context } = program;
  const { name, line, source, declared } = assignment;
  const earlier = declared ? undefined : variables.candidates(name).find(variables.isInScope);
  const inherited =
    earlier && context.language.dividesIntegers
      ? { declared: earlier.declared, shape: earlier.shape, origin: earlier.origin }
      : {};
  const facts = declared
    ? { declared, isConstant: assignment.isConstant, ...declaredSize(assignment, program) }
    : inherited;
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
