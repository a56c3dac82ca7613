// The elementary wavelet filter diag(1, 1/z, ..., 1/z^(N-1)) Q of (2.9), with Q the DFT matrix.
import type { Complex, Scalar } from '../documents.js';
import { complex, imaginary, over, real } from '../linalg/complex.js';
import { type Matrix, zeros } from '../linalg/matrix.js';
import { dftMatrix } from '../linalg/orthogonal.js';

function fillValue({ re, im }: Matrix, position: number, fourier: Matrix, z: Scalar): void {
  const { rows: side, re: fourierRe, im: fourierIm } = fourier;
  const { re: stepRe, im: stepIm } = over(1, z);
  let x = 1;
  let y = 0;
  for (let at = 0, to = position * side * side; at < side * side;) {
    for (const end = at + side; at < end; at++, to++) {
      re[to] = x * fourierRe[at] - y * fourierIm[at];
      im[to] = x * fourierIm[at] + y * fourierRe[at];
    }
    const next = x * stepRe - y * stepIm;
    y = x * stepIm + y * stepRe;
    x = next;
  }
}

interface Kept {
  fourier: Matrix;
  /** The last point seen at each position, and the values at those. */
  points: Complex[];
  values: Matrix;
}

/** A search asks for mostly the same points again and again, so this many entries are kept for each side. */
const KEPT_ENTRIES = 4096;
const keptBySide: Kept[] = [];

/** Its values at the points, one below the other. */
export function elementaryStack(side: number, points: readonly Scalar[]): Matrix {
  const room = Math.floor(KEPT_ENTRIES / side ** 2);
  const kept = (keptBySide[side] ??= {
    fourier: dftMatrix(side),
    points: [],
    values: zeros(room * side, side),
  });
  const count = Math.min(room, points.length);
  for (let k = 0; k < count; k++) {
    const z = points[k];
    if (k < kept.points.length && kept.points[k].re === real(z) && kept.points[k].im === imaginary(z))
      continue;
    kept.points[k] = complex(real(z), imaginary(z));
    fillValue(kept.values, k, kept.fourier, z);
  }
  const stack = zeros(points.length * side, side);
  stack.re.set(kept.values.re.subarray(0, count * side * side));
  stack.im.set(kept.values.im.subarray(0, count * side * side));
  for (let k = count; k < points.length; k++) fillValue(stack, k, kept.fourier, points[k]);
  return stack;
}
