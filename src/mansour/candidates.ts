// The first 2K rows of Gamma h = 0 say that s = (v reversed, sigma v with alternating signs) is in the null space of
// the Hankel matrix of the bank. That matrix is a partial isometry of rank K. In the coordinates (v, sigma v) the
// reflection in its null space is [[C, S], [S, -C]], with C + iS symmetric and unitary, and each real eigenvector v
// of C + iS, with eigenvalue exp(2 i theta), solves those rows with sigma = tan theta. For even K these are the
// singular vectors of L that the paper takes, with the sign of sigma settled; odd K needs no separate case.
import { Matrix, solve } from 'ml-matrix';
import { dot, tabulate } from '../arrays.js';
import { alternatingFlip } from '../banks/two-band.js';
import type { MansourParameters } from '../documents.js';
import { symmetricEigenpairs } from '../linalg/decompositions.js';
import { fromRows } from '../linalg/matrix.js';

const eigenpairs = (a: Matrix) => symmetricEigenpairs(fromRows(a.to2DArray()));

function reflectionBlocks(taps: readonly number[]): { cosine: Matrix; sine: Matrix } {
  const degree = taps.length / 2 - 1;
  const hankel = tabulate(degree, (i) =>
    [taps, alternatingFlip(taps)].map((filter) => filter.slice(-2 * (i + 1))),
  ).flat();
  const p = new Matrix(hankel.map((row) => tabulate(degree, (k) => row[degree - 1 - k] ?? 0)));
  const q = new Matrix(hankel.map((row) => tabulate(degree, (k) => -((-1) ** k) * (row[degree + k] ?? 0))));
  const mixed = p.transpose().mmul(q);
  return {
    cosine: q.transpose().mmul(q).sub(p.transpose().mmul(p)),
    sine: Matrix.add(mixed, mixed.transpose()).neg(),
  };
}

/** The angle in [0, pi] that is farthest from every 2 theta, of either sign. */
function freeAngle(cosine: Matrix): number {
  const taken = eigenpairs(cosine).map(({ value }) => Math.acos(Math.max(-1, Math.min(1, value))));
  const edges = [0, ...taken.toReversed(), Math.PI];
  const gaps = edges.slice(1).map((edge, k) => edge - edges[k]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return edges[widest] + gaps[widest] / 2;
}

/** The K pairs (v, sigma) with orthonormal v whose Gamma maps the filter to (0, ..., 0, sqrt 2). Some are singular. */
export function candidateParameters(taps: readonly number[]): MansourParameters[] {
  const { cosine, sine } = reflectionBlocks(taps);
  // C alone cannot tell theta from -theta. The Cayley transform about a free angle is symmetric too, and can.
  const angle = freeAngle(cosine);
  const turned = (a: number, b: number): Matrix => Matrix.mul(cosine, a).add(Matrix.mul(sine, b));
  const cayley = solve(
    Matrix.eye(cosine.rows).sub(turned(Math.cos(angle), Math.sin(angle))),
    turned(-Math.sin(angle), Math.cos(angle)),
  );
  return eigenpairs(cayley)
    .map(({ vector }) => [...vector])
    .map((vector) => {
      const along = (a: Matrix): number => dot(vector, a.mmul(Matrix.columnVector(vector)).to1DArray());
      return { vector, sigma: Math.tan(Math.atan2(along(sine), along(cosine)) / 2) };
    });
}
