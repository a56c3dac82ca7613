import { expect, test } from 'vitest';
import { expectReadBack } from '../../testing/read-back.js';

test.for(['alpay', 'steffen', 'charina', 'mansour'])(
  'drawn banks of %s read back, and hold to their digits',
  async (family) => {
    for (let seed = 1; seed <= 8; seed++) {
      const { verdict, notes } = await expectReadBack(family, { seed, digits: [undefined, 6, 10][seed % 3] });
      expect(verdict === 'pass' || notes.join().includes('--expect unitary'), `seed ${seed}: ${notes}`).toBe(
        true,
      );
    }
  },
);
