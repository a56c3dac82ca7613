// The libraries of testing/adapters, each on the law that matters to it. `npm run bench:variants` runs them all, whole.
import { expect, test } from 'vitest';
import { failuresIn } from '../../testing/libraries/expectations.js';
import { requires } from '../../testing/requires.js';
import { targetOf } from '../../testing/variants.js';
import { run } from '../run/run.js';

const check = (context, name, law?, seed = 1) =>
  run(targetOf(requires(context, 'pywt'), name), {
    seed,
    workers: 1,
    timeout: 60,
    properties: law && [`transform.${law}`],
  });

test.for([
  ['subtle/tall-image', 'two-dimensions', 200],
  ['subtle/deep-swt', 'stationary', 16],
  ['subtle/float32-wavedec', 'precision', 8],
  ['subtle/ninth-level', 'long-multilevel', 512],
  ['subtle/index-wrap', 'long-signal', 33_000],
  ['subtle/wrong-table', 'reconstruction', 8],
  ['whole/FrequencyOrder', 'packets', 8],
  ['whole/RoundsTowardZero', 'standard', 4],
  ['classic/dirty-buffer', 'repeatable', 200],
  ['classic/narrowed-taps', 'repeatable', 8],
  ['classic/short-carry', 'long-signal', 8400],
  ['classic/skips-silence', 'long-signal', 1100],
  ['general/first-axis-period', 'stationary', 256],
  ['general/node-mode', 'packets', 8],
  ['general/odd-third-axis', 'two-dimensions', 64],
  ['general/crossed-trees', 'linear', 16],
  ['general/shifted-smooth', 'multiresolution', 16],
  ['general/folds-once', 'gradient', 8],
  ['general/odd-width', 'integers', 64],
  ['general/work-space', 'contract', 512],
  ['general/shared-accumulator', 'contract', 32],
])('%s fails %s, on at most %d samples', async ([name, law, most], context) => {
  const sizes = failuresIn(await check(context, name, law)).map(
    ({ counterexample }) => counterexample.input.signal.length,
  );
  expect(Math.min(...sizes)).toBeLessThanOrEqual(most);
});

test.for([
  ['that needs many lines, one axis and one mode', 'classic/second-panel', 'axis'],
  ['of a narrower type on long signals alone', 'classic/single-scratch', 'complex'],
])('a fault %s fails on every seed', async ([, name, law], context) => {
  for (const seed of [4, 5]) expect((await check(context, name, law, seed)).verdict).toBe('fail');
});

test('a transform of images alone is held to the wavelet that it claims to be', async (context) => {
  const failures = failuresIn(await check(context, 'subtle/quarters'));
  expect(failures.map(({ property }) => property)).toContain('filter.reference');
});

test('a failure that needs an earlier request names it', async (context) => {
  const [{ reason, counterexample }] = failuresIn(
    await check(context, 'classic/dilated-cache', 'stationary'),
  );
  expect(reason).toMatch(/only after swt with db3/);
  expect(counterexample.input.after).toHaveLength(1);
});

test.for([
  'subtle/even-lengths',
  'subtle/modwt',
  'whole/Reversible',
  'classic/small-blocks',
  'general/half-precision',
])('%s passes', async (name, context) => {
  expect((await check(context, name)).verdict).toBe('pass');
});
