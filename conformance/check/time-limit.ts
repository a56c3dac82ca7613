import { runInNewContext } from 'node:vm';
import { WavecheckError } from '../../src/errors.js';

export const DEFAULT_TIMEOUT = 10;

/** A library's source may hold hundreds of filters, so by default each array of a program adds to its time. */
export const timeForProgram = (arrays: number): number =>
  DEFAULT_TIMEOUT + Math.min(30, Math.floor(arrays / 8));

/** Runs synchronous work, and ends it in a refusal when the time is up. It has half of that, however much is `spent`. */
export function within<T>(seconds: number, work: () => T, spent = 0): T {
  try {
    return runInNewContext(
      'work()',
      { work },
      { timeout: Math.ceil(1000 * Math.max(seconds - spent, seconds / 2)) },
    ) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new WavecheckError(
      `it takes more than ${seconds} s. Say what it holds with --layout, --bands or --only, or raise --timeout.`,
    );
  }
}
