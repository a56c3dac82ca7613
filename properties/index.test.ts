import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as generators from '../generators/index.js';
import * as mathematics from '../src/index.js';
import { LIMITS } from '../src/limits.js';
import * as properties from './index.js';

const page = readFileSync('docs/library.md', 'utf8');

test('the manual lists every export', () => {
  const names = Object.keys({ ...mathematics, ...generators, ...properties });
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});

test('the manual gives every limit', () => {
  const listed = [...page.split('## Limits')[1].matchAll(/\| ([\d,]+) +\|/g)];
  expect(listed.map(([, limit]) => Number(limit.replaceAll(',', '')))).toEqual(Object.values(LIMITS));
});
