// The variables of a file. A name that is set again makes a new one, so that no table is lost.
import { PastLimit, READ_LIMITS, SAVE_ALONE } from '../limits.js';
import type { Quantity } from '../quantity.js';
import { quoted, Unreadable } from '../unreadable.js';
import { type Draft, finished } from './draft.js';
import type { Names } from './expression.js';
import { cannot, type Value } from './values.js';

/** A `unit` is a function, whose variables are its own. Whether a `branch` runs, or how often, is not known. */
export interface Block {
  kind: 'unit' | 'branch';
  /** The name of the function or of the case. */
  label?: string;
}

export interface Variable {
  name: string;
  line: number;
  /** The line that last changed it. */
  changed?: number;
  scope: readonly Block[];
  /** Neither is there for a variable whose value is not known. */
  value?: Value;
  draft?: Draft;
  /** The lengths and first indices that were declared. */
  shape?: number[];
  origin?: number[];
  declared?: Quantity['type'] | 'integer' | 'real';
  isConstant?: boolean;
  /** Its numbers stand in the file, and are not only worked out from other arrays. */
  isWritten?: boolean;
  /** The variables that it was made from. */
  sources: Set<Variable>;
  /** Why its value is not known. */
  problem?: Unreadable;
  /** It holds taps, so that its problem stops the file. With `maybe` it is only remarked on. */
  holdsTaps?: boolean | 'maybe';
  /** A macro for several entries, or for a sum with no brackets around it. */
  macro?: 'list' | 'loose';
}

const MOST_WORK = 16 * READ_LIMITS.numbers;

const startsWith = (scope: readonly Block[], start: readonly Block[]): boolean =>
  start.every((block, k) => scope[k] === block);

export const isArray = ({ value, draft }: Variable): boolean =>
  draft
    ? draft.taps.size > 0
    : value?.kind === 'collection' || (value?.kind === 'tensor' && value.items.length > 1);

export class Variables implements Names {
  readonly all: Variable[] = [];
  scope: readonly Block[] = [];
  /** What has been looked up since it was last replaced. */
  used = new Set<Variable>();
  work = 0;
  private readonly byName = new Map<string, Variable[]>();

  add(name: string, line: number, facts: Partial<Variable> = {}): Variable {
    const variable = { name, line, scope: this.scope, sources: new Set<Variable>(), ...facts };
    this.all.push(variable);
    if (!this.byName.get(name)?.push(variable)) this.byName.set(name, [variable]);
    return variable;
  }

  /** The variables that a name may mean here, latest first: those of branches that have ended, then the one in scope. */
  candidates(name: string): Variable[] {
    const found: Variable[] = [];
    const named = this.byName.get(name) ?? [];
    for (let k = named.length - 1; k >= 0; k--) {
      this.spend(1);
      const variable = named[k];
      if (this.isInScope(variable)) return [...found, variable];
      if (variable.scope.every((block, depth) => block.kind !== 'unit' || this.scope[depth] === block))
        found.push(variable);
    }
    return found;
  }

  isInScope = ({ scope }: Variable): boolean => startsWith(this.scope, scope);

  /** Whether this place is reached whenever the variable's is. */
  follows = ({ scope }: Variable): boolean => startsWith(scope, this.scope);

  /** Makes a name mean one of its candidates for the time of `action`. */
  meaning<T>(variable: Variable, action: () => T): T {
    const named = this.byName.get(variable.name) ?? [];
    const { scope } = variable;
    this.byName.set(variable.name, [variable]);
    variable.scope = this.scope;
    try {
      return action();
    } finally {
      variable.scope = scope;
      this.byName.set(variable.name, named);
    }
  }

  valueOf(name: string, isOperand: boolean): Value | undefined {
    const [variable, ...others] = this.candidates(name).filter(
      (own, _, all) => all.length === 1 || own.value || own.draft?.taps.size || own.problem,
    );
    if (!variable) return undefined;
    this.used.add(variable);
    if (others.length > 0) throw cannot(`the value of ${quoted(name)} depends on a branch`);
    if (variable.problem) throw variable.problem;
    if (variable.macro && isOperand)
      throw new Unreadable(
        `the macro ${quoted(name)} has no brackets around it, so an operator beside it acts on a part of it. Put them in.`,
        variable.line,
      );
    if (variable.draft) this.spend(variable.draft.value ? 1 : variable.draft.taps.size);
    const value = variable.draft ? finished(variable.draft, name) : variable.value;
    if (!value) throw cannot(`the value of ${quoted(name)} is not in the file`);
    return value;
  }

  isList(name: string): boolean {
    return this.byName.get(name)?.at(-1)?.macro === 'list';
  }

  spend(amount: number): void {
    if ((this.work += amount) > MOST_WORK)
      throw new PastLimit(
        `its formulas take more than ${MOST_WORK} steps, which is the limit. ${SAVE_ALONE}`,
      );
  }
}
