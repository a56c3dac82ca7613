import { tabulate } from '../arrays.js';
import type { MatrixPolynomial } from '../banks/polyphase.js';
import { LIMITS } from '../limits.js';
import { add, adjoint, multiply } from '../linalg/arithmetic.js';
import { fromBlocks, type Matrix, submatrix } from '../linalg/matrix.js';
import type { Realization } from '../realizations/realization.js';
import { requireList } from '../validate.js';

/** The block circulant matrix with this first column. */
const circulant = (column: readonly Matrix[]): Matrix =>
  fromBlocks(
    tabulate(column.length, (i) => column.map((_, j) => column[(i - j + column.length) % column.length])),
  );

/** The matrix U of Definition 2.4: the adjoint of the circulant of F_0 + F_N, F_1, ..., F_(N-1). */
export const circulantUnitary = (map: MatrixPolynomial): Matrix =>
  adjoint(circulant([add(map[0], map[map.length - 1]), ...map.slice(1, -1)]));

/**
 * The ABCD matrix of Definition 2.4, circulant(F_0, ..., F_N) diag(I, U), for a map of degree 1 or more.
 * The paper's A, B, C, D are `feedthrough`, `outputMatrix`, `inputMatrix`, `stateMatrix`.
 */
export function realizeCharina(map: MatrixPolynomial): Realization {
  const side = map[0]?.rows ?? 1;
  requireList('map', map, 2, Math.floor(LIMITS.states / side) + 1);
  const states = side * (map.length - 1);
  const whole = circulant(map);
  const right = multiply(submatrix(whole, 0, side, side + states, states), circulantUnitary(map));
  return {
    feedthrough: map[0],
    outputMatrix: submatrix(right, 0, 0, side, states),
    inputMatrix: submatrix(whole, side, 0, states, side),
    stateMatrix: submatrix(right, side, 0, states, states),
  };
}
