// Section 5. All completions of least McMillan degree differ by a constant unitary matrix acting on the wavelet
// filters, so a completion is fixed by the polyphase matrix at z = 1: V_0 in the paper.
import { tabulate } from '../arrays.js';
import { complexBank, type MatrixPolynomial, polyphase, realBank } from '../banks/polyphase.js';
import { requireRealTaps } from '../banks/real-bank.js';
import { twoBandBank } from '../banks/two-band.js';
import type { Bank, ComplexBank } from '../documents.js';
import { ParameterError, WavecheckError } from '../errors.js';
import { constantOf } from '../factoring/attempts.js';
import { factorFir, multiplyFactors, requireParaunitary } from '../factoring/fir.js';
import { addScaled, adjoint, multiply, timesAdjoint, transpose } from '../linalg/arithmetic.js';
import { blockDiagonal, identity, type Matrix, submatrix, zeros } from '../linalg/matrix.js';
import { dctMatrix, dftMatrix } from '../linalg/orthogonal.js';
import { paraunitarity } from '../measures/unitarity.js';
import { cascade } from '../realizations/cascade.js';
import { impulseResponse, type Realization } from '../realizations/realization.js';
import { requireBands, requireUnitary } from '../validate.js';
import { dctThrough } from './factor.js';
import { balanceRow, completeBySvd } from './state-space.js';

export const COMPLETION_METHODS = ['dct', 'dft', 'state-space'] as const;
export type CompletionMethod = (typeof COMPLETION_METHODS)[number];

/** The wavelet filters may be less orthonormal than the scaling filter by this much, plus this many times its defect. */
const ACCEPTED = { error: 1e-10, magnification: 1000 };

/** The realization of I - v v' + v v' / z, whose system matrix is orthogonal. */
const factorRealization = (vector: Matrix): Realization => ({
  stateMatrix: zeros(1),
  inputMatrix: adjoint(vector),
  outputMatrix: vector,
  feedthrough: addScaled(identity(vector.rows), -1, timesAdjoint(vector, vector)),
});

/** Some square paraunitary matrix whose first row is `row`. */
function extend(row: MatrixPolynomial, method: CompletionMethod): MatrixPolynomial {
  const bands = row[0].columns;
  // Exact at any length, and the only completion there is, up to sign.
  if (bands === 2) return polyphase(twoBandBank(realBank(row).analysis[0]));
  const { bases, constant } = factorFir(row.map(transpose), 'lowPass').parameters;
  if (method !== 'state-space')
    return multiplyFactors({ bases, constant: transpose(dctThrough(constant)) }).map(transpose);
  // The Gramian of a delay line has a condition number of at least 1 / |last taps|^2. That of a cascade is near 1.
  const start = { stateMatrix: zeros(0), inputMatrix: zeros(0, bands), outputMatrix: zeros(1, 0) };
  const realization = bases
    .map(factorRealization)
    .reduceRight(cascade, { ...start, feedthrough: transpose(constant) });
  return impulseResponse(completeBySvd(balanceRow(realization)), bases.length + 1);
}

/**
 * A unitary bank whose filter 0 is `lowPass`, bit for bit. The wavelet filters are as long, rounded up to a
 * multiple of `bands`. At z = 1 their polyphase rows are those of the DCT-II matrix, or for `dft` of the DFT
 * matrix, which is complex; `theta`, an orthogonal matrix of side bands - 1, then mixes them.
 */
export function completeBank(
  lowPass: readonly number[],
  bands: number,
  method?: 'dct' | 'state-space',
  theta?: number[][],
): Bank;
export function completeBank(
  lowPass: readonly number[],
  bands: number,
  method?: CompletionMethod,
  theta?: number[][],
): Bank | ComplexBank;
export function completeBank(
  lowPass: readonly number[],
  bands: number,
  method: CompletionMethod = 'dct',
  theta?: number[][],
): Bank | ComplexBank {
  requireBands(bands);
  requireRealTaps('lowPass', lowPass);
  if (!COMPLETION_METHODS.includes(method)) {
    throw new ParameterError(
      'method',
      `must be one of ${COMPLETION_METHODS.join(', ')}, but is ${JSON.stringify(method)}.`,
    );
  }
  theta?.forEach?.((line, i) => requireRealTaps(`theta[${i}]`, line));
  const mixing = blockDiagonal(
    identity(1),
    theta ? requireUnitary('theta', theta, bands - 1) : identity(bands - 1),
  );
  const row = polyphase({ dilation: bands, analysis: [[...lowPass]] });
  const defect = requireParaunitary('lowPass', row);
  const square = extend(row, method);
  const atOne = constantOf(square);
  const toDct = timesAdjoint(dctThrough(transpose(submatrix(atOne, 0, 0, 1, bands))), atOne);
  const turn = method === 'dft' ? multiply(timesAdjoint(dftMatrix(bands), dctMatrix(bands)), toDct) : toDct;
  // Two bands need only a sign, and rounding it keeps the wavelet filter an exact flip.
  if (bands === 2) turn.re.set(turn.re.map(Math.round));
  const change = multiply(mixing, turn);
  const matrix = tabulate(row.length, (n) => (square[n] ? multiply(change, square[n]) : zeros(bands)));
  const { analysis } = method === 'dft' ? complexBank(matrix) : realBank(matrix);
  const bank = { dilation: bands, analysis: [[...lowPass], ...analysis.slice(1)] };
  const error = bands === 2 ? defect : paraunitarity(polyphase(bank)).value;
  if (!(error <= ACCEPTED.error + ACCEPTED.magnification * (defect + paraunitarity([mixing]).value))) {
    throw new WavecheckError(
      `lowPass could be completed only to within ${error.toExponential(1)}: it is too long or too ill-conditioned. Give its taps to full precision, or use a shorter filter.`,
    );
  }
  return bank;
}
