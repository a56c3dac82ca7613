// The ABCD matrix of Definition 2.4 itself, in the paper's state basis.
import { evaluatePolynomial } from '../../src/banks/matrix-polynomial.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { circulantUnitary, realizeCharina } from '../../src/charina/abcd.js';
import { roundings, stateFunction } from '../../src/charina/identities.js';
import { addScaled, distance, multiply } from '../../src/linalg/arithmetic.js';
import { unitarityError } from '../../src/measures/unitarity.js';
import { type Realization, systemMatrix } from '../../src/realizations/realization.js';
import type { Residual } from '../../src/verdict/residual.js';
import { charina } from '../sources.js';
import { consequence, DISK_POINTS, equivalence } from './map-theorem.js';

/** The matrix is a product of two circulants of the map, and so has twice the roundings of one. */
export const unitarySystem = (realization: Realization, map: MatrixPolynomial): Residual => ({
  name: 'the unitarity of the ABCD matrix',
  value: unitarityError(systemMatrix(realization)),
  size: 2 * roundings(map),
});

export const circulant = consequence({
  id: 'charina.circulant',
  source: charina('Proposition 2.6'),
  statement:
    'If F meets the QMF condition, the block circulant U of F_0 + F_N, F_1, ..., F_(N-1) is unitary.',
  measure: (map) => ({
    name: 'U U* - I',
    value: unitarityError(circulantUnitary(map)),
    size: roundings(map),
  }),
});

export const abcdUnitary = equivalence({
  id: 'charina.abcd-unitary',
  source: charina('Theorem 2.7'),
  statement: 'The ABCD matrix of Definition 2.4 is unitary exactly when F meets the QMF condition.',
  cost: 2,
  sides: { 'the unitarity of the ABCD matrix': (map) => unitarySystem(realizeCharina(map), map) },
});

export const stateEquations = consequence({
  id: 'charina.state-equations',
  source: charina('(10) and (19)'),
  statement: 'The function l of Theorem 2.2 is the state of the system: F = A + x B l and l = C + x D l.',
  measure(map) {
    const { feedthrough, outputMatrix, inputMatrix, stateMatrix } = realizeCharina(map);
    const size = 2 * roundings(map);
    return DISK_POINTS.flatMap((x) => {
      const state = stateFunction(map, x);
      const output = addScaled(feedthrough, x, multiply(outputMatrix, state));
      const next = addScaled(inputMatrix, x, multiply(stateMatrix, state));
      return [
        { name: 'A + x B l - F', value: distance(output, evaluatePolynomial(map, x)), size },
        { name: 'C + x D l - l', value: distance(next, state), size },
      ];
    });
  },
});
