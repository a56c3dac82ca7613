import { alternatingFlip } from '../banks/two-band.js';
import { ParameterError } from '../errors.js';
import { build, type Matrix } from '../linalg/matrix.js';

/** U, E and L of (11) to (13): one block row of the matrix of a decomposition stage. */
export interface StageBlocks {
  upper: Matrix;
  middle: Matrix;
  lower: Matrix;
}

/** The K x K blocks of a filter of 2K + 2 taps, for even K. Rows alternate between h and its flip g. */
export function stageBlocks(taps: readonly number[]): StageBlocks {
  const side = taps.length / 2 - 1;
  if (side < 2 || side % 2 !== 0) {
    throw new ParameterError(
      'taps',
      `must have 6, 10, 14, ... entries, but has ${taps.length}. Pad it with zeros.`,
    );
  }
  const filters = [taps, alternatingFlip(taps)];
  const block = (corner: number): Matrix =>
    build(side, side, (i, j) => filters[i % 2][corner + i - (i % 2) - j] ?? 0);
  return { upper: block(2 * side + 1), middle: block(side + 1), lower: block(1) };
}
