import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { schemaProblem } from '../../readers/schemas.js';
import { runProgram, scratchFolder, wavecheck } from '../../testing/cli.js';
import { conjectureFile } from '../../testing/conjectures.js';
import { requires } from '../../testing/requires.js';
import { hunt } from './hunt.js';
import { replay } from './replay.js';
import { snippetsOf } from './snippets.js';

const quick = { seed: 1, runs: 400, workers: 1 };

test('a stretched Haar filter refutes "every filter gives a basis", and replays without its file', async () => {
  const file = conjectureFile(
    readFileSync('examples/conjectures/every-filter-gives-a-basis.ts', 'utf8'),
    'basis.mts',
  );
  const cwd = scratchFolder();
  const { status, stdout } = await wavecheck(['hunt', file, '--seed=1', '--workers=1'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/vitest[^]*np\.array[^]*align\*[^]*confirmed with 60 digits[^]*Verdict: fail/);
  const path = join(cwd, 'basis.counterexample.json');
  const saved = JSON.parse(readFileSync(path, 'utf8'));
  expect(schemaProblem('counterexample.schema.json', saved)).toBeUndefined();
  expect(saved.input).toEqual({ bands: 2, vectors: [[0, 1]] });

  rmSync(join(file, '..'), { recursive: true });
  const again = await replay(path);
  expect(again.notes.join()).toContain('stored in');
  expect(again.results).toMatchObject([
    { outcome: 'fail', reason: expect.stringContaining('confirmed with') },
  ]);
});

test('a true identity yields nothing, though its margin is below zero in doubles', async () => {
  const { report, counterexample } = await hunt('examples/conjectures/phase-sums.ts', quick);
  expect(counterexample).toBeUndefined();
  expect(schemaProblem('report.schema.json', report)).toBeUndefined();
  expect(report).toMatchObject({ verdict: 'pass', results: [{ cases: 400 }] });
  expect(report.results[0].worst.value).toBeLessThan(0);
  expect(report.notes.join(' ')).toMatch(/Covered 400 cases.*bands 2 to.*Closest margin.*rounding.*no proof/);
});

test.each([
  [
    'throws',
    'margin(x) {\nif (x === 1) throw new Error("oh no");\nreturn 1; }',
    /claim\.ts:4: .*threw: oh no.*\n {2}input: 1$/,
  ],
  ['loops', 'holds(x) { while (x === 1); return true; }', /did not return within 1 s.*\n {2}input: 1$/],
  ['discards nearly all', 'given: (x) => x === 0, holds: () => true', /precondition discarded/],
])('a conjecture that %s is not said to hold', async (_, fields, message) => {
  await expect(hunt(conjectureFile({ fields }), { ...quick, timeout: 1 })).rejects.toThrow(message);
});

test.each([
  ['export default {{', /cannot load .*claim\.ts:1: Expected/],
  ['import x from "not-installed"; export default x', /no package "not-installed"/],
])('a file that cannot be loaded is refused: %s', async (text, message) => {
  await expect(hunt(conjectureFile(text))).rejects.toThrow(message);
});

test('the NumPy form runs, with complex numbers and text as they were', async (context) => {
  const parameters = { bands: 2, factors: [{ vector: [1, { re: 0, im: -1e-7 }], pole: 0 }] };
  const input = { parameters, 'a "name"': '\\n\n\u001b$_', flags: [true, null], ragged: [[1], [2, 3]] };
  const { numpy, latex } = snippetsOf({ input, inputText: '0', conjecture: { file: 'a.ts' } });
  const checks = `import json; print(json.dumps([case['a "name"'], case['flags'], case['parameters']['factors'][0]['vector'][1].imag, bool(np.allclose(analysis @ analysis.conj().T, np.eye(2)))]))`;
  const { stdout } = await runProgram(requires(context, 'pywt'), ['-c', numpy + checks]);
  expect(JSON.parse(stdout)).toEqual([input['a "name"'], input.flags, -1e-7, true]);
  expect(latex).toContain('-1 \\times 10^{-7}\\,i');
  expect(latex).toContain('\\$\\_}');
});
