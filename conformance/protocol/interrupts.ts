// An adapter has a process group of its own, which the terminal's Ctrl-C does not reach, so it is passed on here.
import { setImmediate } from 'node:timers/promises';
import { buildReport } from '../../reports/build.js';
import type { Report } from '../../src/documents.js';

/** Those that terminals, schedulers and time limits send. Any other ends the process, with no report. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2', 'SIGALRM', 'SIGXCPU'] as const;

const listeners = new Set<(cause: string) => void>();
/** That of the command under way, for a listener that comes after the signal. */
let command: AbortSignal | undefined;

function listen(on: boolean): void {
  for (const event of [...SIGNALS, 'exit']) process[on ? 'on' : 'off'](event, notify);
}

function notify(cause: string | number): void {
  const told = [...listeners];
  // With no handler left, a second Ctrl-C ends this process at once.
  listeners.clear();
  listen(false);
  for (const listener of told) listener(String(cause));
}

/** Calls `listener` when this process is interrupted or exits, unless the returned function is called first. */
export function onInterrupt(listener: (cause: string) => void): () => void {
  if (command?.aborted) {
    listener(String(command.reason));
    return () => undefined;
  }
  if (listeners.size === 0) listen(true);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) listen(false);
  };
}

export const interruptedBy = (cause: string): string =>
  `The run was interrupted by ${cause}, so its results are incomplete.`;

/** Runs a command, whose report is no pass if a signal came at any time. */
export async function interruptible(work: (signal: AbortSignal) => Promise<Report>): Promise<Report> {
  const controller = new AbortController();
  const forget = onInterrupt((cause) => controller.abort(cause));
  const { signal } = controller;
  command = signal;
  try {
    const report = await work(signal);
    // A signal that came while this thread was busy is heard only after a whole turn of the event loop.
    await setImmediate().then(() => setImmediate());
    if (!signal.aborted) return report;
    const problems = new Set([...(report.problems ?? []), interruptedBy(String(signal.reason))]);
    return buildReport({ ...report, problems: [...problems] });
  } finally {
    command = undefined;
    forget();
  }
}
