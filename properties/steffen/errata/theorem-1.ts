import * as fc from 'fast-check';
import { steffenParameters } from '../../../generators/householder.js';
import { real } from '../../../generators/real.js';
import { regularParameters } from '../../../generators/regular.js';
import { sum, tabulate } from '../../../src/arrays.js';
import { powerAt } from '../../../src/functions/scaling-filter.js';
import { exactSumRules } from '../../../src/measures/exact-sum-rules.js';
import { sumRules } from '../../../src/measures/sum-rules.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { steffen } from '../../sources.js';

export const orderOfPartialMoments = erratum({
  id: 'steffen.erratum-thm-1',
  source: steffen('Theorem 1, item 2'),
  printed: {
    statement: 'The partial moments of a K-regular scaling filter are equal up to order K.',
    counterexample: { bands: 2, order: 2 },
    measure: (parameters) => sumRules(regularFilter(parameters), parameters.bands, parameters.order + 1),
  },
  corrected: {
    statement:
      'The partial moments of a K-regular scaling filter are equal up to order K - 1, and differ at order K.',
    generator: regularParameters(),
    subject: { regularFilter },
    measure: async (parameters, { regularFilter }) =>
      exactSumRules(await regularFilter(parameters), parameters.bands, parameters.order),
  },
});

/** Rounding a frequency of up to 3 pi turns tap n by that many times n roundings, and the square doubles it. */
function powersAddUp(taps: number[], bands: number, frequency: (k: number) => number): Residual {
  const actual = sum(tabulate(bands, (k) => powerAt(taps, frequency(k))));
  return {
    name: 'the sum of the M powers',
    value: actual / bands - 1,
    size: 2 * Math.PI * taps.length,
    expected: bands,
    actual,
  };
}

export const aliasesInProof = erratum({
  id: 'steffen.erratum-thm-1-proof',
  source: steffen('proof of Theorem 1'),
  printed: {
    statement: '|H_0(w)|^2 is M less the sum over k = 1, ..., M - 1 of |H_0((w + 2 pi k) / M)|^2.',
    counterexample: { parameters: { bands: 2, vectors: [] }, angle: 1 },
    measure({ parameters, angle }) {
      const { bands } = parameters;
      const [taps] = constructSteffen(parameters).analysis;
      return powersAddUp(taps, bands, (k) => (k === 0 ? angle : (angle + 2 * Math.PI * k) / bands));
    },
  },
  corrected: {
    statement: '|H_0(w)|^2 is M less the sum over k = 1, ..., M - 1 of |H_0(w + 2 pi k / M)|^2.',
    generator: fc.record({ parameters: steffenParameters(), angle: real({ min: -Math.PI, max: Math.PI }) }),
    subject: { constructSteffen },
    async measure({ parameters, angle }, { constructSteffen }) {
      const { bands } = parameters;
      const [taps] = (await constructSteffen(parameters)).analysis;
      return powersAddUp(taps, bands, (k) => angle + (2 * Math.PI * k) / bands);
    },
  },
});
