import fc from 'fast-check';
import { expect, test } from 'vitest';
import { steffenParameters } from '../../generators/householder.js';
import { real, reals } from '../../generators/real.js';
import { conjecture } from './conjecture.js';
import { degenerateDraw, plainDraw, redraw } from './draw.js';
import { evaluate } from './evaluate.js';
import { inputText } from './input.js';
import { seededRandom } from './random.js';
import { Round } from './round.js';
import { Shrinker } from './smallest.js';

const confirmed = () => ({ outcome: 'confirmed' });

async function search(claim, { confirm = confirmed, size = 4000 } = {}) {
  const seen = [];
  const measure = (draw) => evaluate(claim, seen[seen.push(draw.value.value) - 1]);
  const hunter = { conjecture: claim, measure, confirm: async (...given) => confirm(...given) };
  const round = new Round(hunter, 1, 0, size);
  await round.run();
  await round.finish();
  let best = round.violation;
  if (best) await new Shrinker(hunter, round.random, best, (better) => (best = better)).run();
  return { round, seen, best, input: best?.draw.value.value };
}

test('the smallest inputs come first', async () => {
  const { seen } = await search({ generator: steffenParameters(), holds: () => true }, { size: 400 });
  expect(seen[0]).toEqual({ bands: 2, vectors: [] });
  expect(seen).toHaveLength(400);
});

test('the margin leads to a ball of volume 1e-23, through valid inputs only', async () => {
  const centre = [0.31, -0.72, 0.13, 0.94, -0.25, 0.56];
  const margin = (x) => Math.hypot(...x.map((value, i) => value - centre[i])) - 1e-4;
  const { input, seen } = await search({ generator: reals(6), margin });
  expect(input).toEqual(centre);
  expect(seen.flat().every((value) => Math.abs(value) <= 1)).toBe(true);
});

test("it steers fast-check's own arbitraries, within a filter and a precondition", async () => {
  const { input } = await search({
    generator: fc.record({
      n: fc.integer().filter((n) => n % 2 === 0),
      x: fc.double({ min: 1, max: 2, noNaN: true }),
    }),
    given: ({ x }) => x < 1.8,
    margin: ({ n, x }) => Math.abs(n - 123_456_789) / 1e9 + Math.abs(x - 1.37) - 1e-5,
  });
  expect(input.n % 2).toBe(0);
  expect(input.x).toBeCloseTo(1.37, 4);
});

test('shrinking gives the fewest bands and factors, and round numbers', async () => {
  const holds = ({ bands, vectors }) => bands < 3 || vectors.length < 2 || vectors[1][2] < 0.3;
  const { input, best } = await search({ generator: steffenParameters(), holds });
  expect(input).toMatchObject({ bands: 3, vectors: { length: 2 } });
  expect(input.vectors.flat().every((value) => [0, 1].includes(value))).toBe(true);
  expect(redraw(steffenParameters(), best.draw).value.value).toEqual(input);
});

test('shrinking does not end on a case that is only rounding', async () => {
  const confirm = (x) => ({ outcome: x === 0 ? 'rounding' : 'confirmed' });
  expect(
    (await search({ generator: real(), holds: (x) => x < 0 || x > 0.4 }, { confirm })).input,
  ).toBeGreaterThan(0);
});

test('a true identity costs one confirmation a round, and a small true violation is still found', async () => {
  const claim = { generator: real(), margin: (x) => -1e-16 * Math.abs(x) };
  const { round } = await search(claim, { confirm: () => ({ outcome: 'rounding' }), size: 400 });
  expect(round).toMatchObject({ violation: undefined, coverage: { rounding: 1, unsettled: 0 } });
  expect((await search(claim, { size: 400 })).best).toBeDefined();
});

test('a large failure that was rounding does not hide others of its size', async () => {
  const confirm = (x) => ({ outcome: x === -1 ? 'rounding' : 'confirmed' });
  const claim = { generator: real(), margin: (x) => (x === -1 || x > 0.9 ? -1 : 1) };
  expect((await search(claim, { confirm, size: 400 })).input).toBe(1);
  const { round } = await search(
    { ...claim, margin: () => -1 },
    { confirm: () => ({ outcome: 'rounding' }), size: 400 },
  );
  expect(round.coverage.unsettled).toBeGreaterThan(0);
});

test('without confirmation a small margin is unsettled, and a large one stands', async () => {
  const options = { confirm: () => ({ outcome: 'unconfirmed', reason: 'no' }), size: 100 };
  const small = await search({ generator: real(), margin: () => -1e-8 }, options);
  expect(small.round).toMatchObject({ violation: undefined, coverage: { unsettled: 1, obstacle: 'no' } });
  expect((await search({ generator: real(), margin: () => -0.1 }, options)).best).toBeDefined();
});

test('a recipe gives the same input again, for any arbitrary', () => {
  const random = seededRandom(1);
  const anything = fc.anything({ withBigInt: true, withMap: true, withDate: true, withTypedArray: true });
  for (const generator of [
    anything,
    fc.bigInt(),
    fc.uniqueArray(fc.float(), { minLength: 3 }),
    fc.shuffledSubarray([1, 2, 3]),
  ]) {
    for (let i = 0; i < 30; i++) {
      const draw = (i % 2 ? plainDraw : degenerateDraw)(generator, random);
      expect(inputText(redraw(generator, draw).value.value)).toBe(inputText(draw.value.value));
    }
  }
});

test.each([
  [{ margin: () => NaN }, '`margin` returned NaN'],
  [{ margin: () => undefined }, '`margin` returned nothing'],
  [{ margin: () => true }, 'must return a number'],
  [{ holds: () => ({ value: 1 }) }, 'must return true or false'],
  [{ given: () => 1, holds: () => true }, '`given` returned 1'],
])('an answer of the wrong kind is refused (%#)', async (claim, message) => {
  await expect(evaluate(claim, 0)).rejects.toThrow(message);
});

test('fc.pre discards an input', async () => {
  expect(await evaluate({ holds: () => fc.pre(false) }, 0)).toBeUndefined();
});

test.each([
  [undefined, 'export default'],
  [{ generator: real, holds: () => true }, 'Call a generator'],
  [{ generator: real() }, 'exactly one of'],
  [{ generator: real(), holds: () => true, margin: () => 1 }, 'exactly one of'],
  [{ generator: real(), holds: true }, 'no function'],
  [{ generator: real(), holds: () => true, when: () => true }, 'has a field "when"'],
])('a conjecture of the wrong form is refused (%#)', (definition, message) => {
  expect(() => conjecture(definition)).toThrow(message);
});
