import { applyProjectionFactor } from '../banks/matrix-polynomial.js';
import { matrixBank, type MatrixPolynomial, polyphase, type FirBank } from '../banks/polyphase.js';
import type { CharinaParameters, MatrixBank, Rows } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { kronecker, transpose } from '../linalg/arithmetic.js';
import { identity, type Matrix } from '../linalg/matrix.js';
import { dctMatrix, orthonormalBasis } from '../linalg/orthogonal.js';
import { requireBands, requireDirection, requireInteger, requireList, requireUnitary } from '../validate.js';

/** The value F(1) that gives the first sum rule at full rank. */
export const haarMatrix = (bands: number, multiplicity: number): Matrix =>
  kronecker(transpose(dctMatrix(bands)), identity(multiplicity));

function readProjection(name: string, span: Rows, side: number): Matrix {
  requireList(name, span, 0, side);
  span.forEach((vector, k) => requireDirection(`${name}[${k}]`, vector, side));
  const basis = orthonormalBasis(span, side);
  if (basis.columns < span.length)
    throw new ParameterError(name, 'has dependent vectors. Leave out the repeated ones.');
  return basis;
}

/** The coefficients F_0, ..., F_N of the product of Blaschke-Potapov factors in section 5. */
export function constructCharina({
  bands,
  multiplicity,
  projections,
  unitary,
}: CharinaParameters): MatrixPolynomial {
  requireBands(bands);
  requireInteger(
    'multiplicity',
    multiplicity,
    1,
    Math.min(LIMITS.multiplicity, Math.floor((2 * LIMITS.bands) / bands)),
  );
  const side = bands * multiplicity;
  requireList('projections', projections, 0, Math.min(LIMITS.factors, Math.floor(LIMITS.states / side)));
  const constant = unitary ? requireUnitary('unitary', unitary, side) : haarMatrix(bands, multiplicity);
  return projections
    .map((span, j) => readProjection(`projections[${j}]`, span, side))
    .reduceRight((rest, basis) => applyProjectionFactor(basis, rest), [constant]);
}

/** The bank of a map F of (5). F has one column per filter, so the polyphase matrix is its transpose. */
export const charinaBank = (map: MatrixPolynomial, multiplicity: number): MatrixBank =>
  matrixBank(map.map(transpose), multiplicity);

/** The map F of a bank. */
export const charinaMap = (bank: FirBank): MatrixPolynomial => polyphase(bank).map(transpose);
