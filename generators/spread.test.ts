import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemaProblem } from '../readers/schemas.js';
import { constructCharina } from '../src/charina/construct.js';
import { adjointTimes, maxNorm } from '../src/linalg/arithmetic.js';
import { argument, modulus } from '../src/linalg/complex.js';
import { unitVector } from '../src/linalg/orthogonal.js';
import { constructSteffen } from '../src/steffen/householder.js';
import { TEST_SEED } from '../testing/properties.js';
import { alpayParameters } from './alpay.js';
import { charinaParameters } from './charina.js';
import { steffenParameters } from './householder.js';
import { real } from './real.js';

const sample = (generator, numRuns = 1000) => fc.sample(generator, { seed: TEST_SEED, numRuns });
const share = (values, test) => values.filter(test).length / values.length;
const shrunk = (generator, fails) =>
  fc.check(
    fc.property(generator, (value) => !fails(value)),
    { seed: TEST_SEED },
  ).counterexample[0];
const overlap = (a, b) => maxNorm(adjointTimes(unitVector(a), unitVector(b)));

/** Each of the wanted values, and no other, comes up at least half as often as an even share. */
function expectEven(values, wanted) {
  expect(new Set(values)).toEqual(new Set(wanted));
  for (const value of wanted)
    expect(share(values, (other) => other === value)).toBeGreaterThan(0.5 / wanted.length);
}

describe('real', () => {
  test('fills every tenth of its range', () => {
    const tenths = sample(real({ min: -5, max: 5 }), 2000).map((value) => Math.min(4, Math.floor(value)));
    expectEven(tenths, [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4]);
  });

  test('shrinks to the fewest digits that still fail', () => {
    expect(shrunk(real(), () => true)).toBe(0);
    expect(shrunk(real(), (x) => x > 0.65 && x < 0.75)).toBe(0.7);
    expect(shrunk(real({ min: 2, max: 3 }), (x) => x > 2.25 && x < 2.35)).toBe(2.3);
  });

  test('refuses a range that is out of order', () =>
    expect(() => real({ min: 1, max: 0 })).toThrow(/^min and max/));
});

test.for([
  ['alpay', alpayParameters()],
  ['steffen', steffenParameters()],
  ['charina', charinaParameters()],
])('%s parameters are plain JSON of their schema', ([name, generator]) => {
  for (const parameters of sample(generator, 100)) {
    expect(JSON.parse(JSON.stringify(parameters))).toEqual(parameters);
    expect(schemaProblem(`parameters.schema.json#/$defs/${name}`, parameters)).toBeUndefined();
  }
});

describe('alpayParameters', () => {
  const drawn = sample(alpayParameters());
  const poles = drawn.flatMap(({ factors }) => factors.map(({ pole }) => pole));
  const pairs = drawn
    .filter(({ factors }) => factors.length > 1)
    .map(({ factors: [a, b] }) => overlap(a.vector, b.vector));

  test('covers every band count and index', () => {
    expectEven(
      drawn.map(({ bands }) => bands),
      [2, 3, 4, 5, 6],
    );
    expectEven(
      drawn.map(({ factors }) => factors.length),
      [0, 1, 2, 3, 4, 5, 6],
    );
  });

  test('puts poles at zero, all round the disk and near the circle, but never on it', () => {
    expect(share(poles, (pole) => pole === 0)).toBeGreaterThan(0.25);
    expect(share(poles, (pole) => modulus(pole) > 0.9999)).toBeGreaterThan(0.03);
    expect(Math.max(...poles.map(modulus))).toBeCloseTo(1 - 1e-6, 12);
    expectEven(
      poles.filter((pole) => pole.im).map((pole) => Math.floor((2 * argument(pole)) / Math.PI)),
      [-2, -1, 0, 1],
    );
  });

  test('has repeated, orthogonal and nearly orthogonal neighbours', () => {
    expect(share(pairs, (value) => value > 1 - 1e-14)).toBeGreaterThan(0.08);
    expect(share(pairs, (value) => value < 1e-13)).toBeGreaterThan(0.08);
    expect(share(pairs, (value) => value > 1e-7 && value < 2e-3)).toBeGreaterThan(0.04);
  });

  test('shrinks to few bands, few factors and round numbers', () => {
    const axis = { vector: [1, 0, 0], pole: 0 };
    expect(shrunk(alpayParameters(), ({ bands, factors }) => bands > 2 && factors.length > 1)).toEqual({
      bands: 3,
      factors: [axis, axis],
    });
  });

  test('keeps to its options, and names a bad one', () => {
    const long = sample(alpayParameters({ bands: 16, index: { max: 30 }, classes: ['fir'] }), 100);
    expect(long.every(({ bands, factors }) => bands === 16 && factors.every(({ pole }) => pole === 0))).toBe(
      true,
    );
    expect(Math.max(...long.map(({ factors }) => factors.length))).toBeGreaterThan(25);
    expect(() => alpayParameters({ bands: 1 })).toThrow(/^bands must be/);
    expect(() => alpayParameters({ classes: ['iir'] })).toThrow(/^classes must be some of/);
  });
});

describe('steffenParameters', () => {
  test('covers every size, and end taps down to 1e-9', () => {
    const drawn = sample(steffenParameters());
    expectEven(
      drawn.map(({ bands }) => bands),
      [2, 3, 4, 5, 6],
    );
    expectEven(
      drawn.map(({ vectors }) => vectors.length),
      [0, 1, 2, 3, 4, 5, 6],
    );
    const ends = drawn.map((parameters) => Math.abs(constructSteffen(parameters).analysis[0].at(-1)));
    expect(share(ends, (tap) => tap > 1e-14 && tap < 1e-9)).toBeGreaterThan(0.01);
    expect(share(drawn, ({ unitary }) => unitary)).toBeGreaterThan(0.1);
  });

  test('shrinks to one axis vector', () => {
    expect(shrunk(steffenParameters(), ({ vectors }) => vectors.length > 0)).toEqual({
      bands: 2,
      vectors: [[1, 0]],
    });
  });
});

describe('charinaParameters', () => {
  test('covers every size and every rank, and is valid by construction', () => {
    const drawn = sample(charinaParameters());
    expectEven(
      drawn.map(({ multiplicity }) => multiplicity),
      [1, 2, 3],
    );
    expectEven(
      drawn.map((parameters) => constructCharina(parameters).length - 1),
      [1, 2, 3, 4],
    );
    expect(new Set(drawn.flatMap(({ projections }) => projections.map((span) => span.length))).size).toBe(9);
  });

  test('shrinks to one scalar projection', () => {
    expect(shrunk(charinaParameters(), () => true)).toEqual({
      bands: 2,
      multiplicity: 1,
      projections: [[[1, 0]]],
    });
  });
});
