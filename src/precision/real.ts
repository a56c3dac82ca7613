import { ParameterError } from '../errors.js';
import { requireInteger } from '../validate.js';
import { type Big, big, BigFloat, log2, type Operand, sign, toBits } from './big.js';
import type { Field } from './field.js';

export interface RealField extends Field<Big> {
  readonly bits: number;
  round(a: Operand): Big;
  /** The value of a decimal numeral such as `-1.25e-3`. */
  parse(text: string): Big;
  add(a: Operand, b: Operand): Big;
  subtract(a: Operand, b: Operand): Big;
  multiply(a: Operand, b: Operand): Big;
  divide(a: Operand, b: Operand): Big;
  sqrt(a: Operand): Big;
  sum(values: readonly Operand[]): Big;
  dot(a: readonly Operand[], b: readonly Operand[]): Big;
}

const MOST_DIGITS = 100_000;
const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,5}))?$/i;
const ZERO = big(0);

/** Real arithmetic to `digits` significant digits. Operands of any precision may be mixed. */
export function realField(digits: number): RealField {
  requireInteger('digits', digits, 1, MOST_DIGITS);
  const bits = Math.ceil(digits * Math.log2(10)) + 1;
  const rounding = toBits(bits);
  const round = (a: Operand): Big => BigFloat.round(big(a), rounding);

  function divide(a: Operand, b: Operand): Big {
    const divisor = big(b);
    if (sign(divisor) === 0) throw new ParameterError('divisor', 'is zero.');
    return BigFloat.divide(big(a), divisor, rounding);
  }

  return {
    digits,
    bits,
    zero: ZERO,
    one: big(1),
    round,
    divide,
    log2,
    add: (a, b) => BigFloat.add(big(a), big(b), rounding),
    subtract: (a, b) => BigFloat.subtract(big(a), big(b), rounding),
    multiply: (a, b) => BigFloat.multiply(big(a), big(b), rounding),
    sum: (values) => round(values.reduce<Big>((total, value) => BigFloat.add(total, big(value)), ZERO)),
    dot(a, b) {
      let total = ZERO;
      for (let i = 0; i < a.length; i++) {
        const x = big(a[i]);
        const y = big(b[i]);
        if (x.significand === 0n || y.significand === 0n) continue;
        total = BigFloat.add(total, new BigFloat(x.significand * y.significand, x.exponent + y.exponent));
      }
      return round(total);
    },
    sqrt(a) {
      const square = big(a);
      if (sign(square) < 0) throw new ParameterError('square', 'is negative, so it has no real root.');
      return sign(square) === 0 ? ZERO : BigFloat.sqrt(square, rounding);
    },
    parse(text) {
      const parts = NUMERAL.exec(text);
      if (!parts)
        throw new ParameterError(
          'text',
          `must be a decimal number, but is ${JSON.stringify(text.slice(0, 60))}.`,
        );
      const [, minus, whole, fraction = '', exponent = '0'] = parts;
      const significand = BigInt(minus + whole + fraction);
      const power = BigInt(Number(exponent) - fraction.length);
      return power < 0n ? divide(significand, 10n ** -power) : round(significand * 10n ** power);
    },
  };
}
