// What is known of a file so far, and how a statement that cannot be followed is recorded.
import { PastLimit } from '../limits.js';
import { quoted, Unreadable } from '../unreadable.js';
import type { Assignment } from './assignments.js';
import type { Context } from './expression.js';
import { cannot } from './values.js';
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
      changed: line,
      problem: new Unreadable(`${quoted(target.name)} is changed here, and ${cause}`, line),
    });
  }
}

export const NOT_FOLLOWED = cannot('whether or how is not clear without running the file').message;

/** The value of the right side, and the variables that went into it. */
export function worked(
  { source = [], line }: Pick<Assignment, 'source' | 'line'>,
  { variables, context }: Program,
) {
  const sources = (variables.used = new Set());
  const value = attempt(() => context.evaluate(source), line);
  variables.used = new Set();
  return { value, sources };
}
