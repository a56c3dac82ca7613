import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, wavecheck } from '../../testing/cli.js';
import { cases, documentOf, right } from './fixtures/answers.js';

test('the command exports the corpus, and judges answers by its exit status', async () => {
  const file = join(scratchFolder(), 'vectors.json');
  const judged = (document) =>
    wavecheck(['vectors', 'judge', '-', '--json'], { input: JSON.stringify(document) });
  const [printed, , good, bad, wrongFile] = await Promise.all([
    wavecheck(['vectors']),
    wavecheck(['vectors', '--output', file]),
    judged(documentOf(right)),
    judged(documentOf([])),
    judged(right),
  ]);
  expect(JSON.parse(printed.stdout).cases).toEqual(cases);
  expect(readFileSync(file, 'utf8')).toBe(printed.stdout);
  expect([good.status, bad.status, wrongFile.status]).toEqual([0, 1, 2]);
  expect(JSON.parse(good.stdout)).toMatchObject({ format: 'wavecheck-report', verdict: 'pass' });
  expect(wrongFile.stderr).toContain('the file of answers - is not valid');
});
