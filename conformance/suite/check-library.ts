import { deriveSeed, freshSeed } from '../../properties/engine/seeds.js';
import { RunStopped } from '../../properties/engine/signals.js';
import type { Library } from '../../properties/laws/library.js';
import { Connection } from '../../properties/laws/connection.js';
import { buildReport } from '../../reports/build.js';
import type { Report, Shard } from '../../src/documents.js';
import { requireInteger } from '../../src/validate.js';
import type { Standard } from '../../src/verdict/judge.js';
import { connectionsFor, shareOut, type SideBySide } from '../protocol/side-by-side.js';
import { libraryNotes } from './notes.js';
import { coverageNotes } from './coverage.js';
import { defaultRuns } from './settings.js';
import { type Findings, type TaskChecker, taskChecker } from './task-checker.js';
import { type Task, tasksOf } from './tasks.js';

export interface LibraryOptions extends Omit<Standard, 'roundoff'>, SideBySide<TaskChecker> {
  /** Exact names. Default: all that the library declares, and generated banks where it takes them. */
  wavelets?: readonly string[];
  /** Property ids or globs. Default: all. */
  properties?: readonly string[];
  /** Default: a fresh one. */
  seed?: number;
  /** Cases for each law and wavelet, beside those that cover the classes. Default: 8, falling to 1 for a large library. */
  runs?: number;
  /** Every wavelet meets every pair of classes. */
  thorough?: boolean;
  shard?: Shard;
  onProgress?: (text: string) => void;
  /** Stops the run after the current law. The report then holds the results so far, and fails. */
  signal?: AbortSignal;
}

/** Checks the tables and transforms of a library. A seed gives the same results however the work is split. */
export async function checkLibrary(library: Library, options: LibraryOptions = {}): Promise<Report> {
  const { seed = freshSeed(), shard, strict, minDigits, thorough, workers = 1, onProgress, signal } = options;
  const { runs = defaultRuns(library.hello) } = options;
  requireInteger('runs', runs, 0, 1e9);
  requireInteger('workers', workers, 1, 256);
  const all = tasksOf(library.hello, options.wavelets, options.properties);
  const tasks = all.filter((_, i) => !shard || i % shard.count === shard.index - 1);
  const findings = new Map<Task, Findings>();

  let stop: { error: unknown } | undefined;
  let started = 0;
  function proceed(): void {
    if (signal?.aborted) throw new RunStopped('The run was stopped before its end.');
    if (stop) throw stop.error;
  }
  const keep = (error: unknown) => void (stop ??= { error });
  async function work(task: Task, checker: TaskChecker): Promise<void> {
    proceed();
    onProgress?.(`${Math.floor((100 * started++) / tasks.length)}% ${task.subject}`);
    const found = await checker.checkTask(task, { seed, runs, strict, minDigits, thorough }).catch(keep);
    if (found) findings.set(task, found);
    if (found?.stopped) keep(new RunStopped(found.stopped));
  }

  const checkers = connectionsFor(tasks.length, taskChecker(new Connection(library), proceed), options);
  const small = tasks.filter(({ scope }) => scope !== 'library');
  // A slow task at the end would leave the other connections idle.
  const early = tasks.filter(({ slow }) => slow && checkers.length > 1);
  const large = tasks.filter((task) => task.scope === 'library' && !early.includes(task));
  /** One connection takes the large arrays meanwhile, so that the others stay small. Giving up on the library must lose no wavelet. */
  async function lane(checker: TaskChecker): Promise<void> {
    while (large.length > 0 && !small.every((task) => findings.has(task))) {
      const [task] = large.splice(0, 1);
      await work(task, checker);
      if (findings.get(task)?.brokeDown) return;
    }
  }
  const jobs = [...early, ...(checkers.length > 1 ? [lane] : []), ...small];
  await shareOut(jobs, checkers, (job, checker) =>
    'scope' in job ? work(job, checker) : job(checker),
  ).catch(keep);
  await shareOut(large, checkers, work).catch(keep);
  if (stop && !(stop.error instanceof RunStopped)) throw stop.error;

  const found = tasks.flatMap((task) => findings.get(task) ?? []);
  const results = found.flatMap((one) => one.results);
  const whole = !(options.wavelets ?? options.properties ?? shard ?? stop);
  const [described, coverages] = [
    found.flatMap((one) => one.described ?? []),
    found.map((one) => one.coverage),
  ];
  const notes = [...libraryNotes(described, results), ...coverageNotes(coverages, library.hello, whole)];
  const names = [...all.map(({ subject }) => subject), ...(options.properties ?? [])];
  const job = deriveSeed(seed, runs, ...names, `${strict} ${minDigits}`);
  return buildReport({
    command: 'run',
    seed,
    ...(shard && { shard: { ...shard, job: (job >>> 0).toString(16) } }),
    ...(notes.length > 0 && { notes }),
    problems: stop ? [(stop.error as RunStopped).message] : [],
    results,
    subjects: found.flatMap(({ subject }) => subject ?? []),
  });
}
