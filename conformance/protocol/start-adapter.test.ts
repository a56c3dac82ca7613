import { describe, expect, it, onTestFinished } from 'vitest';
import { RunStopped, SubjectFailure } from '../../properties/engine/signals.js';
import { packageFile } from '../../readers/package-files.js';
import { WavecheckError } from '../../src/errors.js';
import { brokenAdapter, dwtOf } from '../../testing/adapters.js';
import { startAdapter } from './start-adapter.js';

const dwt = (library, signal) => dwtOf(library, { signal });
const caught = (promise) => promise.catch((error) => error);
const expectHaar = async (library) =>
  expect((await dwt(library, [1, 1])).bands).toEqual([[2 * Math.SQRT1_2], [0]]);

async function start(fault, when, timeout = 60) {
  const adapter = brokenAdapter(fault, when);
  const library = await startAdapter(adapter.command, { timeout });
  onTestFinished(library.close);
  return { ...adapter, library };
}

describe('a breach fails its case, and the next case gets a fresh process', () => {
  it.for([
    ['truncated', /not JSON on dwt: "\{"id":2/],
    ['bare-nan', /Write non-finite numbers as the strings/],
    ['banner', /not JSON on dwt: "\\u001b\[31mLoading/],
    ['number', /stray output on dwt: "42"/],
    ['wrong-id', /wrong id on dwt/],
    ['exit', /exited with status 3 on dwt. Its log ends: table overflow/],
    ['killed', /killed by SIGKILL/],
    ['closed-output', /closed its output/],
    ['huge-line', /more than 64 MiB/],
    ['exit-leaving-child', /exited with status 3/],
    ['hang', /dwt gave no answer in 2 s/],
  ])('%s', async ([fault, message]) => {
    const { library, expectNoProcessLeft } = await start(fault, 'marked', fault === 'hang' ? 2 : 60);
    const error = await caught(dwt(library, [13, 0]));
    expect(error).toBeInstanceOf(SubjectFailure);
    expect(error.message).toMatch(message);
    await expectNoProcessLeft();
    await expectHaar(library);
  });
});

it('does not restart for a reply of the wrong shape', async () => {
  const { library, traces } = await start('wrong-shape', 'marked');
  await expect(dwt(library, [13, 0])).rejects.toThrow(/wrong shape: in its result, \/bands must be array/);
  await expectHaar(library);
  expect(traces()).toHaveLength(1);
});

it('never takes a second reply for the answer to the next request', async () => {
  const { library } = await start('twice', 'marked');
  await dwt(library, [13, 0]);
  await expect(dwt(library, [1, 1])).rejects.toThrow(/stray output|wrong id/);
});

it.for(['untidy', 'floods-log'])('accepts an adapter that is only %s', async (fault) => {
  const { library } = await start(fault, 'always');
  await expectHaar(library);
  await expectHaar(library);
});

it('answers calls made together in turn', async () => {
  const { library } = await start('exit', 'marked');
  const answers = await Promise.all([0, 13, 0].map((first) => caught(dwt(library, [first, 0]))));
  expect(answers).toEqual([{ bands: [[0], [0]] }, expect.any(SubjectFailure), { bands: [[0], [0]] }]);
});

it('times out on an adapter that does not read a long request', async () => {
  const { library, expectNoProcessLeft } = await start('never-reads', 'hello', 0.1);
  await expect(dwt(library, Array(131_072).fill(0.5))).rejects.toThrow(/no answer/);
  await expectNoProcessLeft();
});

it('gives up on an adapter that keeps hanging', async () => {
  const { library, expectNoProcessLeft } = await start('hang', 'always', 0.1);
  for (let i = 0; i < 3; i++) await expect(dwt(library, [1, 1])).rejects.toThrow(SubjectFailure);
  const stop = await caught(dwt(library, [1, 1]));
  expect(stop).toBeInstanceOf(RunStopped);
  expect(stop.message).toMatch(/Gave up on the library after it hung 3 times/);
  await expectNoProcessLeft();
});

it('stops when a restart fails', async () => {
  const { library } = await start('exit-once-for-all', 'always');
  await expect(dwt(library, [1, 1])).rejects.toThrow(SubjectFailure);
  await expect(dwt(library, [1, 1])).rejects.toThrow(/could not be restarted: .*status 4/);
});

it('ends an adapter that outstays its input, with its children, and stops listening for signals', async () => {
  const listeners = process.listenerCount('SIGINT');
  const { library, expectNoProcessLeft } = await start('stays-with-child', 'hello');
  await library.close();
  await expectNoProcessLeft();
  await expect(dwt(library, [1, 1])).rejects.toThrow(RunStopped);
  expect(process.listenerCount('SIGINT')).toBe(listeners);
});

describe('an adapter that cannot be greeted is an error for the user', () => {
  it.for([
    [['wavecheck-no-such-command'], /cannot start wavecheck-no-such-command: there is no such command/],
    [[packageFile('LICENSE')], /not executable/],
    [[packageFile('LICENSE', 'adapter')], /cannot start/],
    [[''], /command is empty/],
  ])('%j', async ([command, message]) => {
    const error = await caught(startAdapter(command));
    expect(error).toBeInstanceOf(WavecheckError);
    expect(error.message).toMatch(message);
  });

  it.for([
    ['exit', /status 3 on hello. Its log ends: table overflow/],
    ['wrong-shape', /must have required property 'protocol'/],
  ])('%s', async ([fault, message]) => {
    const { command, expectNoProcessLeft } = brokenAdapter(fault, 'hello');
    await expect(startAdapter(command)).rejects.toThrow(message);
    await expectNoProcessLeft();
  });
});
