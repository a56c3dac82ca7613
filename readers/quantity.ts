// A number with its printed precision, which arithmetic carries to first order.
import type { Place } from './reading.js';

export interface Quantity {
  re: number;
  im: number;
  /** One unit in the last printed place, or 0 where the number is exact. */
  step: number;
  /** It stands so in the file, apart from its sign. */
  isPrinted?: boolean;
  /** It is of an integer type, where the language has them. */
  isWhole?: boolean;
  type?: 'float32' | 'float16';
  /** The width of a word whose first bit is its sign. `digits` is that of one whose width is not stated. */
  bits?: number | { digits: number; each: number };
  /** Where it is written. What is computed from a tap keeps the tap's place. */
  place?: Place;
  /** It was taken from an array. */
  isElement?: boolean;
  /** It has been multiplied by a factor that is not known. */
  isScaleFree?: boolean;
  /** The decimal that is printed after a closed form. */
  decimal?: Quantity;
}

export const exact = (re: number, im = 0): Quantity => ({ re, im, step: 0 });
export const whole = (re: number): Quantity => ({ re, im: 0, step: 0, isWhole: true });
export const magnitude = ({ re, im }: Quantity): number => (im === 0 ? Math.abs(re) : Math.hypot(re, im));
export const isInteger = ({ re, im }: Quantity): boolean => im === 0 && Number.isInteger(re);

const DECIMAL = /^([-+]?)(\d*)(\.\d*)?(?:[edqf]([-+]?\d+))?$/i;
const HEXADECIMAL = /^([-+]?)0x([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/i;

/** A whole number in any radix. With no `width`, one in binary or hexadecimal is as wide as its digits. */
export function word(digits: string, radix: number, width?: number): Quantity | undefined {
  if (digits === '' || [...digits].some((digit) => !(parseInt(digit, 16) < radix))) return undefined;
  const bits = width ?? (radix === 10 ? undefined : { digits: digits.length, each: Math.log2(radix) });
  return { re: parseInt(digits, radix), im: 0, step: 1, isPrinted: true, isWhole: true, bits };
}

/** A decimal with any of the exponent letters, or a hexadecimal number, which is exact if it has a point. */
export function literal(text: string): Quantity | undefined {
  const [, sign, units, fraction = '', exponent] = DECIMAL.exec(text) ?? [];
  if (units || fraction.length > 1) {
    const power = Number(exponent ?? 0);
    const step = Number(`1e${power - Math.max(0, fraction.length - 1)}`);
    return {
      re: Number(`${sign}${units}${fraction}e${exponent ?? 0}`),
      im: 0,
      step: Number.isFinite(step) ? step : 0,
      isPrinted: true,
      isWhole: !fraction && exponent === undefined,
    };
  }
  const [, minus, high, low = '', twos] = HEXADECIMAL.exec(text) ?? [];
  if (!high && !low) return undefined;
  if (!minus && twos === undefined && !low) return word(high, 16);
  const kept = low.slice(0, 32);
  const size = (Number(`0x${high}${kept}`) / 16 ** kept.length) * 2 ** Number(twos ?? 0);
  return { re: minus === '-' ? -size : size, im: 0, step: 0, isWhole: twos === undefined && !low };
}

/**
 * Whether a printed number is meant exactly: a whole number, as in `sqrt(3.0)`, or a binary fraction with all its
 * digits and no more, such as `0.375`. A table rounded to four decimals prints `0.5000`, which is not.
 */
export function looksExact({ re, im, step, isPrinted }: Quantity): boolean {
  if (!isPrinted) return step === 0;
  const size = Math.abs(re + im);
  return Number.isInteger(size) || (Number.isInteger(size * 2 ** 16) && Math.round(size / step) % 10 === 5);
}

export const settled = (a: Quantity): Quantity => (a.step > 0 && looksExact(a) ? { ...a, step: 0 } : a);

/** A factor of one or two digits, such as `1e-3` or `0.50`, is exact beside numbers that have more. */
export const asFactor = (a: Quantity): Quantity =>
  a.isPrinted && (magnitude(a) < 99.5 * a.step || Number.isInteger(a.re * 16))
    ? { ...a, step: 0 }
    : settled(a);

const result = (re: number, im: number, step: number, a: Quantity, b = a): Quantity => ({
  re,
  im,
  step: Number.isFinite(step) ? step : 0,
  isWhole: a.isWhole && b.isWhole && Number.isInteger(re),
  type: a.type ?? b.type,
  isScaleFree: a.isScaleFree ?? b.isScaleFree,
});

export const negated = (a: Quantity): Quantity => ({ ...a, re: -a.re, im: 0 - a.im, bits: undefined });
export const conjugated = (a: Quantity): Quantity => (a.im === 0 ? a : { ...a, im: -a.im });
export const timesI = (a: Quantity): Quantity => ({ ...a, re: 0 - a.im, im: a.re, isWhole: false });

export function plus(a: Quantity, b: Quantity): Quantity {
  // The errors of a real and an imaginary part do not add up.
  const areParts = (a.im === 0 && b.re === 0) || (a.re === 0 && b.im === 0);
  return result(a.re + b.re, a.im + b.im, areParts ? Math.max(a.step, b.step) : a.step + b.step, a, b);
}

export function times(a: Quantity, b: Quantity): Quantity {
  const step = magnitude(a) * b.step + magnitude(b) * a.step;
  if (a.im === 0 && b.im === 0) return result(a.re * b.re, 0, step, a, b);
  return result(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, step, a, b);
}

export function over(a: Quantity, b: Quantity): Quantity {
  const size = magnitude(b);
  const step = (a.step + (magnitude(a) / size) * b.step) / size;
  if (b.im === 0) return result(a.re / b.re, a.im === 0 ? 0 : a.im / b.re, step, a, b);
  const { re, im } = times(a, conjugated(b));
  return result(re / size ** 2, im / size ** 2, step, a, b);
}

/** A real function of a real number. The step is that of the function over the interval that `a` stands for. */
export function applied(f: (x: number) => number, a: Quantity): Quantity {
  const slope = (h: number) => Math.abs(f(a.re + h) - f(a.re - h)) / (2 * h);
  const step = a.step && a.step * slope(Math.max(a.step / 2, 1e-7 * Math.abs(a.re)));
  return { ...result(f(a.re), 0, step, a), isWhole: false };
}

export function exponential(a: Quantity): Quantity {
  const size = Math.exp(a.re);
  return { ...result(size * Math.cos(a.im), size * Math.sin(a.im), size * a.step, a), isWhole: false };
}

export function raised(a: Quantity, b: Quantity): Quantity {
  const size = magnitude(a);
  const relative = (a.step && (magnitude(b) * a.step) / size) + (b.step && Math.abs(Math.log(size)) * b.step);
  const { re, im } =
    a.im === 0 && b.im === 0
      ? exact(b.re === 0.5 ? Math.sqrt(a.re) : a.re ** b.re)
      : exponential(times(b, exact(Math.log(size), Math.atan2(a.im, a.re))));
  const power = result(re, im, Math.hypot(re, im) * relative, a, b);
  return { ...power, isWhole: a.isWhole && b.isWhole };
}
