import * as fc from 'fast-check';
import { steffenParameters } from '../../../generators/householder.js';
import { real } from '../../../generators/real.js';
import { regularParameters } from '../../../generators/regular.js';
import { polynomialDistance } from '../../../src/banks/distance.js';
import { polyphaseAt } from '../../../src/banks/evaluate.js';
import { polyphase } from '../../../src/banks/polyphase.js';
import { twoBandBank } from '../../../src/banks/two-band.js';
import type { Bank, SteffenParameters } from '../../../src/documents.js';
import { addScaled, distance, multiply, timesAdjoint } from '../../../src/linalg/arithmetic.js';
import { minus, polar } from '../../../src/linalg/complex.js';
import { fromRows, identity } from '../../../src/linalg/matrix.js';
import { dctMatrix, unitVector } from '../../../src/linalg/orthogonal.js';
import { paraunitarity } from '../../../src/measures/unitarity.js';
import { factorSteffen } from '../../../src/steffen/factor.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';

export const householderProduct = theorem({
  id: 'steffen.householder-product',
  source: steffen('(12) and (16)'),
  statement:
    'The bank of L Householder vectors is unitary, and its polyphase matrix is U V_1(z) ... V_L(z) with V(z) = I - v v^T + v v^T / z.',
  generator: fc.record({ parameters: steffenParameters(), angle: real({ min: -Math.PI, max: Math.PI }) }),
  subject: { constructSteffen },
  async measure({ parameters, angle }, { constructSteffen }) {
    const { bands, vectors, unitary } = parameters;
    const bank = await constructSteffen(parameters);
    const step = minus(polar(1, -angle), 1);
    const expected = vectors
      .map(unitVector)
      .map((vector) => addScaled(identity(bands), step, timesAdjoint(vector, vector)))
      .reduce(multiply, unitary ? fromRows(unitary) : dctMatrix(bands));
    // U is itself a product of up to M reflections.
    const size = bands * (vectors.length + (unitary ? bands : 1));
    return [
      {
        name: 'the polyphase matrix',
        value: distance(polyphaseAt(bank, polar(1, angle)), expected),
        size: 2 * size,
      },
      { ...paraunitarity(polyphase(bank)), size },
    ];
  },
});

/** Each factor adds an inner product to each tap, once in building and once in rebuilding. */
export function rebuilds(parameters: SteffenParameters, given: Bank): Residual {
  const { dilation, analysis } = constructSteffen(parameters);
  const rebuilt = { dilation, analysis: analysis.slice(0, given.analysis.length) };
  return {
    name: 'the rebuilt filters',
    value: polynomialDistance(polyphase(rebuilt), polyphase(given)),
    size: 2 * (given.analysis[0].length + dilation),
  };
}

export const householderFactors = theorem({
  id: 'steffen.householder-factors',
  source: steffen('(12)'),
  statement:
    'Every unitary bank of McMillan degree L is a product of L Householder factors and an orthogonal matrix.',
  generator: fc.oneof(
    { arbitrary: steffenParameters(), weight: 5 },
    {
      arbitrary: regularParameters({
        bands: 2,
        order: { max: 20 },
        classes: ['minimum-phase', 'maximum-phase'],
      }),
      weight: 1,
    },
  ),
  cost: 4,
  subject: { factorSteffen },
  async measure(input, { factorSteffen }) {
    const [bank, degree] =
      'order' in input
        ? [twoBandBank(regularFilter(input)), input.order - 1]
        : [constructSteffen(input), input.vectors.length];
    const { parameters } = await factorSteffen(bank);
    return [exactly('the number of factors', parameters.vectors.length, degree), rebuilds(parameters, bank)];
  },
});
