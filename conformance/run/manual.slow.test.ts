import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { runProgram } from '../../testing/cli.js';

it("the manual's library in process passes", async () => {
  const [, input] = /```js\n([^]*?)```/.exec(readFileSync(packageFile('docs/run.md'), 'utf8'));
  const finished = await runProgram(process.execPath, ['--input-type=module'], { input, cwd: packageFile() });
  expect(finished).toEqual({ status: 0, stdout: 'pass\n', stderr: '' });
});
