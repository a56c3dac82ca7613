import { tabulate } from '../arrays.js';
import { adjoint, innerProduct } from '../linalg/arithmetic.js';
import { build, entry, fromBlocks, identity, type Matrix, submatrix } from '../linalg/matrix.js';
import { rotateRows } from '../linalg/rotation.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { polished } from './polar.js';

const MOST_SWEEPS = 20;
const NEGLIGIBLE = ROUNDOFF.float64 ** 2;

/** Orthonormal columns that span the range of a projection, and more that span the rest of the space. */
export interface Split {
  inside: Matrix;
  outside: Matrix;
}

export const splitAt = (unitary: Matrix, rank: number): Split => ({
  inside: submatrix(unitary, 0, 0, unitary.rows, rank),
  outside: submatrix(unitary, 0, rank, unitary.rows, unitary.rows - rank),
});

/** The sum over the first 2 x `width` columns of row i times the conjugate of row j, the first `width` signed. */
function rowProduct(
  { columns, re, im }: Matrix,
  i: number,
  j: number,
  width: number,
  sign: number,
): number[] {
  let x = 0;
  let y = 0;
  for (let k = 0, p = i * columns, q = j * columns; k < 2 * width; k++, p++, q++) {
    const weight = k < width ? sign : 1;
    x += weight * (re[p] * re[q] + im[p] * im[q]);
    y += weight * (im[p] * re[q] - re[p] * im[q]);
  }
  return [x, y];
}

/**
 * The projection P that minimizes |P first|^2 + |(I - P) last|^2, of rank one or of any rank: the leading
 * eigenvectors of last last* - first first*. Forming that matrix would lose all that is below the square root
 * of the roundoff, so Jacobi's rotations act on the rows of [first, last] instead.
 */
export function bestSplit(first: Matrix, last: Matrix, rankOne: boolean): Split {
  const { rows: side, columns: width } = first;
  const work = fromBlocks([[first, last, identity(side)]]);
  const energies = [first, last].map((end) => innerProduct(end, end)).filter((energy) => energy > 0);
  const floor = Math.max(NEGLIGIBLE * Math.min(1, ...energies), 1e-150);
  const energy = (i: number): number => rowProduct(work, i, i, width, 1)[0];
  const gain = (i: number): number => rowProduct(work, i, i, width, -1)[0];
  for (let sweep = 0, settled = false; sweep < MOST_SWEEPS && !settled; sweep++) {
    settled = true;
    for (let i = 0; i < side; i++) {
      for (let j = i + 1; j < side; j++) {
        const upper = energy(i);
        const lower = energy(j);
        if (upper < floor || lower < floor) continue;
        const [x, y] = rowProduct(work, i, j, width, -1);
        if (x * x + y * y <= 4 * NEGLIGIBLE * upper * lower) continue;
        const size = Math.sqrt(x * x + y * y);
        const angle = Math.atan((2 * size) / (gain(i) - gain(j))) / 2;
        const sine = Math.sin(angle) / size;
        rotateRows(work, i, j, { c: Math.cos(angle), re: sine * x, im: sine * y });
        settled = false;
      }
    }
  }
  const gains = tabulate(side, gain);
  const order = tabulate(side, (i) => i).sort((i, j) => gains[j] - gains[i]);
  const sorted = build(side, side, (i, j) => entry(work, order[i], 2 * width + j));
  return splitAt(polished(adjoint(sorted)), rankOne ? 1 : gains.filter((value) => value > NEGLIGIBLE).length);
}
