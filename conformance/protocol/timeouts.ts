import { RunStopped, SubjectFailure } from '../../properties/engine/signals.js';

export const DEFAULT_TIMEOUT = 10;

/** Shrinking would wait as long again for each attempt, so a timeout ends it. */
export const timeoutFailure = (operation: string, seconds: number): SubjectFailure =>
  new SubjectFailure(
    `${operation} gave no answer in ${seconds} s. If it is only slow, raise --timeout; an adapter must flush each reply`,
    `${operation} hangs`,
    Infinity,
  );

/**
 * Calls `onTimeout` after some seconds unless the returned function is called first. Input that arrived while
 * this process was busy or suspended is read before that.
 */
export function deadline(seconds: number, onTimeout: () => void): () => void {
  let timer = setTimeout(() => (timer = setTimeout(onTimeout, 20)), 1000 * seconds);
  return () => clearTimeout(timer);
}

const LIMITS = { hangs: 6, hangsInARow: 3, breakdowns: 60, breakdownsInARow: 20 };

/** Counts how often a library breaks down, over all connections to it, and gives up on it before the run stalls. */
export class CircuitBreaker {
  private readonly counts = { hangs: 0, hangsInARow: 0, breakdowns: 0, breakdownsInARow: 0 };
  private readonly listeners: ((reason: string) => void)[] = [];
  stopped?: RunStopped;
  firstBreakdown?: string;

  answered(): void {
    this.counts.hangsInARow = this.counts.breakdownsInARow = 0;
  }

  brokeDown({ message, cost }: Pick<SubjectFailure, 'message' | 'cost'>): void {
    const { counts } = this;
    this.firstBreakdown ??= message;
    const kind = cost === Infinity ? 'hangs' : 'breakdowns';
    const [total, inARow] = [++counts[kind], ++counts[`${kind}InARow`]];
    if (total >= LIMITS[kind] || inARow >= LIMITS[`${kind}InARow`]) {
      const what = kind === 'hangs' ? 'hung' : 'broke down';
      this.stop(`Gave up on the library after it ${what} ${total} times. The last time, ${message}.`);
    }
  }

  /** The first reason stands. */
  stop(reason: string): RunStopped {
    if (!this.stopped) {
      this.stopped = new RunStopped(reason);
      for (const listener of this.listeners) listener(reason);
    }
    return this.stopped;
  }

  onStop(listener: (reason: string) => void): void {
    this.listeners.push(listener);
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.stopped;
  }
}
