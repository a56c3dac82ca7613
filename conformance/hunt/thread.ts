// Only a thread can be ended in the middle of a synchronous loop, so that is where a conjecture runs.
import type { BirpcReturn } from 'birpc';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../readers/package-files.js';
import { log } from '../../reports/terminal.js';
import { messageOf, WavecheckError } from '../../src/errors.js';
import { link } from '../workers/link.js';
import { type Linked, shownPath } from './bundle.js';
import { type Jobs, Pulse, type RoundState, STAGE, type Supervisor } from './jobs.js';

/** Seconds for one case. */
export const DEFAULT_TIMEOUT = 10;

const POLL_MILLISECONDS = 100;
/** Loading and rebuilding are mostly our own work, so they get this many seconds more. */
const GRACE = { [STAGE.loading]: 2, [STAGE.generator]: 0, [STAGE.conjecture]: 0, [STAGE.confirming]: 30 };
const MOST_MEGABYTES = 2048;

const SUBJECTS = ['the file', 'the generator', 'the conjecture', 'the run in extended precision'];

/** The thread ended in the middle of the user's code. */
class Breakdown extends WavecheckError {}

export class Thread {
  readonly pulse = new Pulse();
  onUpdate?: (state: RoundState) => void;
  private readonly worker: Worker;
  private readonly remote: BirpcReturn<Jobs, Supervisor>;
  private watchdog?: NodeJS.Timeout;
  private waiting = false;
  private ended?: Error;

  constructor(
    private readonly source: Linked,
    private readonly timeout = DEFAULT_TIMEOUT,
  ) {
    this.worker = new Worker(packageFile('dist/conformance/hunt/worker.js'), {
      workerData: { source, buffer: this.pulse.buffer },
      stdout: true,
      stderr: true,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
    });
    // Standard output is the report's.
    for (const stream of [this.worker.stdout, this.worker.stderr]) stream.setEncoding('utf8').on('data', log);
    this.remote = link<Jobs, Supervisor>(this.worker, {
      ready: () => this.watch(),
      update: (state) => this.onUpdate?.(state),
    });
    this.worker
      .on('error', (error) => this.breakDown(`crashed: ${messageOf(error)}`))
      .on('exit', () => this.breakDown('ended its thread. Take out the call of process.exit'));
  }

  /** Polls are counted, not timed, so a machine that slept has not hung. */
  private watch(): void {
    if (this.ended) return;
    let [beat, silent] = [-1, 0];
    this.watchdog = setInterval(() => {
      silent = this.waiting && this.pulse.get('beat') === beat ? silent + POLL_MILLISECONDS / 1000 : 0;
      beat = this.pulse.get('beat');
      if (silent > this.timeout + GRACE[this.pulse.get('stage') as keyof typeof GRACE])
        this.breakDown(
          `did not return within ${this.timeout} s. Look for an endless loop, or raise --timeout`,
        );
    }, POLL_MILLISECONDS);
  }

  /** Ends the thread, and makes its job fail with what the user's code did. */
  breakDown(what: string): void {
    const subject = SUBJECTS[this.pulse.get('stage')];
    void this.close(new Breakdown(`${shownPath(this.source.file)}: ${subject} ${what}.`));
  }

  async close(reason: Error = new WavecheckError('the hunt has ended.')): Promise<void> {
    this.ended ??= reason;
    clearInterval(this.watchdog);
    this.remote.$close(this.ended);
    await this.worker.terminate();
  }

  run<Name extends keyof Jobs>(name: Name, ...parameters: Parameters<Jobs[Name]>): ReturnType<Jobs[Name]> {
    this.waiting = true;
    const answer = this.ended ? Promise.reject(this.ended) : this.remote.$call(name, ...parameters);
    return answer.finally(() => (this.waiting = false)) as ReturnType<Jobs[Name]>;
  }

  /** An error of this thread, with the input on which it broke down. Another thread must draw that again. */
  async explained(error: unknown): Promise<unknown> {
    const { recipe } = this.pulse;
    if (!(error instanceof Breakdown) || this.pulse.get('stage') < STAGE.conjecture || !recipe) return error;
    const other = new Thread(this.source, this.timeout);
    try {
      await other.run('load');
      return new WavecheckError(`${error.message}\n  input: ${await other.run('show', recipe)}`);
    } catch {
      return error;
    } finally {
      await other.close();
    }
  }
}
