import type { InProcessLibrary, Library } from '../../properties/laws/library.js';
import type { ImplementationInfo } from '../../src/documents.js';
import { ParameterError, WavecheckError } from '../../src/errors.js';
import { excerpt } from '../protocol/channel.js';
import { inProcess } from '../protocol/in-process.js';
import { startAdapter } from '../protocol/start-adapter.js';
import { CircuitBreaker } from '../protocol/timeouts.js';
import { shellLine } from '../shell.js';
import { startWorker, type Worker } from '../workers/start-worker.js';
import { BUNDLED, type RuntimeOptions } from './bundled.js';

/** The arguments of `wavecheck run`, as in `['pywt']` or `['--', 'python3', 'adapter.py']`; or a library in process. */
export type Target = readonly string[] | InProcessLibrary;

export interface OpenOptions extends RuntimeOptions {
  /** Seconds to wait for each reply. */
  timeout?: number;
}

export interface OpenImplementation {
  library: Library;
  /** For the report. */
  info: ImplementationInfo;
  /** Starts a further adapter, with a process that judges it. Absent for a library in process. */
  open?: (transforms?: readonly string[]) => Promise<Worker>;
  /** The first exit, hang or breach of the protocol on any connection. */
  breakdown?: () => string | undefined;
  /** Ends every connection. */
  close(): Promise<void>;
}

function commandOf(words: readonly string[], options: RuntimeOptions): string[] {
  const [name, ...rest] = words;
  if (name === '--' && rest[0]) return rest;
  const bundled = BUNDLED.get(name);
  if (bundled && rest.length === 0) return bundled(options);
  if (bundled) {
    throw new WavecheckError(
      `${name} takes no arguments, but is followed by ${excerpt(shellLine(rest))}. Choose wavelets as in --wavelets db2,db4.`,
    );
  }
  const choices = `Name one of ${[...BUNDLED.keys()].join(', ')}; or put the command of your adapter after --`;
  if (!name || name === '--') throw new WavecheckError(`no library is named. ${choices}.`);
  const given = excerpt(shellLine(words));
  throw new WavecheckError(
    `there is no bundled adapter ${given}. ${choices}, as in: wavecheck run -- ${given}`,
  );
}

const infoOf = ({ hello: { name, version } }: Library): ImplementationInfo => ({
  name,
  ...(version !== undefined && { version }),
});

/** Starts an implementation and greets it, or throws a `WavecheckError`. The caller must close it. */
export async function openImplementation(
  target: Target,
  options: OpenOptions = {},
): Promise<OpenImplementation> {
  if (typeof target !== 'object' || target === null) {
    throw new ParameterError('target', "must be a list of arguments, as in ['pywt'], or a library object.");
  }
  if (!Array.isArray(target)) {
    const library = inProcess(target as InProcessLibrary, options);
    return { library, info: infoOf(library), close: library.close };
  }
  const command = commandOf(target, options);
  const breaker = new CircuitBreaker();
  const settings = { timeout: options.timeout, breaker };
  const library = await startAdapter(command, settings);
  const connections: Promise<Library | Worker>[] = [Promise.resolve(library)];
  function open(transforms?: readonly string[]): Promise<Worker> {
    const connection = startWorker(command, { ...settings, transforms });
    connections.push(connection);
    return connection;
  }
  return {
    library,
    info: { ...infoOf(library), command: [...target] },
    open,
    breakdown: () => breaker.firstBreakdown,
    async close() {
      await Promise.allSettled(connections.map(async (connection) => (await connection).close()));
    },
  };
}
