import { expect, test } from 'vitest';
import { maxDifference, tabulate } from '../arrays.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { factorSteffen } from './factor.js';
import { constructSteffen } from './householder.js';

test.for(tabulate(37, (k) => k + 2))(
  'db%i is rebuilt within 1e-12, whole or alone, in either tap order',
  (order) => {
    const { analysis } = catalogueBank(`db${order}`);
    for (const filters of [analysis, analysis.map((taps) => taps.toReversed()), analysis.slice(0, 1)]) {
      const { parameters, error } = factorSteffen({ dilation: 2, analysis: filters });
      const rebuilt = constructSteffen(parameters).analysis.slice(0, filters.length);
      expect(parameters.vectors).toHaveLength(order - 1);
      expect(maxDifference(rebuilt.flat(), filters.flat())).toBeCloseTo(error, 20);
      expect(error).toBeLessThan(1e-12);
    }
  },
);

test('a bank of McMillan degree above its polynomial degree gets that many vectors', () => {
  const { parameters, error } = factorSteffen({
    dilation: 2,
    analysis: [
      [0, 0, 1],
      [0, 0, 0, 1],
    ],
  });
  expect(parameters.vectors).toHaveLength(2);
  expect(error).toBe(0);
});

test('bad input is refused by name', () => {
  expect(() => factorSteffen(catalogueBank('bior2.2'))).toThrow(/^analysis is not paraunitary/);
  expect(() => factorSteffen({ dilation: 3, analysis: [[1], [0, 1]] })).toThrow(
    /alone or all 3 filters, but holds 2/,
  );
  expect(() => factorSteffen({ dilation: 2, analysis: [[]] })).toThrow(/^analysis\[0\]/);
  expect(() => factorSteffen({ dilation: 2, analysis: [[1]], denominators: [[1, 0.5]] })).toThrow(
    /^denominators/,
  );
});
