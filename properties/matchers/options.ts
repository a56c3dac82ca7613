import type { Precision } from '../../src/documents.js';
import { ParameterError } from '../../src/errors.js';
import { requireInteger } from '../../src/validate.js';
import { digitsOf, IMPRECISE_LIMIT, ROUNDOFF } from '../../src/verdict/judge.js';

export interface PrecisionOptions {
  /** The arithmetic that made the numbers. Default: `float32` for a `Float32Array`, and otherwise `float64`. */
  precision?: Precision;
  /** Accept an error that rounding does not explain, if it leaves this many digits: 6 to 16. Default: accept none. */
  minDigits?: number;
}

export interface FilterOptions extends PrecisionOptions {
  /** The numbers were rounded to this many decimal places: 3 to 17. */
  decimals?: number;
  /** The dilation of bare taps. Default: the number of filters, or 2 for one filter. */
  bands?: number;
}

export const FILTER_OPTIONS = ['precision', 'minDigits', 'decimals', 'bands'];

export function requireOneOf(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new ParameterError(name, `must be ${choices.join(' or ')}, but is ${String(value)}.`);
}

/** A misspelt option would change what is checked without a word, so it is refused. */
export function requireKnown(name: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null)
    throw new ParameterError(name, `must be an object, but is ${String(options)}.`);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new ParameterError(name, `has no field ${JSON.stringify(unknown)}. Use ${known.join(', ')}.`);
}

export function requireOptions(options: FilterOptions, known: readonly string[]): void {
  requireKnown('options', options, known);
  const { precision, minDigits, decimals } = options;
  requireOneOf('precision', precision, Object.keys(ROUNDOFF));
  if (minDigits !== undefined) requireInteger('minDigits', minDigits, digitsOf(IMPRECISE_LIMIT), 16);
  if (decimals !== undefined) requireInteger('decimals', decimals, 3, 17);
}
