import { expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { abs, log2, toDouble } from '../precision/big.js';
import { realField } from '../precision/real.js';
import { DEFINITIONS } from './definitions.js';
import { LOW_PASSES } from './low-passes.generated.js';
import { solveLowPasses } from './solve.js';

const DIGITS = 40;
const field = realField(DIGITS);

/** The decimal exponent of a . b - target, against the size of its terms. */
const defect = (a, b, target = 0) =>
  (log2(field.subtract(field.dot(a, b), target)) - log2(field.dot(a.map(abs), b.map(abs)))) * Math.log10(2);

test('nothing is stored but the definitions', () => {
  expect(Object.keys(LOW_PASSES)).toEqual([...DEFINITIONS.keys()]);
});

test.for([...DEFINITIONS])('the stored %s is the rounded solution', ([name, definition]) => {
  expect(solveLowPasses(definition, DIGITS).map((taps) => taps.map(toDouble))).toEqual(LOW_PASSES[name]);
});

test.for(tabulate(17, (k) => k + 1))('coif%i meets every defining equation, solved for or not', (order) => {
  const [taps] = solveLowPasses({ kind: 'coiflet', order }, DIGITS);
  const moment = (k, sign) =>
    defect(
      taps,
      taps.map((_, n) => field.round(sign ** BigInt(n) * BigInt(n - 2 * order) ** BigInt(k))),
    );
  const defects = [
    ...tabulate(3 * order, (k) => defect(taps.slice(2 * k), taps, k === 0 ? 1 : 0)),
    ...tabulate(2 * order, (k) => moment(k, -1n)),
    ...tabulate(2 * order - 1, (k) => moment(k + 1, 1n)),
  ];
  expect(Math.max(...defects)).toBeLessThan(-DIGITS);
});
