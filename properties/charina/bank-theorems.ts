// The paper's theorems about any unitary map, put to one stored bank in place of drawn parameters.
import { maxAbs, sum, tabulate } from '../../src/arrays.js';
import { requireAnyBank } from '../../src/banks/any-bank.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { realizeCharina } from '../../src/charina/abcd.js';
import { charinaMap } from '../../src/charina/construct.js';
import { factorCharina } from '../../src/charina/factor.js';
import { qmfCondition } from '../../src/charina/identities.js';
import { matrixMoments, matrixSumRuleOrder, matrixSumRules } from '../../src/charina/sum-rules.js';
import type { MatrixBank, Result } from '../../src/documents.js';
import { innerProduct, scale } from '../../src/linalg/arithmetic.js';
import { fromRows, toRows, zeros } from '../../src/linalg/matrix.js';
import { paraunitarity } from '../../src/measures/unitarity.js';
import { IMPRECISE_LIMIT, judge, type Standard } from '../../src/verdict/judge.js';
import { exactly } from '../../src/verdict/residual.js';
import { describeCase, runCase } from '../engine/run-case.js';
import { UnsupportedCase } from '../engine/signals.js';
import type { Awaitable, Property, Residuals } from '../property.js';
import { abcdUnitary, circulant, stateEquations } from './abcd.js';
import { bdnZero } from './bdn-zero.js';
import { contractive, correlations, kernel, qmfUep } from './conditions.js';
import { factorization, rebuilds } from './factors.js';
import { conservation, conserves, notNilpotent, realizes, statePowers, transfer } from './realization.js';
import { sumRules } from './sum-rules.js';

/** The ABCD matrix has this side at most, which keeps a bank to about a second. */
const LARGEST_SIDE = 200;

type Measure = (map: MatrixPolynomial, bank: MatrixBank, options: BankTheoremOptions) => Awaitable<Residuals>;

/** The property itself, with a construction that answers with the map whatever it is asked. */
const answeredWith =
  (property: Property): Measure =>
  (map) =>
    property.bind({ constructCharina: () => map }).measure({});

/** The first sum rule, and a vanishing moment for each sum rule that there is or is said to be. */
const rulesAndMoments: Measure = (_, bank, { order: declared, ...standard }) => {
  const { order, sharp } = matrixSumRuleOrder(bank, standard);
  const count = Math.max(1, order, Math.min(declared ?? 0, order + 1));
  const rules = [...matrixSumRules(bank, count, standard), ...matrixMoments(bank, count, standard)];
  const isSettled = declared !== undefined && sharp && judge(rules, standard).verdict !== 'imprecise';
  return isSettled ? [exactly('the number of vanishing moments', order, declared), ...rules] : rules;
};

/** The factors are those of the nearest unitary map, so they rebuild the bank as well as it is unitary. */
const factors: Measure = (map, bank) => {
  if (paraunitarity(map).value > IMPRECISE_LIMIT / map[0].rows)
    throw new UnsupportedCase('the taps have too few digits to factor');
  return rebuilds(factorCharina(bank).parameters, map);
};

const MEASURES: [Property, Measure][] = [
  ...[qmfUep, contractive, correlations, kernel, circulant, abcdUnitary, stateEquations, bdnZero].map(
    (property): [Property, Measure] => [property, answeredWith(property)],
  ),
  [transfer, (map) => realizes(realizeCharina(map), map)],
  [conservation, (map) => conserves(realizeCharina(map), map)],
  [notNilpotent, (map) => statePowers(realizeCharina(map), map)],
  [sumRules, rulesAndMoments],
  [factorization, factors],
];

export const isBankTheorem = (property: Property): boolean => MEASURES.some(([known]) => known === property);

/** Each filter at its offset, and at unit scale if it is stored sqrt(dilation) times larger or smaller. */
function standardized({ dilation, multiplicity, analysis, offsets }: MatrixBank): MatrixBank {
  const starts = analysis.map((_, i) => offsets?.analysis?.[i] ?? 0);
  const filters = analysis.map((filter, i) => {
    const taps = filter.map(fromRows);
    const energy = sum(taps.map((tap) => innerProduct(tap, tap))) / multiplicity;
    const steps = Math.max(-1, Math.min(1, Math.round(Math.log(energy) / Math.log(dilation))));
    // Moving a filter by a multiple of the dilation keeps the bank unitary.
    const delay = (((starts[i] - starts[0]) % dilation) + dilation) % dilation;
    const padding = tabulate(delay, () => zeros(multiplicity));
    return [...padding, ...taps.map((tap) => scale(tap, dilation ** (-steps / 2)))].map(toRows);
  });
  return { dilation, multiplicity, analysis: filters };
}

function obstacle({ dilation, multiplicity, analysis, synthesis }: MatrixBank): string | undefined {
  if (synthesis) return 'the bank has synthesis filters of its own, and the theorem is about unitary banks';
  if (analysis.length !== dilation) return `the theorem needs all ${dilation} filters`;
  if (multiplicity * maxAbs(analysis.map((filter) => filter.length)) > LARGEST_SIDE)
    return `the number of taps times the multiplicity is over ${LARGEST_SIDE}`;
  return undefined;
}

export interface BankTheoremOptions extends Standard {
  /** The name in the results. Default `bank`. */
  subject?: string;
  /** The number of vanishing moments that the bank is said to have. */
  order?: number;
}

/** One result for each theorem of Charina et al. that is about any unitary bank with matrix taps. */
export async function checkBankTheorems(
  given: MatrixBank,
  options: BankTheoremOptions = {},
): Promise<Result[]> {
  const { subject = 'bank', ...standard } = options;
  try {
    requireAnyBank(given);
  } catch (error) {
    const failure = {
      ...describeCase({ verdict: 'fail', error }, { bank: given }),
      cause: 'the bank is malformed',
    };
    return MEASURES.map(([{ id }]) => ({ property: id, subject, cases: 1, ...failure }));
  }
  const reason = obstacle(given);
  if (reason)
    return MEASURES.map(([{ id }]) => ({ property: id, subject, outcome: 'unsupported', cases: 0, reason }));
  const bank = standardized(given);
  const map = charinaMap(bank);
  // Definition 2.4 needs a degree of at least 1.
  if (map.length === 1) map.push(zeros(map[0].rows));
  const isUnitary = judge(qmfCondition(map), standard).verdict !== 'fail';
  const results: Result[] = [];
  for (const [{ id }, measure] of MEASURES) {
    const outcome = await runCase({ measure: () => measure(map, bank, standard) }, given, standard);
    results.push({
      property: id,
      subject,
      cases: outcome.verdict === 'unsupported' ? 0 : 1,
      ...describeCase(outcome, { bank: given }),
      ...(outcome.verdict === 'fail' && !isUnitary && { cause: 'the bank is not unitary' }),
    });
  }
  return results;
}
