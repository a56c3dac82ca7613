import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { verify } from '../conformance/verify/verify.js';
import { scratchFolder, wavecheck } from '../testing/cli.js';
import { conjectureFile } from '../testing/conjectures.js';

/** Runs a command until `isBusy` says that it has begun, signals it, and gives its exit status and report. */
async function interrupted(command, signal, isBusy) {
  const path = join(scratchFolder(), 'report.json');
  const onStart = (child) =>
    vi.waitUntil(() => isBusy(child), { timeout: 60_000 }).then(() => child.kill(signal));
  const { status } = await wavecheck([command[0], '--report', path, ...command.slice(1)], { onStart });
  return { status, path, report: JSON.parse(readFileSync(path, 'utf8')) };
}

const failedBy = (signal) => ({
  status: 1,
  report: { verdict: 'fail', problems: [expect.stringContaining(signal)] },
});
const hasWorkedFor =
  (seconds) =>
  ({ pid }) =>
    Number(readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ')[13]) > 100 * seconds;

test.skipIf(process.platform !== 'linux').for([1, 2])(
  'verify on %i threads writes the results so far',
  async (workers) => {
    const found = await interrupted(
      ['verify', 'mansour.orthonormality', '--runs=1e8', `--workers=${workers}`],
      'SIGINT',
      hasWorkedFor(6),
    );
    expect(found).toMatchObject(failedBy('SIGINT'));
    expect(found.report.results).toMatchObject([
      { outcome: 'pass', cases: expect.toSatisfy((cases) => cases > 0) },
    ]);
  },
);

test('verify stops for its caller too', async () => {
  const controller = new AbortController();
  const report = await verify({
    workers: 1,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  expect(report).toMatchObject({ verdict: 'fail', results: { length: 1 } });
});

function busyConjecture() {
  const mark = join(scratchFolder(), 'busy');
  const holds = `holds: async () => (globalThis.count = (globalThis.count ?? 0) + 1) < 20 || !(await import('node:fs')).writeFileSync(${JSON.stringify(mark)}, '')`;
  return { path: conjectureFile({ fields: holds }), isBusy: () => existsSync(mark) };
}

test.for(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2', 'SIGXCPU'])(
  'a hunt ended by %s is no pass',
  async (signal) => {
    const { path, isBusy } = busyConjecture();
    expect(await interrupted(['hunt', path, '--time=600'], signal, isBusy)).toMatchObject(failedBy(signal));
  },
);

test('nor are its shards when merged', async () => {
  const { path, isBusy } = busyConjecture();
  const first = await interrupted(['hunt', path, '--time=600', '--shard=1/2'], 'SIGTERM', isBusy);
  const second = join(scratchFolder(), 'second.json');
  expect((await wavecheck(['hunt', path, '--time=0.5', '--shard=2/2', '--report', second])).status).toBe(0);
  const { status, stdout } = await wavecheck(['report', first.path, second]);
  expect([status, stdout]).toEqual([1, expect.stringContaining('interrupted by SIGTERM')]);
});

test('a run that is signalled after its last case is no pass', async () => {
  const mark = join(scratchFolder(), 'closing');
  const adapter = `
    const results = { hello: { protocol: 1, name: 'late', operations: ['filters'], wavelets: [{ name: 'haar' }] },
      filters: { bank: { dilation: 2, analysis: [[0.5, 0.5], [0.5, -0.5]] } } };
    readline.createInterface(process.stdin)
      .on('line', (line) => console.log(JSON.stringify({ id: JSON.parse(line).id, result: results[JSON.parse(line).op] })))
      .on('close', () => { fs.writeFileSync(${JSON.stringify(mark)}, ''); process.kill(process.ppid, 'SIGTERM'); setTimeout(() => 0, 500); });`;
  const { status, stdout } = await wavecheck(['run', '--workers=1', '--', process.execPath, '-e', adapter]);
  expect([existsSync(mark), status, stdout]).toEqual([
    true,
    1,
    expect.stringContaining('interrupted by SIGTERM'),
  ]);
});
