import { expect, test } from 'vitest';
import { maxDifference, norm } from '../arrays.js';
import { polyphase } from '../banks/polyphase.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { sumRuleErrors } from '../measures/sum-rules.js';
import { paraunitarity } from '../measures/unitarity.js';
import { completeBank } from '../steffen/complete.js';
import { regularFilter } from '../steffen/regular.js';
import { nearestParaunitary } from './nearest.js';

const rounded = ({ dilation, analysis }, decimals) => ({
  dilation,
  analysis: analysis.map((taps) => taps.map((tap) => Number(tap.toFixed(decimals)))),
});
const gap = (a, b) => norm(a.analysis.flat().map((tap, n) => tap - b.analysis.flat()[n]));

test.for([
  ['db4', catalogueBank('db4')],
  ['db20', catalogueBank('db20')],
  ['a lone filter', { dilation: 3, analysis: [regularFilter({ bands: 3, order: 5 })] }],
  ['four bands', completeBank(regularFilter({ bands: 4, order: 3 }), 4)],
])('%s to four decimals is repaired, by less than it was rounded', ([, exact]) => {
  const given = rounded(exact, 4);
  const { bank, distance, error } = nearestParaunitary(given);
  expect(paraunitarity(polyphase(bank)).value).toBeLessThan(2e-15);
  expect(error).toBeLessThan(2e-15);
  expect(distance).toBe(maxDifference(bank.analysis.flat(), given.analysis.flat()));
  expect(gap(bank, given)).toBeLessThan(gap(exact, given));
});

test('with all its sum rules a rounded db4 becomes db4 again', () => {
  const exact = regularFilter({ bands: 2, order: 4 });
  const [taps] = nearestParaunitary(rounded({ dilation: 2, analysis: [exact] }, 3), { order: 4 }).bank
    .analysis;
  expect(Math.max(...sumRuleErrors(taps, 2, 4))).toBeLessThan(1e-15);
  expect(maxDifference(taps, exact)).toBeLessThan(1e-13);
});

test('a unitary bank is returned as it is, and filters keep their own lengths', () => {
  const bank = { dilation: 2, analysis: [[1], [0, 1, 0]] };
  expect(nearestParaunitary(bank)).toEqual({ bank, distance: 0, error: 0 });
});

test('a bank that cannot be unitary at its lengths says so by its error', () => {
  expect(nearestParaunitary({ dilation: 2, analysis: [[1], [1]] }).error).toBeGreaterThan(0.1);
});

test('what cannot be repaired is refused by name', () => {
  expect(() => nearestParaunitary({ dilation: 2, analysis: [[5, 5]] })).toThrow(
    /analysis\[0\] has length 7\.07/,
  );
  expect(() => nearestParaunitary({ dilation: 2, analysis: [[1, 0]] }, { order: 2 })).toThrow(/^order must/);
  expect(() => nearestParaunitary({ dilation: 2, analysis: [Array(2000).fill(0.02)] })).toThrow(
    /at most 1024/,
  );
});
