import { regularParameters } from '../../../generators/regular.js';
import { convolve, dot } from '../../../src/arrays.js';
import { discretePolynomials } from '../../../src/measures/discrete-polynomials.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';

export const maximallyFlat = theorem({
  id: 'steffen.regular-flatness',
  source: steffen('(35)'),
  statement: '|H_0|^2 - M has a zero of order exactly 2K at frequency 0.',
  generator: regularParameters(),
  cost: 2,
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const { bands, order } = parameters;
    const taps = await regularFilter(parameters);
    if (taps.length !== bands * order) return exactly('the number of taps', taps.length, bands * order);
    // The zero has order 2K when the autocorrelation less M at lag 0 is orthogonal to polynomials of lower degree.
    const excess = convolve(taps, taps.toReversed()).map(
      (value, n) => value / bands - (n === taps.length - 1 ? 1 : 0),
    );
    const moments = discretePolynomials(excess.length, 2 * order + 1).map((polynomial, k) => ({
      name: `derivative ${k} of |H_0|^2 - M`,
      value: dot(polynomial, excess),
      size: excess.length,
    }));
    return [
      ...moments.slice(0, -1),
      exactly(`whether derivative ${2 * order} vanishes too`, holds(moments[2 * order]), false),
    ];
  },
});
