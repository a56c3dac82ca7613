import { bigConjugate, type BigComplex, type ComplexField } from './complex.js';

/** The part of `vector` in the span of an orthonormal basis. */
export function projectOnto(
  field: ComplexField,
  basis: readonly (readonly BigComplex[])[],
  vector: readonly BigComplex[],
): BigComplex[] {
  const weights = basis.map((unit) => field.dot(unit.map(bigConjugate), vector));
  return vector.map((_, i) =>
    field.dot(
      weights,
      basis.map((unit) => unit[i]),
    ),
  );
}

/** Gram-Schmidt, applied twice, on independent vectors. */
export function orthonormalize(
  field: ComplexField,
  vectors: readonly (readonly BigComplex[])[],
): BigComplex[][] {
  const basis: BigComplex[][] = [];
  const reject = (vector: readonly BigComplex[]) =>
    projectOnto(field, basis, vector).map((along, i) => field.subtract(vector[i], along));
  for (const vector of vectors) {
    const rest = reject(reject(vector));
    const scale = field.real.divide(1, field.real.sqrt(field.dot(rest.map(bigConjugate), rest).re));
    basis.push(rest.map((value) => field.scale(value, scale)));
  }
  return basis;
}
