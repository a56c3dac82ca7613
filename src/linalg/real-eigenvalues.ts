// Francis's QR iteration with two shifts at a time, which keeps a real matrix real and its eigenvalues in exact pairs.
import { maxAbs } from '../arrays.js';
import type { Complex } from '../documents.js';
import { complex } from './complex.js';
import { PRECISION, requireConverging } from './iteration.js';
import {
  clearColumn,
  type RealRows,
  reflectColumns,
  reflectorOf,
  reflectRows,
  toHessenberg,
} from './reflections.js';

/** The eigenvalues of the 2 x 2 block that ends at `last`. Of two real ones, that nearer the last entry is first. */
function cornerPair(h: RealRows, last: number): Complex[] {
  const corner = h[last][last];
  const half = (h[last - 1][last - 1] - corner) / 2;
  const coupling = h[last - 1][last] * h[last][last - 1];
  const square = half * half + coupling;
  const root = Math.sqrt(Math.abs(square));
  if (square < 0) return [complex(corner + half, root), complex(corner + half, -root)];
  const larger = half < 0 ? half - root : half + root;
  return [complex(larger === 0 ? corner : corner - coupling / larger), complex(corner + larger)];
}

/** One step on rows `first` to `last`, with a shift and its conjugate. */
function chaseBulge(h: RealRows, first: number, last: number, { re, im }: Complex): void {
  const [top, next] = [h[first], h[first + 1]];
  const gap = top[first] - re;
  const size = Math.abs(gap) + Math.abs(im) + Math.abs(next[first]);
  const below = next[first] / size;
  const opening = reflectorOf(
    [
      gap * (gap / size) + im * (im / size) + top[first + 1] * below,
      below * (gap + (next[first + 1] - re)),
      below * h[first + 2][first + 1],
    ],
    first,
  );
  reflectRows(h, opening, first, last + 1);
  for (let k = first; k < last; k++) {
    const reflector = k === first ? opening : clearColumn(h, k - 1, k, Math.min(3, last - k + 1), last + 1);
    reflectColumns(h, reflector, first, Math.min(k + 3, last) + 1);
  }
}

/** For this many steps an entry is negligible only beside its neighbours, which keeps the digits of small eigenvalues. */
const CAREFUL_STEPS = 30;

/** The eigenvalues of a real matrix whose largest entry is of order 1, in no order. The matrix is used up. */
export function realEigenvalues(h: RealRows): Complex[] {
  toHessenberg(h);
  const largest = maxAbs(h.map(maxAbs));
  const values: Complex[] = [];
  for (let last = h.length - 1, steps = 0; last >= 0;) {
    const scaleAt = (k: number) =>
      (steps < CAREFUL_STEPS && Math.abs(h[k - 1][k - 1]) + Math.abs(h[k][k])) || largest;
    let first = last;
    while (first > 0 && Math.abs(h[first][first - 1]) > PRECISION * scaleAt(first)) first--;
    if (first > 0) h[first][first - 1] = 0;
    if (last - first < 2) {
      values.push(...(first === last ? [complex(h[last][last])] : cornerPair(h, last)));
      [last, steps] = [first - 1, 0];
      continue;
    }
    requireConverging(++steps, 'the eigenvalues');
    const [shift] = cornerPair(h, last);
    // Every tenth shift is off the mark on purpose, each time in another direction: symmetry can stall the usual one.
    const aside = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
    const odd = () => complex(shift.re + aside * Math.cos(steps), shift.im + aside * Math.sin(steps));
    chaseBulge(h, first, last, steps % 10 === 0 ? odd() : shift);
  }
  return values;
}
