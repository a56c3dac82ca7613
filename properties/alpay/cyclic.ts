// Section 2, on banks that need not be unitary.
import * as fc from 'fast-check';
import { alpayParameters } from '../../generators/alpay.js';
import { rationalBanks } from '../../generators/rational.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { modulationAt, polyphaseAt } from '../../src/banks/evaluate.js';
import type { RationalBank } from '../../src/documents.js';
import { addScaled, product } from '../../src/linalg/arithmetic.js';
import { power, rootOfUnity, times } from '../../src/linalg/complex.js';
import { build, entry, fromBlocks, type Matrix, submatrix } from '../../src/linalg/matrix.js';
import { tabulate } from '../../src/arrays.js';
import { realizePolyphase } from '../../src/realizations/of-bank.js';
import type { Realization } from '../../src/realizations/realization.js';
import { transferFunction } from '../../src/realizations/resolvent.js';
import { type Implementation, theorem } from '../property.js';
import { alpay } from '../sources.js';
import { FEW_POINTS, invertible, missSize, pointsFor } from './inputs.js';
import { agree, combined, evaluated, isCyclic, plain, type Sampled, side } from './residuals.js';

export type Modulation = Implementation<{ modulationAt: typeof modulationAt }>['modulationAt'];

/** A drawn filter has 2N taps, and a denominator that magnifies their rounding by less than 3. */
const bankRoundings = ({ dilation }: RationalBank): number => 6 * dilation;

export const modulated = (modulation: Modulation, bank: RationalBank): Sampled =>
  plain((z) => modulation(bank, z), bankRoundings(bank));

/** G(z^N), for G the polyphase matrix of the bank as a realization gives it. */
export function ofPower(bank: RationalBank, realization: Realization): Sampled {
  const valueAt = transferFunction(realization);
  return plain((z) => valueAt(power(z, bank.dilation)), bankRoundings(bank));
}

/** The matrix plus `miss` in its first entry. */
export const missed = (value: Matrix, miss: number): Matrix =>
  addScaled(
    value,
    miss,
    build(value.rows, value.columns, (i, j) => Number(i + j === 0)),
  );

/** The matrix with the same first row that commutes with P. */
export const circulant = (value: Matrix): Matrix =>
  build(value.rows, value.rows, (i, j) => entry(value, 0, (j - i + value.rows) % value.rows));

/** A function of z^N that commutes with P unless it is a near miss. */
export const rightFactor = (bank: RationalBank, miss: number): Sampled =>
  plain((z) => missed(circulant(polyphaseAt(bank, power(z, bank.dilation))), miss), bankRoundings(bank));

export const cyclicSymmetry = theorem({
  id: 'alpay.cyclic-symmetry',
  source: alpay('Lemma 2.1 and Theorem 4.2'),
  statement:
    'A wavelet filter satisfies W(e z) = W(z) P, with e = exp(2 pi i / N) and P the cyclic permutation.',
  generator: alpayParameters(),
  subject: { evaluateAlpay },
  async measure(parameters, { evaluateAlpay }) {
    const points = pointsFor(parameters);
    return isCyclic('W', await evaluated(evaluateAlpay, parameters, points), parameters.bands, points);
  },
});

export const cyclicForm = theorem({
  id: 'alpay.cyclic-form',
  source: alpay('Lemma 2.1, part I'),
  statement: 'Column k of F(z) is column 0 of F(e^k z), as in (1.4), exactly when F(e z) = F(z) P.',
  generator: fc.record({ banks: rationalBanks(1), miss: missSize() }),
  subject: { modulationAt },
  async measure({ banks: [bank], miss }, { modulationAt }) {
    const { dilation: bands } = bank;
    const f = combined([modulated(modulationAt, bank)], ([value]) => missed(value, miss));
    const fromFirstColumn = plain(async (z) => {
      const values = await Promise.all(tabulate(bands, (k) => f.at(times(rootOfUnity(k, bands), z))));
      return fromBlocks([values.map((value) => submatrix(value, 0, 0, bands, 1))]);
    }, bankRoundings(bank));
    return [
      ...side(miss, await agree('F(z) less its form (1.4)', f, fromFirstColumn, FEW_POINTS)),
      ...side(miss, await isCyclic('F', f, bands, FEW_POINTS)),
    ];
  },
});

export const cyclicClosure = theorem({
  id: 'alpay.cyclic-closure',
  source: alpay('Corollary 2.4, part I'),
  statement:
    'For invertible L and a cyclic, invertible F, L(z^N) F(z) R(z^N) is cyclic exactly when R commutes with P.',
  generator: fc.record({ banks: rationalBanks(3), miss: missSize() }),
  cost: 2,
  subject: { modulationAt },
  async measure({ banks, miss }, { modulationAt }) {
    const [left, middle] = banks.map(invertible);
    const parts = [
      ofPower(left, realizePolyphase(left)),
      modulated(modulationAt, middle),
      rightFactor(banks[2], miss),
    ];
    const whole = combined(parts, ([l, f, r]) => product(l, f, r));
    return side(miss, await isCyclic('L F R', whole, left.dilation, FEW_POINTS));
  },
});

export const polyphaseIdentity = {
  statement:
    'Every cyclic F is L(z^N) E(z), with E the elementary wavelet filter and L the polyphase matrix, invertible or not.',
  generator: rationalBanks(1),
  subject: { modulationAt, realizePolyphase },
  async measure(
    [bank]: RationalBank[],
    subject: Implementation<{ modulationAt: typeof modulationAt; realizePolyphase: typeof realizePolyphase }>,
  ) {
    const elementary = await evaluated(evaluateAlpay, { bands: bank.dilation, factors: [] }, FEW_POINTS);
    const left = ofPower(bank, await subject.realizePolyphase(bank));
    const factored = combined([left, elementary], ([l, e]) => product(l, e));
    return agree('F(z) - L(z^N) E(z)', modulated(subject.modulationAt, bank), factored, FEW_POINTS);
  },
};

export const polyphaseForm = theorem({
  id: 'alpay.polyphase-form',
  source: alpay('Corollary 2.4, part II'),
  ...polyphaseIdentity,
});
