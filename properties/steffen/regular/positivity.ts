import * as fc from 'fast-check';
import { real } from '../../../generators/real.js';
import { regularParameters } from '../../../generators/regular.js';
import { tabulate } from '../../../src/arrays.js';
import { valueAt } from '../../../src/banks/complex-polynomial.js';
import { modulus, rootOfUnity } from '../../../src/linalg/complex.js';
import { binomial, integerSum } from '../../../src/precision/integers.js';
import { expansionByUnitarity } from '../../../src/steffen/regular-formulas.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { sizes } from './exact.js';

export const positiveDefinite = theorem({
  id: 'steffen.regular-positivity',
  source: steffen('section 4.3'),
  statement:
    'The p(i) give a positive definite sequence: in u = 2 - z - 1/z, which runs from 0 to 4 on the circle, every coefficient is positive.',
  generator: sizes(),
  subject: { expansionByUnitarity },
  async measure(size, { expansionByUnitarity }) {
    const { numerators: p, denominator } = await expansionByUnitarity(size);
    // z^(K-1) u^n = (-1)^n (z - 1)^(2n) z^(K-1-n), so p(2n) gives the coefficient of u^n from those before it.
    const signed: bigint[] = [];
    const explained = (i: number) =>
      integerSum(signed.length, (n) => signed[n] * binomial(size.order - 1 - n, i - 2 * n));
    for (let n = 0; n < size.order; n++) signed.push(p[2 * n] - explained(2 * n));
    return [
      exactly(
        'whether the sequence is symmetric',
        p.every((value, i) => value === explained(i)),
        true,
      ),
      ...signed.map((value, n) =>
        exactly(
          `whether the coefficient of u^${n} is positive`,
          (n % 2 === 0 ? value : -value) * denominator > 0n,
          true,
        ),
      ),
    ];
  },
});

export const firstZero = theorem({
  id: 'steffen.regular-first-zero',
  source: steffen('end of section 4.3'),
  statement: 'The first zero of H_0 is at frequency 2 pi / M: everywhere |H_0| is at least sqrt M |P|^K.',
  generator: fc.record(
    { parameters: regularParameters(), share: real({ min: 0, max: 1 }) },
    { noNullPrototype: true },
  ),
  cost: 2,
  subject: { regularFilter },
  async measure({ parameters, share }, { regularFilter }) {
    const { bands, order } = parameters;
    const taps = await regularFilter(parameters);
    const gain = (filter: number[], at: number) => modulus(valueAt(filter, rootOfUnity(at, bands)));
    const floor =
      gain(
        tabulate(bands, () => 1 / bands),
        share,
      ) ** order;
    // Horner's rule rounds about twice per tap, and the K-th power of P no more than that.
    const size = 4 * bands * order;
    return [
      { name: 'H_0 at 2 pi / M', value: gain(taps, 1) / Math.sqrt(bands), size },
      {
        name: 'the shortfall of |H_0| below sqrt M |P|^K',
        value: Math.max(0, floor - gain(taps, share) / Math.sqrt(bands)),
        size,
      },
    ];
  },
});
