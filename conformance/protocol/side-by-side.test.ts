import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { connectionsFor, shareOut } from './side-by-side.js';

const ready = (...workers) => workers.map((worker) => Promise.resolve(worker));

test('opens only the connections that the work pays for, and does without a refused one', async () => {
  const opened = (tasks, options) => Promise.all(connectionsFor(tasks, 'first', options));
  const open = async () => 'further';
  expect(await opened(0, { open, workers: 3 })).toEqual(['first']);
  expect(await opened(5, { open, workers: 3 })).toEqual(['first', 'further']);
  expect(await opened(99, { open, workers: 3 })).toEqual(['first', 'further', 'further']);
  expect(await opened(99, { workers: 3 })).toEqual(['first']);
  expect(await opened(99, { open: () => Promise.reject(), workers: 2 })).toEqual(['first', undefined]);
});

test('gives each task to one free worker', async () => {
  const done = [];
  await shareOut([1, 2, 3, 4], ready('a', undefined, 'b'), async (task, worker) => {
    await turn();
    done.push(worker + task);
  });
  expect(done).toEqual(['a1', 'b2', 'a3', 'b4']);
});

test('after an error it ends the tasks that run, and starts no more', async () => {
  const done = [];
  const shared = shareOut([1, 2, 3], ready('a', 'b'), async (task) => {
    if (task === 1) throw new Error('stopped');
    await turn();
    await turn();
    done.push(task);
  });
  await expect(shared).rejects.toThrow('stopped');
  expect(done).toEqual([2]);
});
