import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pace } from './pace.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** After two cases of a second each, one of a hundred times their work, which ends so after that many seconds. */
async function third(wanted, seconds, outcome) {
  let giveUp;
  const slow = new Set();
  const pace = new Pace({ restart: () => giveUp({ outcome: 'unsupported' }) }, slow);
  const taking = (time, result) => () =>
    new Promise((resolve) => setTimeout((giveUp = resolve), 1000 * time, result));
  const all = (async () => {
    for (const work of [1, 1]) await pace.run('dwt', work, false, taking(1, { outcome: 'pass' }));
    return pace.run('dwt', 100, wanted, taking(seconds, { outcome }));
  })();
  await vi.runAllTimersAsync();
  return [(await all)?.outcome, [...slow]];
}

test('a case that would take too long is left out, and noted', async () => {
  expect(await third(false, 1, 'fail')).toEqual([undefined, ['dwt']]);
});

test('a wanted one is begun, so that a crash is seen, and is given up if it is only slow', async () => {
  expect(await third(true, 1, 'fail')).toEqual(['fail', []]);
  expect(await third(true, 100, 'pass')).toEqual([undefined, ['dwt']]);
});
