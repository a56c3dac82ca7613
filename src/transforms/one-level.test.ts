import { expect, test } from 'vitest';
import { dwt } from './one-level.js';

test('taps that were changed in place are read again', () => {
  const taps = [1, 1];
  const scheme = { mode: 'zero', dilation: 2, surplus: [1], analysis: [{ taps, start: 0 }] };
  expect(dwt([1, 2], scheme)).toEqual([[3]]);
  taps[1] = -1;
  expect(dwt([1, 2], scheme)).toEqual([[-1]]);
});
