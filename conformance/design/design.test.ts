import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { schemaProblem } from '../../readers/schemas.js';
import { polyphaseAt } from '../../src/banks/evaluate.js';
import { adjointTimes, distanceFromIdentity } from '../../src/linalg/arithmetic.js';
import { imaginary, polar, real } from '../../src/linalg/complex.js';
import { scratchFolder } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';
import { design } from './design.js';

/** One bank of each kind of document. */
const KINDS = [
  ['bior2.2', { digits: 30 }],
  ['regular', { bands: 3, order: 2, completion: 'dft' }],
  ['alpay', { seed: 1, bands: 2, degree: 2, class: 'generic' }],
  ['charina', { seed: 1, bands: 2, multiplicity: 2, degree: 1, class: 'generic' }],
];

const tables = (name, flags) =>
  Object.entries(JSON.parse(design(name, flags)))
    .filter(([, value]) => Array.isArray(value))
    .map(([key, filters]) => ({ variable: `${name.replace('.', '_')}_${key}`, filters }));
const parts = (filters) => filters.flat(3).flatMap((value) => [real(value), imaginary(value)]);
const everyPart = KINDS.flatMap(([name, flags]) => tables(name, flags)).flatMap(({ filters }) =>
  parts(filters),
);
const everyVariable = KINDS.flatMap(([name, flags]) => tables(name, flags));
const everySource = (format) => KINDS.map(([name, flags]) => design(name, { ...flags, format })).join('');
const numbersIn = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((word) => Number(word) + 0);

test.for(['regular', 'alpay', 'steffen', 'charina', 'mansour'])(
  'a drawn %s bank is a valid document and lossless',
  (name) => {
    const texts = [1, 2, 3, 4, 5].map((seed) => design(name, { seed }));
    expect(new Set(texts).size).toBe(5);
    for (const bank of texts.map((text) => JSON.parse(text))) {
      expect(schemaProblem('bank.schema.json', bank)).toBeUndefined();
      const value = polyphaseAt(bank, polar(1, 1));
      expect(distanceFromIdentity(adjointTimes(value, value))).toBeLessThan(1e-12);
    }
    expect(design(name, { parameters: design(name, { seed: 1, printParameters: true }) })).toBe(texts[0]);
  },
);

test.for([
  ['alpay', { vector: [[1, 2]], pole: [0.5] }, { bands: 2, factors: [{ vector: [1, 2], pole: 0.5 }] }],
  ['steffen', { vector: [[1, 2, 3]] }, { bands: 3, vectors: [[1, 2, 3]] }],
  ['charina', { multiplicity: 1, vector: [[1, 2]] }, { bands: 2, multiplicity: 1, projections: [[[1, 2]]] }],
  ['mansour', { vector: [[1, 2]], sigma: 3 }, { vector: [1, 2], sigma: 3 }],
])('plain flags and a file give the same %s bank', ([name, flags, parameters]) => {
  const path = join(scratchFolder(), 'parameters.json');
  writeFileSync(path, JSON.stringify(parameters));
  expect(design(name, flags)).toBe(design(name, { parameters: path }));
});

describe('every kind of bank keeps its numbers in', () => {
  test('C, which compiles with no warning', (context) => {
    const compiler = requires(context, 'cc');
    const program = join(scratchFolder(), 'bank');
    const loops = everyVariable.map(({ variable, filters }) => {
      const first = variable + '[0]'.repeat(Array.isArray(filters[0][0]) ? 4 : 2);
      return `for (size_t n = 0; n < sizeof ${variable} / sizeof ${first}; n++) printf("%.17g %.17g\\n", creal((&${first})[n]), cimag((&${first})[n]));`;
    });
    const input = `${everySource('c')}#include <stdio.h>\nint main(void) { ${loops.join('\n')} }\n`;
    execFileSync(
      compiler,
      ['-std=c99', '-Wall', '-Werror', '-pedantic', '-x', 'c', '-', '-o', program, '-lm'],
      { input },
    );
    expect(numbersIn(execFileSync(program, { encoding: 'utf8' }))).toEqual(everyPart);
  });

  test('Python', (context) => {
    const input = `${everySource('python')}
def show(x):
    return " ".join(map(show, x)) if isinstance(x, list) else f"{x.real!r} {x.imag!r}"
print(show([${everyVariable.map(({ variable }) => variable).join(', ')}]))`;
    expect(numbersIn(execFileSync(requires(context, 'python'), ['-'], { input, encoding: 'utf8' }))).toEqual(
      everyPart,
    );
  });

  test('columns, one row for each time', () => {
    const [, heading, ...rows] = design('alpay', { vector: [[1, 0]], pole: [0.5], format: 'columns' })
      .trim()
      .split('\n');
    expect(heading.split(/\s+/)).toEqual([
      '#',
      'analysis[0]',
      'analysis[1]',
      'denominators[0]',
      'denominators[1]',
    ]);
    expect(rows.map(numbersIn)).toEqual([
      [-0.5, 0, 1, 1],
      [0, 1, 0, 0],
      [1, 0, -0.5, -0.5],
      [0, -0.5, 0, 0],
    ]);
    const [name, flags] = KINDS[3];
    const firstRow = design(name, { ...flags, format: 'columns' }).split('\n')[2];
    expect(numbersIn(firstRow)).toEqual(parts(tables(name, flags)[0].filters.map(([tap]) => tap)));
  });

  test('MATLAB, one row for each filter', () => {
    const flat = (name, flags) =>
      design(name, { ...flags, digits: 2, format: 'matlab' }).replace(/%.*|\.\.\.|\s/g, '');
    expect(flat('haar', {})).toBe('haar_analysis=[0.71,0.71;-0.71,0.71];');
    const [plus, minus] = ['[0.71,0;0,0.71]', '[-0.71,0;0,-0.71]'];
    expect(flat('charina', { multiplicity: 2 })).toBe(`charina_analysis={${plus},${plus};${plus},${minus}};`);
  });
});

test.for([
  ['db39', {}, /no family "db39".*db1 to db38/],
  ['constructor', {}, /no family/],
  ['db4', { bands: 3 }, /^--bands does not apply to db4/],
  ['regular', {}, /^--order is missing/],
  ['regular', { bands: 3, order: 86 }, /^order .* 1 to 85/],
  ['regular', { order: 4, phase: [true] }, /^phase must have 2/],
  ['regular', { bands: 3, order: 2, theta: '[[1,1],[0,1]]' }, /^theta must be unitary/],
  ['steffen', { seed: 1, vector: [[1, 2]] }, /^--vector does not apply to steffen with --seed/],
  ['steffen', { vector: [[0, 0]] }, /^vectors\[0\] is the zero vector/],
  ['steffen', { parameters: '{"bands":2,"vectors":[[1,"x"]]}' }, /\/vectors\/0\/1 must be number/],
  ['steffen', { parameters: '{bands:2}' }, /^--parameters is not JSON/],
  ['steffen', { parameters: '{"bands":2,"vectors":[[1,1e999]]}' }, /vectors\W+0\W+1/],
  ['alpay', { vector: [[1, 2]], pole: [1], digits: 30 }, /^factors\[0\]\.pole lies on the unit circle/],
  ['alpay', { vector: [[1, 2]], pole: [0, 0] }, /^--pole must be given once/],
  ['alpay', { seed: 1, bands: 64, degree: 200 }, /^degree .* 0 to 63/],
  ['steffen', { vector: [[1]] }, /^--vector must have from 2/],
  ['charina', { seed: 1, bands: 64, multiplicity: 16 }, /^multiplicity /],
  ['mansour', { vector: [[1, 0, 0]], sigma: 1, digits: 30 }, /^vector and sigma make Gamma singular/],
])('%s with %j is refused by name', ([name, flags, message]) => {
  expect(() => design(name, flags)).toThrow(message);
});
