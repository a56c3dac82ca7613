import { type AnyPaper, firFromAnyPaper, twoBandFromAnyPaper } from '../../generators/any-paper.js';
import { factorAlpay } from '../../src/alpay/factor.js';
import { maxDifference } from '../../src/arrays.js';
import { polynomialDistance } from '../../src/banks/distance.js';
import { polyphase } from '../../src/banks/polyphase.js';
import { factorCharina } from '../../src/charina/factor.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { factorMansour } from '../../src/mansour/factor.js';
import { factorSteffen } from '../../src/steffen/factor.js';
import type { Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { ALL_FOUR, bankOf, realBankOf, roundingOf } from './built.js';

function sameBank(origin: AnyPaper, found: AnyPaper): Residual {
  const bank = bankOf(origin);
  const value = polynomialDistance(polyphase(bankOf(found)), polyphase(bank));
  return { name: 'the rebuilt bank', value, ...roundingOf(origin, bank) };
}

export const recoveredByAlpay = theorem({
  id: 'across.recovered-by-alpay',
  source: ALL_FOUR,
  statement: 'An FIR bank from any of the papers is a product of the elementary factors of Alpay et al.',
  generator: firFromAnyPaper({ complex: true }),
  cost: 2,
  subject: { factorAlpay },
  measure: async (origin, { factorAlpay }) =>
    sameBank(origin, { alpay: (await factorAlpay(bankOf(origin))).parameters }),
});

export const recoveredByCharina = theorem({
  id: 'across.recovered-by-charina',
  source: ALL_FOUR,
  statement: 'An FIR bank from any of the papers is a product of the projection factors of Charina et al.',
  generator: firFromAnyPaper({ complex: true }),
  cost: 2,
  subject: { factorCharina },
  measure: async (origin, { factorCharina }) =>
    sameBank(origin, { charina: (await factorCharina(bankOf(origin))).parameters }),
});

export const recoveredBySteffen = theorem({
  id: 'across.recovered-by-steffen',
  source: ALL_FOUR,
  statement:
    'A real FIR bank from any of the papers is a product of the Householder factors of Steffen et al.',
  generator: firFromAnyPaper({ complex: false }),
  cost: 2,
  subject: { factorSteffen },
  measure: async (origin, { factorSteffen }) =>
    sameBank(origin, { steffen: (await factorSteffen(realBankOf(origin))).parameters }),
});

export const recoveredByMansour = theorem({
  id: 'across.recovered-by-mansour',
  source: ALL_FOUR,
  statement:
    "A real two-band scaling filter of full length from any of the papers solves Mansour's system for some (v, sigma).",
  generator: twoBandFromAnyPaper(),
  cost: 3,
  subject: { factorMansour },
  async measure(origin, { factorMansour }) {
    const bank = realBankOf(origin);
    const { parameters } = await factorMansour(bank);
    const value = maxDifference(constructMansour(parameters), bank.analysis[0]);
    return { name: 'the rebuilt filter', value, ...roundingOf({ mansour: parameters }, bank) };
  },
});
