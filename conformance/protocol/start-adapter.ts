import { RunStopped, SubjectFailure, UnsupportedCase } from '../../properties/engine/signals.js';
import { mapSamples } from '../../properties/laws/calls/samples.js';
import { type Library, RESULT_DEFINITIONS } from '../../properties/laws/library.js';
import type { Hello } from '../../src/documents.js';
import { messageOf, ParameterError, WavecheckError } from '../../src/errors.js';
import { stringify } from '../../src/json.js';
import { AdapterProcess } from './adapter-process.js';
import { inTurn } from './channel.js';
import { connect } from './connect.js';
import { interruptedBy, onInterrupt } from './interrupts.js';
import { helloOf } from './replies.js';
import { DEFAULT_TIMEOUT, CircuitBreaker } from './timeouts.js';
import { listed } from './samples.js';

export interface AdapterOptions {
  /** Seconds to wait for each reply. Default 10: up to 60 for a long request, and 3 for a short one of a kind that has been answered often. */
  timeout?: number;
  /** Shared by the connections to one library, so that they give up on it together. */
  breaker?: CircuitBreaker;
}

/** An interpreter has to start before it can answer `hello`. */
const LEAST_FOR_HELLO = 5;
const ROUTINE = { seconds: 3, characters: 2000, answers: 20 };
/** A library may be slow at one awkward length and no other, so each so many characters of a request add the usual time. */
const LARGE = { characters: 40_000, levels: 4, mostTimes: 6 };

/** Starts an adapter and greets it. It is restarted after a crash, a hang or a breach of the protocol. */
export async function startAdapter(
  command: readonly string[],
  options: AdapterOptions = {},
): Promise<Library> {
  const { timeout, breaker = new CircuitBreaker() } = options;
  if (!command[0]) throw new ParameterError('command', 'is empty. Name the program that runs the adapter.');
  let running: AdapterProcess | undefined;
  let closed = false;
  let id = 0;
  let isPacked = false;
  const answers = new Map<string, number>();

  breaker.onStop(() => running?.abort());
  const stopListening = onInterrupt((signal) => void breaker.stop(interruptedBy(signal)));

  function secondsFor(operation: string, kind: string, size: number): number {
    if (operation === 'hello') return Math.max(timeout ?? DEFAULT_TIMEOUT, LEAST_FOR_HELLO);
    const routine = size <= ROUTINE.characters && (answers.get(kind) ?? 0) >= ROUTINE.answers;
    const longer = Math.min(LARGE.mostTimes, 1 + Math.floor(size / LARGE.characters));
    return timeout ?? (routine ? ROUTINE.seconds : longer * DEFAULT_TIMEOUT);
  }

  async function exchange(adapter: AdapterProcess, operation: string, fields: object): Promise<object> {
    const request = { id: ++id, op: operation, ...fields };
    // Samples are most of what is sent, and a replacer would be called for each.
    const line =
      operation in RESULT_DEFINITIONS
        ? JSON.stringify(isPacked ? request : mapSamples(request, listed))
        : stringify(request);
    // A library that compiles on first use does so again for another precision.
    const kind = `${operation} ${Reflect.get(fields, 'precision')}`;
    // Each further level may double the reply, or the work.
    const size = line.length * 2 ** Math.max(0, (Reflect.get(fields, 'levels') ?? 0) - LARGE.levels);
    const reply = await adapter.exchange(id, operation, line, secondsFor(operation, kind, size));
    answers.set(kind, (answers.get(kind) ?? 0) + 1);
    return reply;
  }

  async function start(): Promise<[AdapterProcess, Hello]> {
    breaker.throwIfStopped();
    id = 0;
    // A new process may be slow the first time, as the old one may have been.
    for (const [kind, count] of answers) answers.set(kind, Math.min(count, ROUTINE.answers - 1));
    const adapter = (running = new AdapterProcess(command));
    return [adapter, helloOf(await exchange(adapter, 'hello', { protocol: 1 }))];
  }

  async function discard(): Promise<void> {
    const adapter = running;
    running = undefined;
    adapter?.abort();
    await adapter?.close();
  }

  async function restart(): Promise<AdapterProcess> {
    try {
      return (await start())[0];
    } catch (error) {
      await discard();
      throw breaker.stop(`The adapter could not be restarted: ${messageOf(error)}.`);
    }
  }

  async function ask(operation: string, fields: object): Promise<object> {
    breaker.throwIfStopped();
    if (closed) throw new RunStopped('The connection to the adapter is closed.');
    const adapter = running ?? (await restart());
    try {
      const reply = await exchange(adapter, operation, fields);
      breaker.answered();
      return reply;
    } catch (error) {
      const wasDiscarded = running !== adapter;
      await discard();
      breaker.throwIfStopped();
      if (wasDiscarded) throw new UnsupportedCase('the request was given up');
      if (error instanceof SubjectFailure) breaker.brokeDown(error);
      throw error;
    }
  }

  async function close(): Promise<void> {
    closed = true;
    await running?.close();
    stopListening();
  }

  try {
    const [, hello] = await start();
    isPacked = hello.packed === true;
    return connect(hello, { ask: inTurn(ask), restart: discard, close });
  } catch (error) {
    await discard();
    stopListening();
    throw new WavecheckError(breaker.stopped?.message ?? `${messageOf(error)}.`);
  }
}
