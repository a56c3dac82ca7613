// The QR iteration with Wilkinson's shift on a symmetric tridiagonal matrix whose entries are of order 1.
import { maxAbs } from '../arrays.js';
import { PRECISION, requireConverging } from './iteration.js';
import type { RealRows } from './reflections.js';

function rotate(upper: Float64Array, lower: Float64Array, cosine: number, sine: number): void {
  for (let j = 0; j < upper.length; j++) {
    const x = upper[j];
    upper[j] = cosine * x + sine * lower[j];
    lower[j] = cosine * lower[j] - sine * x;
  }
}

/**
 * Turns `diagonal` into the eigenvalues, in no order, each within a few roundings of the largest. `beside` holds the
 * entries next to the diagonal, and is used up. The rows of `turns` undergo the same rotations.
 */
export function diagonalize(diagonal: Float64Array, beside: Float64Array, turns?: RealRows): void {
  const negligible = (PRECISION / 2) * Math.max(maxAbs(diagonal), maxAbs(beside));
  for (let last = diagonal.length - 1, steps = 0; last > 0;) {
    let first = last;
    while (first > 0 && Math.abs(beside[first - 1]) > negligible) first--;
    if (first === last) {
      last--;
      steps = 0;
      continue;
    }
    requireConverging(++steps, 'the eigenvalues of a symmetric matrix');
    const half = (diagonal[last - 1] - diagonal[last]) / 2;
    const square = beside[last - 1] * beside[last - 1];
    const root = Math.sqrt(half * half + square);
    let x = diagonal[first] - diagonal[last] + square / (half < 0 ? half - root : half + root);
    let bulge = beside[first];
    for (let k = first; k < last; k++) {
      const length = Math.sqrt(x * x + bulge * bulge);
      const cosine = length > 1e-150 ? x / length : 1;
      const sine = length > 1e-150 ? bulge / length : 0;
      if (k > first) beside[k - 1] = length;
      const mixed = sine * (diagonal[k + 1] - diagonal[k]) + 2 * cosine * beside[k];
      diagonal[k] += sine * mixed;
      diagonal[k + 1] -= sine * mixed;
      x = beside[k] = cosine * mixed - beside[k];
      if (k + 1 < last) {
        bulge = sine * beside[k + 1];
        beside[k + 1] *= cosine;
      }
      if (turns) rotate(turns[k], turns[k + 1], cosine, sine);
    }
  }
}
