import { describe, expect, test } from 'vitest';
import * as formulas from './regular-formulas.js';

const values = ({ numerators, denominator }) =>
  numerators.map((numerator) => Number(numerator) / Number(denominator));

// With u = 2 - z - 1/z, E is 1 - u / 4 for two bands and (1 - u / 3)^2 for three. Each row has M times the first K
// terms of E^-K, and then z^(K-1) times that in powers of z - 1.
const WORKED = [
  [5, 1, [5], [5]],
  [2, 2, [2, 1], [2, 2, -1]],
  [2, 3, [2, 1.5, 0.75], [2, 4, 0.5, -1.5, 0.75]],
  [3, 2, [3, 4], [3, 3, -4]],
  [3, 3, [3, 6, 7], [3, 6, -3, -6, 7]],
];

describe.for(WORKED)('%i bands of order %i', ([bands, order, flat, expansion]) => {
  test('flatPolynomial', () => {
    expect(values(formulas.flatPolynomial({ bands, order }))).toEqual(flat);
  });

  test.for(['expansionByUnitarity', 'expansionByResidues', 'expansionByFlatness'])('%s', (name) => {
    expect(values(formulas[name]({ bands, order }))).toEqual(expansion);
  });
});
