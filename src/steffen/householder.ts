import { applyProjectionFactor } from '../banks/matrix-polynomial.js';
import { realBank } from '../banks/polyphase.js';
import type { Bank, SteffenParameters } from '../documents.js';
import { LIMITS } from '../limits.js';
import { transpose } from '../linalg/arithmetic.js';
import { dctMatrix, unitVector } from '../linalg/orthogonal.js';
import { requireBands, requireDirection, requireList, requireUnitary } from '../validate.js';

/**
 * The unitary bank with polyphase matrix U V_1(z) ... V_L(z): the transpose of (12), so that its first row
 * is the scaling filter (16). Each filter has bands x (L + 1) taps.
 */
export function constructSteffen({ bands, vectors, unitary }: SteffenParameters): Bank {
  requireBands(bands);
  requireList('vectors', vectors, 0, Math.min(LIMITS.factors, Math.floor(LIMITS.taps / bands) - 1));
  vectors.forEach((vector, j) => requireDirection(`vectors[${j}]`, vector, bands));
  const constant = unitary ? requireUnitary('unitary', unitary, bands) : dctMatrix(bands);
  const columns = vectors.reduce(
    (rest, vector) => applyProjectionFactor(unitVector(vector), rest),
    [transpose(constant)],
  );
  return realBank(columns.map(transpose));
}
