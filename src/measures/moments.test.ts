import { expect, test, vi } from 'vitest';
import { tabulate } from '../arrays.js';
import { alternatingFlip } from '../banks/two-band.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { regularFilter } from '../steffen/regular.js';
import { allowance } from '../verdict/judge.js';
import { countMoments, lowPassMoments, waveletMoments } from './moments.js';
import { sumRuleOrder, vanishingMoments } from './order.js';

const lowPass = (name: string) => catalogueBank(name)?.analysis[0] ?? [];
const rounded = (taps: number[], decimals: number) => taps.map((tap) => Number(tap.toFixed(decimals)));

test('the count is exact for db1 to db38 and coif1 to coif17, from either filter', () => {
  const cases = [
    ...tabulate(38, (k) => [`db${k + 1}`, k + 1] as const),
    ...tabulate(17, (k) => [`coif${k + 1}`, 2 * k + 2] as const),
  ];
  for (const [name, count] of cases) {
    expect(sumRuleOrder(lowPass(name)), name).toEqual({ count, atLeast: false });
    expect(vanishingMoments(alternatingFlip(lowPass(name))), name).toEqual({ count, atLeast: false });
  }
});

test('padding adds no moment', () => {
  const zeros = tabulate(300, () => 0);
  expect(sumRuleOrder([...zeros, ...lowPass('db20'), ...zeros])).toEqual({ count: 20, atLeast: false });
});

test('sum rules are counted for any number of bands', () => {
  expect(sumRuleOrder(regularFilter({ bands: 5, order: 7 }), 5)).toEqual({ count: 7, atLeast: false });
});

test('a table with fewer good digits than it carries keeps its count', () => {
  expect(sumRuleOrder(rounded(lowPass('sym12'), 9))).toEqual({ count: 12, atLeast: false });
});

test('a count that rounding could have changed is given as a lower bound', () => {
  const at = (name: string, decimals: number) =>
    sumRuleOrder(rounded(lowPass(name), decimals), 2, {
      errors: lowPass(name).map(() => 0.5 * 10 ** -decimals),
    });
  expect(at('db4', 4)).toEqual({ count: 4, atLeast: false });
  expect(at('db30', 5).atLeast).toBe(true);
  expect(at('db30', 5).count).toBeLessThanOrEqual(30);
});

test('a filter that does not sum to zero has none', () => {
  expect(vanishingMoments([1, -0.9])).toEqual({ count: 0, atLeast: false });
});

test('a moment is relative to the length of the filter, and allowed what the errors of the taps can add', () => {
  const errors = [1e-4, 3e-4, 2e-4];
  const [mean, slope] = waveletMoments([2, 3, 6], { errors })(2);
  expect([mean, slope]).toMatchObject([
    { name: 'the moment of degree 0', value: expect.closeTo(11 / 7 / Math.sqrt(3), 14), size: 3 },
    { name: 'the moment of degree 1', value: expect.closeTo(4 / 7 / Math.sqrt(2), 14), size: 3 },
  ]);
  expect(allowance(slope)).toBeCloseTo(3e-4 / 7 / Math.sqrt(2), 13);
  const [rule] = lowPassMoments([2, 3, 6], 3, { errors })(1);
  expect(rule.name).toBe('the sum rule of degree 0');
  expect(allowance(rule)).toBeCloseTo(5e-4 / 7 / Math.sqrt(3), 13);
});

test('zeros at an end are padding, unless they may be taps that were rounded away', () => {
  const sizeOf = (taps) => waveletMoments(taps, { errors: taps.map(() => 0.001) })(1)[0].size;
  expect(sizeOf([0, 0, 1, -1, 0])).toBe(2);
  expect(sizeOf([0, 0, 0.05, -1, 0])).toBe(4);
  expect(sizeOf([0, 0, 1, -0.05, 0])).toBe(3);
  expect(sizeOf([1, 1, -1, 0])).toBe(3);
});

/** Each value is a moment, and passes up to `allowed`. */
const listed = (values, allowed) => (count) =>
  values.slice(0, count).map((value) => ({ name: '', value, roundoff: allowed / 10 }));

test.for([
  ['a clear gap', [0, 0, 0, 1e-3], 1e-9, 3, false],
  ['a gap of just over 30', [1e-9, 1e-9, 1e-9, 4e-8], 1e-9, 3, false],
  ['a first moment just out of the noise', [1e-9, 2e-9, 4e-9], 1e-9, 1, false],
  ['a slow rise out of the noise', [1e-10, 1e-10, 2e-10, 5e-10, 9e-10, 5e-9], 1e-9, 3, true],
  ['a slow rise from the start', [1e-11, 5e-10, 5e-9], 1e-9, 1, true],
  ['a jump from the noise of an imprecise table', [1e-12, 1e-12, 1e-12, 1e-8], 1e-15, 3, false],
  ['the last of two jumps', [1e-14, 1e-10, 1e-10, 1e-3], 1e-15, 3, false],
  ['a jump after a large moment', [0, 2e-6, 1e-5, 1], 1e-7, 1, false],
  ['a gap beyond the first eight', [...Array(20).fill(0), 1], 1e-15, 20, false],
  ['no moment that fails', [0, 0, 0], 1e-15, 2, true],
])('the count for %s', ([, values, allowed, count, atLeast]) => {
  expect(countMoments(listed(values, allowed))).toEqual({ count, atLeast });
});

test('no more moments are asked for than can count', () => {
  const askedFor = (values, most) => {
    const moments = vi.fn(listed(values, 1e-15));
    countMoments(moments, most);
    return moments.mock.calls.flat();
  };
  expect(askedFor(Array(500).fill(0), 20)).toEqual([8, 16, 21]);
  expect(askedFor(Array(500).fill(0), 400).at(-1)).toBe(129);
  expect(askedFor([0, ...Array(99).fill(1)])).toEqual([8]);
});
