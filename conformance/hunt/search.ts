// Shares the rounds out among threads. The earliest round that finds a counterexample or breaks down decides, so
// the outcome does not depend on which thread is quicker.
import { valueOf } from '../../properties/hunt/conjecture.js';
import { addCoverage, type Coverage, emptyCoverage } from '../../properties/hunt/coverage.js';
import { isHopeless, ROUND_SIZE } from '../../properties/hunt/round.js';
import { thinned } from '../../properties/hunt/trace.js';
import { sum, tabulate } from '../../src/arrays.js';
import type { Shard } from '../../src/documents.js';
import { counted } from '../../src/text.js';
import { onInterrupt } from '../protocol/interrupts.js';
import type { Linked } from './bundle.js';
import { type Description, type Finding, type RoundState, STOP } from './jobs.js';
import { Thread } from './thread.js';

export interface SearchOptions {
  seed: number;
  /** Either may be Infinity. */
  runs: number;
  time: number;
  workers: number;
  timeout?: number;
  shard?: Shard;
  onProgress?: (text: string) => void;
}

export interface Searched extends Description {
  coverage: Coverage;
  /** `position` counts the inputs from the start of the whole hunt, in all its shards. */
  finding?: Finding & { position: number };
  optimum?: Finding;
  cutShort?: 'time' | 'interrupt';
  signal?: string;
}

/** Seconds that shrinking and confirming may go on after the search is stopped. */
const GRACE = { time: 10, interrupt: 1.5 };

export async function search(source: Linked, options: SearchOptions): Promise<Searched> {
  const { seed, runs, time, shard: { index, count } = { index: 1, count: 1 } } = options;
  const roundOf = (turn: number) => turn * count + index - 1;
  const turns = Math.ceil((Math.ceil(runs / ROUND_SIZE) - index + 1) / count);
  const threads = tabulate(
    Math.max(1, Math.min(options.workers, turns)),
    () => new Thread(source, options.timeout),
  );
  const busy = new Map<Thread, number>();
  /** The rounds that are not yet added to `coverage`, which takes them in order. */
  const states = new Map<number, RoundState>();
  const coverage = emptyCoverage();
  let [next, added, tried] = [0, 0, 0];
  let decisive: { turn: number; thread: Thread; error?: unknown } | undefined;
  let description: Description | undefined;
  let cutShort: Searched['cutShort'];
  let optimum: Finding | undefined;

  const timers: NodeJS.Timeout[] = [];
  const after = (seconds: number, action: () => void) => timers.push(setTimeout(action, 1000 * seconds));
  const stop = (level: number) =>
    threads.forEach(({ pulse }) => pulse.set('stop', Math.max(level, pulse.get('stop'))));
  function cut(cause: 'time' | 'interrupt'): void {
    cutShort = cause;
    stop(STOP.searching);
    after(GRACE[cause], () => stop(STOP.everything));
    if (cause === 'interrupt')
      after(2 * GRACE[cause], () =>
        threads.forEach((thread) => thread.breakDown('had not returned when it was interrupted')),
      );
  }

  function decide(turn: number, thread: Thread, error?: unknown): void {
    if (decisive && decisive.turn < turn) return;
    decisive = { turn, thread, error };
    for (const [other, at] of busy) if (at > turn) void other.close();
  }

  /** The turns before this one have ended with no finding. */
  const settled = (): number => Math.min(decisive?.turn ?? next, ...busy.values());

  function progress(): string {
    const open = [...states.values()];
    const margins = [coverage, ...open.map((state) => state.coverage)].flatMap(
      ({ closest }) => closest?.margin ?? [],
    );
    const measure = description?.measure;
    const lowest = valueOf(measure, Math.min(...margins));
    const best =
      measure === 'margin' ? `closest margin ${lowest.toPrecision(3)}` : `best ${lowest.toPrecision(6)}`;
    const closest = margins.length > 0 ? `, ${best}` : '';
    if (decisive) return 'shrinking a counterexample';
    return `${counted(tried + sum(open.map((state) => state.tried)), 'case')}${closest}`;
  }

  async function drain(thread: Thread): Promise<void> {
    const loaded = await thread.run('load');
    if (!description && time < Infinity) after(time, () => cutShort ?? cut('time'));
    description = loaded;
    while (next < turns && !decisive && !cutShort && !isHopeless(coverage)) {
      const turn = next++;
      busy.set(thread, turn);
      thread.onUpdate = (state) => {
        states.set(turn, state);
        if (state.finding) decide(turn, thread);
        options.onProgress?.(progress());
      };
      const size = Math.min(ROUND_SIZE, runs - roundOf(turn) * ROUND_SIZE);
      await thread
        .run('round', seed, roundOf(turn), size, optimum?.margin ?? Infinity)
        .then(thread.onUpdate, (error) => decide(turn, thread, error));
      busy.delete(thread);
      for (const end = settled(); added < end; added++) {
        const state = states.get(added) as RoundState;
        addCoverage(coverage, state.coverage);
        if (state.optimum && state.optimum.margin < (optimum?.margin ?? Infinity)) optimum = state.optimum;
        tried += state.tried;
        states.delete(added);
      }
    }
  }

  let signal: string | undefined;
  const forget = onInterrupt((cause) => {
    signal = cause;
    cut('interrupt');
  });
  try {
    await Promise.all(threads.map(drain));
  } finally {
    forget();
    timers.forEach(clearTimeout);
    await Promise.all(threads.map((thread) => thread.close()));
  }
  const searched = { ...(description as Description), coverage, optimum, cutShort, signal };
  if (!decisive) return searched;
  // After an interrupt, a round that was only slow must not cost a later one its finding.
  const found = [...states].flatMap(([turn, state]) => (state.finding ? turn : []));
  const turn = cutShort && found.length > 0 ? Math.min(...found) : decisive.turn;
  const state = states.get(turn);
  if (!state?.finding) throw await decisive.thread.explained(decisive.error);
  coverage.trace = thinned([...coverage.trace, ...state.coverage.trace]);
  return { ...searched, finding: { ...state.finding, position: roundOf(turn) * ROUND_SIZE + state.tried } };
}
