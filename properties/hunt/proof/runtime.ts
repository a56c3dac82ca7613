// The runtime of a proof. A conjecture is rebuilt so that each operator calls this, and each branch is taken only
// where the intervals decide it.
import { exact, NoEnclosure, signOf } from '../../../src/intervals/interval.js';
import {
  costOf,
  OPERATIONS,
  type Operator,
  Operators,
  type Relation,
  RELATIONS,
} from '../precision/operators.js';
import { WideArray } from '../precision/wide-array.js';
import { certainSign, Enclosed, fromInterval, isReal, jetOf, negative, type Real } from './enclosed.js';
import { MATH, minus, OPERATE } from './functions.js';
import { KnownFilters } from './known-filters.js';
import { replacements } from './replacements.js';

/** In operations on whole numbers. */
const COST = 50;

const refuse = (step: string): never => {
  throw new NoEnclosure(`${step} has no enclosure`);
};

const isWhole = (value: unknown): value is number => typeof value === 'number' && Number.isSafeInteger(value);
const asReal = (value: unknown): Real => (typeof value === 'boolean' ? +value : isReal(value) ? value : NaN);

interface Bank {
  dilation: number;
  analysis: Real[][];
}

export class IntervalRuntime extends Operators {
  readonly known = new KnownFilters();
  /** False once the module of the conjecture has run. */
  isLoading = true;
  private readonly replacements = replacements(this.known);

  readonly Float64Array = WideArray;
  readonly Number = new Proxy(Number, {
    apply: (_, __, [value = 0]) =>
      typeof value === 'bigint'
        ? fromInterval(exact(value))
        : value instanceof Enclosed
          ? value
          : Number(value),
  });
  readonly Math = Object.fromEntries(
    Object.getOwnPropertyNames(Math).map((name) => {
      const member = Reflect.get(MATH, name) as Real | ((...values: Real[]) => Real) | undefined;
      if (isReal(member)) return [name, member];
      const call = (...values: unknown[]) => {
        this.spend(COST * costOf(name));
        return member ? member(...values.map(asReal)) : refuse(`\`Math.${name}\``);
      };
      return [name, call];
    }),
  );

  operate(a: unknown, operator: Operator, b: unknown): unknown {
    this.spend(1);
    const isText = operator === '+' && (typeof a === 'string' || typeof b === 'string');
    if (isText || typeof a === 'bigint') return OPERATIONS[operator](a as number, b as number);
    if (isWhole(a) && isWhole(b) && operator !== '**' && (operator !== '/' || a % b === 0)) {
      const result = OPERATIONS[operator](a, b);
      if (isWhole(result)) return result;
    }
    if (a !== 0 && b !== 0) this.spend(COST);
    return OPERATE[operator](asReal(a), asReal(b));
  }

  unary(operator: '+' | '-', a: unknown): unknown {
    if (a instanceof Enclosed) return operator === '+' ? a : negative(a);
    return operator === '+' ? +(a as number) : -(a as number);
  }

  compare(a: unknown, relation: Relation, b: unknown): boolean {
    this.spend(1);
    const test = RELATIONS[relation];
    if (!isReal(a) || !isReal(b) || (isWhole(a) && isWhole(b))) return test(a as number, b as number);
    const isEndless = (value: Real) => value === Infinity || value === -Infinity;
    if (isEndless(a) || isEndless(b)) return test(isEndless(a) ? +a : 0, isEndless(b) ? +b : 0);
    // A double that may have been rounded is refused, even beside itself.
    [a, b].forEach(jetOf);
    return test(a === b ? 0 : certainSign(minus(a, b)), 0);
  }

  /** A test for zero that only spares work: a number that may not be zero goes the general way. */
  shortcut(a: unknown, relation: Relation, b: unknown): boolean {
    const isOpen = a instanceof Enclosed && b === 0 && signOf(a.jet.value) === undefined;
    return isOpen && /^[=!]==$/.test(relation) ? relation === '!==' : this.compare(a, relation, b);
  }

  typeOf(value: unknown): string {
    return value instanceof Enclosed ? 'number' : typeof value;
  }

  /** A value that is taken for true or false. */
  tested<T>(value: T): T | 0 {
    return isReal(value) && !isWhole(value) && certainSign(value) === 0 ? 0 : value;
  }

  /** A value in a `switch`, or one that is counted up or down. */
  counted<T>(value: T): T {
    return isReal(value) && !isWhole(value) ? refuse('counting or choosing by a fraction') : value;
  }

  /** An error may be this runtime's own, and what follows it is then not what exact numbers would do. */
  caught(): never {
    return refuse('code that catches an error');
  }

  /** Stands for a function that is no finite formula. `module` is its path from `src/`. */
  replaced(name: string, module = ''): (...parameters: never[]) => unknown {
    return (...parameters) => {
      this.tick();
      this.spend(1e3 * COST);
      const rigorous = this.replacements[module]?.[name];
      return rigorous ? rigorous(...parameters) : refuse(`\`${name}\``);
    };
  }

  /** By (16) of Steffen et al., the low-pass of `constructSteffen` has a sum rule unless it is given a `unitary`. */
  withFirstRule(construct: (parameters: { unitary?: unknown }) => Bank): typeof construct {
    return (parameters) => {
      const bank = construct(parameters);
      if (!parameters.unitary) this.known.note(bank.analysis[0], bank.dilation, 1);
      return bank;
    };
  }

  /** Stands for the generators. The module may build one, and nothing may be drawn or read from it. */
  inert(members: object = {}): unknown {
    const inert: unknown = new Proxy(function () {}, {
      get(_, key) {
        if (typeof key === 'symbol' || ['sample', 'check'].includes(key)) refuse('a draw from a generator');
        return Object.hasOwn(members, key) ? Reflect.get(members, key) : inert;
      },
      apply: () => (this.isLoading ? inert : refuse('a call of a generator')),
      construct: () => inert as object,
    });
    return inert;
  }
}
