import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildReport } from '../reports/build.js';
import { scratchFolder, wavecheck } from '../testing/cli.js';

const report = (name, subject, outcome, shard) =>
  buildReport({
    implementation: { name },
    shard,
    results: [{ property: 'filter.sum', subject, outcome, cases: 1 }],
  });

function folderOfReports() {
  const cwd = scratchFolder();
  const files = {
    'a1.json': report('alpha', 'db1', 'pass', { index: 1, count: 2 }),
    'a2.json': report('alpha', 'db2', 'pass', { index: 2, count: 2 }),
    'b.json': report('beta', 'db2', 'fail'),
  };
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(cwd, name), JSON.stringify(content));
  return { cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

test('report joins shards, and then compares in every format', async () => {
  const { cwd, read } = folderOfReports();
  const flags = ['html', 'markdown', 'junit', 'badge', 'report'].flatMap((flag) => [`--${flag}`, flag]);
  const { status, stdout } = await wavecheck(['report', 'a2.json', 'b.json', 'a1.json', ...flags], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^db2 +pass +fail$/m);
  expect(read('html')).toContain('2 libraries side by side');
  expect(read('markdown')).toContain('| db2 | pass | fail |');
  expect(read('junit')).toContain('<testsuite name="beta: db2" tests="1" failures="1"');
  expect(read('badge')).toContain('>1 fail, 2 pass<');
  expect(JSON.parse(read('report')).reports).toEqual([
    { name: 'alpha', verdict: 'pass' },
    { name: 'beta', verdict: 'fail' },
  ]);
});

test('a page that cannot be written costs neither the printed report nor the badge', async () => {
  const { cwd, read } = folderOfReports();
  const { status, stdout, stderr } = await wavecheck(
    ['report', 'a1.json', 'a2.json', '--html', 'b.json/page', '--badge', 'badge'],
    { cwd },
  );
  expect([status, stdout, stderr]).toEqual([
    2,
    expect.stringContaining('Verdict: pass'),
    expect.stringContaining('cannot write b.json/page'),
  ]);
  expect(read('badge')).toContain('>2 pass<');
});
