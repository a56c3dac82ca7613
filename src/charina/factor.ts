import { polynomialDistance } from '../banks/distance.js';
import { type FirBank, isMatrixBank } from '../banks/polyphase.js';
import type { CharinaParameters } from '../documents.js';
import { type Factored, factorFir } from '../factoring/fir.js';
import { transpose } from '../linalg/arithmetic.js';
import { toRows } from '../linalg/matrix.js';
import { requireBands, requireList, requireVector } from '../validate.js';
import { LIMITS } from '../limits.js';
import { ParameterError } from '../errors.js';
import { charinaMap, constructCharina } from './construct.js';
import { requireMatrixBank } from './validate.js';

function requireSquareFir(bank: FirBank): void {
  if ('denominators' in bank)
    throw new ParameterError('bank', 'is rational, and these factors are FIR. Use factorAlpay.');
  requireBands(bank.dilation);
  requireList('analysis', bank.analysis, bank.dilation, bank.dilation);
  if (isMatrixBank(bank)) requireMatrixBank(bank);
  else bank.analysis.forEach((taps, i) => requireVector(`analysis[${i}]`, taps, 1, LIMITS.taps));
}

/**
 * The Blaschke-Potapov factors of section 5, for a unitary FIR bank with real, complex or matrix taps. The ranks
 * of the projections add up to the McMillan degree. Offsets are ignored.
 */
export function factorCharina(bank: FirBank): Factored<CharinaParameters> {
  requireSquareFir(bank);
  const map = charinaMap(bank);
  const { bases, constant } = factorFir(map, 'bank').parameters;
  const parameters = {
    bands: bank.dilation,
    multiplicity: isMatrixBank(bank) ? bank.multiplicity : 1,
    projections: bases.map((basis) => toRows(transpose(basis))),
    unitary: toRows(constant),
  };
  return { parameters, error: polynomialDistance(constructCharina(parameters), map) };
}
