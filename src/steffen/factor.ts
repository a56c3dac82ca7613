import { polynomialDistance } from '../banks/distance.js';
import { polyphase } from '../banks/polyphase.js';
import { requireRealBank } from '../banks/real-bank.js';
import type { Bank, SteffenParameters } from '../documents.js';
import { ParameterError } from '../errors.js';
import { type Factored, factorFir } from '../factoring/fir.js';
import { polished } from '../factoring/polar.js';
import {
  add,
  addScaled,
  innerProduct,
  multiply,
  scale,
  timesAdjoint,
  transpose,
} from '../linalg/arithmetic.js';
import { identity, type Matrix, place, realRows, submatrix } from '../linalg/matrix.js';
import { dctMatrix } from '../linalg/orthogonal.js';
import { constructSteffen } from './householder.js';

/** The DCT-II matrix, turned by the least rotation that makes this unit column its first row, up to sign. */
export function dctThrough(first: Matrix): Matrix {
  const dct = dctMatrix(first.rows);
  const flat = transpose(submatrix(dct, 0, 0, 1, first.rows));
  const target = scale(first, innerProduct(flat, first) < 0 ? -1 : 1);
  const between = add(flat, target);
  const mirror = addScaled(
    identity(first.rows),
    -2 / innerProduct(between, between),
    timesAdjoint(between, between),
  );
  const result = multiply(dct, mirror);
  place(result, 0, 0, transpose(first));
  return polished(result);
}

/**
 * The Householder parameters of a real unitary bank (12), or of a lone scaling filter (13), which gets the
 * wavelet filters of the DCT. Offsets and synthesis filters are ignored.
 */
export function factorSteffen(bank: Bank): Factored<SteffenParameters> {
  requireRealBank(bank);
  const { dilation: bands, analysis } = bank;
  if (analysis.length !== 1 && analysis.length !== bands) {
    throw new ParameterError(
      'analysis',
      `must hold the scaling filter alone or all ${bands} filters, but holds ${analysis.length}.`,
    );
  }
  const given = polyphase(bank);
  const { bases, constant } = factorFir(given.map(transpose), 'analysis').parameters;
  const parameters = {
    bands,
    vectors: bases.flatMap((basis) => realRows(transpose(basis))).reverse(),
    unitary: realRows(analysis.length === 1 ? dctThrough(constant) : transpose(constant)),
  };
  const rebuilt = constructSteffen(parameters).analysis.slice(0, analysis.length);
  return { parameters, error: polynomialDistance(polyphase({ dilation: bands, analysis: rebuilt }), given) };
}
