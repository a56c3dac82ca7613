import { expect, test } from 'vitest';
import { causeOf, faultsOf, isWithin } from './causes.js';

test('a cause is read back as it was written, and a message keeps its own brackets', () => {
  const cause = 'dwt gives wrong bands (smooth, zero); idwt raises: bad shape (N, N)';
  expect(faultsOf(cause)).toEqual([
    { label: 'dwt gives wrong bands', parts: ['smooth', 'zero'] },
    { label: 'idwt raises: bad shape (N, N)' },
  ]);
  expect(causeOf(faultsOf(cause))).toBe(cause);
});

test.for([
  ['dwt fails (zero)', 'dwt fails (smooth, zero)', true],
  ['dwt fails (zero)', 'dwt fails', true],
  ['dwt fails (smooth, zero)', 'dwt fails (zero)', false],
  ['dwt fails', 'dwt fails (zero)', false],
  ['dwt fails; idwt fails', 'dwt fails', false],
])('that "%s" is within "%s" is %s', ([cause, earlier, within]) => {
  expect(isWithin(cause, earlier)).toBe(within);
});
