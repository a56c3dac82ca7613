// What one assignment does to the variables. Where that cannot be told, the arrays concerned become unreadable.
import { quoted, Unreadable } from '../unreadable.js';
import { combine } from './arithmetic.js';
import type { Assignment } from './assignments.js';
import { define } from './define.js';
import { setElements } from './elements.js';
import { attempt, NOT_FOLLOWED, type Program, spoil, worked } from './program.js';
import { holdsTaps, mayHoldTaps } from './suspects.js';
import { flattened, isGroup, isSymbol } from './tokens.js';
import { cannot, numbersOf } from './values.js';
import type { Variable } from './variables.js';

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
          combine(operator, numbersOf(variables.valueOf(name, false)), numbersOf(value), context.language),
        line,
      );
    });
    if (outcome instanceof Unreadable) spoil([target], line, outcome.message);
    else
      Object.assign(target, {
        value: outcome.kind === 'tensor' ? { ...outcome, origin: target.origin } : outcome,
        draft: undefined,
        changed: line,
        isWritten:
          target.isWritten ||
          holdsTaps(assignment.source ?? [], context.language) ||
          (!target.sources.size && mayHoldTaps(assignment.source ?? [], context.language)),
      });
  }
}

export function assign(assignment: Assignment, program: Program): void {
  const { name, brackets, declared, operator, source = [] } = assignment;
  if (brackets.length > 0 && !declared) return setElements(assignment, program);
  const targets =
    declared && program.context.language.needsSemicolons ? [] : program.variables.candidates(name);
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
