import { dot } from '../arrays.js';

/** The bases for lengths up to this are kept: at most 45 MB if every one is asked for in full. */
const LONGEST_KEPT = 256;
const kept = new Map<number, Float64Array[]>();

/**
 * The first `count` orthonormal polynomials on the points 0, ..., length - 1, as lists of values. Raw powers
 * n^k lose every digit of a moment; so does the three-term recurrence at high degree. Here each polynomial
 * is the last one times n, orthogonalized twice against all before it. Do not modify the result.
 */
export function discretePolynomials(length: number, count: number): readonly Float64Array[] {
  const basis = kept.get(length) ?? [new Float64Array(length).fill(1 / Math.sqrt(length))];
  if (length <= LONGEST_KEPT) kept.set(length, basis);
  while (basis.length < Math.min(count, length)) {
    const next = basis[basis.length - 1].map((value, n) => value * (n - (length - 1) / 2));
    for (const earlier of [...basis, ...basis]) {
      const along = dot(next, earlier);
      for (let n = 0; n < length; n++) next[n] -= along * earlier[n];
    }
    const size = Math.sqrt(dot(next, next));
    basis.push(next.map((value) => value / size));
  }
  return basis.slice(0, count);
}
