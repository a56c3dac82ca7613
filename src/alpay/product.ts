import type { AlpayFactor, Scalar } from '../documents.js';
import { identity, type Matrix } from '../linalg/matrix.js';
import { unitVector } from '../linalg/orthogonal.js';
import { allPass, scaleAlong } from './evaluate.js';

/** V_1(w) ... V_m(w), the product (3.4) of elementary factors whose vectors have `side` entries. */
export function productAt(side: number, factors: readonly AlpayFactor[], w: Scalar): Matrix {
  const value = identity(side);
  for (const { vector, pole } of factors.toReversed())
    scaleAlong(value, unitVector(vector), allPass(pole, w));
  return value;
}
