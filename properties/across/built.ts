import type { AnyPaper } from '../../generators/any-paper.js';
import { constructAlpay } from '../../src/alpay/construct.js';
import { complexBank, polyphase, realBank } from '../../src/banks/polyphase.js';
import { twoBandBank } from '../../src/banks/two-band.js';
import { charinaBank, constructCharina } from '../../src/charina/construct.js';
import type { Bank, ComplexBank } from '../../src/documents.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { gammaConditioning } from '../../src/mansour/gamma.js';
import { completeBank } from '../../src/steffen/complete.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';

export function bankOf(origin: AnyPaper): ComplexBank {
  if ('alpay' in origin) return constructAlpay(origin.alpay);
  if ('steffen' in origin) return constructSteffen(origin.steffen);
  if ('regular' in origin) return completeBank(regularFilter(origin.regular), origin.regular.bands);
  if ('mansour' in origin) return twoBandBank(constructMansour(origin.mansour));
  return complexBank(polyphase(charinaBank(constructCharina(origin.charina), 1)));
}

export const realBankOf = (origin: AnyPaper): Bank => realBank(polyphase(bankOf(origin)));

/** Building and rebuilding each leave a rounding per tap, and only Mansour's linear system magnifies them. */
export const roundingOf = (origin: AnyPaper, bank: ComplexBank): { size: number; conditioning: number } => ({
  size: 2 * bank.analysis[0].length,
  conditioning: 'mansour' in origin ? gammaConditioning(origin.mansour) : 1,
});

export const ALL_FOUR = 'All four papers';
