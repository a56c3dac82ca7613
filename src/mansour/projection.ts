import { tabulate } from '../arrays.js';
import { alternatingFlip } from '../banks/two-band.js';
import type { MansourParameters } from '../documents.js';
import { add, adjointTimes, multiply, product, subtract, timesAdjoint } from '../linalg/arithmetic.js';
import { build, columnVector, identity, type Matrix, realRows } from '../linalg/matrix.js';
import { normalized, orthonormalBasis } from '../linalg/orthogonal.js';
import { requireFinite } from '../validate.js';
import { regularGamma } from './construct.js';

/** Q of (38). A row times Q is its alternating flip. */
export const flipMatrix = (side: number): Matrix =>
  build(side, side, (i, j) => (i + j === side - 1 ? -((-1) ** i) : 0));

/**
 * I - P, with P of (40) the projection onto the first 2K rows of Gamma. P_D comes from an orthonormal basis of the
 * rows of D, since the inverse in (41) would square their condition number.
 */
function freeProjection(parameters: MansourParameters): Matrix {
  const rows = realRows(regularGamma(parameters));
  const basis = orthonormalBasis(
    parameters.vector.map((_, i) => rows[2 * i]),
    rows.length,
  );
  const ontoD = timesAdjoint(basis, basis);
  const flip = flipMatrix(rows.length);
  return add(subtract(identity(rows.length), ontoD), product(flip, ontoD, flip));
}

/** The scaling filter by (42) to (44): the part of the all-ones vector that is outside the other rows of Gamma. */
export function projectMansour(parameters: MansourParameters): number[] {
  const free = freeProjection(parameters);
  const ones = tabulate(free.rows, () => 1);
  const alternating = normalized(multiply(free, columnVector(alternatingFlip(ones))));
  const kept = multiply(free, columnVector(ones));
  return Array.from(normalized(subtract(kept, multiply(alternating, adjointTimes(alternating, kept)))).re);
}

/**
 * A low-pass filter of an orthogonal two-band bank that need not give wavelets (section 4). Without its last two
 * rows Gamma has a plane of solutions; `angle` turns in it, from the scaling filter at 0 to its flip at pi / 2.
 */
export function orthogonalMansour(parameters: MansourParameters, angle: number): number[] {
  requireFinite('angle', angle);
  const free = freeProjection(parameters);
  const ones = tabulate(free.rows, () => 1);
  const mixed = alternatingFlip(ones).map((sign) => Math.cos(angle) + sign * Math.sin(angle));
  return Array.from(normalized(multiply(free, columnVector(mixed))).re);
}
