import { expect, test } from 'vitest';
import { allowance, describeJudgement, digitsOf, holds, judge, ROUNDOFF } from './judge.js';
import { exactly } from './residual.js';

const u = ROUNDOFF.float64;
const verdict = (residual, standard?) => judge({ name: 'r', ...residual }, standard).verdict;

test('a residual passes up to ten roundings times size times conditioning', () => {
  expect(verdict({ value: 10 * 4 * 8 * u, size: 4, conditioning: 8 })).toBe('pass');
  expect(verdict({ value: 10.1 * 4 * 8 * u, size: 4, conditioning: 8 })).toBe('imprecise');
  expect(judge({ name: 'r', value: 64 * u, size: 4, conditioning: 8 }).scaled).toBe(2);
});

test('imprecise ends at 1e-6', () => {
  expect([1e-6, 1.01e-6].map((value) => verdict({ value }))).toEqual(['imprecise', 'fail']);
});

test('the sign of a residual does not matter', () => {
  expect(verdict({ value: -1 })).toBe('fail');
});

test('NaN, Infinity and an empty list fail', () => {
  expect(verdict({ value: NaN })).toBe('fail');
  expect(verdict({ value: Infinity, conditioning: Infinity })).toBe('fail');
  expect(verdict({ value: 1e-3, conditioning: NaN })).toBe('fail');
  expect(holds([])).toBe(false);
});

test('no conditioning excuses a grossly wrong answer', () => {
  expect(verdict({ value: 0.1, conditioning: 1e30 })).toBe('fail');
});

test("the roundoff is the residual's own, then the run's, then that of float64", () => {
  expect(verdict({ value: 2e-7 }, { roundoff: ROUNDOFF.float32 })).toBe('pass');
  expect(verdict({ value: 2e-7, roundoff: u }, { roundoff: ROUNDOFF.float32 })).toBe('imprecise');
  expect(allowance({})).toBe(10 * u);
});

test('strict and minDigits turn imprecise into fail, and leave a pass alone', () => {
  expect(verdict({ value: 1e-11 }, { strict: true })).toBe('fail');
  expect([11, 12].map((minDigits) => verdict({ value: 1.4e-11 }, { minDigits }))).toEqual([
    'imprecise',
    'fail',
  ]);
  expect(verdict({ value: 1e-5, roundoff: 5e-5 }, { strict: true, minDigits: 12 })).toBe('pass');
});

test('an exact fact has no tolerance and no digits', () => {
  expect(judge(exactly('degree', 3, 3))).toMatchObject({ verdict: 'pass', digits: undefined });
  expect(verdict({ value: 1e-300, exact: true })).toBe('fail');
  expect(describeJudgement(judge(exactly('degree', 4, 3)))).toBe('degree: expected 3, got 4');
});

test('the first failure decides, and the digits are those of the least accurate residual', () => {
  const list = [1e-17, 1e-9, 1e-3, 0.1].map((value, i) => ({ name: `r${i}`, value }));
  expect(judge(list)).toMatchObject({ verdict: 'fail', residual: { name: 'r2' }, digits: 1 });
  expect(describeJudgement(judge(list.slice(0, 2)))).toBe('r1 is off by 1.0e-9; rounding explains 1.1e-15');
});

test('digits run from 0 to 16', () => {
  expect([0, 1.4e-11, 2.2e-3, 50, NaN].map(digitsOf)).toEqual([16, 11, 3, 0, 0]);
});
