import { Ajv2020 } from 'ajv/dist/2020.js';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readJson } from './json-files.js';
import { packageFile } from './package-files.js';
import { schemaProblem, validated } from './schemas.js';

const files = readdirSync(packageFile('spec')).filter((name) => name.endsWith('.schema.json'));
const metaschema = new Ajv2020();

test.for(files)('%s is a valid 2020-12 schema that compiles', (file) => {
  expect(metaschema.validateSchema(readJson(packageFile('spec', file)))).toBe(true);
  expect(() => schemaProblem(file, {})).not.toThrow();
});

test('every kind of bank is valid', () => {
  for (const bank of [
    {
      dilation: 2,
      analysis: [
        [1, 1],
        [1, -1],
      ],
      synthesis: [
        [0.5, 0.5],
        [0.5, -0.5],
      ],
    },
    { dilation: 2, analysis: [[1, { re: 0, im: 1 }]] },
    { dilation: 2, multiplicity: 1, analysis: [[[[1]], [[1]]]] },
    { dilation: 2, analysis: [[1]], denominators: [[1, 0.5]] },
  ]) {
    expect(schemaProblem('bank.schema.json', bank)).toBeUndefined();
  }
});

test('an invalid document is refused with the place', () => {
  expect(() => validated('bank.schema.json', { dilation: 2, analysis: [[1, 'x']] }, 'the bank')).toThrow(
    'the bank is not valid: /analysis/0/1 must be number. See spec/bank.schema.json.',
  );
});
