import { describe, expect, test } from 'vitest';
import { hunterOf, RUNS } from './fixtures/hunter.js';
import { STATEMENTS } from './fixtures/statements.js';

const hunted = hunterOf('statements.ts');

describe.each(Object.keys(STATEMENTS))('%s', (name) => {
  test('stands', async () => {
    const { finding, judged } = await hunted([name, 0], RUNS);
    expect(finding?.inputText).toBeUndefined();
    expect(judged).toBeGreaterThan(RUNS / 2);
  });

  test('has a false neighbour that falls', async () => {
    const { finding, obstacle } = await hunted([name, 1], 8000);
    expect(['confirmed', 'proved'], obstacle).toContain(finding?.confirmation.outcome);
  });
});
