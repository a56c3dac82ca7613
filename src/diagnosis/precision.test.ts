import { expect, test } from 'vitest';
import { precisionOf } from './precision.js';

const errorsOf = (values: number[], steps?: number[]) =>
  precisionOf([{ values, steps }]).errors[0].map((error) => Number(error.toPrecision(2)));

test('a number that lost its final zeros has the decimals of the others', () => {
  expect(errorsOf([0.483, 0.8365, 0, -0.5])).toEqual([5e-5, 5e-5, 5e-5, 5e-5]);
});

test('significant digits give each number its own error', () => {
  expect(errorsOf([0.83652, 0.0012345, 0.02])).toEqual([5e-6, 5e-8, 5e-7]);
  expect(precisionOf([{ values: [0.83652, 0.0012345, 0.012345] }]).words).toBe('5 significant digits');
});

test('short numbers alone have three good digits', () => {
  expect(errorsOf([0.5, 0.5])).toEqual([5e-4, 5e-4]);
  expect(errorsOf([1, 3])).toEqual([5e-3, 5e-3]);
});

test('an exact fraction among long numbers does not coarsen them', () => {
  expect(Math.max(...errorsOf([0.1875, 0.482962913144534]))).toBe(5e-16);
});

test('a closed form has no error, and a narrow type has its own', () => {
  expect(errorsOf([Math.SQRT1_2], [0])).toEqual([0]);
  const { errors, words } = precisionOf([{ values: [Math.fround(Math.SQRT1_2)], type: 'float32' }]);
  expect(words).toBe('float32');
  expect(errors[0][0]).toBeGreaterThan(2 ** -25);
  expect(errors[0][0]).toBeLessThan(1e-6);
});
