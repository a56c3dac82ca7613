import fc from 'fast-check';
import { missTaps, type NearMiss, nearMissOrNone } from '../../../generators/near-miss.js';
import { regularParameters } from '../../../generators/regular.js';
import { tabulate } from '../../../src/arrays.js';
import { applyProjectionFactor } from '../../../src/banks/matrix-polynomial.js';
import { polyphase, realBank } from '../../../src/banks/polyphase.js';
import type { Bank } from '../../../src/documents.js';
import { transpose } from '../../../src/linalg/arithmetic.js';
import { unitVector } from '../../../src/linalg/orthogonal.js';
import { orthonormality, tapSum } from '../../../src/measures/orthonormality.js';
import { remember } from '../../../src/remember.js';
import { completeBank } from '../../../src/steffen/complete.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { together } from '../sides.js';
import { CHARACTERIZATIONS } from './characterizations.js';

const completed = remember(512, (taps: number[], bands: number) => completeBank(taps, bands));

/**
 * One more Householder factor, whose vector v is almost orthogonal to the constant one. The bank stays unitary
 * and its first partial moments move by v times the sum of v. Flatness sees the square of that, so the sum is the
 * square root of the near miss.
 */
function spoiled(bank: Bank, { position, amount }: NearMiss): Bank {
  const balanced = tabulate(bank.dilation, (k) => [1, -1][k] ?? 0);
  const vector = missTaps(balanced, { position, amount: Math.sign(amount) * Math.sqrt(Math.abs(amount)) });
  return realBank(applyProjectionFactor(unitVector(vector), polyphase(bank).map(transpose)).map(transpose));
}

export const regularityCharacterizations = theorem({
  id: 'steffen.characterizations',
  source: steffen('Theorem 1'),
  statement:
    'Zeros at the roots of unity, equal partial moments, flatness, polynomial sequences, moments of the wavelet filters, moments of the wavelets and polynomials in W_0 all give one order of regularity.',
  generator: fc.record({ parameters: regularParameters({ order: { max: 8 } }), miss: nearMissOrNone() }),
  cost: 2,
  subject: { regularFilter },
  async measure({ parameters, miss }, { regularFilter }) {
    const { bands } = parameters;
    const taps = await regularFilter(parameters);
    const premises = [orthonormality(taps, bands), tapSum(taps, bands)];
    if (!premises.every(({ value }) => Math.abs(value) <= IMPRECISE_LIMIT)) return premises;
    const bank = miss ? spoiled(completed(taps, bands), miss) : completed(taps, bands);
    const order = miss ? 1 : parameters.order;
    // The items that involve wavelets or expansions pass over the taps twice.
    const size = 2 * bank.analysis[0].length;
    return CHARACTERIZATIONS.flatMap(({ name, errors }, item) => {
      const values = errors(bank, order + 1);
      const at = (k: number) => ({ name: `${name} (item ${item + 1}, degree ${k})`, value: values[k], size });
      return [...tabulate(order, at), ...together([at(order)], false)];
    });
  },
});
