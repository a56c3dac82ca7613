import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { conjectureFile } from '../../testing/conjectures.js';
import { STATEMENTS } from './fixtures/statements.js';
import { hunt } from './hunt.js';

const FIXTURE = JSON.stringify(resolve('conformance/hunt/fixtures/statements.ts'));
const seed = Number(process.env.WAVECHECK_SEED ?? 1);

function hunted(name, step, runs) {
  const path = conjectureFile(
    `import { conjectureOf } from ${FIXTURE};\nexport default conjectureOf(${JSON.stringify(name)}, ${step});\n`,
  );
  return hunt(path, { seed, workers: 1, runs, save: join(dirname(path), 'found.json') });
}

describe.each(Object.keys(STATEMENTS))('%s', (name) => {
  test('stands', async () => {
    const { report, counterexample } = await hunted(name, 0, Number(process.env.WAVECHECK_RUNS ?? 1000));
    expect(counterexample?.inputText).toBeUndefined();
    expect(report.verdict).not.toBe('fail');
  });

  test('has a false neighbour that falls', async () => {
    const { counterexample, report } = await hunted(name, 1, 8000);
    expect(counterexample?.confirmation, report.results[0].reason).toMatchObject({ outcome: 'confirmed' });
  });
});
