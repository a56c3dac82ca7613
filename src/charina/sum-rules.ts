// Let P(s) = sum H_0(n) exp(s n) / sqrt M, for dilation M. The taps meet K sum rules when a row series y has
//
//     y(M s) sqrt M sum_(n = l mod M) H_0(n) exp(s n) = y(s) + O(s^K)   for every phase l,   y(0) not 0.
//
// The rank is the number of independent y(0), and the order is the one that they all reach. The wavelets have K
// vanishing moments when Q(s) x(s) = O(s^K) for the series Q of each other filter, where x(M s) = P(s) x(s) is
// the transform of the scaling functions. At full rank y and x are invertible and drop out: each entry of the
// taps is then a scalar filter, and is projected on orthonormal polynomials, which is stable at any order.
import { dot, maxAbs, norm, tabulate } from '../arrays.js';
import { requireAnyBank } from '../banks/any-bank.js';
import type { MatrixBank, Scalar } from '../documents.js';
import { ParameterError } from '../errors.js';
import {
  add,
  addScaled,
  adjoint,
  frobeniusNorm,
  maxNorm,
  multiply,
  scale,
  subtract,
} from '../linalg/arithmetic.js';
import { modulus, over } from '../linalg/complex.js';
import { eigenvalues } from '../linalg/eigenvalues.js';
import { fromBlocks, fromRows, identity, type Matrix, toRows, zeros } from '../linalg/matrix.js';
import { discretePolynomials } from '../measures/discrete-polynomials.js';
import { sumRuleErrors } from '../measures/sum-rules.js';
import { requireInteger } from '../validate.js';
import { doubt, withholdDoubts } from '../verdict/doubt.js';
import { allowance, holds, type Standard } from '../verdict/judge.js';
import type { Residual } from '../verdict/residual.js';
import { leftKernel, nextTerm, type Product, productTerm, tapSeries } from './jets.js';

function readFilters(bank: MatrixBank): Matrix[][] {
  requireAnyBank(bank);
  return bank.analysis.map((filter) => filter.map(fromRows));
}

/** The real scalar filters that the entries of the taps make up. */
const entryFilters = (taps: readonly Matrix[]): number[][] =>
  tabulate(taps[0].re.length, (at) => [taps.map(({ re }) => re[at]), taps.map(({ im }) => im[at])])
    .flat()
    .filter((filter) => maxAbs(filter) > 0);

interface Rule extends Residual {
  /** About the value that the rule would have if it were false, where that can sink below the rounding. */
  signal?: number;
}

type Measured = Omit<Rule, 'name'>;

const relative = ({
  value,
  magnitude,
  error,
  largestPart,
}: Product): Required<Pick<Rule, 'value' | 'signal' | 'conditioning'>> => ({
  signal: largestPart / (magnitude || 1),
  value: maxNorm(value) / (magnitude || 1),
  conditioning: Math.max(1, error / (magnitude || 1)),
});

/** The rules of degree 0, 1, ... in turn: call `next` with each degree once, in order. */
interface Rules {
  rank: number;
  /** How far the low-pass is from having the eigenvalue that the rules presume. */
  defect: number;
  next(degree: number): Rule;
}

function sumRulesOf(bank: MatrixBank, standard: Standard): Rules {
  const { dilation, multiplicity } = bank;
  const [taps] = readFilters(bank);
  const size = taps.length * multiplicity;
  const byPhase = (block: (phase: number) => Matrix) => fromBlocks([tabulate(dilation, block)]);
  const spread = taps.map((tap, n) => byPhase((l) => (n % dilation === l ? tap : zeros(multiplicity))));
  const series = tapSeries(spread, dilation);
  const repeat = byPhase(() => scale(identity(multiplicity), 1 / Math.sqrt(dilation)));
  // For a unitary bank the singular values of this are at least 1 - dilation^-k, so y is well determined.
  const pencil = (k: number) => addScaled(series(0).value, -(dilation ** -k), repeat);
  const { rank, defect, term } = leftKernel(pencil(0), size, standard);
  const terms = [term];
  const entries = entryFilters(taps);

  function error(k: number): Measured {
    if (k === 0) return { value: defect };
    if (rank === multiplicity)
      return {
        value: maxAbs(entries.map((entry) => norm(entry) * sumRuleErrors(entry, dilation, k + 1)[k])),
      };
    const known = productTerm(terms, series, k);
    terms.push(nextTerm(pencil(k), known));
    return relative({ ...known, value: addScaled(known.value, 1, multiply(terms[k].value, pencil(k))) });
  }
  return { rank, defect, next: (k) => ({ name: `the sum rule of degree ${k}`, size, ...error(k) }) };
}

function momentsOf(bank: MatrixBank, standard: Standard): Rules {
  const { dilation, multiplicity } = bank;
  const [lowPass, ...others] = readFilters(bank);
  if (others.length === 0)
    throw new ParameterError(
      'analysis',
      'has only a low-pass. Vanishing moments need the other filters too.',
    );
  const size = multiplicity * Math.max(...bank.analysis.map((filter) => filter.length));
  const series = tapSeries(lowPass.map((tap) => scale(adjoint(tap), 1 / Math.sqrt(dilation))));
  const pencil = (k: number) => subtract(series(0).value, scale(identity(multiplicity), dilation ** k));
  const { rank, defect, term } = leftKernel(pencil(0), size, standard);
  const terms = [term];
  const highPasses = others.map((taps) => {
    const length = norm(taps.map(frobeniusNorm)) / Math.sqrt(multiplicity);
    return taps.map((tap) => scale(adjoint(tap), 1 / (length || 1)));
  });
  const highSeries = highPasses.map((taps) => tapSeries(taps));
  const entries = highPasses.flatMap(entryFilters);

  function error(k: number): Measured {
    if (rank === multiplicity) {
      const moment = (entry: number[]) =>
        k < entry.length ? dot(entry, discretePolynomials(entry.length, k + 1)[k]) : 1;
      return { value: maxAbs(entries.map(moment)) };
    }
    if (k > 0) terms.push(nextTerm(pencil(k), productTerm(terms, series, k)));
    const moments = highSeries.map((high) => relative(productTerm(terms, high, k)));
    const worst = moments.reduce((a, b) => (b.value / b.conditioning > a.value / a.conditioning ? b : a));
    return { ...worst, signal: k > 0 ? maxAbs(moments.map(({ signal }) => signal)) : undefined };
  }
  return { rank, defect, next: (k) => ({ name: `the moment of degree ${k}`, size, ...error(k) }) };
}

/** The highest order that is looked for. */
const HIGHEST_ORDER = 128;

function firstRules(rules: Rules, order: number): Residual[] {
  requireInteger('order', order, 0, HIGHEST_ORDER);
  return tabulate(order, rules.next);
}

/** The first `order` sum rules of the low-pass, whose taps must have the scale of a unitary bank. */
export const matrixSumRules = (bank: MatrixBank, order: number, standard: Standard = {}): Residual[] =>
  firstRules(sumRulesOf(bank, standard), order);

/** The first `order` moments of the analysis wavelets. */
export const matrixMoments = (bank: MatrixBank, order: number, standard: Standard = {}): Residual[] =>
  firstRules(momentsOf(bank, standard), order);

export interface MatrixOrder {
  /** How many rules hold as well as the data's precision allows. */
  order: number;
  /** The number of vectors in (2): 1 at rank one, the multiplicity at full rank, 0 when the order is 0. */
  rank: number;
  /** False when the data's precision cannot tell whether the next rule holds: read `order` as "at least". */
  sharp: boolean;
}

/** A rule that misses its allowance by less than this factor may have failed by noise. */
const CLEAR_MISS = 10;

/** Counts up to the first rule that fails, or that would pass even if it were false. */
function count({ rank, next }: Rules, standard: Standard): MatrixOrder {
  for (let order = 0; order < HIGHEST_ORDER; order++) {
    const rule = next(order);
    const allowed = allowance(rule, standard);
    const { signal = Infinity, value } = rule;
    // The parts of a false rule still cancel, by up to a bit per degree. Parts that are zero leave no doubt.
    const hidden = signal > 0 && signal < Math.max(CLEAR_MISS, 2 ** order) * allowed;
    if (hidden || !holds(rule, standard))
      return { order, rank: order > 0 ? rank : 0, sharp: value > CLEAR_MISS * allowed };
  }
  return { order: HIGHEST_ORDER, rank, sharp: false };
}

const NO_ORDER: MatrixOrder = { order: 0, rank: 0, sharp: true };

/** Eigenvalues whose moduli agree to this share are equally large. */
const AS_LARGE = 1e-3;

/** The factors that may give a bank the scale of a unitary one: 1, and those that bring a largest eigenvalue of P(0) to 1. */
function scalesOf(bank: MatrixBank): Scalar[] {
  const spectrum = eigenvalues(readFilters(bank)[0].reduce(add));
  const largest = spectrum.filter((value) => modulus(value) > (1 - AS_LARGE) * modulus(spectrum[0]));
  return [1, ...largest.map((value) => over(Math.sqrt(bank.dilation), value))];
}

/** The best count at any of those scales. */
function orderOf(bank: MatrixBank, rulesOf: typeof sumRulesOf, standard: Standard): MatrixOrder {
  const scaled = (factor: Scalar): MatrixBank => ({
    ...bank,
    analysis: bank.analysis.map((taps, i) =>
      taps.map((tap) => (i > 0 ? tap : toRows(scale(fromRows(tap), factor)))),
    ),
  });
  const { answer, doubts } = scalesOf(bank)
    .map((factor) =>
      withholdDoubts(() => {
        const rules = rulesOf(scaled(factor), standard);
        return rules.defect < AS_LARGE + allowance({ size: 100 }, standard)
          ? count(rules, standard)
          : NO_ORDER;
      }),
    )
    .reduce((a, b) => ((b.answer.order - a.answer.order || b.answer.rank - a.answer.rank) > 0 ? b : a));
  doubts.forEach(doubt);
  if (!answer.sharp) doubt(`the precision of the taps cannot tell order ${answer.order} from a higher one`);
  return answer;
}

/** The number of sum rules of the low-pass, which is the approximation order. The taps may have any scale. */
export const matrixSumRuleOrder = (bank: MatrixBank, standard: Standard = {}): MatrixOrder =>
  orderOf(bank, sumRulesOf, standard);

/** The number of vanishing moments of the analysis wavelets. Each filter may have any scale. */
export const matrixVanishingMoments = (bank: MatrixBank, standard: Standard = {}): MatrixOrder =>
  orderOf(bank, momentsOf, standard);
