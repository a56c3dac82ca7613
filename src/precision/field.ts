/** What an algorithm needs in order to run on real and complex numbers alike. Each result is rounded once. */
export interface Field<T> {
  /** Significant decimal digits. */
  readonly digits: number;
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  /** The sum of a[i] b[i], with no conjugate. Rounding only once makes it about twice as fast as a loop. */
  dot(a: readonly T[], b: readonly T[]): T;
  /** The base-2 logarithm of the modulus; -Infinity for zero. */
  log2(a: T): number;
}
