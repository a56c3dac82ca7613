import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from './limits.js';

test('the manual gives every limit', () => {
  const [, section] = readFileSync('docs/api.md', 'utf8').split('## Limits');
  const listed = [...section.matchAll(/\| ([\d,]+) +\|/g)];
  expect(listed.map(([, limit]) => Number(limit.replaceAll(',', '')))).toEqual(Object.values(LIMITS));
});
