import { expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { alternatingFlip } from '../banks/two-band.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { regularFilter } from '../steffen/regular.js';
import { sumRuleOrder, vanishingMoments } from './moments.js';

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
