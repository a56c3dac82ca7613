// What every runtime of a rebuilt conjecture has in common.
import { WavecheckError } from '../../../src/errors.js';

export const OPERATIONS = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '%': (a: number, b: number) => a % b,
  '**': (a: number, b: number) => a ** b,
};
export type Operator = keyof typeof OPERATIONS;

export const RELATIONS = {
  '<': (a: number, b: number) => a < b,
  '<=': (a: number, b: number) => a <= b,
  '>': (a: number, b: number) => a > b,
  '>=': (a: number, b: number) => a >= b,
  '===': (a: number, b: number) => a === b,
  '!==': (a: number, b: number) => a !== b,
  /* eslint-disable eqeqeq -- these stand for the user's own operators */
  '==': (a: number, b: number) => a == b,
  '!=': (a: number, b: number) => a != b,
  /* eslint-enable eqeqeq */
};
export type Relation = keyof typeof RELATIONS;

/** A number that fits few bits is taken to be exact. */
export const isShort = (value: number): boolean =>
  Number.isSafeInteger(value) || Math.fround(value) === value || Number.isNaN(value);

/** A number with more digits than this is taken to have been rounded. */
const WRITTEN_DIGITS = 12;

export const isRounded = (value: number): boolean =>
  Number.isFinite(value) &&
  !Number.isSafeInteger(value) &&
  Number(value.toPrecision(WRITTEN_DIGITS)) !== value;

/** In operations on whole numbers. It allows two million in extended precision. */
const MOST_WORK = 1e8;
const WORK_BETWEEN_TICKS = 2e5;

/** What a member of `Math` costs, in operations. */
export const costOf = (name: string): number => (/sin|cos|tan|exp|log/.test(name) ? 50 : 1);

type Holder = Record<PropertyKey, unknown>;

export abstract class Operators {
  private work = 0;
  private nextTick = WORK_BETWEEN_TICKS;

  /** `tick` is called now and then, and may throw. */
  constructor(protected readonly tick: () => void) {}

  /** `own` marks the operations of the conjecture's own code. */
  abstract operate(a: unknown, operator: Operator, b: unknown, own?: boolean): unknown;

  protected spend(work: number): void {
    if ((this.work += work) < this.nextTick) return;
    if (this.work > MOST_WORK) throw new WavecheckError('one case takes too many operations');
    this.tick();
    this.nextTick = this.work + WORK_BETWEEN_TICKS;
  }

  /** With `update`, this does `holder[key] += value` and works out each of the three once. */
  reference(holder: Holder, key: PropertyKey): [Holder, PropertyKey, unknown] {
    return [holder, key, holder[key]];
  }

  update(
    [holder, key, old]: [Holder, PropertyKey, unknown],
    operator: Operator,
    value: unknown,
    own = false,
  ): unknown {
    return (holder[key] = this.operate(old, operator, value, own));
  }
}
