import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactly } from '../../src/verdict/residual.js';
import { erratum } from '../erratum.js';
import { mergeResults } from './merge.js';
import { runBlock } from './run-block.js';
import { runCheck, runProperty } from './run.js';
import { RunStopped, SubjectFailure, UnsupportedCase } from './signals.js';

const options = { property: 'test.small', subject: 's', seed: 5, runs: 1000 };
const generator = fc.noBias(fc.integer({ min: 0, max: 99_999 }));
const below = (limit) => ({ generator, measure: (n) => exactly('small', n < limit, true) });
const fine = { name: 'r', value: 0 };
const raise = (error) => {
  throw error;
};

test('a passing check counts its examples and its draws', async () => {
  expect(await runCheck({ ...below(1e9), examples: [1, 2] }, { ...options, runs: 600 })).toMatchObject({
    outcome: 'pass',
    cases: 602,
  });
});

test('a failure is shrunk to the smallest input', async () => {
  expect(await runCheck(below(777), options)).toMatchObject({
    outcome: 'fail',
    counterexample: { input: 777, expected: true, actual: false },
  });
});

test('blocks merged in any order give the result of one run', async () => {
  const graded = { generator, measure: (n) => ({ name: 'r', value: n * 1e-16 }) };
  for (const check of [below(99_850), graded]) {
    const blocks = await Promise.all([3, 1, 0, 2].map((block) => runBlock(check, options, block)));
    expect(blocks.reduce(mergeResults)).toEqual(await runCheck(check, options));
  }
});

test('another seed draws other cases', async () => {
  const drawn = async (seed) => {
    const seen = [];
    await runCheck({ generator, measure: (n) => (seen.push(n), fine) }, { ...options, seed, runs: 300 });
    return seen;
  };
  expect(await drawn(1)).toEqual(await drawn(1));
  expect(new Set([...(await drawn(1)), ...(await drawn(2))]).size).toBeGreaterThan(590);
});

test('an error is a failure with its message', async () => {
  const result = await runCheck(
    { generator, measure: (n) => (n > 9 ? raise(new Error('overflow')) : fine) },
    options,
  );
  expect(result).toMatchObject({ outcome: 'fail', reason: 'overflow', counterexample: { input: 10 } });
});

test('unsupported cases are not counted, and a check of nothing else is no pass', async () => {
  const skip = () => raise(new UnsupportedCase('odd'));
  expect(
    (await runCheck({ examples: [1, 2, 3], measure: (n) => (n % 2 ? skip() : fine) }, options)).cases,
  ).toBe(1);
  expect(await runCheck({ generator, measure: skip }, options)).toMatchObject({
    outcome: 'unsupported',
    cases: 0,
    reason: 'odd',
  });
});

test('costly failures use up the shrinking budget', async () => {
  let calls = 0;
  const measure = (n) => (n > 0 ? raise(new SubjectFailure(`hang ${++calls}`, 'timeout', 1000)) : fine);
  expect(await runCheck({ generator, measure }, options)).toMatchObject({
    outcome: 'fail',
    cause: 'timeout',
  });
  expect(calls).toBe(3);
});

test('a stopped run keeps a failure that it found, and otherwise stops the caller', async () => {
  let calls = 0;
  const measure = () => (calls++ === 0 ? exactly('small', false, true) : raise(new RunStopped('gone')));
  expect((await runCheck({ generator, measure }, options)).outcome).toBe('fail');
  await expect(runCheck({ generator, measure }, options)).rejects.toThrow('gone');
});

test('an erratum fails when its counterexample does not refute the printed statement', async () => {
  const withCounterexample = (counterexample) =>
    erratum({
      id: 'test.erratum',
      source: 'test',
      printed: { statement: 'n < 5', counterexample, measure: below(5).measure },
      corrected: { statement: 'n < 1e9', subject: {}, ...below(1e9) },
    });
  expect((await runProperty(withCounterexample(5), { seed: 1 })).outcome).toBe('pass');
  expect(await runProperty(withCounterexample(4), { seed: 1 })).toMatchObject({
    outcome: 'fail',
    reason: expect.stringMatching(/as printed/),
  });
});
