import type { Result } from '../../src/documents.js';
import { stringify } from '../../src/json.js';
import { type Judgement, type Standard, worseJudgement } from '../../src/verdict/judge.js';
import type { Check } from '../property.js';
import { type CaseOutcome, describeCase, runCase } from './run-case.js';
import { searchAndShrink } from './search.js';
import { deriveSeed } from './seeds.js';
import { SubjectFailure } from './signals.js';

/** Cases are drawn in blocks with a seed each, so they are the same however the blocks are shared out. */
export const BLOCK_SIZE = 250;

export interface RunOptions extends Standard {
  /** The names in the result. Both enter the seed. */
  property: string;
  subject: string;
  seed: number;
  /** The number of drawn cases. Examples come on top. */
  runs: number;
  /** The most attempts at a smaller failing input. Default 2,000. */
  shrinkAttempts?: number;
}

/** Runs one block of cases. Block 0 starts with the examples. */
export async function runBlock<Input>(
  check: Check<Input>,
  options: RunOptions,
  block: number,
): Promise<Result> {
  const { property, subject, runs } = options;
  const examples = block === 0 ? (check.examples ?? []) : [];
  let budget = options.shrinkAttempts ?? 2000;
  let cases = 0;
  let shrinks = 0;
  let worst: Judgement | undefined;
  let skipped: CaseOutcome | undefined;
  let failure: { input: Input; outcome: CaseOutcome } | undefined;
  let stopped: { error: unknown } | undefined;
  // Many shrinking steps change only a part of the draw that the input does not use.
  const tried = new Map<string, boolean>();

  async function stillHolds(input: Input): Promise<boolean> {
    if (budget <= 0) return true;
    const key = stringify(input);
    const known = tried.get(key);
    if (known !== undefined) return known || key !== stringify(failure?.input);
    const outcome = await runCase(check, input, options);
    budget -= 'error' in outcome && outcome.error instanceof SubjectFailure ? outcome.error.cost : 1;
    if (outcome.verdict === 'stopped') budget = 0;
    tried.set(key, outcome.verdict !== 'fail');
    if (outcome.verdict !== 'fail') return true;
    failure = { input, outcome };
    shrinks++;
    return false;
  }

  async function holds(input: Input): Promise<boolean> {
    if (failure) return stillHolds(input);
    if (stopped) return true;
    const outcome = await runCase(check, input, options);
    if (outcome.verdict === 'fail') {
      cases++;
      failure = { input, outcome };
      tried.set(stringify(input), false);
      return false;
    }
    if (!('error' in outcome)) {
      cases++;
      worst = worst ? worseJudgement(worst, outcome) : outcome;
    } else if (outcome.verdict === 'stopped') stopped = outcome;
    else skipped ??= outcome;
    return true;
  }

  if (check.generator) {
    const draws = Math.min(BLOCK_SIZE, runs - block * BLOCK_SIZE);
    const seed = deriveSeed(options.seed, property, subject, block);
    await searchAndShrink({ generator: check.generator, examples, seed, draws }, holds);
  } else {
    for (const example of examples) if (!(await holds(example))) break;
  }

  if (stopped) throw stopped.error;
  const decisive = failure?.outcome ?? worst ?? skipped;
  if (!decisive)
    return { property, subject, outcome: 'unsupported', cases, reason: 'there was no case to run' };
  const result: Result = { property, subject, cases, ...describeCase(decisive, failure?.input) };
  if (result.counterexample) {
    result.counterexample.shrinks = shrinks;
    if (block > 0) result.cases += block * BLOCK_SIZE + (check.examples?.length ?? 0);
  }
  return result;
}
