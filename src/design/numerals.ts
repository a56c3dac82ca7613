// A bank on its way to being printed. Its numbers are text, since they may have more digits than a double.
import type { BankDocument, Scalar } from '../documents.js';
import { type Big, toDecimal, toDouble } from '../precision/big.js';
import { type BigComplex, type ComplexField, complexField } from '../precision/complex.js';
import { settle } from '../precision/settle.js';

export type Nested<T> = T | Nested<T>[];

export const TABLE_NAMES = ['analysis', 'synthesis', 'denominators'] as const;

/** The lists of filters of a bank document, in any kind of number. */
export type Tables<T> = Partial<Record<(typeof TABLE_NAMES)[number], Nested<T>[][]>>;

/** The imaginary part of a real number is `0`. */
export interface Numeral {
  re: string;
  im: string;
}

export interface PrintableBank extends Tables<Numeral> {
  dilation: number;
  multiplicity?: number;
}

export const leaves = <T>(nested: Nested<T>): T[] =>
  Array.isArray(nested) ? nested.flatMap(leaves) : [nested];

/** The tables that are present, with their names. */
export const tablesOf = <T>(tables: Tables<T>): [string, Nested<T>[][]][] =>
  TABLE_NAMES.flatMap((name) => (tables[name] ? [[name, tables[name]]] : []));

export function mapTables<T, U>(tables: Tables<T>, change: (value: T) => U): Tables<U> {
  const map = (nested: Nested<T>): Nested<U> => (Array.isArray(nested) ? nested.map(map) : change(nested));
  return Object.fromEntries(tablesOf(tables).map(([name, filters]) => [name, map(filters)]));
}

/** Each double as the shortest text that gives it back. */
export const numeralsOf = (bank: BankDocument): Tables<Numeral> =>
  mapTables<Scalar, Numeral>(bank, (value) =>
    typeof value === 'number'
      ? { re: String(value), im: '0' }
      : { re: String(value.re), im: String(value.im) },
  );

/** The significant digits that decide a double. */
const DOUBLE_DIGITS = 17;

/** The true values to `digits` significant digits, or without `digits` the nearest doubles. See `settle` for `lost`. */
export function trueNumerals(
  digits: number | undefined,
  lost: number,
  compute: (field: ComplexField) => Tables<BigComplex>,
): Tables<Numeral> {
  let shape: Tables<BigComplex> = {};
  const parts = settle(digits ?? DOUBLE_DIGITS, lost, (working) => {
    shape = compute(complexField(working));
    return tablesOf(shape).flatMap(([, filters]) =>
      leaves<BigComplex>(filters).flatMap(({ re, im }) => [re, im]),
    );
  }).values();
  const next = () => text(parts.next().value as Big, digits);
  return mapTables(shape, () => ({ re: next(), im: next() }));
}

const text = (value: Big, digits?: number): string =>
  digits === undefined ? String(toDouble(value)) : toDecimal(value, digits);
