import type { Random } from '../random.js';
import { isRounded, isShort, OPERATIONS, type Operator } from './operators.js';
import type { Numeric } from './wide.js';

/** One way to compute. */
export interface Arithmetic {
  /** What an operation on fractions costs, in operations on whole numbers. */
  cost: number;
  operate(operator: Operator, a: Numeric, b: Numeric): Numeric;
  /** The members of `Math` that differ. */
  math: object;
}

export const DOUBLES: Arithmetic = {
  cost: 1,
  operate: (operator, a, b) => OPERATIONS[operator](+a, +b),
  math: {},
};

/** Eight units of roundoff, since data may have been through several roundings before it arrives. */
export const SHAKE = 2 ** -50;

/** Doubles, with each long operand moved at random by what rounding could have done to it. */
export function shakenDoubles(random: Random): Arithmetic {
  const shake = (value: number): number =>
    isShort(value) ? value : value * (1 + SHAKE * (2 * random() - 1));
  const names = ['sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'atan'] as const;
  return {
    cost: 1,
    operate: (operator, a, b) => OPERATIONS[operator](shake(+a), shake(+b)),
    math: Object.fromEntries(names.map((name) => [name, (x: number) => Math[name](shake(x))])),
  };
}

/** An arithmetic in which each rounded double that comes in, as from a table, is moved by a rounding of its own. */
export function withShakenData(arithmetic: Arithmetic, random: Random): Arithmetic {
  const moved = new Map<number, number>();
  function shake(value: Numeric): Numeric {
    if (typeof value !== 'number' || isShort(value)) return value;
    if (!moved.has(value))
      moved.set(value, isRounded(value) ? value * (1 + 4 * SHAKE * (0.25 + random())) : value);
    return moved.get(value) as number;
  }
  const members = Object.entries(arithmetic.math).map(([name, member]) => [
    name,
    typeof member === 'function' && !['abs', 'min', 'max'].includes(name)
      ? (...values: Numeric[]) => member(...values.map(shake))
      : member,
  ]);
  return {
    cost: arithmetic.cost,
    operate: (operator, a, b) => arithmetic.operate(operator, shake(a), shake(b)),
    math: Object.fromEntries(members),
  };
}
