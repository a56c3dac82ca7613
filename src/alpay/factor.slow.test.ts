import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALPAY_CLASSES, alpayParameters } from '../../generators/alpay.js';
import { maxAbs, tabulate } from '../arrays.js';
import { polynomialDistance } from '../banks/distance.js';
import { modulationAt } from '../banks/evaluate.js';
import { nearestOnCircle } from '../banks/poles.js';
import { polyphase } from '../banks/polyphase.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { distance } from '../linalg/arithmetic.js';
import { polar } from '../linalg/complex.js';
import { constructAlpay, fitsCoefficients } from './construct.js';
import { evaluateAlpay } from './evaluate.js';
import { factorAlpay } from './factor.js';
import { realizeAlpay } from './realize.js';

const draw = (name, numRuns) =>
  fc.sample(alpayParameters({ bands: { max: 8 }, index: { max: 10 }, classes: [name] }), {
    seed: 3,
    numRuns,
    unbiased: true,
  });

/** The largest distance from the filter of the parameters, on a grid and next to each pole. */
function errorOf(parameters, valuesAt) {
  const near = parameters.factors.map(({ pole }) => nearestOnCircle(pole, parameters.bands));
  const points = [...tabulate(50, (k) => polar(1, k)), ...near];
  const values = valuesAt(points);
  return maxAbs(evaluateAlpay(parameters, points).map((value, k) => distance(value, values[k])));
}

test.for(ALPAY_CLASSES)(
  '%s banks are rebuilt within 1e-10, or as well as their coefficients hold them',
  (name) => {
    for (const given of draw(name, 50).filter(({ factors }) => fitsCoefficients(factors))) {
      const bank = constructAlpay(given);
      const valuesAt = (points) => points.map((z) => modulationAt(bank, z));
      const { parameters, error } = factorAlpay(bank);
      const actual = errorOf(parameters, valuesAt);
      expect(parameters.factors).toHaveLength(given.factors.length);
      expect(actual).toBeLessThan(
        name === 'near-circle' || name === 'repeated-factors'
          ? Math.max(1e-10, 20 * errorOf(given, valuesAt))
          : 1e-10,
      );
      // An FIR bank's error is that of one tap, of which a filter has up to 88.
      expect(actual).toBeLessThan((bank.denominators ? 10 : 88) * error + 1e-14);
    }
  },
);

test.for(ALPAY_CLASSES)(
  '%s realizations are rebuilt within 1e-12, or 1e-8 with a pole 1e-6 from the circle',
  (name) => {
    for (const given of draw(name, 8)) {
      const { parameters } = factorAlpay(realizeAlpay(given));
      expect(parameters.factors).toHaveLength(given.factors.length);
      expect(errorOf(given, (points) => evaluateAlpay(parameters, points))).toBeLessThan(
        name === 'near-circle' ? 1e-8 : 1e-12,
      );
    }
  },
);

test.for(tabulate(37, (k) => k + 2))('db%i is rebuilt within 1e-12', (order) => {
  const bank = catalogueBank(`db${order}`);
  const { parameters } = factorAlpay(bank);
  expect(parameters.factors).toHaveLength(order - 1);
  expect(polynomialDistance(polyphase(constructAlpay(parameters)), polyphase(bank))).toBeLessThan(1e-12);
});
