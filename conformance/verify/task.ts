import { runBlock, type RunOptions } from '../../properties/engine/run-block.js';
import { findProperty } from '../../properties/registry.js';
import type { Result } from '../../src/documents.js';

/** One block of cases of one property, as plain data that a worker thread can take. */
export interface Task extends RunOptions {
  block: number;
}

export function runTask(task: Task): Promise<Result> {
  return runBlock(findProperty(task.property).bind(), task, task.block);
}
