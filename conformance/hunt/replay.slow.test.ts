import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { buildReport } from '../../reports/build.js';
import { scratchFolder } from '../../testing/cli.js';
import { readBaseline } from '../run/baseline-file.js';
import { replay } from './replay.js';

function stored(document) {
  const path = join(scratchFolder(), 'stored.json');
  writeFileSync(path, JSON.stringify(document));
  return path;
}

const failure = ({ property, subject = 'reference', input }) => ({
  ...{ property, subject, outcome: 'fail', cases: 9 },
  counterexample: { input },
});

const BASELINE = packageFile('conformance/adapters/discrete-wavelets.baseline.json');
const { entries } = readBaseline(BASELINE);
const aboutLibrary = (command) =>
  stored(
    buildReport({
      command: 'run',
      implementation: { name: 'x', command },
      results: entries.slice(0, 2).map(failure),
    }),
  );

test('the stored inputs of a verify report are judged again', async () => {
  const inputs = [
    { vector: [1, 2], sigma: 3 },
    { vector: [0, 0], sigma: 3 },
  ];
  const results = inputs.map((input) => failure({ property: 'mansour.orthonormality', input }));
  const report = await replay(stored(buildReport({ command: 'verify', results })));
  expect(report.results).toMatchObject([
    { outcome: 'pass', cases: 1 },
    { outcome: 'fail', cases: 1 },
  ]);
});

test('a report starts the bundled adapter that it names', async () => {
  const { results } = await replay(aboutLibrary(['discrete-wavelets']));
  expect(results.map(({ outcome }) => outcome)).toEqual(['fail', 'fail']);
});

test('a command in a report is shown, and is started only when it is given again', async () => {
  const mark = join(scratchFolder(), 'started');
  const command = ['--', process.execPath, '-e', `require('fs').writeFileSync(${JSON.stringify(mark)}, '')`];
  const path = aboutLibrary(command);
  await expect(replay(path)).rejects.toThrow(/never started.*wavecheck replay .* -- .*writeFileSync/);
  expect(existsSync(mark)).toBe(false);
  await expect(replay(path, { target: command })).rejects.toThrow();
  expect(existsSync(mark)).toBe(true);
});

test('a baseline is replayed on the library that is given', async () => {
  await expect(replay(BASELINE)).rejects.toThrow('names no library');
  const { results } = await replay(BASELINE, { target: ['discrete-wavelets'] });
  expect(results.map(({ outcome }) => outcome)).toEqual(entries.map(() => 'fail'));
});

test.each([
  [null, 'is no counterexample, report or baseline'],
  [{ format: 'wavecheck-counterexample', version: 2 }, 'Upgrade'],
  [{ format: 'wavecheck-counterexample', version: 1 }, 'is not valid'],
  [buildReport({ results: [] }), 'nothing to replay'],
  [buildReport({ results: [failure({ property: 'conjecture', input: 1 })] }), 'report of a hunt'],
])('a file with nothing to run is refused (%#)', async (document, message) => {
  await expect(replay(stored(document))).rejects.toThrow(message);
});
