// Runs one law for one subject. A failure ends only its own part of the cases, such as one mode of one transform, so
// that it hides no other: the cause names every part that fails.
import type { Arbitrary } from 'fast-check';
import { sample } from '../../generators/sample.js';
import { mergeResults } from '../../properties/engine/merge.js';
import type { RunOptions } from '../../properties/engine/run-block.js';
import { runCheck } from '../../properties/engine/run.js';
import { deriveSeed } from '../../properties/engine/seeds.js';
import { RunStopped, SubjectFailure, UnsupportedCase } from '../../properties/engine/signals.js';
import type { Call } from '../../properties/laws/calls/caller.js';
import { fitted, workOf } from '../../properties/laws/calls/sizes.js';
import { type Case, callOf, caseOf } from '../../properties/laws/cases/case.js';
import { knownIn, type Setting } from '../../properties/laws/cases/classes.js';
import { casesOf } from '../../properties/laws/cases/draw.js';
import type { Connection } from '../../properties/laws/connection.js';
import type { TransformLaw } from '../../properties/laws/law.js';
import { DEPENDS_ON_HISTORY } from '../../properties/laws/laws/repeatable.js';
import { causeOf } from '../../reports/causes.js';
import { groupBy, sum } from '../../src/arrays.js';
import type { EarlierRequest, Result } from '../../src/documents.js';
import { judge } from '../../src/verdict/judge.js';
import { causeBeneath } from './blame.js';
import { type Coverage, record } from './coverage.js';
import { historyWords, neededRequests } from './earlier-requests.js';
import { Pace } from './pace.js';

/** A law stops after this many hangs or exits. The one that mirrors a single sample has that many modes. */
const MOST_BREAKDOWNS = 2;

/** Attempts at a smaller input: as a rule, and where each must start the library again. They end after so many seconds. */
const SHRINKING = { attempts: 400, restarting: 30, seconds: 20 };

export interface LawOptions extends Omit<RunOptions, 'property'> {
  /** Every wavelet meets every pair of classes. */
  thorough?: boolean;
}

export interface LawContext {
  connection: Connection;
  options: LawOptions;
  /** The causes that this subject's earlier laws have reported. */
  reported: Set<string>;
  coverage: Coverage;
}

export interface LawOutcome {
  result: Result;
  /** The library hung or broke down. */
  breakdown?: SubjectFailure;
  /** The run was stopped after the law had failed. */
  stopped?: RunStopped;
}

export const unsupported = ({ id }: { id: string }, subject: string, reason: string): Result => ({
  property: id,
  subject,
  outcome: 'unsupported',
  cases: 0,
  reason,
});

interface Failure {
  transform: string;
  part: string;
  input: Case;
  result: Result;
  /** What the finding calls it: the cause of its result, or that of a plainer case. */
  cause: string;
  suspects: EarlierRequest[];
}

/** For each connection, the causes that a fresh library was seen to show. */
const shownAfresh = new WeakMap<Connection, Set<string>>();

class LawRun {
  readonly results: Result[] = [];
  readonly failures: Failure[] = [];
  readonly breakdowns: SubjectFailure[] = [];
  private readonly tried = new Map<string, Set<string>>();

  constructor(
    private readonly law: TransformLaw,
    private readonly setting: Setting,
    private readonly context: LawContext,
  ) {}

  private readonly measure = (input: Case) =>
    this.context.connection.measure(this.law, input).catch((error) => {
      if (error instanceof SubjectFailure && error.cost > 1) this.breakdowns.push(error);
      throw error;
    });

  private run(
    input: Case,
    more?: { generator: Arbitrary<Case>; measure: LawRun['measure']; shrinkAttempts: number },
  ): Promise<Result> {
    return runCheck(
      { examples: [input], measure: this.measure, ...more },
      { ...this.context.options, property: this.law.id, runs: 0, shrinkAttempts: more?.shrinkAttempts },
    );
  }

  async search(inputs: readonly Case[]): Promise<void> {
    const { law, setting, failures, tried } = this;
    const { connection, coverage, reported, options } = this.context;
    const pace = new Pace(connection.library, coverage.slow);
    const bySize = law.triesLongest ? inputs.toSorted((a, b) => a.signal.length - b.signal.length) : [];
    const longest = new Map(bySize.map((input) => [input.transform, input]));
    for (const input of inputs) {
      const known = knownIn(setting, input);
      const call: Call = callOf(known, input);
      const [transform, part] = [call.transform.name, law.partOf?.(call, known.taps) ?? call.mode];
      if (
        this.breakdowns.length >= MOST_BREAKDOWNS ||
        failures.some((one) => one.transform === transform && one.part === part)
      )
        continue;
      const work = workOf(call, known.taps, setting.packed, !law.forwardOnly);
      const result = await pace.run(transform, work, input === longest.get(input.transform), () =>
        this.run(input),
      );
      if (!result) continue;
      if (result.outcome !== 'unsupported') {
        tried.set(transform, (tried.get(transform) ?? new Set()).add(part));
        record(coverage, call);
      }
      if (result.outcome !== 'fail') {
        this.results.push(result);
        continue;
      }
      const failure = {
        transform,
        part,
        input,
        result,
        cause: result.cause ?? `${transform} fails`,
        suspects: failures.length === 0 ? connection.caller.history.suspects(call) : [],
      };
      const beneath =
        law.follows && this.breakdowns.length === 0 && !input.exact
          ? await causeBeneath(connection, input, result, options)
          : undefined;
      const isReported = beneath && law.follows === 'derived' && !beneath.same && reported.has(beneath.cause);
      if (isReported) this.results.push(unsupported(law, options.subject, `not judged, as ${beneath.cause}`));
      else failures.push({ ...failure, cause: beneath?.cause ?? failure.cause });
    }
  }

  /** Each failing case in the modes that have passed, so that which modes a cause names hardly depends on the seed. */
  inOtherModes(): Case[] {
    if (this.law.partOf) return [];
    return [...groupBy(this.failures, ({ transform }) => transform).values()].flatMap(
      ([{ input, transform }]) => {
        const call = callOf(knownIn(this.setting, input), input);
        return [...(this.tried.get(transform) ?? [])]
          .flatMap((mode) => fitted({ ...call, mode: mode as Call['mode'] }, this.law) ?? [])
          .map((other) => caseOf(other, input));
      },
    );
  }

  /** What failed, and where. The parts are left out when all of them fail alike. */
  cause(): string {
    const faults = this.failures.map(({ cause: label, transform, part }) => {
      const alike = this.failures.filter((other) => other.cause === label && other.transform === transform);
      return {
        label,
        parts:
          label === DEPENDS_ON_HISTORY || alike.length === this.tried.get(transform)?.size
            ? undefined
            : [part],
      };
    });
    return causeOf(faults.sort((a, b) => (a.label < b.label ? -1 : 1)));
  }

  /** Where the first failure needs earlier requests, they become part of its input. */
  async isolate(): Promise<string | undefined> {
    const { connection, reported } = this.context;
    const [failure] = this.failures;
    const shown = shownAfresh.get(connection) ?? new Set();
    shownAfresh.set(connection, shown);
    const failsAfter = async (after: EarlierRequest[]) =>
      (await this.run({ ...failure.input, after })).outcome === 'fail';
    if (shown.has(failure.cause) || (await failsAfter([]))) return void shown.add(failure.cause);
    const after = reported.has(DEPENDS_ON_HISTORY)
      ? failure.suspects
      : await neededRequests(failure.suspects, failsAfter);
    if (after) failure.input = { ...failure.input, after };
    failure.result = {
      ...failure.result,
      counterexample: { ...failure.result.counterexample, input: failure.input },
    };
    for (const one of this.failures) one.cause = DEPENDS_ON_HISTORY;
    return historyWords(after);
  }

  /** Only to inputs that fail for the same cause. Each replaces the last at once, so a stop loses nothing. */
  async shrink(generator: Arbitrary<Case>): Promise<void> {
    const [failure] = this.failures;
    const end = performance.now() + 1000 * SHRINKING.seconds;
    const { cause } = failure.result;
    const other = () => Promise.reject(new UnsupportedCase('another failure'));
    const measure = async (input: Case) => {
      if (performance.now() > end) return other();
      const residuals = await this.measure(input).catch((error) =>
        error instanceof SubjectFailure && error.label !== cause ? other() : Promise.reject(error),
      );
      const { verdict, residual } = judge(residuals, this.context.options);
      return verdict === 'fail' && residual.cause !== cause ? other() : residuals;
    };
    const result = await this.run(failure.input, {
      generator,
      measure,
      shrinkAttempts: failure.input.after ? SHRINKING.restarting : SHRINKING.attempts,
    });
    if (result.outcome === 'fail') Object.assign(failure, { result, input: result.counterexample?.input });
  }
}

export async function runLaw(law: TransformLaw, setting: Setting, context: LawContext): Promise<LawOutcome> {
  const { connection, options, coverage, reported } = context;
  const { subject } = options;
  const cases = casesOf(law, setting);
  if (!cases)
    return { result: unsupported(law, subject, 'the library does not declare what this law needs') };
  const seed = deriveSeed(options.seed, law.id, subject);
  const [{ values, covered, left }] = sample(cases.covering, { seed, numRuns: 1 });
  coverage.covered += covered;
  coverage.left += left;
  if (values.length === 0)
    return {
      result: unsupported(
        law,
        subject,
        left > 0
          ? 'each case would take too much work, or drown in rounding'
          : 'no declared size suits this law',
      ),
    };
  const generator = cases.any(values[0]);

  const run = new LawRun(law, setting, context);
  const { results, failures, breakdowns } = run;
  const more: (string | undefined)[] = [];
  let stopped: RunStopped | undefined;
  try {
    const inputs = [...values, ...new Set(sample(generator, { seed: seed + 1, numRuns: options.runs }))];
    const rank = (input: Case) =>
      knownIn(setting, input).transforms.indexOf(callOf(knownIn(setting, input), input).transform);
    await run.search(law.mayHang ? inputs.sort((a, b) => rank(a) - rank(b)) : inputs);
    await run.search(run.inOtherModes());
    const history = failures.length > 0 && breakdowns.length === 0 ? await run.isolate() : undefined;
    more.push(history);
    if (
      failures.length > 0 &&
      breakdowns.every(({ cost }) => cost < Infinity) &&
      !(history && reported.has(DEPENDS_ON_HISTORY))
    )
      await run.shrink(generator);
    if (history) connection.forget();
    else if (failures.length > 0 && breakdowns.length === 0 && law.explain)
      more.push(
        await connection
          .trial(failures[0].input)
          .then(law.explain)
          .catch(() => undefined),
      );
  } catch (error) {
    if (!(error instanceof RunStopped) || failures.length === 0) throw error;
    stopped = error;
  }
  if (failures.length === 0)
    return {
      result: results.reduce(
        mergeResults,
        unsupported(law, subject, results[0]?.reason ?? 'the library is too slow for it'),
      ),
    };
  for (const { cause } of failures) reported.add(cause);
  const [{ result }] = failures;
  return {
    result: {
      ...result,
      cases: failures.length + sum(results.map((part) => part.cases)),
      cause: run.cause(),
      reason: [result.reason, ...more].filter(Boolean).join('; '),
    },
    breakdown: breakdowns.find(({ cost }) => cost === Infinity) ?? breakdowns[0],
    stopped,
  };
}
