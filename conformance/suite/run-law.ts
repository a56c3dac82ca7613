// Runs one law for one subject. Its examples go part by part, so that a failure in one mode or class of length does
// not hide another: the cause names every part that fails, and is the same for every seed.
import { mergeResults } from '../../properties/engine/merge.js';
import { runCheck } from '../../properties/engine/run.js';
import type { RunOptions } from '../../properties/engine/run-block.js';
import { RunStopped, SubjectFailure } from '../../properties/engine/signals.js';
import { type Case, fitted, hasSignal, withLength } from '../../properties/laws/case.js';
import { casesOf, examplesOf } from '../../properties/laws/cases.js';
import type { Law, Setting } from '../../properties/laws/law.js';
import type { Session } from '../../properties/laws/session.js';
import type { LawCase, Result } from '../../src/documents.js';
import { groupBy } from '../reports/summary.js';
import { LONG, shortestFailure } from './long-failure.js';

const SHRINK_ATTEMPTS = 120;

/** A law stops after this many hangs or exits. One that asks about one sample is expected to meet two. */
const MOST_BREAKDOWNS = 2;

export type LawOptions = Omit<RunOptions, 'property'>;

export interface LawOutcome {
  result: Result;
  /** The library hung or broke down. */
  breakdown?: SubjectFailure;
  /** The run was stopped after the law had failed. */
  stopped?: RunStopped;
}

interface Failure {
  part: string;
  result: Result;
  setting: Setting;
  examples: LawCase[];
}

/** What failed, and where: the parts are left out when there is no other. */
function causeOf(law: Law<LawCase>, failures: Failure[], parts: number): string {
  const byLabel = groupBy(failures, ({ result }) => result.cause ?? law.fault);
  return [...byLabel]
    .map(([label, group]) =>
      group.length >= parts
        ? label
        : `${label} (${group
            .map(({ part }) => part)
            .sort()
            .join(', ')})`,
    )
    .sort()
    .join('; ');
}

export async function runLaw(
  law: Law<LawCase>,
  session: Session,
  settings: Setting[],
  options: LawOptions,
): Promise<LawOutcome> {
  const breakdowns: SubjectFailure[] = [];
  const measure = (input: LawCase) =>
    session.measure(law, input).catch((error) => {
      if (error instanceof SubjectFailure && error.cost > 1) breakdowns.push(error);
      throw error;
    });
  const named = { ...options, property: law.id, shrinkAttempts: SHRINK_ATTEMPTS };
  const runExamples = (examples: LawCase[]) => runCheck({ examples, measure }, named);
  const partOf = (input: LawCase, setting: Setting) => law.partOf?.(input, setting) ?? input.mode ?? '';

  const results: Result[] = [];
  const failures: Failure[] = [];
  const parts = new Set<string>();
  const all = settings.map((setting) => ({ setting, examples: examplesOf(law, setting) }));

  async function search(): Promise<void> {
    for (const { setting, examples } of all) {
      for (const [part, own] of groupBy(examples, (input) => partOf(input, setting))) {
        if (failures.some((failure) => failure.part === part) || breakdowns.length >= MOST_BREAKDOWNS)
          continue;
        const result = await runExamples(own);
        if (result.outcome !== 'unsupported') parts.add(part);
        if (result.outcome === 'fail') failures.push({ part, result, setting, examples });
        results.push(result);
      }
    }
    for (const [position, { setting, examples }] of all.entries()) {
      if (failures.length > 0 || law.examplesOnly || examples.length === 0) continue;
      const generator = casesOf(law, setting, examples.filter(hasSignal));
      const result = await runCheck<LawCase>(
        { generator, measure },
        { ...named, seed: options.seed + position, shrinkAttempts: 0 },
      );
      if (result.outcome === 'fail')
        failures.push({ part: partOf(inputOf(result), setting), result, setting, examples });
      results.push(result);
    }
  }

  /** Each smaller failure replaces the result at once, so a stop loses nothing. */
  async function shrink(failure: Failure): Promise<void> {
    const { setting, examples } = failure;
    const original = inputOf(failure.result);
    if (!hasSignal(original) || breakdowns.some(({ cost }) => cost === Infinity)) return;
    let input = original;
    if (input.signal.length >= LONG) {
      const at = (length: number) =>
        fitted(setting.hello, law, withLength(original, length), setting.dilation);
      input = await shortestFailure(input, at, async (shorter) => {
        const result = await runExamples([shorter]);
        if (result.outcome === 'fail') failure.result = result;
        return result.outcome === 'fail';
      });
    }
    if (input.signal.length < LONG) {
      const generator = casesOf(law, setting, examples.filter(hasSignal));
      const result = await runCheck<Case>({ examples: [input], generator, measure }, { ...named, runs: 0 });
      if (result.outcome === 'fail') failure.result = result;
    }
    const last = inputOf(failure.result);
    const more = await law.explain?.(last, await session.trial(last)).catch(() => undefined);
    if (more) failure.result = { ...failure.result, reason: `${failure.result.reason}; ${more}` };
  }

  let stopped: RunStopped | undefined;
  let cause = '';
  try {
    await search().finally(() => (cause = causeOf(law, failures, parts.size)));
    if (failures.length > 0) await shrink(failures[0]);
  } catch (error) {
    if (!(error instanceof RunStopped) || failures.length === 0) throw error;
    stopped = error;
  }
  const breakdown = breakdowns.find(({ cost }) => cost === Infinity) ?? breakdowns[0];
  if (failures.length > 0) {
    const cases = results.reduce((total, result) => total + result.cases, 0);
    return { result: { ...failures[0].result, cases, cause }, breakdown, stopped };
  }
  if (results.length > 0) return { result: results.reduce(mergeResults) };
  return { result: unsupported(law, options.subject, 'the library does not declare what this law needs') };
}

const inputOf = ({ counterexample }: Result): LawCase => counterexample?.input as LawCase;

export const unsupported = ({ id }: Law<LawCase>, subject: string, reason: string): Result => ({
  property: id,
  subject,
  outcome: 'unsupported',
  cases: 0,
  reason,
});
