// The findings on an FIR bank with matrix or complex taps, or with more filters than bands.
import { maxAbs, tabulate } from '../arrays.js';
import { polyphase } from '../banks/polyphase.js';
import { matrixSumRuleOrder, matrixSumRules } from '../charina/sum-rules.js';
import type { MatrixBank, Measured, Scalar } from '../documents.js';
import { imaginary, modulus, real, scalar } from '../linalg/complex.js';
import { bounded } from '../measures/bounded.js';
import { firHankelEnergy } from '../measures/degree.js';
import { digitsOf, judge, ROUNDOFF, THRESHOLD } from '../verdict/judge.js';
import { type ErrorOf, fitBlocks, type WrongEntry, wrongEntry } from './blocks.js';
import type { Findings } from './diagnose.js';
import { dualGains, unitaryGains } from './identities.js';
import { labelOf, nearestScale } from './table.js';
import { brief, identityShortfall, KIND_WORDS, momentWords, scaleWords, sentence } from './words.js';

/** With more filters than bands it is the columns of the polyphase matrix that are orthonormal. They become the rows. */
function byColumns({ dilation, multiplicity, analysis }: MatrixBank): MatrixBank {
  const terms = Math.ceil(Math.max(...analysis.map(({ length }) => length)) / dilation);
  const block = (band: number, n: number) =>
    tabulate(multiplicity, (i) => tabulate(multiplicity, (k) => analysis[band][n]?.[k][i] ?? 0));
  return {
    dilation: analysis.length,
    multiplicity,
    analysis: tabulate(dilation, (phase) =>
      tabulate(terms, (n) => analysis.map((_, band) => block(band, dilation * n + phase))).flat(),
    ),
    offsets: { analysis: tabulate(dilation, () => 0) },
  };
}

const scalarWords = (value: Scalar): string =>
  imaginary(value) === 0
    ? String(real(value))
    : `${real(value)} ${imaginary(value) < 0 ? '-' : '+'} ${Math.abs(imaginary(value))}i`;

function entryWords(
  { band, tap, row, column, found, value }: WrongEntry,
  { dilation, multiplicity }: MatrixBank,
): string {
  const where = `${multiplicity > 1 ? `Entry (${row}, ${column}) of tap` : 'Tap'} ${tap} of ${labelOf('analysis', band, dilation, false)}`;
  const off = modulus(scalar(real(value) - real(found), imaginary(value) - imaginary(found)));
  return `${where} is off by ${brief(off)}: ${scalarWords(found)} should be ${scalarWords(value)} (all count from 0).`;
}

export function diagnoseMatrixBank(bank: MatrixBank, errorOf: ErrorOf): Findings {
  const { dilation, multiplicity, synthesis } = bank;
  const isRedundant = bank.analysis.length > dilation;
  const fit = fitBlocks(isRedundant ? byColumns(bank) : bank, errorOf);
  const { verdict } = judge(fit.evidence);
  const word = synthesis ? 'biorthogonal' : isRedundant ? 'a tight frame' : 'orthonormal';
  const gain = nearestScale(fit.gain, (synthesis ? dualGains : unitaryGains)(dilation));
  const error = maxAbs(fit.left.map(({ errors }) => maxAbs(errors))) / Math.sqrt(Math.abs(gain));
  const terms = fit.left[0].taps.length;
  const scale = {
    ...bounded('the gain of the bank', fit.gain / gain - 1, 2 * error * Math.sqrt(terms), terms),
    expected: gain,
    actual: fit.gain,
  };
  const laws: Findings['laws'] = {
    [synthesis ? 'biorthogonality' : 'orthonormality']: fit.evidence,
    sum: [scale],
  };
  const residual = fit.evidence[0].value;
  const measured: Measured = {
    dilation,
    ...(multiplicity > 1 && { multiplicity }),
    kind: 'none',
    digits: digitsOf(residual),
    residual,
    suspectTaps: [],
  };
  const notes = identityShortfall(word, fit.evidence);
  if (verdict === 'fail') {
    const wrong = isRedundant ? undefined : wrongEntry(bank, fit, errorOf);
    if (!wrong) return { laws, measured, notes };
    const { band, tap, row, column, value } = wrong;
    const mend = {
      kind: 'wrong' as const,
      side: 'analysis' as const,
      band,
      positions: [tap],
      ...(multiplicity > 1 && { entry: [row, column] }),
      value,
    };
    return {
      laws,
      measured: { ...measured, suspectTaps: [tap], mends: [mend] },
      notes: [entryWords(wrong, bank), ...notes],
      cause: 'a tap of the table is wrong',
    };
  }
  const kind = synthesis ? 'biorthogonal' : isRedundant ? 'tight-frame' : 'unitary';
  if (judge(scale).verdict === 'fail') notes.push(scaleWords({ ...scale, name: 'the gain' }));
  else if (verdict === 'pass') notes.push(...identityShortfall('', [scale]));
  notes.push(`It is ${KIND_WORDS[kind]}.`);
  if (kind !== 'unitary') return { laws, measured: { ...measured, kind }, notes };

  const scaledBy = (factor: number): MatrixBank => ({
    dilation,
    multiplicity,
    analysis: bank.analysis.map((blocks) =>
      blocks.map((block) =>
        block.map((row) => row.map((value) => scalar(factor * real(value), factor * imaginary(value)))),
      ),
    ),
  });
  // The sum rules want the low-pass with the eigenvalue +sqrt M, and a table may have either sign.
  const standard = { roundoff: ROUNDOFF.float64 + (3 * error) / THRESHOLD };
  const noisy = { roundoff: standard.roundoff + (verdict === 'imprecise' ? residual : 0) };
  const [{ unit, rule }] = [1, -1]
    .map((sign) => scaledBy(sign / Math.sqrt(fit.gain)))
    .map((signed) => ({
      unit: signed,
      rule: matrixSumRules(signed, 1, standard).map((one) => ({ ...one, ...standard })),
    }))
    .sort((a, b) => a.rule[0].value - b.rule[0].value);
  const { order, sharp } = matrixSumRuleOrder(unit, noisy);
  // Complex scalar banks are also used with no low-pass among their filters, so only matrix taps must meet the rule.
  if (multiplicity > 1) laws['low-pass'] = rule;
  const ruleVerdict = judge(rule).verdict;
  if (multiplicity > 1 && verdict === 'pass' && ruleVerdict === 'imprecise')
    notes.unshift(...identityShortfall('', rule));
  const meetsRule = ruleVerdict !== 'fail';
  const count = { count: meetsRule ? Math.max(1, order) : 0, atLeast: meetsRule && (!sharp || order === 0) };
  notes.push(
    sentence(
      meetsRule
        ? `the wavelets have ${momentWords(count)}`
        : 'the first filter meets no sum rule, so it is no low-pass and gives no wavelets',
    ),
  );
  return {
    laws,
    measured: {
      ...measured,
      kind,
      vanishingMoments: count.count,
      ...(count.atLeast && { momentsAtLeast: true }),
      ...(bank.analysis.length === dilation &&
        fit.left.every(({ start }) => start === 0) && {
          mcmillanDegree: Math.round(firHankelEnergy(polyphase(unit))),
        }),
    },
    notes,
  };
}
