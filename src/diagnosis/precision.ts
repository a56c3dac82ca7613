// How far a printed number may be from the one that was meant: half a unit in its last place.
import { maxAbs, sum } from '../arrays.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { storageErrors } from './table.js';

/** Numbers as a file gives them. */
export interface Printed {
  values: readonly number[];
  /** One unit in the last printed place of each, or 0 for a closed form. Default: that of its shortest decimal. */
  steps?: readonly number[];
  type?: 'float64' | 'float32' | 'float16' | 'integer';
}

export interface Precision {
  /** One list for each list of numbers. */
  errors: number[][];
  words: string;
}

const NARROW = { float32: ROUNDOFF.float32, float16: 2 ** -11 };
const FEWEST_DIGITS = 3;
/** A spreadsheet shows a number below this as 9.36E-05, however many decimals its neighbours have. */
const SCIENTIFIC_BELOW = 1e-4;
const DIGITS_OF_A_DOUBLE = 16;

const decade = (value: number): number => Math.floor(Math.log10(Math.abs(value)) + 1e-12);

/** A fraction such as 0.1875 or 0.0234375, whose decimals end because it is exact. */
const isDyadic = (value: number): boolean => Number.isInteger(value * 2 ** 20);

function shortestStep(value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential().replace('.', '').split('e');
  return Number.isFinite(value) ? 10 ** (Number(exponent) - digits.length + 1) : 0;
}

const isNarrow = (type: Printed['type']): type is keyof typeof NARROW =>
  type === 'float32' || type === 'float16';

/**
 * The precision of lists that were printed together. A short number, such as 0.5 or 0, has lost its final zeros,
 * so it takes the decimals or the significant digits of the others, whichever is the coarser.
 */
export function precisionOf(lists: readonly Printed[]): Precision {
  const steps = lists.map(({ values, steps }) => steps ?? values.map(shortestStep));
  let [finest, significant, largest] = [Infinity, FEWEST_DIGITS, 0];
  lists.forEach(({ values }, i) =>
    values.forEach((value, n) => {
      if (value === 0 || !Number.isFinite(value)) return;
      largest = Math.max(largest, Math.abs(value));
      finest = Math.min(finest, steps[i][n]);
      significant = Math.max(
        significant,
        steps[i][n] > 0 ? decade(value / steps[i][n]) + 1 : DIGITS_OF_A_DOUBLE,
      );
    }),
  );
  const coarsest = 10 ** (decade(largest || 1) - FEWEST_DIGITS + 1);
  const errors = lists.map(({ values, type }, i) => {
    const stored = storageErrors(values, isNarrow(type) ? NARROW[type] : 0);
    return values.map((value, n) => {
      const isShort = Math.abs(value) < 0.9999 * 10 ** FEWEST_DIGITS * steps[i][n] || isDyadic(value);
      const digits = Math.abs(value) < SCIENTIFIC_BELOW ? FEWEST_DIGITS : significant;
      const shared = isShort ? Math.max(finest, 10 ** (decade(value) - digits + 1)) : Infinity;
      return Math.min(steps[i][n], shared, coarsest) / 2 + stored[n] || 0;
    });
  });
  const narrow = lists.map(({ type }) => type).find(isNarrow);
  const decimals = Math.round(-Math.log10(finest));
  const atFinest = sum(steps.map((list) => list.filter((step) => step < 2 * finest).length));
  const count = sum(lists.map(({ values }) => values.filter(Boolean).length));
  const printed =
    decimals <= 0
      ? 'whole numbers'
      : 2 * atFinest > count
        ? `${decimals} decimal${decimals === 1 ? '' : 's'}`
        : `${significant} significant digits`;
  const isFull = maxAbs(errors.map(maxAbs)) <= largest * Number.EPSILON || finest === 0;
  return { errors, words: narrow ?? (isFull ? 'float64' : printed) };
}
