// The product forms of Alpay, Steffen and Charina in extended precision. All three multiply constant columns by
// factors (1 - a x) (I - P) + (x - conj a) P, where P is a projection and the pole a is zero for FIR filters.
import { tabulate } from '../arrays.js';
import type { AlpayParameters, CharinaParameters, Rows, Scalar, SteffenParameters } from '../documents.js';
import { imaginary, real } from '../linalg/complex.js';
import { bigComplex, bigConjugate, type BigComplex, type ComplexField } from '../precision/complex.js';
import { orthonormalize, projectOnto } from '../precision/orthonormal.js';
import { polynomialProduct } from '../precision/polynomial.js';

export type Vector = BigComplex[];

export interface Factor {
  /** An orthonormal basis of the range of P. */
  basis: Vector[];
  pole?: BigComplex;
}

/** A parameter stands for the shortest decimal that gives its double, so 0.1 is one tenth. */
export const asWritten = ({ real: r }: ComplexField, value: Scalar): BigComplex =>
  bigComplex(r.parse(String(real(value))), r.parse(String(imaginary(value))));

/** Gram-Schmidt in the order given. It also makes exact a matrix that was unitary only to rounding. */
export const basisOf = (field: ComplexField, vectors: Rows): Vector[] =>
  orthonormalize(
    field,
    vectors.map((vector) => vector.map((value) => asWritten(field, value))),
  );

/** The rows of the DCT-II or of the unitary DFT matrix. */
export function transformRows(field: ComplexField, kind: 'dct' | 'dft', side: number): Vector[] {
  const r = field.real;
  const period = kind === 'dct' ? 4 * side : side;
  const roots = tabulate(period, (k) => field.rootOfUnity(-k, period));
  return tabulate(side, (j) => {
    const scale = r.sqrt(r.divide(kind === 'dct' && j > 0 ? 2 : 1, side));
    const root = (k: number) =>
      kind === 'dct' ? bigComplex(roots[(j * (2 * k + 1)) % period].re) : roots[(j * k) % period];
    return tabulate(side, (k) => field.scale(root(k), scale));
  });
}

function applyFactor(field: ComplexField, column: Vector[], { basis, pole = field.zero }: Factor): Vector[] {
  const along = column.map((coefficient) => projectOnto(field, basis, coefficient));
  const { zero, one, add, subtract } = field;
  const weights = [one, subtract(zero, add(one, bigConjugate(pole))), subtract(zero, pole), add(one, pole)];
  return tabulate(column.length + 1, (n) =>
    column[0].map((_, i) =>
      field.dot(
        weights,
        [column[n], along[n], column[n - 1], along[n - 1]].map((vector) => vector?.[i] ?? zero),
      ),
    ),
  );
}

/** The coefficients of the factors times a constant column. The first factor acts first. */
export const applyFactors = (field: ComplexField, factors: readonly Factor[], constant: Vector): Vector[] =>
  factors.reduce((column, factor) => applyFactor(field, column, factor), [constant]);

const columnsOf = <T>(rows: readonly T[][]): T[][] => rows[0].map((_, k) => rows.map((row) => row[k]));

/** The filters of `constructSteffen`. */
export function preciseSteffen(
  field: ComplexField,
  { bands, vectors, unitary }: SteffenParameters,
): Vector[] {
  const factors = vectors.map((vector) => ({ basis: basisOf(field, [vector]) }));
  const rows = unitary ? basisOf(field, unitary) : transformRows(field, 'dct', bands);
  return rows.map((row) => applyFactors(field, factors, row).flat());
}

/** The filters of `charinaBank`: for each a list of taps, and for each tap its rows. */
export function preciseCharina(
  field: ComplexField,
  { bands, multiplicity, projections, unitary }: CharinaParameters,
): Vector[][][] {
  const factors = projections.map((span) => ({ basis: basisOf(field, span) })).reverse();
  const haar = (row: Vector) =>
    tabulate(multiplicity, (a) =>
      row.flatMap((value) => tabulate(multiplicity, (b) => (a === b ? value : field.zero))),
    );
  const constants = unitary
    ? basisOf(field, columnsOf(unitary))
    : transformRows(field, 'dct', bands).flatMap(haar);
  const lines = constants.map((constant) => applyFactors(field, factors, constant).flat());
  const block = <T>(list: T[], at: number) => list.slice(at * multiplicity, (at + 1) * multiplicity);
  return tabulate(bands, (i) =>
    tabulate(bands * (factors.length + 1), (n) => block(lines, i).map((line) => block(line, n))),
  );
}

/** The numerators of `constructAlpay`, and their denominators if any pole is not zero. */
export function preciseAlpay(
  field: ComplexField,
  { bands, factors, unitary }: AlpayParameters,
): { analysis: Vector[]; denominators?: Vector[] } {
  const exact = factors.map(({ vector, pole }) => ({
    basis: basisOf(field, [vector]),
    pole: asWritten(field, pole),
  }));
  const rows = unitary
    ? basisOf(field, unitary)
    : tabulate(bands, (i) => tabulate(bands, (k) => bigComplex(Number(i === k))));
  const columns = columnsOf(rows).map((constant) => applyFactors(field, exact.toReversed(), constant));
  const analysis = columnsOf(columnsOf(columns).flat());
  const poles = exact.map(({ pole }) => pole).filter((pole) => field.log2(pole) > -Infinity);
  if (poles.length === 0) return { analysis };
  const short = poles.reduce(
    (product, pole) => polynomialProduct(field, product, [field.one, field.subtract(field.zero, pole)]),
    [field.one],
  );
  const denominator = tabulate(bands * poles.length + 1, (n) => short[n / bands] ?? field.zero);
  return { analysis, denominators: analysis.map(() => denominator) };
}
