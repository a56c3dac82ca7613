import { polynomialDistance } from '../banks/distance.js';
import { type FirBank, isMatrixBank } from '../banks/polyphase.js';
import { isRationalBank, requireAnyBank } from '../banks/any-bank.js';
import type { CharinaParameters } from '../documents.js';
import { type Factored, factorFir } from '../factoring/fir.js';
import { transpose } from '../linalg/arithmetic.js';
import { toRows } from '../linalg/matrix.js';
import { requireList } from '../validate.js';
import { ParameterError } from '../errors.js';
import { charinaMap, constructCharina } from './construct.js';

function requireSquareFir(bank: FirBank): void {
  requireAnyBank(bank);
  requireList('analysis', bank.analysis, bank.dilation, bank.dilation);
  if (isRationalBank(bank))
    throw new ParameterError('bank', 'is rational, and these factors are FIR. Use factorAlpay.');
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
