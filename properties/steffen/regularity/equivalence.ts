import * as fc from 'fast-check';
import { unitaryFilters } from '../../../generators/families.js';
import { missTaps, type NearMiss, nearMissOrNone } from '../../../generators/near-miss.js';
import { regularParameters } from '../../../generators/regular.js';
import { tabulate } from '../../../src/arrays.js';
import { applyProjectionFactor } from '../../../src/banks/matrix-polynomial.js';
import { polyphase, realBank } from '../../../src/banks/polyphase.js';
import type { Bank } from '../../../src/documents.js';
import { transpose } from '../../../src/linalg/arithmetic.js';
import { unitVector } from '../../../src/linalg/orthogonal.js';
import { orthonormality, tapSum } from '../../../src/measures/orthonormality.js';
import { sumRuleErrors } from '../../../src/measures/sum-rules.js';
import { remember } from '../../../src/remember.js';
import { completeBank } from '../../../src/steffen/complete.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';
import type { Residual } from '../../../src/verdict/residual.js';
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

/** All seven vanish below `order`, and none does there, unless that degree is left open. */
function agreeOn(bank: Bank, order: number, isOpen = false): Residual[] {
  // The items that involve wavelets or expansions pass over the taps twice.
  const size = 2 * bank.analysis[0].length;
  return CHARACTERIZATIONS.flatMap(({ name, errors }, item) => {
    const values = errors(bank, order + 1);
    const at = (k: number) => ({ name: `${name} (item ${item + 1}, degree ${k})`, value: values[k], size });
    return [...tabulate(order, at), ...(isOpen ? [] : together([at(order)], false))];
  });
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
    return agreeOn(bank, miss ? 1 : parameters.order);
  },
});

const longerFilters = fc.oneof(
  ...[2, 3, 4].flatMap((bands) =>
    tabulate(6 - bands, (k) => {
      const order = k + 1;
      const taps = { min: bands * order + 1, max: bands * (order + 3) };
      return unitaryFilters({ bands, taps, order }).map((filter) => ({ bands, order, taps: filter }));
    }),
  ),
);

/** A drawn filter may lie on or beside one of a higher order. Flatness sees the square of this distance. */
const CLEAR_MISS = 1e-3;

export const longerCharacterizations = theorem({
  id: 'steffen.characterizations-longer',
  source: steffen('Theorem 1'),
  statement:
    'The seven characterizations give one order also for K-regular filters that have more than M K taps.',
  generator: longerFilters,
  cost: 3,
  subject: { completeBank: (taps: number[], bands: number) => completeBank(taps, bands) },
  measure: async ({ bands, order, taps }, { completeBank }) =>
    agreeOn(
      await completeBank(taps, bands),
      order,
      sumRuleErrors(taps, bands, order + 1)[order] < CLEAR_MISS,
    ),
});
