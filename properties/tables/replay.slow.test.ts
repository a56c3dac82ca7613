import { expect, test } from 'vitest';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { findProperty } from '../registry.js';
import { checkTables } from './check-tables.js';

test('a counterexample names its place, and fails again from its input alone', async () => {
  const bank = catalogueBank('db2');
  const { results } = checkTables(
    { ...bank, analysis: bank.analysis.with(0, bank.analysis[0].with(0, 0.1)) },
    { claims: { orthogonal: true } },
  );
  const { input } = results[0].counterexample ?? {};
  expect(input).toMatchObject({ at: { filters: ['analysis[0]', expect.any(String)] } });
  const [again] = [await findProperty(results[0].property).bind().measure(input)].flat();
  expect(again.value).toBe(results[0].worst?.value);
});
