import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { mergeResults } from '../../properties/engine/merge.js';
import { blockCount, defaultRuns, REFERENCE } from '../../properties/engine/run.js';
import { deriveSeed, freshSeed } from '../../properties/engine/seeds.js';
import { selectProperties } from '../../properties/registry.js';
import { buildReport } from '../../reports/build.js';
import { sum, tabulate } from '../../src/arrays.js';
import type { Report, Result, Shard } from '../../src/documents.js';
import { requireInteger } from '../../src/validate.js';
import type { Standard } from '../../src/verdict/judge.js';
import { interruptedBy } from '../protocol/interrupts.js';
import { shellLine } from '../shell.js';
import { shareBlocks } from './share.js';
import { runTask, type Task } from './task.js';
import { startThread } from './thread.js';

export interface VerifyOptions extends Omit<Standard, 'roundoff'> {
  /** Property ids or globs. Default: all. */
  patterns?: readonly string[];
  /** Default: a fresh one. */
  seed?: number;
  /** Drawn cases per property. Default: 200, and fewer for a costly one. */
  runs?: number;
  /** Threads. Default: all cores, or one where the work is too small to pay for starting more. */
  workers?: number;
  shard?: Shard;
  onProgress?: (text: string) => void;
  /** Ends the run after the cases under way. The report then holds the results so far, and fails. */
  signal?: AbortSignal;
}

/** The least work, in cheap cases, for which starting threads pays. */
const WORTH_THREADS = 3000;

/** Runs properties on the reference implementation. A seed gives the same report for any number of workers. */
export async function verify(options: VerifyOptions = {}): Promise<Report> {
  const { patterns = [], seed = freshSeed(), shard, strict, minDigits, onProgress, signal } = options;
  if (options.runs !== undefined) requireInteger('runs', options.runs, 1, 1e9);
  const plan = selectProperties(patterns).map((property) => {
    const runs = options.runs ?? defaultRuns(property);
    return { property, runs, blocks: blockCount(property.bind(), runs) };
  });
  const total = Math.ceil(sum(plan.map(({ blocks }) => blocks)) / (shard?.count ?? 1));
  const small = sum(plan.map(({ property, runs }) => property.cost * runs)) < WORTH_THREADS;
  const threads = Math.min(total, options.workers ?? (small ? 1 : availableParallelism()));
  requireInteger('workers', threads, 1, 256);
  const pool = threads > 1 ? tabulate(threads, startThread) : [];

  const results = new Map<string, Result>();
  const blocksFor = shareBlocks(plan, shard ?? { index: 1, count: 1 }, threads);
  let done = 0;
  async function drain(thread: number): Promise<void> {
    for (const [{ property, runs }, block] of blocksFor(thread)) {
      // A signal is heard only between turns of the event loop.
      if (signal && threads === 1) await setImmediate();
      if (signal?.aborted) return;
      const { id } = property;
      // Blocks start in order, so one that starts after a failure cannot hold an earlier one.
      if (results.get(id)?.outcome === 'fail') continue;
      onProgress?.(`${Math.floor((100 * done++) / total)}% ${id}`);
      const task = { property: id, subject: REFERENCE, seed, runs, block, strict, minDigits };
      const result = await (threads > 1 ? pool[thread].run(task) : runTask(task));
      if (result.counterexample) result.counterexample.reproduce = reproduction(task);
      const earlier = results.get(id);
      results.set(id, earlier ? mergeResults(earlier, result) : result);
    }
  }
  // Two blocks are in flight for each thread, so that none waits for its next.
  await Promise.all(tabulate(threads > 1 ? 2 * threads : 1, (k) => drain(k % threads))).finally(() =>
    Promise.all(pool.map((thread) => thread.close())),
  );

  const job = deriveSeed(
    seed,
    ...plan.flatMap(({ property, runs }) => [property.id, runs]),
    `${strict} ${minDigits}`,
  );
  return buildReport({
    command: 'verify',
    seed,
    ...(shard && { shard: { ...shard, job: (job >>> 0).toString(16) } }),
    problems: signal?.aborted
      ? [interruptedBy(typeof signal.reason === 'string' ? signal.reason : 'its caller')]
      : [],
    results: plan.flatMap(({ property }) => results.get(property.id) ?? []),
  });
}

const reproduction = ({ property, seed, runs, strict, minDigits }: Task): string =>
  shellLine([
    ...['wavecheck', 'verify', property, `--seed=${seed}`, `--runs=${runs}`],
    ...(strict ? ['--strict'] : []),
    ...(minDigits ? [`--min-digits=${minDigits}`] : []),
  ]);
