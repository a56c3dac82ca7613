// Exact arithmetic on whole numbers and on polynomials in them, constant term first.
import { tabulate } from '../arrays.js';

/** n choose k, for n >= 0; zero where k is out of range. */
export function binomial(n: number, k: number): bigint {
  let value = k < 0 || k > n ? 0n : 1n;
  for (let i = 0; i < Math.min(k, n - k); i++) value = (value * BigInt(n - i)) / BigInt(i + 1);
  return value;
}

export const factorial = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));

export const integerPower = (base: number, exponent: number): bigint => BigInt(base) ** BigInt(exponent);

/** The sum of term(0), ..., term(count - 1). */
export function integerSum(count: number, term: (index: number) => bigint): bigint {
  let total = 0n;
  for (let index = 0; index < count; index++) total += term(index);
  return total;
}

export const integerProduct = (a: readonly bigint[], b: readonly bigint[]): bigint[] =>
  tabulate(a.length + b.length - 1, (n) => integerSum(a.length, (i) => a[i] * (b[n - i] ?? 0n)));

/**
 * The first `count` terms of g^exponent, where g(0) = 1 and the exponent may be negative. They follow from
 * g f' = exponent g' f, and are whole numbers again.
 */
export function seriesPower(g: readonly bigint[], exponent: number, count: number): bigint[] {
  const f = [1n];
  for (let n = 1; n < count; n++) {
    const term = (i: number) => BigInt((exponent + 1) * (i + 1) - n) * g[i + 1] * f[n - i - 1];
    f.push(integerSum(Math.min(n, g.length - 1), term) / BigInt(n));
  }
  return f;
}

/** (1 + x + ... + x^(length - 1))^exponent. */
export const boxPower = (length: number, exponent: number): bigint[] =>
  seriesPower(
    tabulate(length, () => 1n),
    exponent,
    (length - 1) * exponent + 1,
  );
