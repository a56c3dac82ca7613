import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maxAbs } from '../src/arrays.js';
import { constructMansour } from '../src/mansour/construct.js';
import { gammaConditioning } from '../src/mansour/gamma.js';
import { fullLengthBanks } from './lattice.js';
import { MANSOUR_CLASSES, mansourParameters } from './mansour.js';

const draw = (options, numRuns = 200) =>
  fc.sample(mansourParameters(options), { seed: 1, numRuns, unbiased: true });
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

test('every length, and every quarter of the ranges of sigma and v, gets its share', () => {
  const drawn = draw({ classes: ['generic'] }, 2000);
  const shares = (values, bins) =>
    Array.from(
      { length: bins },
      (_, bin) => values.filter((value) => Math.floor(value) === bin).length / values.length,
    );
  const free = drawn.flatMap(({ vector }) => vector.slice(0, -2));
  expect(
    Math.min(
      ...shares(
        drawn.map(({ vector }) => vector.length - 1),
        10,
      ),
    ),
  ).toBeGreaterThan(0.07);
  expect(
    Math.min(
      ...shares(
        drawn.map(({ sigma }) => sigma / 4 + 2),
        4,
      ),
    ),
  ).toBeGreaterThan(0.2);
  expect(
    Math.min(
      ...shares(
        free.map((value) => 2 * value + 2),
        4,
      ),
    ),
  ).toBeGreaterThan(0.2);
});

test('each class is what its name says', () => {
  const of = (name) => draw({ classes: [name], degree: 4 });
  expect(of('zero-sigma').every(({ sigma }) => sigma === 0)).toBe(true);
  expect(median(of('large-sigma').map(({ sigma }) => Math.abs(sigma)))).toBeGreaterThan(50);
  expect(median(of('tiny-end-taps').map((at) => Math.abs(constructMansour(at)[0])))).toBeLessThan(1e-5);
  expect(median(of('nearly-singular').map(gammaConditioning))).toBeGreaterThan(
    10 * median(of('generic').map(gammaConditioning)),
  );
});

test.for(MANSOUR_CLASSES)('Gamma has full rank in class %s, up to the longest vector', (name) => {
  const drawn = [...draw({ classes: [name] }, 100), ...draw({ classes: [name], degree: 20 }, 20)];
  expect(Math.max(...drawn.map(gammaConditioning))).toBeLessThan(1e12);
});

test.for([3, 4])('round draws of length %i come near a singular Gamma, and never reach one', (degree) => {
  // The first draws of a seed are the round ones, such as v = (1, 0, 1e-6) with sigma = 0.
  const generator = mansourParameters({ degree, classes: ['nearly-singular'] });
  const drawn = Array.from({ length: 600 }, (_, seed) => fc.sample(generator, { seed, numRuns: 20 })).flat();
  const worst = Math.max(...drawn.map(gammaConditioning));
  expect(worst).toBeGreaterThan(1e10);
  expect(worst).toBeLessThan(1e12);
});

test('a failure shrinks to the shortest vector and round numbers', () => {
  const property = fc.property(mansourParameters(), ({ vector }) => vector.length < 3);
  expect(fc.check(property, { seed: 1 }).counterexample).toEqual([{ vector: [0, 0, 1], sigma: 0 }]);
});

test('bad options are named', () => {
  expect(() => mansourParameters({ degree: 21 })).toThrow(/^degree/);
  expect(() => mansourParameters({ classes: ['odd'] })).toThrow(/^classes/);
  expect(() => fullLengthBanks(0)).toThrow(/^degree/);
});

test('a full-length bank has a tap near an end that is not zero', () => {
  for (const { analysis } of fc.sample(fullLengthBanks(), { seed: 1, numRuns: 300 })) {
    const ends = [...analysis[0].slice(0, 2), ...analysis[0].slice(-2)];
    expect(maxAbs(ends)).toBeGreaterThan(Math.cos(1.5) ** 7 / 2);
  }
});
