import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { schemaProblem } from '../../readers/schemas.js';
import { buildCorpus } from '../../scripts/vectors/build.js';
import { toJson } from '../../src/json.js';
import { isPaperOperation } from '../papers/operations.js';
import { largestDifference } from './compare.js';
import { vectorCorpus } from './corpus.js';

const { cases } = vectorCorpus();

test('the corpus is valid, and so is each request', () => {
  expect(schemaProblem('vectors.schema.json', vectorCorpus())).toBeUndefined();
  expect(new Set(cases.map(({ id }) => id)).size).toBe(cases.length);
  for (const { id, request } of cases) {
    const schema = isPaperOperation(request.op)
      ? 'paper-operations.schema.json'
      : 'protocol.schema.json#/$defs/request';
    expect(schemaProblem(schema, { id: 1, ...request }), id).toBeUndefined();
  }
});

test('every case is listed as released, with the input that it had then', () => {
  const digest = ({ request, through }) =>
    createHash('sha256')
      .update(JSON.stringify([request, through]))
      .digest('hex')
      .slice(0, 16);
  const released = readFileSync(packageFile('conformance/vectors/fixtures/released.txt'), 'utf8')
    .trim()
    .split(/\r?\n/);
  expect(cases.map((vector) => `${digest(vector)} ${vector.id}`).sort()).toEqual(released.sort());
});

test('the stored corpus is the one that the scripts build today', () => {
  const built = toJson(buildCorpus()).cases;
  const inputs = (list) => list.map((vector) => ({ ...vector, expected: undefined }));
  expect(inputs(built)).toEqual(inputs(cases));
  cases.forEach(({ id, expected, tolerance }, k) => {
    if (expected)
      expect(largestDifference(expected, built[k].expected, true).size, id).toBeLessThan(tolerance / 3);
  });
});

test('no tolerance is far above rounding', () => {
  expect(Math.max(...cases.map(({ tolerance = 0 }) => tolerance))).toBeLessThan(1e-10);
});
