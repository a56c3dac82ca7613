import { charinaParameters } from '../../../generators/charina.js';
import { evaluatePolynomial } from '../../../src/banks/matrix-polynomial.js';
import { constructCharina } from '../../../src/charina/construct.js';
import { charinaExample } from '../../../src/charina/examples.js';
import { roundings, stateFunction } from '../../../src/charina/identities.js';
import { frobeniusNorm } from '../../../src/linalg/arithmetic.js';
import { modulus } from '../../../src/linalg/complex.js';
import { singularValues } from '../../../src/linalg/decompositions.js';
import { ambiguity } from '../../erratum.js';
import { charina } from '../../sources.js';
import { DISK_POINTS } from '../map-theorem.js';

export const conservationNorm = ambiguity({
  id: 'charina.erratum-23',
  source: charina('(23)'),
  printed: {
    statement: '|F(x)|^2 + |l(x)|^2 = 1 + |x l(x)|^2, in the operator norm. The paper names no norm.',
    counterexample: { parameters: charinaExample('haar'), x: 0 },
    measure({ parameters, x }) {
      const map = constructCharina(parameters);
      const [value] = singularValues(evaluatePolynomial(map, x));
      const [state] = singularValues(stateFunction(map, x));
      return { name: 'the two sides of (23)', value: value ** 2 + (1 - x ** 2) * state ** 2 - 1 };
    },
  },
  corrected: {
    statement:
      'It holds for each input vector of length 1, and so in the Frobenius norm with the side of F in place of 1.',
    generator: charinaParameters(),
    subject: { stateFunction },
    measure(parameters, { stateFunction }) {
      const map = constructCharina(parameters);
      return Promise.all(
        DISK_POINTS.map(async (x) => {
          const state = frobeniusNorm(await stateFunction(map, x));
          const energy = frobeniusNorm(evaluatePolynomial(map, x)) ** 2 + (1 - modulus(x) ** 2) * state ** 2;
          return { name: 'the two sides of (23)', value: energy / map[0].rows - 1, size: roundings(map) };
        }),
      );
    },
  },
});
