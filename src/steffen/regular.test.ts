import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { requires } from '../../testing/requires.js';
import { tabulate } from '../arrays.js';
import { toDecimal } from '../precision/big.js';
import { realField } from '../precision/real.js';
import { preciseRegularFilter, regularFilter } from './regular.js';

test('the four-tap filter has the digits of (1 + sqrt 3) / sqrt 32', () => {
  const field = realField(320);
  const [first] = preciseRegularFilter({ bands: 2, order: 2 }, 300);
  expect(toDecimal(first, 300)).toBe(
    toDecimal(field.divide(field.add(1, field.sqrt(3)), field.sqrt(32)), 300),
  );
});

test("db1 to db38 are PyWavelets' to the last bit", (context) => {
  const script =
    'import json, pywt; print(json.dumps([pywt.Wavelet(f"db{k}").rec_lo for k in range(1, 39)]))';
  const tables = JSON.parse(execFileSync(requires(context, 'pywt'), ['-c', script], { encoding: 'utf8' }));
  expect(tabulate(38, (k) => regularFilter({ bands: 2, order: k + 1 }))).toEqual(tables);
});

test('maximum phase is minimum phase reversed, and so is each list against its opposite', () => {
  const filter = (phase) => regularFilter({ bands: 3, order: 5, phase });
  expect(filter('maximum')).toEqual(filter('minimum').toReversed());
  expect(filter([true, false])).toEqual(filter([false, true]).toReversed());
  expect(filter([false, false])).toEqual(filter(undefined));
  expect(filter([true, false])).not.toEqual(filter('minimum'));
});

test('a tap that is exactly zero comes out as zero', () => {
  // For 11 bands Q is proportional to 5 - 4 / z, and the square of the Haar filter has 4, 5 in a row.
  expect(regularFilter({ bands: 11, order: 2 })[17]).toBe(0);
});

test('changing a result does not change the next one', () => {
  regularFilter({ bands: 4, order: 1 }).fill(0);
  expect(regularFilter({ bands: 4, order: 1 })).toEqual([0.5, 0.5, 0.5, 0.5]);
});

test.for([
  [{ bands: 1, order: 2 }, /^bands /],
  [{ bands: 2, order: 0 }, /^order /],
  [{ bands: 2, order: NaN }, /^order /],
  [{ bands: 16, order: 17 }, /^order .* 1 to 16/],
  [{ bands: 2, order: 4, phase: [true] }, /^phase must have 2 entries/],
  [{ bands: 2, order: 4, phase: 'linear' }, /^phase must be "minimum"/],
  [{ bands: 2, order: 4, phase: [true, 1] }, /^phase must be "minimum"/],
])('%j is refused by name', ([parameters, message]) => {
  expect(() => regularFilter(parameters)).toThrow(message);
});
