import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONSTRUCTIONS } from '../conformance/diff/constructions.js';
import { diff as diffInProcess } from '../conformance/diff/implementations.js';
import { referenceResult } from '../conformance/papers/reference.js';
import { schemaProblem } from '../readers/schemas.js';
import { brokenAdapter } from '../testing/adapters.js';
import { scratchFolder, wavecheck } from '../testing/cli.js';
import { runShell } from '../testing/pages.js';
import { scratchProject } from '../testing/project.js';
import { requires } from '../testing/requires.js';

async function diff(parameters, options) {
  const { status, stdout, stderr } = await wavecheck(['diff', '--json', ...parameters], options);
  expect(stderr).toBe('');
  const report = JSON.parse(stdout);
  expect(schemaProblem('diff.schema.json', report)).toBeUndefined();
  return { status, ...report };
}

test.for([
  ['wasmlets', 'db4,bior2.2,rbio3.1', 'rounding'],
  ['gsl', 'db4,bior2.2', 'convention'],
  ['waveslim', 'db2', 'convention'],
])('PyWavelets and %s agree', async ([name, wavelets, agreement], context) => {
  for (const tool of name === 'wasmlets' ? ['pywt'] : ['pywt', name]) requires(context, tool);
  expect(await diff(['pywt', name, '--wavelets', wavelets])).toMatchObject({ status: 0, agreement });
});

test('PyWavelets and discrete-wavelets differ on one sample in smooth mode', async (context) => {
  requires(context, 'pywt');
  const { status, results } = await diff(['pywt', 'discrete-wavelets', '--wavelets', 'haar']);
  expect(status).toBe(1);
  expect(results.filter(({ outcome }) => outcome === 'fail')).toMatchObject([
    { property: 'diff.dwt', counterexample: { input: { mode: 'smooth', signal: [1] } } },
  ]);
});

test('the NumPy constructions and the reference agree', async (context) => {
  requires(context, 'scipy');
  const operations = [...CONSTRUCTIONS.keys()].map((name) => [
    name,
    (request) => referenceResult(name, request),
  ]);
  const { results, verdict } = await diffInProcess({ name: 'reference', ...Object.fromEntries(operations) }, [
    'numpy',
  ]);
  expect(results.map(({ property }) => property)).toHaveLength(CONSTRUCTIONS.size);
  expect(verdict, JSON.stringify(results)).not.toBe('fail');
});

test('a change planted in an adapter shows between commands and between reports', async () => {
  const cwd = scratchProject();
  await wavecheck(['init', 'javascript', 'old.mjs'], { cwd });
  const source = readFileSync(join(cwd, 'old.mjs'), 'utf8');
  writeFileSync(join(cwd, 'new.mjs'), source.replace('Math.sqrt(3)', '1.732'));
  const changed = await diff(['--', 'node', 'old.mjs', '--', 'node', 'new.mjs'], { cwd });
  expect(changed).toMatchObject({ status: 1, agreement: 'different' });
  expect((await runShell(changed.results[0].counterexample.reproduce, cwd)).status).toBe(1);
  expect(await diff(['--', 'node', 'old.mjs', '--', 'wasmlets'], { cwd })).toMatchObject({ status: 0 });

  for (const name of ['old', 'new'])
    await wavecheck(['run', '--properties=filter.*', `--report=${name}.json`, '--', 'node', `${name}.mjs`], {
      cwd,
    });
  const [worse, better] = [
    await diff(['old.json', 'new.json'], { cwd }),
    await diff(['new.json', 'old.json'], { cwd }),
  ];
  expect([worse.status, better.status]).toEqual([1, 0]);
  expect(worse.results.map(({ change }) => change)).toContain('new-failure');
  expect(better.results.map(({ change }) => change)).toContain('fixed');
});

test('no adapter is left running when the other side cannot start', async () => {
  const { command, expectNoProcessLeft } = brokenAdapter('exit', 'marked');
  const { status } = await wavecheck(['diff', '--', ...command, '--', process.execPath, '-e', '']);
  expect(status).toBe(2);
  await expectNoProcessLeft();
});

test.each([
  [['pywt'], 'two things, not 1'],
  [['pywt', 'gsl', '--', 'node', 'a.js'], 'two things, not 3'],
  [['pywt', 'node a.js'], 'neither a file nor a bundled adapter'],
  [['pywt', 'a.json'], 'the other side is not'],
  [['a.json', 'a.json'], 'not a wavecheck report'],
  [['a.json', 'a.json', '--strict'], '--strict is for two implementations'],
])('diff %j cannot run', async (parameters, words) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'a.json'), '{}');
  expect(await wavecheck(['diff', ...parameters], { cwd })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});
