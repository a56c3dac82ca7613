// Multiwavelets with a chosen rank or order, for any number of bands.
import { tabulate } from '../arrays.js';
import { requireAnyBank } from '../banks/any-bank.js';
import type { Bank, MatrixBank, Rows, Scalar } from '../documents.js';
import { LIMITS } from '../limits.js';
import { adjoint, multiply, product, timesAdjoint } from '../linalg/arithmetic.js';
import { blockDiagonal, diagonal, fromRows, identity, toRows } from '../linalg/matrix.js';
import { orthonormalBasis } from '../linalg/orthogonal.js';
import { ParameterError } from '../errors.js';
import { requireBands, requireDirection, requireInteger, requireList, requireUnitary } from '../validate.js';
import { haarMatrix } from './construct.js';

/**
 * A value F(1), for `unitary` of `constructCharina`, that meets (2) and (3) for the given vectors: one vector
 * gives rank one, a basis gives full rank. Every such F(1) arises from one unitary matrix `free`, of side
 * bands x multiplicity - rank. At full rank with two bands that is the W of section 4.1.1.
 */
export function sumRuleUnitary(bands: number, vectors: readonly Scalar[][], free: Rows): Rows {
  requireBands(bands);
  requireList('vectors', vectors, 1, LIMITS.multiplicity);
  const multiplicity = vectors[0]?.length;
  requireInteger('the length of vectors[0]', multiplicity, 1, LIMITS.multiplicity);
  vectors.forEach((vector, j) => requireDirection(`vectors[${j}]`, vector, multiplicity));
  if (orthonormalBasis(vectors, multiplicity).columns < vectors.length)
    throw new ParameterError('vectors', 'are dependent. Leave out the repeated ones.');
  const rest = requireUnitary('free', free, bands * multiplicity - vectors.length);
  const basis = orthonormalBasis([...vectors, ...toRows(identity(multiplicity))], multiplicity);
  const change = blockDiagonal(basis, identity((bands - 1) * multiplicity));
  const fixing = product(change, blockDiagonal(identity(vectors.length), rest), adjoint(change));
  return toRows(multiply(haarMatrix(bands, multiplicity), fixing));
}

function requireScalarBanks(banks: readonly Bank[]): void {
  requireList('banks', banks, 1, LIMITS.multiplicity);
  banks.forEach(({ dilation, analysis }, j) => {
    requireInteger(`banks[${j}].dilation`, dilation, banks[0].dilation, banks[0].dilation);
    requireList(`banks[${j}].analysis`, analysis, dilation, dilation);
  });
}

/** Scalar banks side by side, as diagonal taps. It has full rank, and the lowest of their orders. */
export function diagonalBank(banks: readonly Bank[]): MatrixBank {
  requireScalarBanks(banks);
  const analysis = banks[0].analysis.map((_, i) =>
    tabulate(Math.max(...banks.map((bank) => bank.analysis[i].length)), (n) =>
      toRows(diagonal(banks.map((bank) => bank.analysis[i][n] ?? 0))),
    ),
  );
  return { dilation: banks[0].dilation, multiplicity: banks.length, analysis };
}

/**
 * The bank of the scaling functions phi(r x - j), j < r, for a scalar bank with scaling function phi. It keeps
 * the order, and has rank one when phi has orthonormal shifts.
 */
export function blockedBank(bank: Bank, multiplicity: number): MatrixBank {
  requireScalarBanks([bank]);
  requireInteger('multiplicity', multiplicity, 1, LIMITS.multiplicity);
  const { dilation } = bank;
  const analysis = bank.analysis.map((taps) =>
    tabulate(Math.ceil((taps.length + dilation * (multiplicity - 1)) / multiplicity), (n) =>
      tabulate(multiplicity, (i) =>
        tabulate(multiplicity, (j) => taps[multiplicity * n + j - dilation * i] ?? 0),
      ),
    ),
  );
  return { dilation, multiplicity, analysis };
}

/** The same spaces with the functions mixed by a unitary matrix R: each tap becomes R H R*. */
export function mixedBank(bank: MatrixBank, unitary: Rows): MatrixBank {
  requireAnyBank(bank);
  const mixing = requireUnitary('unitary', unitary, bank.multiplicity);
  const mix = (tap: Rows) => toRows(timesAdjoint(multiply(mixing, fromRows(tap)), mixing));
  const { dilation, multiplicity } = bank;
  return { dilation, multiplicity, analysis: bank.analysis.map((filter) => filter.map(mix)) };
}
