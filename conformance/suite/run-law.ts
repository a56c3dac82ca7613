// Runs one law for one subject. Its examples go part by part, so that a failure in one mode or class of length does
// not hide another: the cause names every part that fails, and is the same for every seed.
import { mergeResults } from '../../properties/engine/merge.js';
import type { RunOptions } from '../../properties/engine/run-block.js';
import { runCheck } from '../../properties/engine/run.js';
import { RunStopped, SubjectFailure } from '../../properties/engine/signals.js';
import { hasSignal } from '../../properties/laws/case.js';
import { casesOf, examplesOf, settingOf } from '../../properties/laws/cases.js';
import type { Law, Setting } from '../../properties/laws/law.js';
import type { Session } from '../../properties/laws/session.js';
import { groupBy, sum } from '../../src/arrays.js';
import type { LawCase, Result } from '../../src/documents.js';
import { type Blame, causeOf, lawsBeneath } from './causes.js';
import { type Failure, inputOf, shrink } from './shrink.js';

/** A law stops after this many hangs or exits. The one that mirrors a single sample has that many modes. */
const MOST_BREAKDOWNS = 2;

export type LawOptions = Omit<RunOptions, 'property'>;

export interface LawOutcome {
  result: Result;
  /** The library hung or broke down. */
  breakdown?: SubjectFailure;
  /** The run was stopped after the law had failed. */
  stopped?: RunStopped;
}

export const unsupported = ({ id }: Law<LawCase>, subject: string, reason: string): Result => ({
  property: id,
  subject,
  outcome: 'unsupported',
  cases: 0,
  reason,
});

class LawRun {
  readonly results: Result[] = [];
  readonly failures: Failure[] = [];
  readonly breakdowns: SubjectFailure[] = [];
  private readonly parts = new Set<string>();
  readonly options: RunOptions;

  constructor(
    private readonly law: Law<LawCase>,
    private readonly session: Session,
    options: LawOptions,
  ) {
    this.options = { ...options, property: law.id, shrinkAttempts: 0 };
  }

  readonly measure = (input: LawCase) =>
    this.session.measure(this.law, input).catch((error) => {
      if (error instanceof SubjectFailure && error.cost > 1) this.breakdowns.push(error);
      throw error;
    });

  /** The examples of every setting, and then drawn cases unless one has failed. */
  async search(settings: readonly Setting[]): Promise<void> {
    const { law, measure, options, failures, results } = this;
    const all = settings.map((setting) => ({ setting, examples: examplesOf(law, setting) }));
    const partOf = (input: LawCase, setting: Setting) => law.partOf?.(input, setting) ?? input.mode ?? '';
    for (const { setting, examples } of all) {
      for (const [part, own] of groupBy(examples, (input) => partOf(input, setting))) {
        if (failures.some((failure) => failure.part === part) || this.breakdowns.length >= MOST_BREAKDOWNS)
          continue;
        const result = await runCheck({ examples: own, measure }, options);
        if (result.outcome !== 'unsupported') this.parts.add(part);
        if (result.outcome === 'fail') failures.push({ part, result, setting, examples });
        results.push(result);
      }
    }
    for (const [position, { setting, examples }] of all.entries()) {
      if (failures.length > 0 || law.examplesOnly || examples.length === 0 || options.runs === 0) continue;
      const generator = casesOf(law, setting, examples.filter(hasSignal));
      const result = await runCheck<LawCase>(
        { generator, measure },
        { ...options, seed: options.seed + position },
      );
      const input = result.counterexample?.input as LawCase | undefined;
      if (input) failures.push({ part: partOf(input, setting), result, setting, examples });
      results.push(result);
    }
  }

  private readonly ownBlame = ({ part, result }: Failure): Blame => ({
    part,
    label: result.cause ?? this.law.fault,
  });

  ownCause(): string {
    return causeOf(this.failures.map(this.ownBlame), this.parts.size);
  }

  /** The cause, with that of a more basic law in place of each failure that it accounts for. */
  async rootCause(): Promise<string> {
    const blames: Blame[] = [];
    for (const failure of this.failures) {
      const label = await this.causeBeneath(failure);
      blames.push(label ? { part: failure.part, label, inherited: true } : this.ownBlame(failure));
    }
    return causeOf(blames, this.parts.size);
  }

  private async causeBeneath(failure: Failure): Promise<string | undefined> {
    const input = inputOf(failure);
    for (const basic of lawsBeneath(this.law, input)) {
      const setting = settingOf(basic, failure.setting.hello, failure.setting);
      const run = new LawRun(basic, this.session, { ...this.options, runs: 0 });
      if (
        !setting ||
        (await runCheck({ examples: [input], measure: run.measure }, run.options)).outcome !== 'fail'
      )
        continue;
      await run.search([setting]);
      if (run.failures.length > 0) return run.rootCause();
    }
    return undefined;
  }
}

export async function runLaw(
  law: Law<LawCase>,
  session: Session,
  settings: Setting[],
  options: LawOptions,
): Promise<LawOutcome> {
  const run = new LawRun(law, session, options);
  const { results, failures, breakdowns } = run;
  let stopped: RunStopped | undefined;
  let cause: string | undefined;
  let more: string | undefined;
  try {
    await run.search(settings);
    // Shrinking may find another kind of failure, so the cause is settled first.
    cause = breakdowns.length > 0 ? run.ownCause() : await run.rootCause();
    if (failures.length > 0 && breakdowns.every(({ cost }) => cost < Infinity)) {
      await shrink(failures[0], law, run.measure, run.options);
      const input = inputOf(failures[0]);
      if (breakdowns.length === 0)
        more = await law.explain?.(input, await session.trial(input)).catch(() => undefined);
    }
  } catch (error) {
    if (!(error instanceof RunStopped) || failures.length === 0) throw error;
    stopped = error;
  }
  if (failures.length === 0) {
    const undeclared = 'the library does not declare what this law needs';
    return {
      result:
        results.length > 0 ? results.reduce(mergeResults) : unsupported(law, options.subject, undeclared),
    };
  }
  const [{ result }] = failures;
  const cases = sum(results.map((part) => part.cases));
  return {
    result: {
      ...result,
      cases,
      cause: cause ?? run.ownCause(),
      ...(more && { reason: `${result.reason}; ${more}` }),
    },
    breakdown: breakdowns.find(({ cost }) => cost === Infinity) ?? breakdowns[0],
    stopped,
  };
}
