import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tabulate } from '../../src/arrays.js';
import { shareBlocks } from './share.js';

const planOf = (counts) => counts.map((blocks, id) => ({ id, blocks }));

/** The threads take turns. Gives [thread, property, block] in the order taken. */
function taken(plan, shard, threads) {
  const walks = tabulate(threads, shareBlocks(plan, shard, threads));
  const turn = () =>
    walks.flatMap((walk, thread) => {
      const { done, value } = walk.next();
      return done ? [] : [[thread, value[0].id, value[1]]];
    });
  const all = [];
  for (let some = turn(); some.length > 0; some = turn()) all.push(...some);
  return all;
}

test('a shard gets every n-th block once, in order within a property, for any number of threads', () => {
  const small = fc.integer({ min: 1, max: 7 });
  fc.assert(
    fc.property(fc.array(small, { minLength: 1 }), small, small, small, (counts, count, pick, threads) => {
      const index = 1 + (pick % count);
      const every = counts.flatMap((blocks, id) => tabulate(blocks, (block) => [id, block]));
      const got = taken(planOf(counts), { index, count }, threads).map(([, id, block]) => [id, block]);
      expect(got.sort(([a], [b]) => a - b)).toEqual(every.filter((_, k) => k % count === index - 1));
    }),
    { seed: 1 },
  );
});

test('two threads keep to their own properties, and share the last', () => {
  const got = taken(planOf([2, 2, 2, 2, 2]), { index: 1, count: 1 }, 2);
  const of = (thread) => got.filter(([by]) => by === thread).map(([, id]) => id);
  expect([of(0), of(1)]).toEqual([
    [0, 0, 1, 1, 2],
    [4, 4, 3, 3, 2],
  ]);
});
