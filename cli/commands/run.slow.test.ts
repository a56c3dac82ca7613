import { describe, expect, it } from 'vitest';
import { schemaProblem } from '../../readers/schemas.js';
import { brokenAdapter } from '../../testing/adapters.js';
import { wavecheck } from '../../testing/cli.js';

const STACK_TRACE = /^\s+at |internal error/m;

/** With more workers the second wavelet can break before the first is done. */
const IN_ORDER = '--workers=1';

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
