import { tabulate } from '../arrays.js';
import { evaluatePolynomial } from '../banks/matrix-polynomial.js';
import type { MatrixPolynomial } from '../banks/polyphase.js';
import type { Scalar } from '../documents.js';
import { adjointTimes, distance, maxNorm, multiply, scale } from '../linalg/arithmetic.js';
import { rootOfUnity } from '../linalg/complex.js';
import { submatrix } from '../linalg/matrix.js';
import { unitVector } from '../linalg/orthogonal.js';
import type { Residual } from '../verdict/residual.js';
import { roundings } from './identities.js';

/** The masks p, q, ... that make up the map F of (5). They have the paper's scale, at which p(1) v = v. */
export function masksOf(map: MatrixPolynomial, multiplicity: number): MatrixPolynomial[] {
  const bands = map[0].rows / multiplicity;
  return tabulate(bands, (i) =>
    map.flatMap((coefficient) =>
      tabulate(bands, (k) =>
        submatrix(coefficient, k * multiplicity, i * multiplicity, multiplicity, multiplicity),
      ),
    ),
  ).map((taps) => taps.map((tap) => scale(tap, 1 / Math.sqrt(bands))));
}

/** (2): p(1) v = v, and p(w) v = 0 at the other roots of unity w. */
export function firstSumRule(map: MatrixPolynomial, vector: readonly Scalar[]): Residual[] {
  const v = unitVector(vector);
  const masks = masksOf(map, v.rows);
  return masks.map((_, k) => {
    const image = multiply(evaluatePolynomial(masks[0], rootOfUnity(k, masks.length)), v);
    const size = roundings(map);
    return k === 0
      ? { name: 'p(1) v - v', value: distance(image, v), size }
      : { name: 'p(w) v', value: maxNorm(image), size };
  });
}

/** (3): q(1)* v = 0 for each mask q after the first. */
export function firstMoment(map: MatrixPolynomial, vector: readonly Scalar[]): Residual[] {
  const v = unitVector(vector);
  return masksOf(map, v.rows)
    .slice(1)
    .map((mask) => ({
      name: 'q(1)* v',
      value: maxNorm(adjointTimes(evaluatePolynomial(mask, 1), v)),
      size: roundings(map),
    }));
}
