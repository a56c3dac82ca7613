import { expect, test } from 'vitest';
import { FALSE, TRUE, UNPROVED } from './fixtures/families.js';
import { hunterOf, RUNS } from './fixtures/hunter.js';

const hunted = hunterOf('families.ts');

test.each(Object.keys(TRUE))('stands: %s', async (name) => {
  const { finding, judged, unsettled, obstacle } = await hunted([name], RUNS);
  expect(finding?.inputText).toBeUndefined();
  expect(unsettled, obstacle).toBe(0);
  expect(judged).toBeGreaterThan(RUNS / 4);
});

test.each(Object.keys(FALSE))('falls: %s', async (name) => {
  const { finding, obstacle } = await hunted([name], 40_000);
  expect(finding?.confirmation, obstacle).toMatchObject(
    UNPROVED[name]
      ? { outcome: 'confirmed', reason: expect.stringContaining(UNPROVED[name]) }
      : { outcome: 'proved' },
  );
});

test.each([
  [8, 2, 1.8243],
  [10, 3, 2.2649],
  [12, 4, 2.656],
])('the smoothest filter of %i taps and order %i has the exponent %f', async (taps, order, exponent) => {
  const { optimum } = await hunted(['the smoothest', taps, order], Math.max(RUNS, 4000));
  expect(optimum.confirmation.outcome).toBe('proved');
  for (const end of optimum.confirmation.proof.enclosure) expect(end).toBeCloseTo(exponent, 4);
});
