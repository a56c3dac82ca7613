import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { shellLine } from '../../conformance/shell.js';
import { packageFile } from '../../readers/package-files.js';
import { schemaProblem } from '../../readers/schemas.js';
import { brokenAdapter } from '../../testing/adapters.js';
import { runProgram, scratchFolder, wavecheck } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';

const STACK_TRACE = /^\s+at |internal error/m;

/** With more workers the second wavelet can break before the first is done. */
const IN_ORDER = '--workers=1';

/** Runs a line that wavecheck printed. */
const shell = (line, cwd) => {
  const program = shellLine([process.execPath, packageFile('dist/cli/wavecheck.cjs')]);
  return runProgram('sh', ['-c', `wavecheck() { ${program} "$@"; }; ${line}`], { cwd });
};

async function reportOf(parameters, options) {
  const { status, stdout, stderr } = await wavecheck(['run', '--json', ...parameters], options);
  expect(stderr).toBe('');
  const report = JSON.parse(stdout);
  expect(schemaProblem('report.schema.json', report)).toBeUndefined();
  return { status, ...report };
}

describe('an adapter that breaks on its second wavelet fails, and keeps the results of its first', () => {
  it.for(['truncated', 'banner', 'wrong-id', 'wrong-shape', 'exit-leaving-child', 'huge-line', 'hang'])(
    '%s',
    async (fault) => {
      const { command, expectNoProcessLeft } = brokenAdapter(fault, 'second');
      const { status, subjects } = await reportOf([
        `--timeout=${fault === 'hang' ? 3 : 60}`,
        '--runs=1',
        IN_ORDER,
        '--',
        ...command,
      ]);
      expect(status).toBe(1);
      expect(subjects.slice(0, 2)).toMatchObject([
        { name: 'first', verdict: 'pass' },
        { name: 'second', verdict: 'fail' },
      ]);
      await expectNoProcessLeft();
    },
  );
});

it.for(['SIGINT', 'SIGTERM'])('%s keeps the results so far, fails, and leaves no process', async (signal) => {
  const { command, traces, expectNoProcessLeft } = brokenAdapter('hang', 'second');
  let child;
  const finished = reportOf(['--timeout=90', IN_ORDER, '--', ...command], {
    onStart: (started) => (child = started),
  });
  await expect.poll(traces, { timeout: 80_000 }).toContain('hanging');
  child.kill(signal);
  expect(await finished).toMatchObject({
    status: 1,
    problems: [expect.stringContaining(`interrupted by ${signal}`)],
    subjects: [{ name: 'first', verdict: 'pass' }],
  });
  await expectNoProcessLeft();
});

it.for([
  ['the runner', 1],
  ['the runner and its worker, as from a terminal', -1],
])('SIGINT to %s ends both hung adapters, and is reported', async ([, sign]) => {
  const { command, traces, expectNoProcessLeft } = brokenAdapter('hang', 'always');
  let child;
  const finished = reportOf(['--timeout=90', '--workers=2', '--', ...command], {
    detached: true,
    onStart: (started) => (child = started),
  });
  // Two adapters, the child that each starts as it hangs, and the mark.
  await expect.poll(traces, { timeout: 80_000 }).toHaveLength(5);
  process.kill(sign * child.pid, 'SIGINT');
  expect(await finished).toMatchObject({
    status: 1,
    problems: [
      expect.stringContaining('interrupted by SIGINT'),
      expect.stringContaining('Nothing was checked'),
    ],
  });
  await expectNoProcessLeft();
});

it.for([
  [[], /no library is named/],
  [['scipy'], /no bundled adapter scipy/],
  [['pywt', '--wavelets', 'db2', 'db4'], /followed by db4/],
  [['--', 'wavecheck-no-such-command'], /no such command/],
  [['--', 'true'], /exited with status 0 on hello/],
  [['--', 'cat'], /either "result" or "error"/],
  [['--timeout=0.1', '--', 'sleep', '100'], /hello gave no answer in 5 s/],
  [['discrete-wavelets', '--wavelets=db99'], /no wavelet "db99"/],
  [['discrete-wavelets', '--properties=nothing'], /nothing/],
  [['discrete-wavelets', '--baseline=absent.json'], /cannot read absent.json/],
  [['discrete-wavelets', '--timeout=0'], /above 0/],
])('run %j cannot run, and says why', async ([parameters, message]) => {
  const { status, stdout, stderr } = await wavecheck(['run', ...parameters]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(STACK_TRACE);
});

it('an adapter that breaks down fails, even where only its conventions were being measured', async () => {
  const { command } = brokenAdapter('exit', 'second-dwt');
  const { status, problems } = await reportOf(['--properties=filter.sum', '--', ...command]);
  expect([status, problems]).toEqual([1, [expect.stringMatching(/exited with status 3 on dwt/)]]);
});

it('the least hello checks nothing, and so does not pass', async () => {
  const reply = '{"id":1,"result":{"protocol":1,"name":"least","operations":["dwt"]}}';
  expect(await reportOf(['--', 'sh', '-c', `read request; echo '${reply}'`])).toMatchObject({
    status: 1,
    problems: [expect.stringMatching(/Nothing was checked/)],
  });
});

it('several adapter processes give the results of one', async () => {
  const parameters = ['discrete-wavelets', '--wavelets=db?', '--properties=transform.filters', '--seed=4'];
  const [one, two] = await Promise.all(
    [1, 2].map((workers) => reportOf([...parameters, `--workers=${workers}`])),
  );
  expect(one.results).toHaveLength(9);
  expect(two).toEqual(one);
});

describe('init', () => {
  it.for([
    ['python', 'python'],
    ['javascript', undefined],
    ['c', 'cc'],
    ['r', 'r'],
  ])(
    '%s writes one file, which passes under the command that it prints',
    async ([language, tool], context) => {
      if (tool) requires(context, tool);
      const cwd = scratchFolder();
      const { stdout } = await wavecheck(['init', language, "my adapter's/"], { cwd });
      const checked = await shell(stdout.trim().split('\n').at(-1), cwd);
      expect(checked.stdout).toMatch(/^pass +transform.*\n[^]*Verdict: pass/m);
      expect(checked.status).toBe(0);
    },
  );

  it('a fault put into a template is caught, and the printed command shows it again', async () => {
    const cwd = scratchFolder();
    await wavecheck(['init', 'javascript', 'a $b.mjs'], { cwd });
    const path = join(cwd, 'a $b.mjs');
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(
        'return { signal };',
        'return { signal: length === 6 ? [] : signal };',
      ),
    );
    const { results } = await reportOf(['--', 'node', 'a $b.mjs'], { cwd });
    const failure = results.find(({ outcome }) => outcome === 'fail');
    const again = await shell(failure.counterexample.reproduce.replace(' run ', ' run --json '), cwd);
    expect(JSON.parse(again.stdout).results).toEqual([failure]);
  });

  it('never replaces a file, and writes nothing for an unknown language', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'adapter.py'), 'mine');
    const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
    expect(await wavecheck(['init', 'python'], { cwd })).toMatchObject(refusal('adapter.py exists'));
    expect(await wavecheck(['init', 'cobol', 'new'], { cwd })).toMatchObject(refusal('python, javascript'));
    expect([readFileSync(join(cwd, 'adapter.py'), 'utf8'), existsSync(join(cwd, 'new'))]).toEqual([
      'mine',
      false,
    ]);
  });
});
