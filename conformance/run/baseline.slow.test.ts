import { expect, it } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { readBaseline } from './baseline-file.js';
import { run } from './run.js';

it('the shipped baseline holds for discrete-wavelets', async () => {
  const baseline = packageFile('conformance/adapters/discrete-wavelets.baseline.json');
  const { entries } = readBaseline(baseline);
  const properties = entries.map(({ property }) => property);
  const { verdict, results } = await run(['discrete-wavelets'], {
    baseline,
    properties,
    wavelets: ['db1', 'db2'],
    seed: 1,
    workers: 1,
    timeout: 60,
  });
  expect(verdict).toBe('pass');
  expect(results.map(({ known }) => known)).toEqual(entries.map(({ reason }) => reason));
});
