// Householder reflections on real matrices, and the reductions that take a fixed number of them.
import { norm, tabulate } from '../arrays.js';
import { allocate } from './matrix.js';

/** A real matrix to work on in place. */
export type RealRows = Float64Array[];

/** I - weight v v^T, acting on the entries from `start` on. */
export interface Reflector {
  start: number;
  vector: ArrayLike<number>;
  weight: number;
  /** The first entry of the reflected list. The others are zero. */
  image: number;
}

export function reflectorOf(entries: readonly number[], start: number): Reflector {
  const [first] = entries;
  if (entries.every((value, k) => k === 0 || value === 0))
    return { start, vector: [], weight: 0, image: first };
  const length = norm(entries);
  // The quotients of subnormal numbers have too few digits to give an orthogonal matrix.
  if (length < 1e-290) return { start, vector: [], weight: 0, image: first };
  const image = first > 0 ? -length : length;
  const vector = entries.map((value, k) => (k === 0 ? 1 : value / (first - image)));
  return { start, vector, weight: (image - first) / image, image };
}

/** From the left, in the columns from `from` to before `to`. */
export function reflectRows(
  a: RealRows,
  { start, vector, weight }: Reflector,
  from: number,
  to: number,
): void {
  const along = allocate(to - from);
  for (let k = 0; k < vector.length; k++) {
    const row = a[start + k];
    const share = weight * vector[k];
    for (let j = from; j < to; j++) along[j - from] += share * row[j];
  }
  for (let k = 0; k < vector.length; k++) {
    const row = a[start + k];
    const share = vector[k];
    for (let j = from; j < to; j++) row[j] -= share * along[j - from];
  }
}

/** From the right, in the rows from `from` to before `to`. */
export function reflectColumns(a: RealRows, by: Reflector, from: number, to: number): void {
  const { start, vector, weight } = by;
  for (let i = from; i < to; i++) {
    const row = a[i];
    let along = 0;
    for (let k = 0; k < vector.length; k++) along += row[start + k] * vector[k];
    along *= weight;
    for (let k = 0; k < vector.length; k++) row[start + k] -= along * vector[k];
  }
}

/** Zeroes the `count - 1` entries of a column below row `start`, working on the columns before `to`. */
export function clearColumn(
  a: RealRows,
  column: number,
  start: number,
  count: number,
  to: number,
): Reflector {
  const reflector = reflectorOf(
    tabulate(count, (k) => a[start + k][column]),
    start,
  );
  reflectRows(a, reflector, column + 1, to);
  for (let k = 0; k < count; k++) a[start + k][column] = k === 0 ? reflector.image : 0;
  return reflector;
}

/** Replaces a by the Hessenberg matrix Q a Q^T, and `turns` by Q times it. A symmetric matrix becomes tridiagonal. */
export function toHessenberg(a: RealRows, turns?: RealRows): void {
  const side = a.length;
  for (let column = 0; column < side - 2; column++) {
    const reflector = clearColumn(a, column, column + 1, side - column - 1, side);
    reflectColumns(a, reflector, 0, side);
    if (turns) reflectRows(turns, reflector, 0, side);
  }
}

/** The entries (0, 0), (0, 1), (1, 1), ... of a bidiagonal matrix with the singular values of a tall or square one. */
export function toBidiagonal(a: RealRows): number[] {
  const [rows, columns] = [a.length, a[0].length];
  const entries: number[] = [];
  for (let k = 0; k < columns; k++) {
    entries.push(clearColumn(a, k, k, rows - k, columns).image);
    if (k + 1 === columns) break;
    const reflector = reflectorOf(
      tabulate(columns - k - 1, (j) => a[k][k + 1 + j]),
      k + 1,
    );
    reflectColumns(a, reflector, k + 1, rows);
    entries.push(reflector.image);
  }
  return entries;
}
