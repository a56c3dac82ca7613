import type { BankDocument, RationalBank } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { requireInteger, requireList, requireVector } from '../validate.js';
import { isZero } from './complex-polynomial.js';
import { isMatrixBank } from './polyphase.js';

export const isRationalBank = (bank: object): bank is RationalBank =>
  'denominators' in bank && bank.denominators !== undefined;

/** The most poles that one filter may have, counting those of a denominator in z^N once. */
export const MOST_POLES = LIMITS.factors;

/** Checks the analysis side of a bank of any kind: its shape, its limits, and that every number is finite. */
export function requireAnyBank(bank: BankDocument): void {
  if (typeof bank !== 'object' || bank === null) {
    throw new ParameterError('bank', 'must be an object with a dilation and analysis filters.');
  }
  requireInteger('dilation', bank.dilation, 2, LIMITS.bands);
  requireList('analysis', bank.analysis, 1, LIMITS.bands);
  if (isMatrixBank(bank)) {
    const { multiplicity: side, analysis } = bank;
    requireInteger('multiplicity', side, 1, LIMITS.multiplicity);
    analysis.forEach((filter, i) => {
      requireList(`analysis[${i}]`, filter, 1, LIMITS.taps);
      filter.forEach((tap, n) => {
        requireList(`analysis[${i}][${n}]`, tap, side, side);
        tap.forEach((row, k) => requireVector(`analysis[${i}][${n}][${k}]`, row, side));
      });
    });
    return;
  }
  bank.analysis.forEach((filter, i) => requireVector(`analysis[${i}]`, filter, 1, LIMITS.taps));
  if (!isRationalBank(bank)) return;
  requireList('denominators', bank.denominators, bank.analysis.length, bank.analysis.length);
  bank.denominators.forEach((denominator, i) => {
    requireVector(`denominators[${i}]`, denominator, 1, LIMITS.taps);
    if (isZero(denominator[0])) {
      throw new ParameterError(
        `denominators[${i}][0]`,
        'is zero, so the filter is not causal. Remove the leading zeros, which delays the filter.',
      );
    }
  });
}
