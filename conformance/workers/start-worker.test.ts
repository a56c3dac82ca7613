import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { RunStopped } from '../../properties/engine/signals.js';
import { Connection } from '../../properties/laws/connection.js';
import { packageFile } from '../../readers/package-files.js';
import { WavecheckError } from '../../src/errors.js';
import { brokenAdapter } from '../../testing/adapters.js';
import { startAdapter } from '../protocol/start-adapter.js';
import { CircuitBreaker } from '../protocol/timeouts.js';
import { taskChecker } from '../suite/task-checker.js';
import { startWorker } from './start-worker.js';

const laws = ['transform.conventions', 'transform.reconstruction'];
const taskOf = (subject) => ({ scope: 'wavelet', subject, laws, choices: [{ wavelet: subject }] });
const OPTIONS = { seed: 5, runs: 3 };
const LONG_WAIT = { timeout: 80_000 };

async function workerOn(fault, when) {
  const adapter = brokenAdapter(fault, when);
  const breaker = new CircuitBreaker();
  const worker = await startWorker(adapter.command, { timeout: 90, breaker });
  onTestFinished(worker.close);
  return { ...adapter, breaker, worker, check: (subject) => worker.checkTask(taskOf(subject), OPTIONS) };
}

test('a worker finds what the runner itself finds, and ends with its adapter', async () => {
  const { command, worker, check, expectNoProcessLeft } = await workerOn('wrong-shape', 'second-dwt');
  const library = await startAdapter(command, { timeout: 90 });
  const own = taskChecker(new Connection(library));
  for (const [subject, fails] of [
    ['first', false],
    ['second', true],
  ]) {
    const found = await check(subject);
    expect(found).toEqual(await own.checkTask(taskOf(subject), OPTIONS));
    expect(found.results.some(({ outcome }) => outcome === 'fail')).toBe(fails);
  }
  await Promise.all([library.close(), worker.close()]);
  await expectNoProcessLeft();
});

test("a worker's breakdowns count with the runner's, and giving up stops both", async () => {
  const { breaker, check } = await workerOn('exit', 'always');
  for (let k = 0; k < 19; k++) breaker.brokeDown({ message: 'it exited', cost: 50 });
  await check('first');
  expect(breaker.stopped.message).toMatch(/^Gave up .* broke down 20 times.*exited with status 3/);
  await expect(check('second')).rejects.toThrow(RunStopped);
});

test("a worker's answers end a row of breakdowns", async () => {
  const { breaker, check } = await workerOn('none', 'always');
  const hang = () => breaker.brokeDown({ message: 'it hung', cost: Infinity });
  hang();
  hang();
  await check('first');
  hang();
  expect(breaker.stopped).toBeUndefined();
});

test('an adapter that cannot be restarted stops the run', async () => {
  const { breaker, check } = await workerOn('exit-once-for-all', 'second');
  await check('second');
  await expect(check('first').then(({ stopped }) => stopped, String)).resolves.toMatch(/not be restarted/);
  expect(breaker.stopped.message).toMatch(/not be restarted/);
});

test('a stop ends a hang at once, and gives its reason', async () => {
  const { breaker, check, traces, expectNoProcessLeft } = await workerOn('hang', 'second');
  const found = check('second');
  await expect.poll(traces, LONG_WAIT).toContain('hanging');
  breaker.stop('Enough.');
  expect(await found).toMatchObject({ stopped: 'Enough.' });
  await expectNoProcessLeft();
});

test('a worker that is killed stops the run, and says so', async () => {
  const { breaker, check, expectNoProcessLeft } = await workerOn('parent-killed', 'second');
  await expect(check('second')).rejects.toThrow(RunStopped);
  expect(breaker.stopped.message).toMatch(/worker process was killed by SIGKILL.*lower --workers/);
  await expectNoProcessLeft();
});

test('a refused connection is an error for the user, and does not stop the run', async () => {
  const { command, expectNoProcessLeft } = brokenAdapter('exit', 'hello');
  const breaker = new CircuitBreaker();
  await expect(startWorker(command, { breaker })).rejects.toThrow(WavecheckError);
  expect([breaker.stopped, breaker.firstBreakdown]).toEqual([undefined, undefined]);
  await expectNoProcessLeft();
});

test('a worker ends its hung adapter when the runner is killed', async () => {
  const { command, traces, expectNoProcessLeft } = brokenAdapter('hang', 'second');
  const built = (path) => JSON.stringify(pathToFileURL(packageFile('dist/conformance', path)));
  const program = `
    import { startWorker } from ${built('workers/start-worker.js')};
    import { CircuitBreaker } from ${built('protocol/timeouts.js')};
    const worker = await startWorker(${JSON.stringify(command)}, { timeout: 90, breaker: new CircuitBreaker() });
    await worker.checkTask(${JSON.stringify(taskOf('second'))}, ${JSON.stringify(OPTIONS)});`;
  const runner = spawn(process.execPath, ['--input-type=module', '--eval', program], { stdio: 'ignore' });
  await expect.poll(traces, LONG_WAIT).toContain('hanging');
  runner.kill('SIGKILL');
  await expectNoProcessLeft();
});
