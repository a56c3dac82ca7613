import * as fc from 'fast-check';
import { charinaParameters } from '../../generators/charina.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { realizeCharina } from '../../src/charina/abcd.js';
import { haarMatrix } from '../../src/charina/construct.js';
import {
  type Blocks,
  blocksFromProjection,
  firstConditions,
  secondConditions,
} from '../../src/charina/degree-one.js';
import type { CharinaParameters } from '../../src/documents.js';
import { adjoint, scale, timesAdjoint } from '../../src/linalg/arithmetic.js';
import { fromRows } from '../../src/linalg/matrix.js';
import { orthonormalBasis } from '../../src/linalg/orthogonal.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';
import { equivalence, missSize, refuted } from './map-theorem.js';

function blocksOf(map: MatrixPolynomial): Blocks {
  const { feedthrough: a, outputMatrix: b, inputMatrix: c, stateMatrix: d } = realizeCharina(map);
  return { a, b, c, d };
}

export const unitaryGivesProjection = equivalence({
  id: 'charina.unitary-gives-projection',
  source: charina('Lemma 3.1, (I) to (II)'),
  statement:
    'The ABCD matrix of a unitary map of degree 1 meets conditions (I), and then B is an orthogonal projection and D = I - B.',
  maps: { degree: 1 },
  longestLag: 0,
  sides: {
    '(I)': (map) => firstConditions(blocksOf(map)),
    '(II)': (map) => secondConditions(blocksOf(map)),
  },
});

/** The paper's B and U for parameters of degree 1. */
export function projectionAndUnitary({ bands, multiplicity, projections, unitary }: CharinaParameters) {
  const basis = orthonormalBasis(projections[0], bands * multiplicity);
  const atOne = unitary ? fromRows(unitary) : haarMatrix(bands, multiplicity);
  return { b: timesAdjoint(basis, basis), u: adjoint(atOne) };
}

export const degreeOneMisses = () =>
  fc.record({ parameters: charinaParameters({ degree: 1 }), miss: missSize() });

export const projectionGivesUnitary = theorem({
  id: 'charina.projection-gives-unitary',
  source: charina('Lemma 3.1, (II) to (I)'),
  statement:
    'For an orthogonal projection B and a unitary U, the blocks A = (I - B) U*, B, C = B U*, D = I - B form a unitary matrix with D C = 0 and B C = C.',
  generator: degreeOneMisses(),
  subject: { blocksFromProjection },
  async measure({ parameters, miss }, { blocksFromProjection }) {
    const { b, u } = projectionAndUnitary(parameters);
    const blocks = await blocksFromProjection(b, u);
    const nearMiss = await blocksFromProjection(scale(b, 1 + miss), u);
    return [
      ...secondConditions(blocks),
      ...firstConditions(blocks),
      refuted('(II)', secondConditions(nearMiss)),
      refuted('(I)', firstConditions(nearMiss)),
    ];
  },
});
