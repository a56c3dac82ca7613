import { describeJudgement, judge } from '../../src/verdict/judge.js';
import type { Residual } from '../../src/verdict/residual.js';
import type { PrecisionOptions } from './options.js';

export interface CheckOutcome {
  pass: boolean;
  /** What was found and by how much, whether it passes or not. */
  message: string;
  /** The digits to which the statement holds. Absent for a count. */
  digits?: number;
}

export interface Wording {
  /** The finding as a sentence, each way. */
  holds: string;
  fails: string;
  /** Further sentences for a failure. */
  notes?: readonly string[];
}

export const isOrIsNot = (noun: string, predicate: string, notes?: readonly string[]): Wording => ({
  holds: `${noun} is ${predicate}`,
  fails: `${noun} is not ${predicate}`,
  notes,
});

/** A guard must notice lost digits, so an imprecise result passes only where `minDigits` says so. */
export function outcomeOf(
  residuals: readonly Residual[],
  { minDigits }: PrecisionOptions,
  { holds, fails, notes = [] }: Wording,
): CheckOutcome {
  const judgement = judge(residuals, { minDigits, strict: minDigits === undefined });
  const { verdict, digits } = judgement;
  const measured = digits === undefined ? {} : { digits };
  if (verdict !== 'fail') {
    const largest = Math.max(...residuals.map(({ exact, value }) => (exact ? 0 : Math.abs(value))));
    const how = digits === undefined ? '' : `: the largest error is ${largest.toExponential(1)}`;
    return { pass: true, message: `${holds}${how}.`, ...measured };
  }
  const advice =
    judge(residuals).verdict === 'imprecise'
      ? [`It holds to ${digits} digits. To accept that, pass { minDigits: ${digits} }.`]
      : [];
  const finding = `${fails}: ${describeJudgement(judgement)}.`;
  return { pass: false, message: [finding, ...notes, ...advice].join('\n'), ...measured };
}
