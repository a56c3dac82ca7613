import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { papers } from '../properties/papers.js';
import { registry } from '../properties/registry.js';
import { paperPages } from './paper-pages.js';

test('the generated pages are current (run `npm run docs`)', async () => {
  for (const [path, text] of await paperPages()) expect(readFileSync(path, 'utf8')).toBe(text);
});

test.for(papers)(
  'the coverage of $key names each of its properties, and no unknown one',
  ({ key, coverage }) => {
    const named = coverage.flatMap((row) => row.properties ?? []);
    const ids = registry.map(({ id }) => id);
    expect(named.filter((id) => !ids.includes(id))).toEqual([]);
    expect(ids.filter((id) => id.startsWith(`${key}.`) && !named.includes(id))).toEqual([]);
  },
);
