import { Worker } from 'node:worker_threads';
import { packageFile } from '../../readers/package-files.js';
import type { Result } from '../../src/documents.js';
import { link } from '../workers/link.js';
import type { runTask, Task } from './task.js';

interface Thread {
  run(task: Task): Promise<Result>;
  close(): Promise<unknown>;
}

/** A thread that runs blocks of cases. If it crashes or ends, its open and later calls fail with the cause. */
export function startThread(): Thread {
  // Flags of the caller, such as --eval and --input-type, are about its own program.
  const worker = new Worker(packageFile('dist/conformance/verify/worker.js'), { execArgv: [] });
  const remote = link<{ runTask: typeof runTask }, object>(worker, {});
  let ended: Error | undefined;
  const end = (cause: Error) => remote.$close((ended ??= cause));
  worker.on('error', end).on('exit', () => end(new Error('a thread ended before its work was done')));
  return {
    run: (task) => (ended ? Promise.reject(ended) : remote.runTask(task)),
    close: () => worker.terminate(),
  };
}
