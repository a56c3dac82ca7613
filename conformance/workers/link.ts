// The one way in which wavecheck's processes and threads call each other, and the calls of a worker process.
import { type BirpcReturn, createBirpc } from 'birpc';
import { RunStopped, type SubjectFailure } from '../../properties/engine/signals.js';
import type { Result } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import type { PaperSettings } from '../papers/check.js';
import type { TaskChecker } from '../suite/task-checker.js';

interface Stoppable {
  stop(reason: string): void;
}

export interface WorkerCalls extends TaskChecker, Stoppable {
  /** Starts the worker's own adapter. */
  open(command: readonly string[], timeout?: number, transforms?: readonly string[]): Promise<void>;
  checkPaper(id: string, settings: PaperSettings): Promise<Result>;
  close(): Promise<void>;
}

/** The runner counts the breakdowns of all adapters, and decides when to give up. */
export interface RunnerCalls extends Stoppable {
  answered(): void;
  brokeDown(failure: Pick<SubjectFailure, 'message' | 'cost'>): void;
}

/** Either end of a channel: a forked process has `send`, and a thread `postMessage`. */
interface Port {
  send?(message: object, done: () => void): unknown;
  postMessage?(message: object): void;
  on(event: 'message', listener: (message: unknown) => void): unknown;
}

/** A copied error loses its class, and callers tell these two from a fault of wavecheck by theirs. */
const KEPT_CLASSES = [RunStopped, WavecheckError];

/** birpc has a call's error under `e`. */
interface Message {
  e?: unknown;
  kept?: number;
}

/** A call waits as long as it takes. One that is never answered ends when the link is closed. */
export function link<Remote extends object, Own extends object>(
  port: Port,
  own: Own,
): BirpcReturn<Remote, Own> {
  return createBirpc<Remote, Own>(own, {
    // A failed send shows as the end of the other process.
    post: (message) => (port.send ? port.send(message, () => undefined) : port.postMessage?.(message)),
    on: (listener) => void port.on('message', listener),
    timeout: -1,
    serialize: (message: Message) => ({
      ...message,
      kept: KEPT_CLASSES.findIndex((kind) => message.e instanceof kind),
    }),
    deserialize: ({ kept = -1, ...message }: Message) =>
      kept < 0 ? message : { ...message, e: new KEPT_CLASSES[kept]((message.e as Error).message) },
  });
}
