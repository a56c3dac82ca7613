// Realizations of banks. Each row of the polyphase matrix gets its own chain of all-pass sections, one for each
// pole, whose states are orthonormal (the Takenaka-Malmquist basis). A companion form would square the
// conditioning of the coefficients. For an FIR row the chain is a delay line.
import { realizeElementary } from '../alpay/realize.js';
import { sum, tabulate } from '../arrays.js';
import { isRationalBank, requireAnyBank } from '../banks/any-bank.js';
import { denominatorWith, everyNth, isZero, trimmed, valueAt } from '../banks/complex-polynomial.js';
import { filterPoles } from '../banks/poles.js';
import { type MatrixPolynomial, polyphase } from '../banks/polyphase.js';
import type { BankDocument, RationalBank, Scalar } from '../documents.js';
import { ParameterError } from '../errors.js';
import { kronecker } from '../linalg/arithmetic.js';
import { conjugate, minus, modulus, over, plus, times } from '../linalg/complex.js';
import { entry, fromBlocks, fromRows, identity, place, setEntry, zeros } from '../linalg/matrix.js';
import { cascade } from './cascade.js';
import { expand, requireStates, splitPhases } from './rates.js';
import type { Realization } from './realization.js';

/** One output: numerators over the product of 1 - pole / z, which runs at 1 / phases of the rate wanted. */
interface Row {
  numerators: Scalar[][];
  poles: Scalar[];
  phases: number;
}

const orderOf = ({ numerators, poles }: Row): number =>
  Math.max(poles.length, ...numerators.map((numerator) => trimmed(numerator).length - 1));

/** A section is (x - conj(zero)) / (1 - pole x) with x = 1/z. An unstable pole gets a plain recursion. */
function sectionOf(pole: Scalar): { zero: Scalar; gain: number } {
  const radius = modulus(pole);
  return radius < 1
    ? { zero: conjugate(pole), gain: Math.sqrt((1 - radius) * (1 + radius)) }
    : { zero: 0, gain: 1 };
}

function realizeRow(row: Row): Realization {
  const states = orderOf(row);
  const poles = tabulate(states, (j) => row.poles[j] ?? 0);
  const sections = poles.map(sectionOf);
  const stateMatrix = zeros(states);
  const outputMatrix = zeros(1, states);
  for (let i = -1; i < states; i++) {
    let through: Scalar = i < 0 ? 1 : sections[i].gain;
    if (i >= 0) setEntry(stateMatrix, i, i, poles[i]);
    for (let j = i + 1; j < states && !isZero(through); j++) {
      setEntry(i < 0 ? outputMatrix : stateMatrix, Math.max(i, 0), j, times(through, sections[j].gain));
      through = times(through, minus(0, sections[j].zero));
    }
  }
  const denominators = tabulate(row.poles.length + 1, (j) => denominatorWith(row.poles.slice(j)));
  const inputMatrix = zeros(states, row.numerators.length);
  row.numerators.forEach((numerator, k) => {
    // Take off the multiple of the next denominator that leaves a zero at the section's own, and divide by it.
    let rest = tabulate(states, (n) =>
      minus(numerator[n + 1] ?? 0, times(numerator[0] ?? 0, denominators[0][n + 1] ?? 0)),
    );
    sections.forEach(({ zero, gain }, j) => {
      const next = denominators[j + 1] ?? [1];
      const weight = over(valueAt(rest, zero), valueAt(next, zero));
      setEntry(inputMatrix, j, k, over(weight, gain));
      const quotient = rest.slice(1).map((value, n) => minus(value, times(weight, next[n + 1] ?? 0)));
      for (let n = quotient.length - 2; n >= 0; n--)
        quotient[n] = plus(quotient[n], times(zero, quotient[n + 1]));
      rest = quotient;
    });
  });
  const feedthrough = fromRows([row.numerators.map((numerator) => numerator[0] ?? 0)]);
  const realization = { stateMatrix, inputMatrix, outputMatrix, feedthrough };
  return row.phases === 1 ? realization : splitPhases(realization, row.phases);
}

function realizeRows(rows: Row[]): Realization {
  const states = sum(rows.map(orderOf));
  requireStates('the bank', states);
  const parts = rows.map(realizeRow);
  const stateMatrix = zeros(states);
  const outputMatrix = zeros(rows.length, states);
  let first = 0;
  parts.forEach((part, i) => {
    place(stateMatrix, first, first, part.stateMatrix);
    place(outputMatrix, i, first, part.outputMatrix);
    first += part.stateMatrix.rows;
  });
  return {
    stateMatrix,
    inputMatrix: fromBlocks(parts.map(({ inputMatrix }) => [inputMatrix])),
    outputMatrix,
    feedthrough: fromBlocks(parts.map(({ feedthrough }) => [feedthrough])),
  };
}

/** An upper triangular realization of the sum of coefficients[n] z^-n, with a delay line for each row. */
export const realizeFir = (coefficients: MatrixPolynomial): Realization =>
  realizeRows(
    tabulate(coefficients[0].rows, (i) => ({
      numerators: tabulate(coefficients[0].columns, (k) => coefficients.map((term) => entry(term, i, k))),
      poles: [],
      phases: 1,
    })),
  );

const rationalRows = (bank: RationalBank): Row[] =>
  filterPoles(bank).map(({ step, poles }, i) => {
    const numerator = bank.analysis[i].map((value) => over(value, bank.denominators[i][0]));
    return {
      numerators: tabulate(step, (k) => everyNth(numerator, step, k)),
      poles,
      phases: bank.dilation / step,
    };
  });

/** An upper triangular realization of a bank's polyphase matrix. It is in general not minimal. */
export function realizePolyphase(bank: BankDocument): Realization {
  requireAnyBank(bank);
  return isRationalBank(bank) ? realizeRows(rationalRows(bank)) : realizeFir(polyphase(bank));
}

/** A realization of the modulation matrix W(z) = E(z^N) diag(z^-k) Q, from one of the polyphase matrix E. */
export function modulate(polyphaseForm: Realization, dilation: number): Realization {
  const multiplicity = polyphaseForm.feedthrough.columns / dilation;
  if (!Number.isInteger(multiplicity)) {
    throw new ParameterError('dilation', `must divide the number of inputs, but is ${dilation}.`);
  }
  requireStates(
    'the bank',
    dilation * polyphaseForm.stateMatrix.rows + (multiplicity * dilation * (dilation - 1)) / 2,
  );
  const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = realizeElementary(dilation);
  const block = identity(multiplicity);
  return cascade(expand(polyphaseForm, dilation), {
    stateMatrix: kronecker(stateMatrix, block),
    inputMatrix: kronecker(inputMatrix, block),
    outputMatrix: kronecker(outputMatrix, block),
    feedthrough: kronecker(feedthrough, block),
  });
}
