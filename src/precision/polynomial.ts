import { tabulate } from '../arrays.js';
import type { Field } from './field.js';

/** The product of two polynomials, each coefficient rounded once. */
export const polynomialProduct = <T>(field: Field<NoInfer<T>>, a: readonly T[], b: readonly T[]): T[] =>
  tabulate(a.length + b.length - 1, (n) => {
    const first = Math.max(0, n - b.length + 1);
    const part = a.slice(first, n + 1);
    return field.dot(
      part,
      part.map((_, i) => b[n - first - i]),
    );
  });
