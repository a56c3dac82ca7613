import { expect, test } from 'vitest';
import { tabulate } from '../../src/arrays.js';
import { expectFaultCaught, expectPass } from '../../testing/libraries/expectations.js';
import { FAULTS } from '../../testing/libraries/faults/catalogue.js';
import { HONEST } from '../../testing/libraries/honest/catalogue.js';

const SEEDS = tabulate(Number(process.env.WAVECHECK_SEEDS ?? 1), (i) => 1 + 7919 * i);

test.for(Object.keys(FAULTS))('caught with one cause on each seed: %s', async (name) => {
  const causes = new Set();
  for (const seed of SEEDS) causes.add((await expectFaultCaught(name, seed)).cause);
  expect(causes.size).toBe(1);
});

test.for(Object.keys(HONEST))('passes on each seed: %s', async (name) => {
  for (const seed of SEEDS) await expectPass(HONEST[name](), seed);
});
