import { modulo } from '../../src/transforms/boundaries.js';
import type { Shard } from '../../src/documents.js';

/**
 * Shares a shard's blocks, which are every `count`-th of all, among threads. Each thread compiles the code that it runs,
 * at a cost like that of a short run itself, so threads start far apart in the plan and meet only when work runs out.
 * A property's blocks are given out in order, each once.
 */
export function shareBlocks<Planned extends { blocks: number }>(
  plan: readonly Planned[],
  { index, count }: Shard,
  threads: number,
): (thread: number) => Generator<[Planned, number]> {
  let before = 0;
  const next = plan.map(({ blocks }) => {
    const first = modulo(index - 1 - before, count);
    before += blocks;
    return first;
  });
  return function* (thread) {
    // Two threads start back to back, and walk away from each other.
    const start = Math.floor((Math.floor(thread / 2) * plan.length) / Math.ceil(threads / 2));
    for (let step = 0; step < plan.length; step++) {
      const at = modulo(thread % 2 === 0 ? start + step : start - 1 - step, plan.length);
      while (next[at] < plan[at].blocks) {
        const block = next[at];
        next[at] += count;
        yield [plan[at], block];
      }
    }
  };
}
