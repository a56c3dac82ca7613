import { expect, test } from 'vitest';
import { WavecheckError } from '../../src/errors.js';
import { runTask } from './task.js';
import { startThread } from './thread.js';

const task = { property: 'alpay.degree', subject: 'reference', seed: 1, runs: 3, block: 0 };

test('a thread answers as its caller would, keeps the class of an error, and leaves no call open when it ends', async () => {
  const thread = startThread();
  expect(await thread.run(task)).toEqual(await runTask(task));
  await expect(thread.run({ ...task, property: 'unknown' })).rejects.toThrow(WavecheckError);
  const open = expect(thread.run({ ...task, runs: 250 })).rejects.toThrow('ended before');
  await thread.close();
  await open;
  await expect(thread.run(task)).rejects.toThrow('ended before');
});
