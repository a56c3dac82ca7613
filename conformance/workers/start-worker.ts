import { fork } from 'node:child_process';
import { packageFile } from '../../readers/package-files.js';
import type { PaperChecker } from '../papers/check.js';
import type { CircuitBreaker } from '../protocol/timeouts.js';
import type { TaskChecker } from '../suite/task-checker.js';
import { link, type RunnerCalls, type WorkerCalls } from './link.js';

/** A further connection to a library, with what judges its replies. */
export interface Worker extends TaskChecker, PaperChecker {
  close(): Promise<void>;
}

/**
 * Starts a process that runs an adapter and judges its replies. It is a process and not a thread, since only a
 * process can end its adapter when the runner is killed.
 */
export async function startWorker(
  command: readonly string[],
  {
    timeout,
    breaker,
    transforms,
  }: { timeout?: number; transforms?: readonly string[]; breaker: CircuitBreaker },
): Promise<Worker> {
  breaker.throwIfStopped();
  const child = fork(packageFile('dist/conformance/workers/main.js'), {
    // Each helper thread keeps the memory that it once used.
    execArgv: ['--v8-pool-size=1', '--max-semi-space-size=8'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const remote = link<WorkerCalls, RunnerCalls>(child, {
    answered: () => breaker.answered(),
    brokeDown: (failure) => breaker.brokeDown(failure),
    stop: (reason) => void breaker.stop(reason),
  });
  breaker.onStop((reason) => void remote.stop(reason).catch(() => undefined));

  let working = false;
  const gone = new Promise((resolve) => child.on('exit', resolve).on('error', resolve)).then(() => {
    const how = child.signalCode
      ? `was killed by ${child.signalCode}`
      : `exited with status ${child.exitCode}`;
    const reason = `A worker process ${how}, so the results are incomplete. If memory ran out, lower --workers.`;
    remote.$close(working ? breaker.stop(reason) : undefined);
  });
  async function end(): Promise<void> {
    if (child.connected) child.disconnect();
    await gone;
  }

  try {
    await remote.open(command, timeout, transforms);
  } catch (error) {
    await end();
    throw error;
  }
  working = true;
  return {
    async checkTask(task, options) {
      breaker.throwIfStopped();
      return remote.checkTask(task, options);
    },
    async checkPaper({ id }, settings) {
      breaker.throwIfStopped();
      return remote.checkPaper(id, settings);
    },
    async close() {
      working = false;
      await remote.close().catch(() => undefined);
      await end();
    },
  };
}
