// The program of a worker process: it starts an adapter of its own, and judges that adapter's replies.
import type { SubjectFailure } from '../../properties/engine/signals.js';
import { Connection } from '../../properties/laws/connection.js';
import { findProperty } from '../../properties/registry.js';
import { paperChecker } from '../papers/check.js';
import { startAdapter } from '../protocol/start-adapter.js';
import { CircuitBreaker } from '../protocol/timeouts.js';
import { withTransforms } from '../run/select.js';
import { taskChecker } from '../suite/task-checker.js';
import { tuneForRun } from '../tune-node.js';
import { link, type RunnerCalls, type WorkerCalls } from './link.js';

const ignore = () => undefined;

/** Answers are too many to pass on singly. This often tells the runner of them well within the shortest timeout. */
const TELL_EVERY_MILLISECONDS = 50;

class RelayedCircuitBreaker extends CircuitBreaker {
  private lastTold = -Infinity;

  override answered(): void {
    const now = performance.now();
    if (now - this.lastTold < TELL_EVERY_MILLISECONDS) return;
    this.lastTold = now;
    runner.answered().catch(ignore);
  }

  override brokeDown({ message, cost }: SubjectFailure): void {
    this.lastTold = -Infinity;
    runner.brokeDown({ message, cost }).catch(ignore);
  }
}

tuneForRun();
const breaker = new RelayedCircuitBreaker();
let connection: Connection;

const runner = link<RunnerCalls, WorkerCalls>(process, {
  async open(command, timeout, transforms) {
    connection = new Connection(
      withTransforms(await startAdapter(command, { timeout, breaker }), transforms),
    );
  },
  checkTask: (task, options) => taskChecker(connection).checkTask(task, options),
  checkPaper: (id, settings) => paperChecker(connection.library).checkPaper(findProperty(id), settings),
  stop: (reason) => void breaker.stop(reason),
  close: () => connection.library.close(),
});

breaker.onStop((reason) => void runner.stop(reason).catch(ignore));
// Exiting ends the adapter, so none is left even when the runner is killed.
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit();
