// The values of a bank's analysis filters: FIR or rational, with real, complex or matrix taps. As in the
// polyphase matrix, offsets are ignored and every filter starts at time 0.
import { tabulate } from '../arrays.js';
import type { BankDocument, Scalar } from '../documents.js';
import { adjoint, adjointTimes, multiply, scale } from '../linalg/arithmetic.js';
import { argument, conjugate, modulus, over, polar, power, rootOfUnity, times } from '../linalg/complex.js';
import { solve } from '../linalg/decompositions.js';
import { build, columnVector, diagonal, fromBlocks, type Matrix } from '../linalg/matrix.js';
import { dftMatrix } from '../linalg/orthogonal.js';
import { isRationalBank } from './any-bank.js';
import { everyNth, isExpanded, valueAt } from './complex-polynomial.js';
import { evaluatePolynomial } from './matrix-polynomial.js';
import { isMatrixBank, polyphase } from './polyphase.js';

/** The column of the H_i(z) = sum h_i(n) z^-n. With matrix taps each entry is a block. */
export function responseAt(bank: BankDocument, z: Scalar): Matrix {
  const x = over(1, z);
  if (isMatrixBank(bank)) {
    const { analysis, multiplicity: side } = bank;
    return build(analysis.length * side, side, (i, j) =>
      valueAt(
        analysis[Math.floor(i / side)].map((tap) => tap[i % side][j]),
        x,
      ),
    );
  }
  const values = bank.analysis.map((filter) => valueAt(filter, x));
  return columnVector(
    isRationalBank(bank) ? values.map((value, i) => over(value, valueAt(bank.denominators[i], x))) : values,
  );
}

/**
 * The modulation matrix W(z), with entries H_i(exp(2 pi i k / N) z) / sqrt N for N the dilation: the form (1.4) of
 * Alpay, Jorgensen and Lewkowicz, scaled so that it is unitary on the circle for a unitary bank.
 */
export function modulationAt(bank: BankDocument, z: Scalar): Matrix {
  const { dilation } = bank;
  const columns = tabulate(dilation, (k) => responseAt(bank, times(rootOfUnity(k, dilation), z)));
  return scale(fromBlocks([columns]), 1 / Math.sqrt(dilation));
}

/** The polyphase matrix E(w), for which H_i(z) is the sum over k of E_ik(z^N) z^-k. */
export function polyphaseAt(bank: BankDocument, w: Scalar): Matrix {
  const x = over(1, w);
  if (!isRationalBank(bank)) return evaluatePolynomial(polyphase(bank), x);
  const { dilation, analysis, denominators } = bank;
  if (denominators.every((denominator) => isExpanded(denominator, dilation))) {
    const below = denominators.map((denominator) => valueAt(everyNth(denominator, dilation), x));
    return build(analysis.length, dilation, (i, k) =>
      over(valueAt(everyNth(analysis[i], dilation, k), x), below[i]),
    );
  }
  const z = polar(modulus(w) ** (1 / dilation), argument(w) / dilation);
  const advances = diagonal(tabulate(dilation, (k) => power(z, k)));
  const undone = adjointTimes(dftMatrix(dilation), advances);
  return multiply(modulationAt(bank, z), undone);
}

/** W(1 / conj z)*: the synthesis side (1.1) of a unitary bank. */
export const paraconjugateAt = (bank: BankDocument, z: Scalar): Matrix =>
  adjoint(modulationAt(bank, over(1, conjugate(z))));

/** The left inverse (W~ W)^-1 W~ of the modulation matrix, for a bank with at least N filters (Remark 6). */
export function leftInverseAt(bank: BankDocument, z: Scalar): Matrix {
  const reflected = paraconjugateAt(bank, z);
  return solve(multiply(reflected, modulationAt(bank, z)), reflected);
}
