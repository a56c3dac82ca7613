import { regularParameters } from '../../../generators/regular.js';
import { valueAt } from '../../../src/banks/complex-polynomial.js';
import type { Scalar } from '../../../src/documents.js';
import { imaginary, modulus, plus } from '../../../src/linalg/complex.js';
import { polynomialRoots } from '../../../src/linalg/roots.js';
import { big } from '../../../src/precision/big.js';
import { complexField, toScalar } from '../../../src/precision/complex.js';
import { refineZeros } from '../../../src/precision/roots.js';
import { remember } from '../../../src/remember.js';
import { expansionByUnitarity } from '../../../src/steffen/regular-formulas.js';
import { readPhase } from '../../../src/steffen/regular-parameters.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { toDoubles } from './exact.js';

/** The zeros of (29) inside the circle, one of each pair, by rising modulus: from (31), where the filter uses (37). */
const innerZeros = remember(256, (bands: number, order: number): Scalar[] => {
  const expansion = expansionByUnitarity({ bands, order });
  const estimates = polynomialRoots(toDoubles(expansion).reverse()).filter(
    (offset) => modulus(plus(offset, 1)) < 1,
  );
  const field = complexField(40);
  return refineZeros(field, expansion.numerators.map(big), estimates)
    .map((offset) => toScalar(field.add(offset, field.one)))
    .filter((zero) => imaginary(zero) > -1e-20)
    .sort((a, b) => modulus(a) - modulus(b));
});

export const phaseChoosesZeros = theorem({
  id: 'steffen.regular-phase',
  source: steffen('section 4.3'),
  statement:
    'Of each reciprocal pair of zeros of Q(z) Q(1/z), the filter has the one that its phase names: inside the circle for minimum phase, outside for maximum.',
  generator: regularParameters({ order: { min: 2 } }),
  cost: 8,
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const taps = await regularFilter(parameters);
    const outside = readPhase(parameters);
    const zeros = innerZeros(parameters.bands, parameters.order);
    return [
      exactly('the number of real zeros and conjugate pairs', zeros.length, outside.length),
      // Horner's rule inside the circle, on taps of length 1, rounds about twice per tap.
      ...zeros.map((zero, j) => ({
        name: `the filter at zero ${j}, ${outside[j] ? 'outside' : 'inside'} the circle`,
        value: modulus(valueAt(outside[j] ? taps : taps.toReversed(), zero)),
        size: 2 * taps.length,
      })),
    ];
  },
});
