import type { Random } from '../random.js';
import type { Wide } from './wide.js';

export type Numeric = number | Wide;

export const OPERATIONS = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '%': (a: number, b: number) => a % b,
  '**': (a: number, b: number) => a ** b,
};
export type Operator = keyof typeof OPERATIONS;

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

/** A number that fits few bits is taken to be exact. */
export const isShort = (value: number): boolean =>
  Number.isSafeInteger(value) || Math.fround(value) === value || Number.isNaN(value);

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
