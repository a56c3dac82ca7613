import type { MansourParameters } from '../documents.js';
import { gammaRows } from '../mansour/gamma.js';
import type { Big } from '../precision/big.js';
import type { ComplexField } from '../precision/complex.js';
import { solveLinear } from '../precision/solve.js';
import { asWritten } from './precise-products.js';

/** The filter of `constructMansour`. */
export function preciseMansour(field: ComplexField, { vector, sigma }: MansourParameters): Big[] {
  const r = field.real;
  const exact = (value: number) => asWritten(field, value).re;
  // An entry of Gamma has the factor sigma exactly where it vanishes with sigma.
  const [fixed, whole] = [0, 1].map((value) => gammaRows({ vector, sigma: value }));
  const gamma = whole.map((row, i) =>
    row.map((value, n) => r.multiply(exact(value), fixed[i][n] === 0 ? exact(sigma) : 1)),
  );
  return solveLinear(
    r,
    gamma,
    gamma.map((_, i) => (i === gamma.length - 1 ? r.sqrt(2) : r.zero)),
  );
}
