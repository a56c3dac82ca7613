// Runs one law for one subject. A failure ends only its own part of the cases, such as one mode of one transform, so
// that it hides no other: the cause names every part that fails.
import type { Arbitrary } from 'fast-check';
import { sample } from '../../generators/sample.js';
import { mergeResults } from '../../properties/engine/merge.js';
import { runBlock, type RunOptions } from '../../properties/engine/run-block.js';
import { deriveSeed } from '../../properties/engine/seeds.js';
import { ifAnswered, RunStopped, SubjectFailure, UnsupportedCase } from '../../properties/engine/signals.js';
import { type Call, noise } from '../../properties/laws/calls/call.js';
import { fitted, workOf } from '../../properties/laws/calls/sizes.js';
import { type Case, callOf, caseOf } from '../../properties/laws/cases/case.js';
import { casesOf } from '../../properties/laws/cases/cases.js';
import { knownIn, type Setting } from '../../properties/laws/cases/classes.js';
import type { Connection } from '../../properties/laws/connection.js';
import type { TransformLaw } from '../../properties/laws/law.js';
import { DEPENDS_ON_HISTORY } from '../../properties/laws/laws/repeatable.js';
import { causeOf } from '../../reports/causes.js';
import { groupBy, sum } from '../../src/arrays.js';
import type { EarlierRequest, Result } from '../../src/documents.js';
import { PRECISIONS } from '../../src/transforms/index.js';
import { judge } from '../../src/verdict/judge.js';
import { causeBeneath, historyWords } from './blame.js';
import { type Coverage, record } from './coverage.js';
import { Pace } from './pace.js';

/** A law stops after this many hangs or exits. The one that mirrors a single sample has that many modes. */
const MOST_BREAKDOWNS = 2;

/** At a smaller input: as a rule, and where each attempt must start the library again. */
const SHRINKING = { usual: { attempts: 400, seconds: 20 }, restarting: { attempts: 50, seconds: 60 } };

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

export function unsupported(property: string, subject: string, reason: string): Result {
  return { property, subject, outcome: 'unsupported', cases: 0, reason };
}

/** `cause` is what the finding calls it: the cause of its result, or that of a plainer case. */
type Failure = { transform: string; part: string; input: Case; result: Result; cause: string };

/** For each connection, the causes that a fresh library was seen to show. */
const shownAfresh = new WeakMap<Connection, Set<string>>();

class LawRun {
  readonly results: Result[] = [];
  readonly failures: Failure[] = [];
  readonly breakdowns: SubjectFailure[] = [];
  private readonly tried = new Map<string, Set<string>>();
  /** What the library may have remembered at the first failure. */
  private suspects?: EarlierRequest[];
  private imprecise?: Case;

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

  private run(input: Case, measure = this.measure, generator?: Arbitrary<Case>, shrinkAttempts?: number) {
    const { subject, seed, strict, minDigits } = this.context.options;
    const options = { property: this.law.id, subject, seed, strict, minDigits, runs: 0, shrinkAttempts };
    return runBlock({ examples: [input], measure, generator }, options, 0);
  }

  async search(inputs: readonly Case[]): Promise<void> {
    const { law, setting, failures, tried, breakdowns } = this;
    const { connection, coverage, reported, options } = this.context;
    const pace = new Pace(connection.library, coverage.slow);
    const bySize = law.triesLongest ? inputs.toSorted((a, b) => a.signal.length - b.signal.length) : [];
    const longest = new Map(bySize.map((input) => [input.transform, input]));
    for (const input of inputs) {
      const known = knownIn(setting, input);
      const call = callOf(known, input);
      const [transform, part] = [call.transform.name, law.partOf?.(call, known.taps) ?? call.mode];
      if (breakdowns.length >= MOST_BREAKDOWNS) return;
      if (failures.some((one) => one.transform === transform && one.part === part)) continue;
      const work = workOf(call, known.taps, setting.packed, !law.forwardOnly);
      const result = await pace.run(transform, work, input === longest.get(input.transform), () =>
        this.run(input),
      );
      if (result && result.outcome !== 'unsupported') {
        tried.set(transform, (tried.get(transform) ?? new Set()).add(part));
        record(coverage, call);
      }
      if (result?.outcome !== 'fail') {
        if (result) this.results.push(result);
        if (result?.outcome === 'imprecise') this.imprecise ??= input;
        continue;
      }
      if (failures.length === 0) this.suspects = connection.caller.history.suspects(call);
      const mayFollow = law.follows && breakdowns.length === 0 && !input.exact;
      const beneath = mayFollow ? await causeBeneath(connection, input, result, options) : undefined;
      const cause = beneath?.cause ?? result.cause ?? `${transform} fails`;
      if (beneath?.same === false && law.follows === 'derived' && reported.has(cause))
        this.results.push(unsupported(law.id, options.subject, `not judged, as ${cause}`));
      else failures.push({ transform, part, input, result, cause });
    }
  }

  /** Digits may be lost in a narrower type, which then loses tiny and huge numbers whole. */
  *atExtremes(input = this.imprecise): Generator<Case> {
    if (!input || input.factor) return;
    const { precision } = callOf(knownIn(this.setting, input), input);
    for (const scale of PRECISIONS[precision].extremes ?? []) {
      const [signal, other] = [1, 2].map((variant) => ({ ...noise(input.signal.length, variant), scale }));
      yield { ...input, signal, ...(input.other && { other }) };
    }
  }

  /** Each failing case in the modes that have passed, so that which modes a cause names hardly depends on the seed. */
  *inOtherModes(): Generator<Case> {
    for (const [transform, [{ input }]] of groupBy(
      this.law.partOf ? [] : this.failures,
      (one) => one.transform,
    )) {
      for (const mode of this.tried.get(transform) as Set<Call['mode']>) {
        const other = fitted({ ...callOf(knownIn(this.setting, input), input), mode }, this.law);
        if (other) yield caseOf(other, input);
      }
    }
  }

  /** What failed, and where. The parts are left out when all of them fail alike. */
  cause(): string {
    const faults = this.failures.map(({ cause: label, transform, part }) => {
      const alike = this.failures.filter((other) => other.cause === label && other.transform === transform);
      const isEverywhere = label === DEPENDS_ON_HISTORY || alike.length === this.tried.get(transform)?.size;
      return { label, parts: isEverywhere ? undefined : [part] };
    });
    return causeOf(faults.sort((a, b) => (a.label < b.label ? -1 : 1)));
  }

  /** Whether the first failure needs earlier requests. Those that bring it back become part of its input. */
  private async needsHistory(failure: Failure): Promise<boolean> {
    const { connection, reported } = this.context;
    const shown = shownAfresh.get(connection) ?? new Set();
    const fails = async (after?: EarlierRequest[]) =>
      (await this.run({ ...failure.input, after })).outcome === 'fail';
    if (shown.has(failure.cause) || (await fails([]))) {
      shownAfresh.set(connection, shown.add(failure.cause));
      return false;
    }
    if (reported.has(DEPENDS_ON_HISTORY) || (await fails(this.suspects)))
      failure.input = { ...failure.input, after: this.suspects };
    failure.result.counterexample = { ...failure.result.counterexample, input: failure.input };
    for (const one of this.failures) one.cause = DEPENDS_ON_HISTORY;
    return true;
  }

  /** Only to inputs that fail for the same cause. */
  private async shrink(failure: Failure, generator: Arbitrary<Case>): Promise<void> {
    const { attempts, seconds } = SHRINKING[failure.input.after ? 'restarting' : 'usual'];
    const [{ cause }, end] = [failure.result, performance.now() + 1000 * seconds];
    const other = () => Promise.reject(new UnsupportedCase('another failure'));
    const measure = async (input: Case) => {
      if (performance.now() > end) return other();
      const residuals = await this.measure(input).catch((error) =>
        error instanceof SubjectFailure && error.label !== cause ? other() : Promise.reject(error),
      );
      const { verdict, residual } = judge(residuals, this.context.options);
      return verdict === 'fail' && residual.cause !== cause ? other() : residuals;
    };
    const result = await this.run(failure.input, measure, generator, attempts);
    if (result.outcome === 'fail') Object.assign(failure, { result, input: result.counterexample?.input });
  }

  /** Shrinks the first failure, and gives what more can be said of it. */
  async examine(failure: Failure, generator: Arbitrary<Case>): Promise<string | undefined> {
    const [{ law, breakdowns }, { connection, reported }] = [this, this.context];
    const history = breakdowns.length === 0 && (await this.needsHistory(failure));
    const isKnown = history && reported.has(DEPENDS_ON_HISTORY);
    if (!isKnown && breakdowns.every(({ cost }) => cost < Infinity)) await this.shrink(failure, generator);
    if (history) {
      connection.forget();
      return historyWords(failure.input);
    }
    if (breakdowns.length > 0 || !law.explain) return undefined;
    return ifAnswered(connection.trial(failure.input).then(law.explain));
  }
}

export async function runLaw(law: TransformLaw, setting: Setting, context: LawContext): Promise<LawOutcome> {
  const [{ options, coverage, reported }, cases] = [context, casesOf(law, setting)];
  const none = (reason: string) => unsupported(law.id, options.subject, reason);
  if (!cases) return { result: none('the library does not declare what this law needs') };
  const seed = deriveSeed(options.seed, law.id, options.subject);
  const [{ values, covered, left }] = sample(cases.covering, { seed, numRuns: 1 });
  coverage.covered += covered;
  coverage.left += left;
  const why =
    left > 0 ? 'each case would take too much work, or drown in rounding' : 'no declared size suits this law';
  if (values.length === 0) return { result: none(why) };
  const generator = cases.any(values[0]);
  const inputs = [...values, ...new Set(sample(generator, { seed: seed + 1, numRuns: options.runs }))];
  const rank = (one: Case) =>
    knownIn(setting, one).transforms.findIndex(({ name }) => name === (one.transform ?? 'dwt'));

  const run = new LawRun(law, setting, context);
  const { results, failures, breakdowns } = run;
  let more: string | undefined;
  let stopped: RunStopped | undefined;
  try {
    await run.search(law.mayHang ? inputs.sort((a, b) => rank(a) - rank(b)) : inputs);
    await run.search([...run.atExtremes()]);
    await run.search([...run.inOtherModes()]);
    if (failures.length > 0) more = await run.examine(failures[0], generator);
  } catch (error) {
    if (!(error instanceof RunStopped) || failures.length === 0) throw error;
    stopped = error;
  }
  const idle = none(results[0]?.reason ?? 'the library is too slow for it');
  if (failures.length === 0) return { result: results.reduce(mergeResults, idle) };
  for (const { cause } of failures) reported.add(cause);
  const count = failures.length + sum(results.map((part) => part.cases));
  const reason = [failures[0].result.reason, more].filter(Boolean).join('; ');
  const breakdown = breakdowns.find(({ cost }) => cost === Infinity) ?? breakdowns[0];
  return { result: { ...failures[0].result, cases: count, cause: run.cause(), reason }, breakdown, stopped };
}
