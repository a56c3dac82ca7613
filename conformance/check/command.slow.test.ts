import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { scratchFolder, wavecheck } from '../../testing/cli.js';

const sample = packageFile('conformance/check/fixtures/sum-two.txt');

test('checks the other files when one is missing, and exits with 2', async () => {
  const { status, stdout } = await wavecheck(['check', 'missing.txt', sample, '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    problems: [expect.stringMatching(/missing\.txt: there is no such file/)],
    subjects: [{ verdict: 'pass' }],
  });
  expect(status).toBe(2);
});

test('refuses to write a report over its input', async () => {
  const path = join(scratchFolder(), 'sum-two.txt');
  copyFileSync(sample, path);
  expect(await wavecheck(['check', path, '--report', path])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/over the input/),
  });
  expect(readFileSync(path)).toEqual(readFileSync(sample));
});

test('reads standard input, and exits with 1 on a failure', async () => {
  const { status, stdout } = await wavecheck(['check', '--expect', 'db3'], {
    input: '0.4830 0.8365 0.2241 -0.1294',
  });
  expect(stdout).toMatch(/standard input:1:1: fail .*expected db3, got db2.*standard input: read as/s);
  expect(status).toBe(1);
});
