// Rank-one updates of many matrices of one shape, which lie one below the other in a `stack`.
import type { Matrix } from './matrix.js';

function addAlongAny({ columns, re, im }: Matrix, direction: Matrix, gains: Matrix): void {
  const { rows, re: vRe, im: vIm } = direction;
  for (let k = 0; k < gains.rows; k++) {
    for (let top = k * rows * columns, end = top + columns; top < end; top++) {
      let a = 0;
      let b = 0;
      for (let i = 0, at = top; i < rows; i++, at += columns) {
        a += vRe[i] * re[at] + vIm[i] * im[at];
        b += vRe[i] * im[at] - vIm[i] * re[at];
      }
      const x = gains.re[k] * a - gains.im[k] * b;
      const y = gains.re[k] * b + gains.im[k] * a;
      for (let i = 0, at = top; i < rows; i++, at += columns) {
        re[at] += x * vRe[i] - y * vIm[i];
        im[at] += x * vIm[i] + y * vRe[i];
      }
    }
  }
}

const MOST_UNROLLED = 6;

/**
 * The same sums in the same order, for 2 to 6 rows. With v in local variables and no loop over a column this is
 * quicker, as the engine checks the bounds of every array access. `| 0` spares it the check for overflow.
 */
// prettier-ignore
function addAlongFew({ columns, re, im }: Matrix, direction: Matrix, { re: gRe, im: gIm }: Matrix): void {
  const { rows, re: vRe, im: vIm } = direction;
  const last = rows - 1;
  const s0 = vRe[0], s1 = vRe[1], s2 = vRe[Math.min(2, last)], s3 = vRe[Math.min(3, last)], s4 = vRe[Math.min(4, last)], s5 = vRe[last];
  const t0 = vIm[0], t1 = vIm[1], t2 = vIm[Math.min(2, last)], t3 = vIm[Math.min(3, last)], t4 = vIm[Math.min(4, last)], t5 = vIm[last];
  for (let k = 0; k < gRe.length; k++) {
    const g = gRe[k], h = gIm[k];
    for (let top = k * rows * columns, end = top + columns; top < end; top++) {
      let at = top;
      let a = s0 * re[at] + t0 * im[at];
      let b = s0 * im[at] - t0 * re[at];
      at = (at + columns) | 0; a += s1 * re[at] + t1 * im[at]; b += s1 * im[at] - t1 * re[at];
      if (rows > 2) { at = (at + columns) | 0; a += s2 * re[at] + t2 * im[at]; b += s2 * im[at] - t2 * re[at]; }
      if (rows > 3) { at = (at + columns) | 0; a += s3 * re[at] + t3 * im[at]; b += s3 * im[at] - t3 * re[at]; }
      if (rows > 4) { at = (at + columns) | 0; a += s4 * re[at] + t4 * im[at]; b += s4 * im[at] - t4 * re[at]; }
      if (rows > 5) { at = (at + columns) | 0; a += s5 * re[at] + t5 * im[at]; b += s5 * im[at] - t5 * re[at]; }
      const x = g * a - h * b, y = g * b + h * a;
      at = top; re[at] += x * s0 - y * t0; im[at] += x * t0 + y * s0;
      at = (at + columns) | 0; re[at] += x * s1 - y * t1; im[at] += x * t1 + y * s1;
      if (rows > 2) { at = (at + columns) | 0; re[at] += x * s2 - y * t2; im[at] += x * t2 + y * s2; }
      if (rows > 3) { at = (at + columns) | 0; re[at] += x * s3 - y * t3; im[at] += x * t3 + y * s3; }
      if (rows > 4) { at = (at + columns) | 0; re[at] += x * s4 - y * t4; im[at] += x * t4 + y * s4; }
      if (rows > 5) { at = (at + columns) | 0; re[at] += x * s5 - y * t5; im[at] += x * t5 + y * s5; }
    }
  }
}

/** Replaces matrix k of the stack, A, by (I + gains[k] v v*) A. The direction v and the gains are columns. */
export function addAlong(stack: Matrix, direction: Matrix, gains: Matrix): void {
  const isFew = direction.rows >= 2 && direction.rows <= MOST_UNROLLED;
  (isFew ? addAlongFew : addAlongAny)(stack, direction, gains);
}
