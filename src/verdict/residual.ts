/** What a measure returns: how far a statement is from holding, and how much of that rounding explains. */
export interface Residual {
  /** What was measured, as a short noun phrase or formula: `W* W - I`. */
  name: string;
  /** The error, relative to the natural scale of the quantity. */
  value: number;
  /** The number of roundings that add up in it. Default 1. */
  size?: number;
  /** The factor by which the problem magnifies one rounding. Default 1. */
  conditioning?: number;
  /** The unit roundoff of the data, where it is not that of the run. */
  roundoff?: number;
  /** True for counts and yes-or-no facts, which no rounding excuses. */
  exact?: boolean;
  /** True where an error past rounding is no loss of digits, and so fails however small it is. */
  strict?: boolean;
  /** What a failure means, in a few words. Failures are grouped by it. */
  cause?: string;
  /** Plain JSON shown beside a counterexample. */
  expected?: unknown;
  actual?: unknown;
}

/** A count, name or yes-or-no fact that must come out as expected. */
export function exactly<T extends number | string | boolean>(name: string, actual: T, expected: T): Residual {
  return { name, value: actual === expected ? 0 : 1, exact: true, expected, actual };
}
