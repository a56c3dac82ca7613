// Shares work among several connections to one library.
import { tabulate } from '../../src/arrays.js';

export interface SideBySide<Worker> {
  /** Opens a further connection to the same library. The caller closes them all. */
  open?: () => Promise<Worker>;
  /** The most connections to work on side by side. Default 1. */
  workers?: number;
}

/** A further connection pays for its start only with this many tasks to do. */
const TASKS_PER_CONNECTION = 4;

/** The first connection and the further ones that so many tasks pay for. One that the library refuses is undefined. */
export function connectionsFor<Worker>(
  tasks: number,
  first: Worker,
  { open, workers = 1 }: SideBySide<Worker>,
): Promise<Worker | undefined>[] {
  const further = Math.min(workers, Math.ceil(tasks / TASKS_PER_CONNECTION)) - 1;
  return [Promise.resolve(first), ...(open ? tabulate(further, () => open().catch(() => undefined)) : [])];
}

/** Gives each task to the next free worker. After an error no task starts, and it is thrown once the others have ended. */
export async function shareOut<Task, Worker>(
  tasks: readonly Task[],
  workers: readonly Promise<Worker | undefined>[],
  work: (task: Task, worker: Worker) => Promise<unknown>,
): Promise<void> {
  const errors: unknown[] = [];
  let next = 0;
  async function drain(pending: Promise<Worker | undefined>): Promise<void> {
    const worker = await pending;
    while (worker && next < tasks.length && errors.length === 0) await work(tasks[next++], worker);
  }
  await Promise.all(workers.map((pending) => drain(pending).catch((error) => errors.push(error))));
  if (errors.length > 0) throw errors[0];
}
