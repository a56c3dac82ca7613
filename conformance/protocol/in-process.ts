import { RunStopped, SubjectFailure, UnsupportedCase } from '../../properties/engine/signals.js';
import { type InProcessLibrary, type Library, OPERATION_NAMES } from '../../properties/laws/library.js';
import type { Hello } from '../../src/documents.js';
import { messageOf, WavecheckError } from '../../src/errors.js';
import { toJsonNumber } from '../../src/json.js';
import { inTurn, isRecord } from './channel.js';
import { connect } from './connect.js';
import { helloOf } from './replies.js';
import { deadline, DEFAULT_TIMEOUT, CircuitBreaker, timeoutFailure } from './timeouts.js';

/** A copy with plain lists, so that neither side sees the other change its data. */
function copy(value: unknown, number: (value: number) => unknown): unknown {
  if (typeof value === 'number') return number(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const list = value as unknown[];
    const items: unknown[] = [];
    for (let i = 0; i < list.length; i++) items.push(copy(list[i], number));
    return items;
  }
  const fields = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(fields.map(([key, part]) => [key, copy(part, number)]));
}

interface Echoed {
  echo?: boolean;
  array?: { data?: unknown };
  bands?: { data?: unknown }[];
}

/** An adapter must say what a call did to its input. In process that can be seen. */
function echoed(request: Echoed, result: unknown): unknown {
  if (!isRecord(result)) return result;
  const listsOf = ({ array, bands }: Echoed) =>
    [array, bands].flat().flatMap((one) => (one?.data ? [one.data] : []));
  const shared = listsOf(result).some((list) => listsOf(request).includes(list));
  return { input: request.array ?? request.bands, shared, ...result };
}

const HELLO_FIELDS: (keyof Hello & keyof InProcessLibrary)[] = [
  'name',
  'version',
  'precision',
  'otherPrecisions',
  'modes',
  'signalLengths',
  'levels',
  'limits',
  'modeLimits',
  'transforms',
  'customBanks',
  'wavelets',
];

function declare(library: InProcessLibrary): Hello {
  const names = new Set([...OPERATION_NAMES, ...Object.keys(library)]);
  const operations = [...names].filter((name) => typeof Reflect.get(library, name) === 'function');
  const declared = Object.fromEntries(HELLO_FIELDS.map((field) => [field, library[field]]));
  try {
    return helloOf({ result: copy({ ...declared, protocol: 1, operations }, toJsonNumber) });
  } catch (error) {
    throw new WavecheckError(`the library's declaration is not valid: ${messageOf(error)}.`);
  }
}

export interface InProcessOptions {
  /** Seconds to wait for a promise. Default 10. A function that never returns cannot be stopped. */
  timeout?: number;
}

/**
 * A JavaScript library, held to the same rules as an adapter. What it throws is a `failed` error, unless it has
 * the `kind` `unsupported` or `rejected`.
 */
export function inProcess(library: InProcessLibrary, options: InProcessOptions = {}): Library {
  const { timeout = DEFAULT_TIMEOUT } = options;
  const breaker = new CircuitBreaker();

  const inTime = (operation: string, answer: PromiseLike<unknown>) =>
    new Promise((resolve, reject) => {
      const cancel = deadline(timeout, () => {
        const failure = timeoutFailure(operation, timeout);
        breaker.brokeDown(failure);
        reject(failure);
      });
      Promise.resolve(answer).then(resolve, reject).finally(cancel);
    });

  async function answer(operation: string, fields: object): Promise<unknown> {
    breaker.throwIfStopped();
    try {
      const request = copy(fields, Number) as Echoed;
      const returned = Reflect.get(library, operation).call(library, request);
      const result = typeof returned?.then === 'function' ? await inTime(operation, returned) : returned;
      breaker.answered();
      return { result: copy(request.echo ? echoed(request, result) : result, toJsonNumber) ?? 'nothing' };
    } catch (error) {
      if ([SubjectFailure, RunStopped, UnsupportedCase].some((signal) => error instanceof signal))
        throw error;
      const named = isRecord(error) && (error.kind === 'unsupported' || error.kind === 'rejected');
      return { error: { kind: named ? error.kind : 'failed', message: messageOf(error) } };
    }
  }

  return connect(declare(library), { ask: inTurn(answer), close: () => Promise.resolve() });
}
