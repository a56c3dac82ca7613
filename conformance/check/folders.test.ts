import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { fileSections } from '../../reports/file-findings.js';
import { sarifOf } from '../../reports/sarif.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { scratchFolder } from '../../testing/cli.js';
import { checkSaved } from '../../testing/reading.js';
import { checkFiles } from './check.js';

const GOOD = 'double h[] = {0.4830, 0.8365, 0.2241, -0.1294};\n';
const BAD = 'h = [0.3327, 0.8069, 0.4599,\n     -0.1350, 0.0854, 0.0352]\n';

function treeOf(files: Record<string, string>): string {
  const root = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

test('a folder gives its filters, without what git ignores and what holds none', async () => {
  const root = treeOf({
    '.gitignore': 'build/\n*.old.py\n',
    'build/copy.py': BAD,
    'lib/.gitignore': '!kept.old.py\n',
    'lib/kept.old.py': BAD,
    'lib/lost/a.old.py': BAD,
    'lib/plot.py': 'ticks = [0.25, 0.5, 0.75, 1.0]\n',
    'node_modules/other/a.py': BAD,
    'src/taps.c': GOOD,
  });
  const { subjects, problems } = await checkFiles([root]);
  expect(subjects.map(({ location, verdict }) => `${relative(root, location.file)} ${verdict}`)).toEqual([
    `${join('lib', 'kept.old.py')} fail`,
    `${join('src', 'taps.c')} pass`,
  ]);
  expect(problems).toBeUndefined();
});

test('a folder with no filter says so', async () => {
  await expect(checkFiles([treeOf({ 'a.py': 'x = [1, 2, 3]' })])).rejects.toThrow(
    /holds no filter: 1 file searched/,
  );
});

test('SARIF has one result for each filter that fails, at the wrong tap', async () => {
  const report = await checkFiles([treeOf({ 'a b.py': BAD, 'good.c': GOOD })]);
  const { version, runs } = JSON.parse(JSON.stringify(sarifOf(report)));
  const [{ results, tool }] = runs;
  expect(version).toBe('2.1.0');
  expect(results).toMatchObject([
    {
      level: 'error',
      message: { text: expect.stringMatching(/^h: Tap 4 has the wrong sign/) },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: expect.stringMatching(/a%20b\.py$/) },
            region: { startLine: 2, startColumn: 15 },
          },
        },
      ],
    },
  ]);
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe(results[0].ruleId);
});

test('a hundred good filters and a bad one fit a screen, with the bad one first', async () => {
  const good = Array.from(
    { length: 100 },
    (_, k) => `table${k + 3}x = [${catalogueBank(`db${2 + (k % 5)}`).analysis[0]}]\n`,
  );
  const report = await checkSaved(good.join('') + BAD, 'all.py');
  const lines = fileSections(report, (standing) => standing, false).flat();
  expect(report.subjects).toHaveLength(101);
  expect(lines[0]).toMatch(/all\.py:102:15: fail h: /);
  expect(lines.length).toBeLessThan(12);
});
