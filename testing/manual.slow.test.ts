import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { checks } from '../conformance/index.js';
import { packageFile } from '../readers/package-files.js';
import { codeBlocks, runPage, runShell } from './pages.js';
import { scratchProject } from './project.js';
import { requires } from './requires.js';

test.each(['validate-a-library', 'guard-a-refactor', 'vitest', 'api', 'theorems'])(
  'docs/%s.md works as written',
  async (page) => {
    await runPage(`docs/${page}.md`);
  },
);

test('the manual lists every matcher', () => {
  const page = readFileSync(packageFile('docs/vitest.md'), 'utf8');
  for (const name of Object.keys(checks)) expect(page).toContain(`\`${name}(`);
});

/** The shell steps of a workflow in order, once for each entry of a matrix. The project is installed already. */
const scriptsOf = ({ jobs }) =>
  Object.values(jobs).flatMap(({ strategy, steps }) =>
    (strategy?.matrix.index ?? [0]).flatMap((index) =>
      steps
        .filter(({ run }) => run && run !== 'npm ci')
        .map(({ run }) =>
          run.replaceAll('${{ matrix.index }}', index).replaceAll('${{ github.run_number }}', 42),
        ),
    ),
  );

test('docs/ci.md works as written, with the steps of its workflows', async (context) => {
  requires(context, 'parallel');
  const folder = scratchProject();
  await runPage('docs/ci.md', folder);
  const workflows = codeBlocks('docs/ci.md').filter(({ language }) => language === 'yaml');
  expect(workflows).toHaveLength(2);
  for (const { code } of workflows) {
    const summary = join(folder, 'step-summary');
    writeFileSync(summary, '');
    for (const script of scriptsOf(parse(code))) {
      const { status, stderr } = await runShell(script, folder, { GITHUB_STEP_SUMMARY: summary });
      expect(status, `${script}\n${stderr}`).toBe(0);
    }
    expect(readFileSync(summary, 'utf8')).toContain('my-library');
  }
  for (const file of ['results/junit.xml', 'junit.xml'])
    expect(readFileSync(join(folder, file), 'utf8')).toContain('<testcase');
});
