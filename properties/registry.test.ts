import { describe, expect, test } from 'vitest';
import { TEST_SEED } from '../testing/properties.js';
import { runProperty } from './engine/run.js';
import { findProperty, registry, selectProperties } from './registry.js';

describe('the reference implementation', () => {
  test.for(registry)('passes $id', async (property) => {
    const result = await runProperty(property, { seed: TEST_SEED, runs: Math.ceil(50 / property.cost) });
    expect(result).toMatchObject({ outcome: 'pass' });
    expect(result.cases).toBeGreaterThan(0);
  });
});

test('ids are unique and of the form group.name', () => {
  const ids = registry.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  for (const id of ids) expect(id).toMatch(/^[a-z]+\.[a-z0-9-]+$/);
});

test('a glob selects by id, once each and in registry order', () => {
  const ids = selectProperties(['alpay.ste?n', 'alpay.unitarity', 'alpay.stein']).map(({ id }) => id);
  expect(ids).toEqual(['alpay.unitarity', 'alpay.stein']);
});

test('an unknown id gets the nearest known one', () => {
  expect(() => findProperty('alpay.unitarty')).toThrow(/Did you mean alpay\.unitarity/);
  expect(() => selectProperties(['alpay.stein', 'nope.*'])).toThrow(/no property matches "nope\.\*"/);
});
