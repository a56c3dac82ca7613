// A conjecture is confirmed by rebuilding it, with all the code that it imports, so that each operator calls this.
import type { Arithmetic } from './arithmetic.js';
import { costOf, OPERATIONS, type Operator, Operators, type Relation, RELATIONS } from './operators.js';
import { Thresholds } from './thresholds.js';
import { WideArray } from './wide-array.js';
import { type Numeric, Wide } from './wide.js';

const MOST_TRACED = 200_000;

const isNumeric = (value: unknown): value is Numeric => typeof value === 'number' || value instanceof Wide;
export const unwrapped = <T>(value: T): T | number => (value instanceof Wide ? +value : value);

export class Runtime extends Operators {
  /** The left side less the right of each comparison of fractions in the conjecture's own code, by place and turn. */
  readonly gaps = new Map<string, number>();
  /** The name in `gaps` that the latest comparison has, or would have. */
  latest = '';
  readonly thresholds = new Thresholds();
  readonly Math: object;
  readonly Float64Array = WideArray;
  readonly Number = new Proxy(Number, {
    apply: (_, __, [value = 0]) => (value instanceof Wide ? value : Number(value)),
    get: (_, key) =>
      key === 'isFinite' ? (x: unknown) => Number.isFinite(unwrapped(x)) : Reflect.get(Number, key),
  });
  private readonly turns: number[] = [];

  constructor(
    private readonly arithmetic: Arithmetic,
    tick: () => void,
    /** The comparisons that are to give the opposite answer. */
    private readonly reversed: ReadonlySet<string> = new Set(),
  ) {
    super(tick);
    const members = Object.entries(arithmetic.math).map(([name, member]) => [
      name,
      typeof member !== 'function'
        ? member
        : (...values: unknown[]) => {
            this.spend(arithmetic.cost * costOf(name));
            return member(...values.map((value) => (isNumeric(value) ? value : Number(value))));
          },
    ]);
    this.Math = Object.assign(Object.create(null), ownMembers(Math), Object.fromEntries(members));
  }

  operate(a: unknown, operator: Operator, b: unknown, own = false): unknown {
    this.spend(1);
    if (!isNumeric(a) || !isNumeric(b)) {
      if (typeof a === 'boolean' && isNumeric(b)) return this.operate(+a, operator, b);
      if (typeof b === 'boolean' && isNumeric(a)) return this.operate(a, operator, +b);
      return OPERATIONS[operator](a as number, b as number);
    }
    if (Number.isInteger(a) && Number.isInteger(b)) {
      const result = OPERATIONS[operator](+a, +b);
      if (Number.isSafeInteger(result)) return result;
    }
    if (own && (operator === '+' || operator === '-'))
      this.thresholds.change(Math.min(Math.abs(+a / +b), Math.abs(+b / +a)));
    if (a !== 0 && b !== 0) this.spend(this.arithmetic.cost);
    return this.arithmetic.operate(operator, a, b);
  }

  unary(operator: '+' | '-', a: unknown): unknown {
    if (a instanceof Wide) return operator === '+' ? a : this.operate(-1, '*', a);
    return operator === '+' ? +(a as number) : -(a as number);
  }

  /** `place` numbers the comparisons of the conjecture's own code. */
  compare(a: unknown, relation: Relation, b: unknown, place?: number): boolean {
    this.spend(1);
    const test = RELATIONS[relation];
    if (!isNumeric(a) || !isNumeric(b)) return test(a as number, b as number);
    const close = (a instanceof Wide || b instanceof Wide) && Math.abs(+a - +b) <= 1e-14 * Math.abs(+a);
    const answer = close ? test(Number(this.operate(a, '-', b)), 0) : test(+a, +b);
    if (place === undefined) return answer;
    this.latest = `${place}:${(this.turns[place] = (this.turns[place] ?? 0) + 1)}`;
    if (!(Number.isInteger(a) && Number.isInteger(b)) && this.gaps.size < MOST_TRACED)
      this.gaps.set(this.latest, Number(this.operate(a, '-', b)));
    return answer !== this.reversed.has(this.latest);
  }

  typeOf(value: unknown): string {
    return typeof unwrapped(value);
  }
}

const ownMembers = (object: object): object =>
  Object.fromEntries(Object.getOwnPropertyNames(object).map((name) => [name, Reflect.get(object, name)]));
