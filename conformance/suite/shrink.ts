import { runCheck } from '../../properties/engine/run.js';
import type { RunOptions } from '../../properties/engine/run-block.js';
import { type Case, fitted, hasSignal, withLength } from '../../properties/laws/case.js';
import { casesOf } from '../../properties/laws/cases.js';
import type { Law, Setting } from '../../properties/laws/law.js';
import type { Check } from '../../properties/property.js';
import type { LawCase, Result } from '../../src/documents.js';
import { LONG, shortestFailure } from './long-failure.js';

const SHRINK_ATTEMPTS = 120;

/** The first failure of one part of a law. */
export interface Failure {
  part: string;
  result: Result;
  setting: Setting;
  examples: LawCase[];
}

export const inputOf = ({ result }: Failure): LawCase => result.counterexample?.input as LawCase;

/** Each smaller failure replaces `failure.result` at once, so a stop loses nothing. */
export async function shrink(
  failure: Failure,
  law: Law<LawCase>,
  measure: Check<LawCase>['measure'],
  options: RunOptions,
): Promise<void> {
  const { setting, examples } = failure;
  const original = inputOf(failure);
  if (!hasSignal(original)) return;
  async function fails(check: Omit<Check<Case>, 'measure'>): Promise<boolean> {
    const result = await runCheck<Case>(
      { ...check, measure },
      { ...options, runs: 0, shrinkAttempts: SHRINK_ATTEMPTS },
    );
    if (result.outcome === 'fail') failure.result = result;
    return result.outcome === 'fail';
  }
  const at = (length: number) => fitted(setting.hello, law, withLength(original, length), setting.dilation);
  const input =
    original.signal.length < LONG
      ? original
      : await shortestFailure(original, at, (shorter) => fails({ examples: [shorter] }));
  if (input.signal.length < LONG)
    await fails({ examples: [input], generator: casesOf(law, setting, examples.filter(hasSignal)) });
}
