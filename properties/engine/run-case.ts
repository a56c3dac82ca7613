import type { Result } from '../../src/documents.js';
import { messageOf } from '../../src/errors.js';
import { toJson, toJsonNumber } from '../../src/json.js';
import { describeJudgement, judge, type Judgement, type Standard } from '../../src/verdict/judge.js';
import type { Check } from '../property.js';
import { RunStopped, SubjectFailure, UnsupportedCase } from './signals.js';

/** One case: judged, or ended by an error. */
export type CaseOutcome = Judgement | { verdict: 'fail' | 'unsupported' | 'stopped'; error: unknown };

export async function runCase<Input>(
  check: Check<Input>,
  input: Input,
  standard: Standard,
): Promise<CaseOutcome> {
  try {
    return judge(await check.measure(input), standard);
  } catch (error) {
    if (error instanceof RunStopped) return { verdict: 'stopped', error };
    return { verdict: error instanceof UnsupportedCase ? 'unsupported' : 'fail', error };
  }
}

/** The fields of a result that describe a case. A failing case brings its input. */
export function describeCase(
  outcome: CaseOutcome,
  input: unknown,
): Omit<Result, 'property' | 'subject' | 'cases'> {
  if ('error' in outcome) {
    const { error, verdict } = outcome;
    if (verdict === 'unsupported') return { outcome: verdict, reason: messageOf(error) };
    const cause = error instanceof SubjectFailure ? error.label : undefined;
    return {
      outcome: 'fail',
      reason: messageOf(error),
      ...(cause && { cause }),
      counterexample: { input: toJson(input) },
    };
  }
  const { verdict, residual, scaled, digits } = outcome;
  const { name, value, expected, actual, cause } = residual;
  return {
    outcome: verdict,
    ...(digits !== undefined && { digits }),
    worst: { name, value: toJsonNumber(Math.abs(value)), scaled: toJsonNumber(scaled) },
    ...(verdict !== 'pass' && { reason: describeJudgement(outcome) }),
    ...(verdict === 'fail' && {
      ...(cause && { cause }),
      counterexample: toJson({ input, expected, actual }) as Result['counterexample'],
    }),
  };
}
