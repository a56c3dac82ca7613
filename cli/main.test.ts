import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { schemaProblem } from '../readers/schemas.js';
import { scratchFolder, wavecheck } from '../testing/cli.js';

test('verify gives one valid report for one worker, two workers and two shards', async () => {
  const cwd = scratchFolder();
  const verify = ['verify', 'alpay.degree', '--seed', '7', '--runs', '600', '--json'];
  const [one, two] = await Promise.all(
    [
      ['--workers', '1'],
      ['--workers', '2'],
      ['--shard', '1/2', '--report', 'a.json'],
      ['--shard', '2/2', '--report', 'b.json'],
    ].map((flags) => wavecheck([...verify, ...flags], { cwd })),
  );
  const report = JSON.parse(one.stdout);
  expect(schemaProblem('report.schema.json', report)).toBeUndefined();
  expect(report).toMatchObject({
    verdict: 'pass',
    results: [{ property: 'alpay.degree', outcome: 'pass', cases: 600 }],
  });
  expect(two).toEqual({ status: 0, stdout: one.stdout, stderr: '' });
  const merged = await wavecheck(['report', 'b.json', 'a.json', '--json', '--junit', 'out/junit.xml'], {
    cwd,
  });
  expect(JSON.parse(merged.stdout)).toEqual(report);
  expect(readFileSync(join(cwd, 'out/junit.xml'), 'utf8')).toContain('name="alpay.degree"');
});

test('list --json has the six fixed ids, and four fields each', async () => {
  const entries = JSON.parse((await wavecheck(['list', '--json'])).stdout);
  const fixed = [
    'alpay.unitarity',
    'alpay.stein',
    'alpay.degree',
    'charina.bdn-zero',
    'steffen.sum-rules',
    'mansour.orthonormality',
  ];
  expect(entries.map(({ id }) => id)).toEqual(expect.arrayContaining(fixed));
  for (const entry of entries) expect(Object.keys(entry)).toEqual(['id', 'kind', 'statement', 'source']);
});

test('explain gives the citation and the statement', async () => {
  expect((await wavecheck(['explain', 'alpay.degree'])).stdout).toMatch(/Corollary 4\.4\n.*McMillan degree/);
});

test.for([
  [['verify', 'alpay.stien'], /no property matches "alpay\.stien"/],
  [['verify', '--run', '5'], /unknown option '--run'/],
  [['verify', '--runs', '0'], /--runs.*whole number from 1/],
  [['verify', '--shard', '3/2'], /--shard.*1 <= i <= n/],
  [['frobnicate'], /unknown command 'frobnicate'/],
  [['report', 'absent.json'], /cannot read absent\.json: there is no such file/],
  [['report', 'future.json'], /version 2.*Upgrade/],
])('%j exits with 2, a message and no stack trace', async ([parameters, message]) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'future.json'), '\ufeff{"format": "wavecheck-report", "version": 2}');
  const { status, stdout, stderr } = await wavecheck(parameters, { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
