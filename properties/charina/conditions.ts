import { evaluatePolynomial } from '../../src/banks/matrix-polynomial.js';
import {
  correlationIdentity,
  kernelIdentity,
  qmfCondition,
  roundings,
  uepCondition,
} from '../../src/charina/identities.js';
import { singularValues } from '../../src/linalg/decompositions.js';
import { charina } from '../sources.js';
import { consequence, DISK_PAIRS, DISK_POINTS, equivalence } from './map-theorem.js';

export const qmfUep = equivalence({
  id: 'charina.qmf-uep',
  source: charina('(6) and (7)'),
  statement: 'F* F = I on the unit circle (QMF) exactly when F F* = I there (UEP).',
  sides: { 'the QMF condition': qmfCondition, 'the UEP condition': uepCondition },
});

export const correlations = equivalence({
  id: 'charina.correlations',
  source: charina('Proposition 2.1'),
  statement:
    'F meets the QMF condition exactly when R_0 + sum (R_k x^k + R_k* conj(y)^k) = I for all x and y in the disk, where R_k = sum F_i* F_(i+k).',
  sides: { '(11)': (map) => DISK_PAIRS.map(([x, y]) => correlationIdentity(map, x, y)) },
});

export const kernel = equivalence({
  id: 'charina.kernel',
  source: charina('Theorem 2.2'),
  statement:
    'F meets the QMF condition exactly when I - F*(y) F(x) = (1 - conj(y) x) l*(y) l(x) in the disk, where l stacks the tails of F.',
  sides: { '(13)': (map) => DISK_PAIRS.map(([x, y]) => kernelIdentity(map, x, y)) },
});

export const contractive = consequence({
  id: 'charina.contractive',
  source: charina('before (8)'),
  statement: 'A map that meets the QMF condition has norm at most 1 in the unit disk.',
  measure: (map) =>
    DISK_POINTS.map((x) => ({
      name: 'the excess of |F(x)| over 1',
      value: Math.max(0, singularValues(evaluatePolynomial(map, x))[0] - 1),
      size: roundings(map),
    })),
});
