import type * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';
import { multiply } from '../src/linalg/arithmetic.js';
import { rootOfUnity } from '../src/linalg/complex.js';
import { diagonal, identity, type Matrix } from '../src/linalg/matrix.js';
import { reflection } from '../src/linalg/orthogonal.js';
import { direction } from './directions.js';
import { listOf } from './options.js';
import { reals } from './real.js';

/** The numbers from which `unitaryFrom` makes a matrix of any side up to `largestSide`. */
export const unitarySeed = (largestSide: number): fc.Arbitrary<number[][]> =>
  listOf(reals(2 * largestSide + 1), { min: 0, max: largestSide });

/** A product of reflections, each with a phase if complex. Every unitary matrix is one; none gives the identity. */
export function unitaryFrom(seed: readonly number[][], side: number, isComplex: boolean): Matrix {
  return seed.slice(0, side).reduce((rest, parts) => {
    const mirror = reflection(direction(parts, side, isComplex));
    const phase = isComplex ? rootOfUnity(parts[parts.length - 1], 2) : 1;
    const phases = tabulate(side, (i) => (i === 0 ? phase : 1));
    return multiply(multiply(diagonal(phases), mirror), rest);
  }, identity(side));
}
