// The polyphase matrix E(z) = sum E_n z^-n has one row per filter: E_n[i][k] = h_i(dilation n + k).
// With matrix taps each entry is a block. Offsets are ignored: every filter starts at time 0.
import { tabulate } from '../arrays.js';
import type { Bank, ComplexBank, MatrixBank } from '../documents.js';
import { build, type Matrix, realRows, submatrix, toRows } from '../linalg/matrix.js';

/** The coefficients of a matrix polynomial, constant term first. */
export type MatrixPolynomial = Matrix[];

export type FirBank = Bank | ComplexBank | MatrixBank;

export const isMatrixBank = (bank: object): bank is MatrixBank => 'multiplicity' in bank;

/** The polyphase matrix of the analysis filters. */
export function polyphase(bank: FirBank): MatrixPolynomial {
  const { dilation } = bank;
  const count = Math.ceil(Math.max(...bank.analysis.map((filter) => filter.length)) / dilation);
  if (!isMatrixBank(bank)) {
    const { analysis } = bank;
    return tabulate(count, (n) =>
      build(analysis.length, dilation, (i, k) => analysis[i][dilation * n + k] ?? 0),
    );
  }
  const { analysis, multiplicity: side } = bank;
  return tabulate(count, (n) =>
    build(
      analysis.length * side,
      dilation * side,
      (i, k) =>
        analysis[Math.floor(i / side)][dilation * n + Math.floor(k / side)]?.[i % side][k % side] ?? 0,
    ),
  );
}

const interleave = <T>(coefficients: T[][][]): T[][] =>
  coefficients[0].map((_, i) => coefficients.flatMap((rows) => rows[i]));

/** The bank with this polyphase matrix, whose imaginary part must be zero. */
export const realBank = (matrix: MatrixPolynomial): Bank => ({
  dilation: matrix[0].columns,
  analysis: interleave(matrix.map(realRows)),
});

export const complexBank = (matrix: MatrixPolynomial): ComplexBank => ({
  dilation: matrix[0].columns,
  analysis: interleave(matrix.map(toRows)),
});

export function matrixBank(matrix: MatrixPolynomial, multiplicity: number): MatrixBank {
  const dilation = matrix[0].columns / multiplicity;
  const blocks = (a: Matrix) =>
    tabulate(a.rows / multiplicity, (i) =>
      tabulate(dilation, (k) =>
        toRows(submatrix(a, i * multiplicity, k * multiplicity, multiplicity, multiplicity)),
      ),
    );
  return { dilation, multiplicity, analysis: interleave(matrix.map(blocks)) };
}
