// Interval arithmetic. Every result holds the exact one for every choice of operands, as ends are rounded outward.
import { WavecheckError } from '../errors.js';
import {
  abs as magnitudeOf,
  type Big,
  big,
  BigFloat,
  compare,
  log2,
  negate as opposite,
  type Operand,
  sign,
  timesPowerOfTwo,
  toBits,
  toDouble,
} from '../precision/big.js';

export interface Interval {
  readonly low: Big;
  readonly high: Big;
}

/** A step that cannot be done rigorously. The message is a clause that names it. */
export class NoEnclosure extends WavecheckError {
  /** Kept so that a proof learns of it even if the code that it runs has swallowed the error. */
  static latest?: NoEnclosure;

  constructor(step: string) {
    super(step);
    NoEnclosure.latest = this;
  }
}

export const BITS = 384;
const DOWN = { maximumSignificantDigits: BITS, roundingMode: 'floor' } as const;
const UP = { maximumSignificantDigits: BITS, roundingMode: 'ceil' } as const;

/** Past this power of two, adding numbers would take more memory than any proof is worth. */
const LARGEST_EXPONENT = 1e5;

export function exact(value: Operand): Interval {
  const point = big(value);
  return { low: point, high: point };
}

export const ZERO = exact(0);
export const ONE = exact(1);

export const least = (a: Big, b: Big): Big => (compare(a, b) <= 0 ? a : b);
export const greatest = (a: Big, b: Big): Big => (compare(a, b) >= 0 ? a : b);

/** The sign of every number in it, or undefined if they differ. */
export const signOf = ({ low, high }: Interval): number | undefined =>
  sign(low) === sign(high) ? sign(low) : undefined;

export const isBelow = (a: Interval, b: Interval): boolean => compare(a.high, b.low) < 0;
export const overlap = (a: Interval, b: Interval): boolean => !isBelow(a, b) && !isBelow(b, a);

export const middle = ({ low, high }: Interval): Big =>
  timesPowerOfTwo(BigFloat.add(low, high, toBits(BITS)), -1);
export const roughly = (a: Interval): number => toDouble(middle(a));

/** No number in it has a larger modulus. */
export const bound = ({ low, high }: Interval): Big => greatest(magnitudeOf(low), magnitudeOf(high));

export const negate = ({ low, high }: Interval): Interval => ({ low: opposite(high), high: opposite(low) });

export const add = (a: Interval, b: Interval): Interval => ({
  low: BigFloat.add(a.low, b.low, DOWN),
  high: BigFloat.add(a.high, b.high, UP),
});

export const subtract = (a: Interval, b: Interval): Interval => add(a, negate(b));
export const sum = (terms: readonly Interval[]): Interval => terms.reduce(add, ZERO);

/** The numbers within `radius` of it. */
export const widened = (a: Interval, radius: Big): Interval =>
  add(a, { low: opposite(radius), high: radius });

export const scaled = ({ low, high }: Interval, power: number): Interval => ({
  low: timesPowerOfTwo(low, power),
  high: timesPowerOfTwo(high, power),
});

export function multiply(a: Interval, b: Interval): Interval {
  if (signOf(a) === 0 || signOf(b) === 0) return ZERO;
  if (Math.abs(a.high.exponent + b.high.exponent) > LARGEST_EXPONENT)
    throw new NoEnclosure('a number is too large or too small');
  const down = (x: Big, y: Big) => BigFloat.multiply(x, y, DOWN);
  const up = (x: Big, y: Big) => BigFloat.multiply(x, y, UP);
  if (sign(a.low) >= 0)
    return {
      low: down(sign(b.low) >= 0 ? a.low : a.high, b.low),
      high: up(sign(b.high) >= 0 ? a.high : a.low, b.high),
    };
  if (sign(a.high) <= 0) return negate(multiply(negate(a), b));
  return {
    low: least(down(a.low, b.high), down(a.high, b.low)),
    high: greatest(up(a.low, b.low), up(a.high, b.high)),
  };
}

export const dot = (a: readonly Interval[], b: readonly Interval[]): Interval =>
  sum(a.map((value, i) => multiply(value, b[i])));

export function divide(a: Interval, b: Interval): Interval {
  const side = signOf(b);
  if (!side) throw new NoEnclosure('a divisor cannot be told from zero');
  if (side < 0) return negate(divide(a, negate(b)));
  return {
    low: BigFloat.divide(a.low, sign(a.low) >= 0 ? b.high : b.low, DOWN),
    high: BigFloat.divide(a.high, sign(a.high) >= 0 ? b.low : b.high, UP),
  };
}

export const hull = (a: Interval, b: Interval): Interval => ({
  low: least(a.low, b.low),
  high: greatest(a.high, b.high),
});

export const max = (a: Interval, b: Interval): Interval => ({
  low: greatest(a.low, b.low),
  high: greatest(a.high, b.high),
});

export const abs = (a: Interval): Interval => max(max(a, negate(a)), ZERO);

export const square = (a: Interval): Interval => multiply(abs(a), abs(a));

/** The root rounded down, by Newton's method on whole numbers, and whether it is exact. */
function rootBelow(a: Big): { root: Big; isExact: boolean } {
  if (sign(a) === 0) return { root: a, isExact: true };
  const shift = 2 * BITS + (a.exponent & 1);
  const whole = a.significand << BigInt(shift);
  let root = 1n << BigInt(Math.ceil((log2(a) - a.exponent + shift) / 2) + 1);
  for (let next = (root + whole / root) >> 1n; next < root; next = (root + whole / root) >> 1n) root = next;
  return { root: new BigFloat(root, (a.exponent - shift) / 2), isExact: root * root === whole };
}

export function sqrt(a: Interval): Interval {
  if (sign(a.low) < 0) throw new NoEnclosure('a number under a root may be negative');
  const { root, isExact } = rootBelow(a.high);
  const above = isExact ? root : new BigFloat(root.significand + 1n, root.exponent);
  return { low: BigFloat.round(rootBelow(a.low).root, DOWN), high: BigFloat.round(above, UP) };
}

/** The shortest decimal that gives a double, so 0.1 is one tenth. */
export function decimal(value: number): Interval {
  const [digits, power] = value.toExponential().split('e');
  const [whole, fraction = ''] = digits.split('.');
  const shift = Number(power) - fraction.length;
  const tens = exact(10n ** BigInt(Math.abs(shift)));
  return (shift < 0 ? divide : multiply)(exact(BigInt(whole + fraction)), tens);
}

/** The ends as decimals of so many digits, rounded outward. */
export function outward(a: Interval, digits: number): [low: number, high: number] {
  function below(end: Big): number {
    const nearest = Number(toDouble(end).toPrecision(digits));
    if (!Number.isFinite(nearest)) return nearest < 0 ? nearest : Number.MAX_VALUE;
    if (compare(decimal(nearest).high, end) <= 0) return nearest;
    const unit = Number(`1e${Number(nearest.toExponential().split('e')[1]) - digits + 1}`);
    return Math.abs(nearest) < 1e-290
      ? sign(end) < 0
        ? -1e-289
        : 0
      : Number((nearest - unit).toPrecision(digits + 1));
  }
  return [below(a.low), 0 - below(opposite(a.high))];
}
