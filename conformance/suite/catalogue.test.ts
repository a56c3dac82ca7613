import { expect, test } from 'vitest';
import { expectFaultCaught } from '../../testing/libraries/expectations.js';
import { FAULTS } from '../../testing/libraries/faults/catalogue.js';
import { plainLibrary } from '../../testing/libraries/plain.js';
import { TEST_SEED } from '../../testing/properties.js';
import { inProcess } from '../protocol/in-process.js';
import { replayCase } from './replay-case.js';

test.for(Object.keys(FAULTS))('caught, and again from its stored input: %s', async (name) => {
  const { property, subject, counterexample } = await expectFaultCaught(name, TEST_SEED, [
    FAULTS[name].caughtBy,
  ]);
  const stored = JSON.parse(JSON.stringify({ property, subject, input: counterexample.input }));
  const replayed = await replayCase(inProcess(plainLibrary(FAULTS[name])), stored);
  // What a cache holds is not part of an input.
  if (!name.includes('cached')) expect(replayed.outcome).toBe('fail');
});
