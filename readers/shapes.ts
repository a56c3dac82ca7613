import { tabulate } from '../src/arrays.js';

export const sizeOf = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

/** From the first index running fastest, as in Fortran, MATLAB, R and Julia, to the last. */
export function fromColumnMajor<T>(entries: readonly T[], shape: readonly number[]): T[] {
  return tabulate(entries.length, (position) => {
    let [source, rest] = [0, position];
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      source = source * shape[axis] + (rest % shape[axis]);
      rest = Math.floor(rest / shape[axis]);
    }
    return entries[source];
  });
}

export const toColumnMajor = <T>(entries: readonly T[], shape: readonly number[]): T[] =>
  fromColumnMajor(entries, shape.toReversed());
