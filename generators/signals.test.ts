import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maxAbs } from '../src/arrays.js';
import { samplesOf, SIGNAL_CLASSES } from '../src/transforms/samples.js';
import { signals } from './signals.js';

const shrunk = (generator, holds) =>
  fc.check(
    fc.property(generator, (signal) => holds(samplesOf(signal))),
    { seed: 1 },
  ).counterexample[0];

test('draws cover every class, one sample, and tiny and huge values', () => {
  const drawn = fc.sample(signals(), { seed: 1, numRuns: 500 });
  expect(new Set(drawn.map((signal) => signal.class))).toEqual(new Set(SIGNAL_CLASSES));
  expect(drawn.some(({ length }) => length === 1)).toBe(true);
  const sizes = drawn.map((signal) => maxAbs(samplesOf(signal)));
  expect(sizes.every(Number.isFinite)).toBe(true);
  expect(sizes.some((size) => size > 1e270) && sizes.some((size) => size > 0 && size < 1e-270)).toBe(true);
});

test('a short signal shrinks to the shortest list of round numbers', () => {
  expect(shrunk(signals(), (x) => x.length < 3 || x[2] === 0)).toEqual([0, 0, 1]);
});

test('a long signal stays a recipe, and shrinks to the shortest length', () => {
  expect(shrunk(signals({ length: { max: 5000 } }), (x) => x.length < 777)).toEqual({
    class: 'zero',
    length: 777,
  });
});

test('noise is spread evenly, and differs by variant', () => {
  const [a, b] = [0, 1].map((variant) => samplesOf({ class: 'noise', length: 4000, variant }));
  for (const quarter of [-1, -0.5, 0, 0.5])
    expect(a.filter((x) => x >= quarter && x < quarter + 0.5).length / 4000).toBeCloseTo(0.25, 1);
  expect(a.filter((x, t) => x === b[t])).toEqual([]);
});

test('the samples of a stored recipe never change', () => {
  expect(samplesOf({ class: 'integers', length: 6, variant: 7 })).toMatchInlineSnapshot(`
    [
      107,
      -126,
      -77,
      -69,
      -86,
      -14,
    ]
  `);
});
