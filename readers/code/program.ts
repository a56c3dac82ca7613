// The state of following one file: its variables, and every value that may hold a table.
import { requireAtMost } from '../limits.js';
import type { Node } from '../syntax/tree.js';
import { quoted } from '../unreadable.js';
import type { Context, Source } from './context.js';
import { contentOf } from './draft.js';
import { evaluate } from './evaluate.js';
import { isWritten, UNKNOWN, type Value } from './values.js';
import type { Variable, World } from './world.js';

const STEPS_IN_LOOPS = 2 ** 17;

export class Program {
  /** The variables as they stood when they went out of use, and the values that had no name. */
  readonly kept = new Set<Variable>();
  /** How many loops are being unrolled. */
  loops = 0;
  private clock = 0;
  private steps = 0;
  private stepsInLoops = 0;
  private loopStart = 0;

  constructor(
    readonly source: Source,
    private readonly enter: (node: Node, world: World, program: Program) => Value,
  ) {}

  readonly spend = (steps: number): void => {
    requireAtMost('steps', (this.steps += steps));
    if (this.loops > 0) this.stepsInLoops += steps;
  };

  /** Loops have a share of the steps, and each an eighth of that, past which they are not unrolled. */
  mayUnroll(): boolean {
    if (this.loops === 0) this.loopStart = this.stepsInLoops;
    return this.stepsInLoops < STEPS_IN_LOOPS && this.stepsInLoops - this.loopStart < STEPS_IN_LOOPS / 8;
  }

  now(): number {
    return ++this.clock;
  }

  contextOf(world: World): Context {
    const context: Context = {
      source: this.source,
      lookup(name) {
        const variable = world.get(name);
        return variable && contentOf(variable);
      },
      macro: (name) => world.get(name)?.macro,
      // Under names of its own, as in a comprehension, a statement is not followed.
      enter: (node, own) => (own === context ? this.enter(node, world, this) : UNKNOWN),
      evaluate,
      spend: this.spend,
      depth: 0,
    };
    return context;
  }

  evaluate(node: Node, world: World): Value {
    return evaluate(node, this.contextOf(world));
  }

  variable(name: string, value: Value, at: number, { labels }: World): Variable {
    const now = this.now();
    return { name, value, at, labels, defined: now, changed: now };
  }

  /** Gives a name to another variable. The one that had it is out of use. */
  replace(variable: Variable, world: World): void {
    const old = world.own.get(variable.name);
    if (old) this.kept.add(old);
    world.own.set(variable.name, variable);
  }

  change(old: Variable, changes: Partial<Variable>, world: World): void {
    const labels = world.labels.length > old.labels.length ? world.labels : old.labels;
    const now = this.now();
    // An array that was empty, or all zeros, is defined by its first tap.
    const start =
      old.draft || isWritten(old.value) ? {} : { defined: now, labels: world.labels, isFilled: true };
    world.own.set(old.name, { ...old, draft: undefined, labels, changed: now, ...start, ...changes });
  }

  /** For a change that is not followed. It reaches every name that shares the array. */
  lose(old: Variable, at: number, world: World, why = 'in a way that is not followed'): void {
    for (const name of old.storage?.names ?? [old.name]) {
      const own = world.get(name);
      if (
        !own ||
        own.isLost ||
        own.storage !== old.storage ||
        /\bconst(expr)?\b/.test(own.declaration?.type ?? '')
      )
        continue;
      const value = contentOf(own);
      const numbers = isWritten(value) ? value.items.map(({ re }) => re) : undefined;
      if (value.kind === 'collection' || (value.kind === 'unknown' && (value.parts ?? value.numbers)))
        continue;
      const reason = `${quoted(name)} is changed ${why}. Write out the final numbers, or print them and check the output`;
      this.change(
        own,
        { value: numbers ? { kind: 'unknown', at, reason, numbers } : UNKNOWN, isLost: true },
        world,
      );
    }
  }
}
