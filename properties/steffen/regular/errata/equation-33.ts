import * as fc from 'fast-check';
import { real } from '../../../../generators/real.js';
import { sum, tabulate } from '../../../../src/arrays.js';
import { valueAt } from '../../../../src/banks/complex-polynomial.js';
import { modulus, polar } from '../../../../src/linalg/complex.js';
import { regularFilter } from '../../../../src/steffen/regular.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';

interface Point {
  bands: number;
  frequency: number;
}

/** |H|^2 / factor - E. Each side takes a few roundings per band, and the angle k w carries k pi more. */
function excess({ bands, frequency }: Point, taps: readonly number[], factor: number) {
  const cosines = tabulate(bands, (k) => (k === 0 ? 1 : 2) * (bands - k) * Math.cos(k * frequency));
  const value = modulus(valueAt(taps, polar(1, frequency))) ** 2 / factor - sum(cosines) / bands ** 2;
  return { name: 'the squared response against E', value, size: 4 * bands };
}

export const haarResponse = erratum({
  id: 'steffen.erratum-eq-33',
  source: steffen('(33)'),
  printed: {
    statement:
      'The Haar filter (1, ..., 1) / sqrt M has the squared response E = (M + sum_k 2 (M - k) cos k w) / M^2.',
    counterexample: { bands: 2, frequency: 0 },
    measure: (point) => excess(point, regularFilter({ bands: point.bands, order: 1 }), 1),
  },
  corrected: {
    statement: 'Its squared response is M E. E is that of P in (25), which is how (34) to (37) use it.',
    generator: fc.record(
      { bands: fc.integer({ min: 2, max: 16 }), frequency: real({ min: 0, max: Math.PI }) },
      { noNullPrototype: true },
    ),
    subject: { regularFilter },
    measure: async (point, { regularFilter }) =>
      excess(point, await regularFilter({ bands: point.bands, order: 1 }), point.bands),
  },
});
