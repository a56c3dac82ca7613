// Numbers of 60 digits that can stand where code expects doubles. A result that a short double holds is given as
// that double, so counters, indices and zeros behave as they always do.
import { abs, type Big, big, BigFloat, toBits } from '../../../src/precision/big.js';
import { realField } from '../../../src/precision/real.js';
import { isShort, OPERATIONS, type Operator } from './operators.js';

export const DIGITS = 60;

/** Numbers that agree to this share are equal, so that an identity gives exactly zero. */
const TIE = 1e-45;

export const field = realField(DIGITS);

/** It has the fields of a `Big`, so the code of src/precision takes it as it is. */
export class Wide {
  readonly significand: bigint;
  readonly exponent: number;

  constructor(
    readonly exact: Big,
    private readonly nearest: number,
  ) {
    ({ significand: this.significand, exponent: this.exponent } = exact);
  }

  valueOf(): number {
    return this.nearest;
  }
  toJSON(): number {
    return this.nearest;
  }
  toString(radix?: number): string {
    return this.nearest.toString(radix);
  }
  toFixed(digits?: number): string {
    return this.nearest.toFixed(digits);
  }
  toPrecision(digits?: number): string {
    return this.nearest.toPrecision(digits);
  }
  toExponential(digits?: number): string {
    return this.nearest.toExponential(digits);
  }
}

export type Numeric = number | Wide;

/** Quicker than `toDouble`. The power of two is split because it may be out of range when the result is not. */
const approximate = ({ significand, exponent }: Big): number =>
  significand === 0n ? 0 : Number(significand) * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));

/** A result, which is zero if it is no more than the rounding of operands of size `scale`. */
export function narrow(result: Big, scale = 0): Numeric {
  const nearest = approximate(result);
  if (Math.abs(nearest) <= TIE * scale) return 0;
  if (!Number.isFinite(nearest)) return nearest;
  const isThatDouble =
    isShort(nearest) && approximate(abs(field.subtract(result, nearest))) <= TIE * Math.abs(nearest);
  return isThatDouble ? nearest : new Wide(result, nearest);
}

const MOST_PARSED = 10_000;
const parsed = new Map<number, Big>();

/** A double stands for its shortest decimal, so 0.1 is one tenth. */
export function widen(value: Numeric): Big {
  if (value instanceof Wide) return value.exact;
  if (isShort(value)) return big(value);
  if (parsed.size > MOST_PARSED) parsed.clear();
  if (!parsed.has(value)) parsed.set(value, field.parse(String(value)));
  return parsed.get(value) as Big;
}

type Series = 'exp' | 'log' | 'sin' | 'cos' | 'atan';
const SERIES = BigFloat as unknown as Record<Series, (a: Big, rounding: object) => Big>;

export const series = (name: Series, a: Big): Big => SERIES[name](a, toBits(field.bits));

function power(base: Numeric, exponent: Numeric): Big {
  if (typeof exponent !== 'number' || !Number.isInteger(exponent))
    return series('exp', field.multiply(widen(exponent), series('log', widen(base))));
  let result = field.one;
  let square = widen(base);
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = field.multiply(result, square);
    if (rest > 1) square = field.multiply(square, square);
  }
  return exponent < 0 ? field.divide(1, result) : result;
}

/** The largest whole number not above. */
export function floor(value: Numeric): number {
  const below = Math.floor(+value);
  return value instanceof Wide && below === +value && +operate('-', value, below) < 0 ? below - 1 : below;
}

export function operate(operator: Operator, a: Numeric, b: Numeric): Numeric {
  const [x, y] = [+a, +b];
  const rough = OPERATIONS[operator](x, y);
  if (!Number.isFinite(rough) || !Number.isFinite(x) || !Number.isFinite(y)) return rough;
  if (operator === '+' || operator === '-') {
    if (y === 0) return a;
    return narrow((operator === '+' ? field.add : field.subtract)(widen(a), widen(b)), Math.abs(x));
  }
  if (x === 0 || y === 0) return rough;
  if (operator === '*') return narrow(field.multiply(widen(a), widen(b)));
  if (operator === '/') return narrow(field.divide(widen(a), widen(b)));
  if (operator === '**') return rough === 0 ? rough : narrow(power(a, b));
  const sign = Math.sign(x) * Math.sign(y);
  const whole = sign * floor(operate('*', sign, operate('/', a, b)));
  return operate('-', a, operate('*', whole, b));
}
