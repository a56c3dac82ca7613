import { dot, norm } from '../arrays.js';
import type { MansourParameters } from '../documents.js';
import { transpose } from '../linalg/arithmetic.js';
import { solve } from '../linalg/decompositions.js';
import { build, realRows } from '../linalg/matrix.js';
import { regularGamma, solveGamma } from './construct.js';
import { gammaRows } from './gamma.js';

/**
 * The derivatives of the filter by v_1, ..., v_K and then sigma, one list of taps each: dh = -Gamma^-1 dGamma h.
 * Gamma is linear in v and affine in sigma, so each dGamma is exact.
 */
export function mansourDerivatives(parameters: MansourParameters): number[][] {
  const { vector, sigma } = parameters;
  const gamma = regularGamma(parameters);
  const taps = solveGamma(gamma);
  const applied = (at: MansourParameters): number[] => gammaRows(at).map((row) => dot(row, taps));
  const atZero = applied({ vector, sigma: 0 });
  const changes = [
    ...vector.map((_, k) => applied({ vector: vector.map((_, i) => Number(i === k)), sigma })),
    applied({ vector, sigma: 1 }).map((value, i) => value - atZero[i]),
  ];
  const lengths = gammaRows(parameters).map(norm);
  const right = build(taps.length, changes.length, (i, k) =>
    i < 2 * vector.length ? -changes[k][i] / lengths[i] : 0,
  );
  return realRows(transpose(solve(gamma, right)));
}
