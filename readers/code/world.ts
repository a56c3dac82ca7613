// The variables of a program along one path through it. A branch or a function sees those around it, and keeps its own.
import type { Quantity } from '../quantity.js';
import type { Declaration, NodeOf } from '../syntax/tree.js';
import type { Value } from './values.js';

/** An array that is set tap by tap, with its last tap first. */
export interface Draft {
  indices: number[];
  item: Quantity;
  earlier?: Draft;
  count: number;
}

/** The memory that several names may share. */
export interface Storage {
  names: Set<string>;
}

export interface Variable {
  name: string;
  value: Value;
  draft?: Draft;
  at: number;
  /** The functions and branches around it. */
  labels: readonly string[];
  /** When it was defined and when it last changed, in the order of the statements. */
  defined: number;
  changed: number;
  declaration?: Declaration;
  macro?: NodeOf<'macro'>;
  storage?: Storage;
  /** Of a view, where each of its items lies in the storage. */
  positions?: number[];
  /** A change to it was not followed, so no later change to an element means anything. */
  isLost?: boolean;
  /** It is the value of a statement, and is kept nowhere. */
  isLoose?: boolean;
  /** Its numbers were put in after its definition, so that is not their place. */
  isFilled?: boolean;
}

export class World {
  readonly own = new Map<string, Variable>();
  /** It has taken one of the branches that write a table, and takes no other. */
  isSettled = false;
  ending?: 'return' | 'break' | 'continue';

  constructor(
    readonly labels: readonly string[] = [],
    readonly parent?: World,
    /** Of a function: the names that are its own. */
    readonly locals?: Set<string>,
  ) {}

  get(name: string): Variable | undefined {
    return this.own.get(name) ?? this.parent?.get(name);
  }

  declare(name: string): void {
    if (this.locals) this.locals.add(name);
    else this.parent?.declare(name);
  }

  branch(label?: string, locals?: Set<string>): World {
    const world = new World(label ? [...this.labels, label] : this.labels, this, locals);
    world.isSettled = this.isSettled && !locals;
    return world;
  }
}

/** Of `w.lo` or `all[2]`, the name that a statement must mention to reach it. */
export const rootOf = (name: string): string => name.replace(/(?<=.)[.[].*/, '');
