import fc from 'fast-check';
import { expect, test } from 'vitest';
import { schemaProblem } from '../readers/schemas.js';
import { readPhase } from '../src/steffen/regular-parameters.js';
import { regularParameters } from './regular.js';

const drawn = fc.sample(regularParameters(), { seed: 1, numRuns: 3000, unbiased: true });
const share = (predicate) => drawn.filter(predicate).length / drawn.length;

test('every draw is valid', () => {
  for (const parameters of drawn) {
    expect(schemaProblem('parameters.schema.json#/$defs/regular', parameters)).toBeUndefined();
    expect(() => readPhase(parameters)).not.toThrow();
  }
});

test('every size and kind of phase is drawn often', () => {
  expect(new Set(drawn.map(({ bands, order }) => `${bands} ${order}`)).size).toBe(50);
  expect(share(({ order }) => order >= 8)).toBeGreaterThan(0.25);
  expect(share(({ phase }) => phase === undefined)).toBeGreaterThan(0.25);
  expect(share(({ phase }) => phase === 'maximum')).toBeGreaterThan(0.25);
  expect(share((parameters) => new Set(readPhase(parameters)).size === 2)).toBeGreaterThan(0.12);
});

test('a failure shrinks to few bands, a low order and minimum phase', () => {
  const { counterexample } = fc.check(
    fc.property(regularParameters(), ({ order }) => order < 4),
    { seed: 1 },
  );
  expect(counterexample).toEqual([{ bands: 2, order: 4 }]);
});

test('sizes past the limit are refused by name', () => {
  expect(() => regularParameters({ bands: 16, order: 17 })).toThrow(/^order /);
  expect(() => regularParameters({ classes: ['linear'] })).toThrow(/^classes /);
});
