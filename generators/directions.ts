// Every generator draws its vectors at the largest size and cuts them to the drawn one. Chaining on the size
// would draw them afresh whenever it shrinks.
import { tabulate } from '../src/arrays.js';
import type { Scalar } from '../src/documents.js';
import { conjugate, imaginary, minus, modulus, plus, real, scalar, times } from '../src/linalg/complex.js';

/** How each second vector of a product relates to the one before it. */
export type Relation = 'free' | 'repeated' | 'orthogonal' | 'nearly-orthogonal';

const RELATIONS: Partial<Record<string, Relation>> = {
  'repeated-factors': 'repeated',
  'orthogonal-factors': 'orthogonal',
  // The end coefficients of a product are proportional to the inner products of neighbouring vectors.
  'tiny-end-taps': 'nearly-orthogonal',
};

export const relationOf = (className: string): Relation => RELATIONS[className] ?? 'free';

const tidy = (value: Scalar): Scalar => scalar(real(value), imaginary(value));
const isZero = (vector: readonly Scalar[]): boolean => vector.every((value) => value === 0);

/** A non-zero vector from interleaved real and imaginary parts. */
export function direction(parts: readonly number[], length: number, isComplex: boolean): Scalar[] {
  const vector = tabulate(length, (i) => scalar(parts[2 * i], isComplex ? parts[2 * i + 1] : 0));
  return isZero(vector) ? vector.with(0, 1) : vector;
}

const inner = (a: readonly Scalar[], b: readonly Scalar[]): Scalar =>
  a.reduce<Scalar>((total, value, i) => plus(total, times(conjugate(value), b[i])), 0);

function orthogonalTo(previous: readonly Scalar[], vector: readonly Scalar[]): Scalar[] {
  const weight = real(inner(previous, previous));
  const along = inner(previous, vector);
  const rest = vector.map((value, i) => tidy(minus(times(weight, value), times(along, previous[i]))));
  if (real(inner(rest, rest)) > 1e-4 * weight ** 2 * real(inner(vector, vector))) return rest;
  // The two are parallel, so turn the previous one by a right angle in a plane where it is not zero.
  const first = previous.findIndex((value) => modulus(value) > 0);
  const second = (first + 1) % previous.length;
  return previous
    .map((): Scalar => 0)
    .with(first, tidy(times(-1, conjugate(previous[second]))))
    .with(second, tidy(conjugate(previous[first])));
}

/** `vector`, changed to stand in the relation to `previous`. `gap` is how far from orthogonal is "nearly". */
export function relate(
  previous: readonly Scalar[],
  vector: Scalar[],
  relation: Relation,
  gap: number,
): Scalar[] {
  if (relation === 'free') return vector;
  if (relation === 'repeated') return [...previous];
  const orthogonal = orthogonalTo(previous, vector);
  if (relation === 'orthogonal') return orthogonal;
  const share = gap * Math.sqrt(real(inner(orthogonal, orthogonal)) / real(inner(previous, previous)));
  return orthogonal.map((value, i) => tidy(plus(value, times(share, previous[i]))));
}

/** Puts the vectors in pairs that stand in the relation. */
export const inPairs = (vectors: Scalar[][], relation: Relation, gap: number): Scalar[][] =>
  vectors.map((vector, j) => (j % 2 === 0 ? vector : relate(vectors[j - 1], vector, relation, gap)));
