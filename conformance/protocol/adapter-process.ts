import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { SubjectFailure } from '../../properties/engine/signals.js';
import { nestingProblem } from '../../readers/json-files.js';
import { log } from '../../reports/terminal.js';
import { excerpt, isRecord } from './channel.js';
import { cannotStart, launch } from './launch.js';
import { lineSplitter, LONGEST_LINE_MIB } from './lines.js';
import { deadline, timeoutFailure } from './timeouts.js';

/** The shrinking attempts that a restart is worth. */
const RESTART_COST = 50;
/** How long a process gets to exit, or its pipes to drain. */
const GRACE_SECONDS = 1;
const LOG_BYTES = 2000;
/** Of what an interpreter prints before the adapter starts. */
const MOST_STARTUP_LINES = 1000;

/** Why a process can answer no more, given the operation that it was asked for. */
type Breakdown = (operation: string) => SubjectFailure;

const breakdown =
  (label: string, detail: string): Breakdown =>
  (operation) =>
    new SubjectFailure(`the adapter ${label} on ${operation}${detail}`, `the adapter ${label}`, RESTART_COST);

/** One run of an adapter, which answers one request at a time until it first breaks the protocol. */
export class AdapterProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly gone: Promise<unknown>;
  private log = Buffer.alloc(0);
  private killed = false;
  private broken?: Breakdown;
  private waiting?: { id: number; settle(reply?: object): void };
  /** What came before the reply to `hello`, which alone can excuse it. Undefined after that reply. */
  private startup?: string[] = [];
  private cancelGrace?: () => void;

  constructor([program, ...parameters]: readonly string[]) {
    const child = launch(program, parameters);
    this.child = child;
    this.gone = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
    child.on('error', (error) => this.breakDown(() => cannotStart(program, error)));
    // The last reply and the last of the log may still be in the pipes, which a child may hold open.
    const ending = () => {
      if (!this.broken) this.cancelGrace ??= deadline(GRACE_SECONDS, () => this.ended());
    };
    child.on('close', () => this.ended());
    child.on('exit', () => {
      this.kill();
      ending();
    });
    // A failed write shows as an exit or a timeout.
    child.stdin.on('error', () => undefined);
    const overflow = breakdown('wrote a huge line', `: more than ${LONGEST_LINE_MIB} MiB`);
    const split = lineSplitter(
      (line) => (this.startup ? this.receiveFirst(line, this.startup) : this.receive(line)),
      () => this.breakDown(overflow),
    );
    child.stdout.on('data', split).on('end', ending);
    child.stderr.on('data', (chunk: Buffer) => {
      if (process.env.WAVECHECK_DEBUG) log(chunk.toString());
      this.log = Buffer.concat([this.log, chunk.subarray(-LOG_BYTES)]).subarray(-LOG_BYTES);
    });
  }

  /** Sends one line and waits for the reply with this id. After a rejection the process is gone. */
  exchange(id: number, operation: string, line: string, seconds: number): Promise<object> {
    return new Promise((resolve, reject) => {
      if (this.broken) return reject(this.broken(operation));
      const cancel = deadline(seconds, () => this.breakDown(() => timeoutFailure(operation, seconds)));
      const settle = (reply?: object) => {
        cancel();
        this.waiting = undefined;
        if (reply) resolve(reply);
        else reject(this.broken?.(operation));
      };
      this.waiting = { id, settle };
      this.child.stdin.write(`${line}\n`);
    });
  }

  /** Ends the adapter's input, and then the adapter if it stays. */
  async close(): Promise<void> {
    this.child.stdin.end();
    const cancel = deadline(GRACE_SECONDS, () => this.kill());
    await this.gone;
    cancel();
    this.abort();
  }

  /** Ends the adapter and its children at once. */
  abort(): void {
    this.breakDown(breakdown('was stopped', ''));
  }

  private receiveFirst(line: string, startup: string[]): void {
    // A greeting need not end its line.
    const start = line.search(/\{\s*"\w+"\s*:/);
    if (start !== 0) startup.push(line);
    if (start < 0 && startup.length < MOST_STARTUP_LINES) return;
    this.startup = undefined;
    const isExcused = startup.length === 0 || /"startupOutput" ?: ?true/.test(line);
    this.receive(isExcused ? line.slice(start) : startup[0]);
  }

  private receive(line: string): void {
    if (this.broken) return;
    const nesting = nestingProblem(line);
    if (nesting) return this.breakDown(breakdown(`wrote a line that ${nesting}`, ''));
    let reply: unknown;
    try {
      reply = JSON.parse(line);
    } catch {
      const hint = /^\{.*\b(NaN|Infinity|nan|inf)\b/.test(line.slice(0, 10_000))
        ? 'Write non-finite numbers as the strings "NaN", "Infinity" and "-Infinity"'
        : 'Write one JSON object per line, and anything else to standard error';
      return this.breakDown(breakdown('wrote a line that is not JSON', `: "${excerpt(line, 80)}". ${hint}`));
    }
    if (!isRecord(reply) || !this.waiting) {
      const detail = `: "${excerpt(line, 80)}". Write one reply per request, and anything else to standard error`;
      return this.breakDown(breakdown('wrote stray output', detail));
    }
    if (reply.id === this.waiting.id) return this.waiting.settle(reply);
    const detail = `: "${excerpt(line, 80)}". A reply must repeat the id of its request`;
    this.breakDown(breakdown('replied with the wrong id', detail));
  }

  private ended(): void {
    const { exitCode, signalCode } = this.child;
    const exit = exitCode === null ? 'closed its output' : `exited with status ${exitCode}`;
    // An adapter that cannot start says why at length, as a compiler does.
    const [lines, longest] = this.waiting?.id === 1 ? [20, 1600] : [3, 400];
    const last = this.log.toString().trim().split('\n').slice(-lines).join('\n').slice(-longest);
    const ending = last
      ? `. Its log ends: ${excerpt(last, longest).replace(/\.$/, '')}`
      : ', with an empty log';
    this.breakDown(breakdown(signalCode ? `was killed by ${signalCode}` : exit, ending));
  }

  private breakDown(why: Breakdown): void {
    const [stray] = this.startup ?? [];
    this.startup = undefined;
    // An adapter that says something else, and then nothing, has broken the protocol with that.
    if (stray !== undefined && !this.child.exitCode) this.receive(stray);
    this.broken ??= why;
    this.cancelGrace?.();
    this.kill();
    for (const pipe of this.child.stdio) pipe?.destroy();
    this.waiting?.settle();
  }

  private kill(): void {
    const { pid } = this.child;
    // Only once: afterwards the number may be another's.
    if (this.killed || pid === undefined) return;
    this.killed = true;
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      this.child.kill('SIGKILL');
    }
  }
}
