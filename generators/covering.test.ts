import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cover } from './covering.js';
import { shrunkInPasses } from './passes.js';

const classes = { size: [1, 2, 4, 800], mode: ['a', 'b', 'c'], depth: [1, 2, 3], signal: ['noise', 'zero'] };
const PAIRS = [
  ['size', 'mode'],
  ['size', 'depth'],
  ['mode', 'depth'],
  ['mode', 'signal'],
];

/** One sample cannot be split twice. */
const draw = (choice) =>
  choice.size === 1 && choice.depth > 1 ? undefined : { make: () => choice, work: choice.size, missed: [] };

function covered(aim, seed) {
  const full = { required: [['size']], wanted: PAIRS, most: Infinity, budget: 1e9, ...aim };
  return fc.sample(
    shrunkInPasses((random) => cover({ classes, draw, masking: 'signal' }, full, random), []),
    { seed, numRuns: 1 },
  )[0];
}

const pairsIn = (values, [a, b]) => new Set(values.map((value) => `${value[a]} ${value[b]}`)).size;

test.for([1, 2, 3])(
  'every pair that can occur does, in few inputs, and not under a masking class (seed %d)',
  (seed) => {
    const { values, left } = covered({}, seed);
    const plain = values.filter(({ signal }) => signal === 'noise');
    expect(PAIRS.slice(0, 3).map((pair) => pairsIn(plain, pair))).toEqual([12, 10, 9]);
    expect([pairsIn(values, PAIRS[3]), left]).toEqual([6, 0]);
    expect(values.length).toBeLessThanOrEqual(20);
  },
);

test('a required class comes once whatever the budget, and what is left out is counted', () => {
  const { values, left } = covered({ budget: 600 }, 1);
  expect([values.filter(({ size }) => size === 800).length, left]).toEqual([1, 4]);
  expect(covered({ most: 100 }, 1)).toMatchObject({ left: 7 });
});

test.for([1, 2, 3])('a required class beyond its share takes its cheapest draw (seed %d)', (seed) => {
  const { values } = covered({ required: [['mode']], wanted: [], budget: 0, thrifty: true }, seed);
  expect(values.map(({ mode }) => mode).sort()).toEqual(['a', 'b', 'c']);
  expect(Math.max(...values.map(({ size }) => size))).toBeLessThanOrEqual(2);
});
