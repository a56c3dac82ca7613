// Binary floating point on native BigInt, from @yaffle/bigdecimal. Everything in this file is exact or
// correctly rounded; arithmetic at a chosen precision is in real.ts.
import * as library from '@yaffle/bigdecimal';
import { ParameterError } from '../errors.js';

/** The number significand x 2^exponent. It has no NaN, no infinity and no overflow. */
export interface Big extends library.BigDecimal {
  readonly significand: bigint;
  readonly exponent: number;
}

/** What arithmetic takes. A double stands for its exact binary value. */
export type Operand = Big | number | bigint;

type Binary = (a: Big, b: Big, rounding?: library.Rounding) => Big;

/** The package's own types leave out its binary class. */
interface BigFloatClass extends Record<'add' | 'subtract' | 'multiply' | 'divide', Binary> {
  new (significand: bigint, exponent: number): Big;
  BigFloat(value: number | bigint): Big;
  unaryMinus(a: Big): Big;
  round(a: Big, rounding: library.Rounding): Big;
  sqrt(a: Big, rounding: library.Rounding): Big;
}

export const { BigFloat } = library as unknown as { BigFloat: BigFloatClass };

export const toBits = (bits: number): library.Rounding => ({
  maximumSignificantDigits: bits,
  roundingMode: 'half-even',
});

export function big(value: Operand): Big {
  if (typeof value === 'object') return value;
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new ParameterError('value', `must be finite in extended precision, but is ${value}.`);
  return BigFloat.BigFloat(value);
}

export const sign = (a: Big): number => (a.significand > 0n ? 1 : a.significand < 0n ? -1 : 0);
export const negate = (a: Big): Big => BigFloat.unaryMinus(a);
export const abs = (a: Big): Big => (a.significand < 0n ? negate(a) : a);

/** -1, 0 or 1 as a is below, equal to or above b. */
export const compare = (a: Operand, b: Operand): number => sign(BigFloat.subtract(big(a), big(b), toBits(2)));

/** a x 2^power. */
export const timesPowerOfTwo = (a: Big, power: number): Big =>
  new BigFloat(a.significand, a.exponent + power);

/** The base-2 logarithm of |a|, good far outside the range of doubles; -Infinity for zero. */
export function log2(a: Big): number {
  const { significand, exponent } = BigFloat.round(a, toBits(53));
  return Math.log2(Math.abs(Number(significand))) + exponent;
}

const exactDecimal = ({ significand, exponent }: Big): string =>
  exponent < 0
    ? `${significand * 5n ** BigInt(-exponent)}e${exponent}`
    : `${significand << BigInt(exponent)}`;

const SUBNORMAL: library.Rounding = { maximumFractionDigits: 1074, roundingMode: 'half-even' };

/** 2^-1074 to 2^1024, by doubling: the language does not promise that `2 ** n` is exact. */
const POWERS_OF_TWO = [Number.MIN_VALUE];
for (let n = 0; n < 1074 + 1024; n++) POWERS_OF_TWO.push(2 * POWERS_OF_TWO[n]);

/** The nearest double, with ties to even. */
export function toDouble(a: Big): number {
  const normal = BigFloat.round(a, toBits(53));
  const { significand, exponent } = normal.exponent < -1074 ? BigFloat.round(a, SUBNORMAL) : normal;
  return significand === 0n ? 0 : Number(significand) * POWERS_OF_TWO[Math.min(exponent, 1024) + 1074];
}

/** `digits` significant digits, correctly rounded, written as `Number.prototype.toPrecision` would. Zero is `0`. */
export const toDecimal = (a: Big, digits: number): string =>
  a.significand === 0n ? '0' : library.BigDecimal.BigDecimal(exactDecimal(a)).toPrecision(digits, 'half-up');
