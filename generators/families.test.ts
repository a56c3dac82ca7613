import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { degenerateDraw, drawFrom, plainDraw } from '../properties/hunt/draw.js';
import { seededRandom } from '../properties/hunt/random.js';
import { dot, maxAbs, maxDifference, sum, tabulate } from '../src/arrays.js';
import { polyphase } from '../src/banks/polyphase.js';
import { catalogueBank } from '../src/catalogue/catalogue.js';
import { matrixSumRuleOrder, matrixVanishingMoments } from '../src/charina/sum-rules.js';
import { projectOnto } from '../src/families/family.js';
import { unitaryFamily } from '../src/families/unitary.js';
import { isOrthonormalBasis } from '../src/functions/cohen.js';
import { sumRuleOrder } from '../src/measures/order.js';
import { orthonormality, tapSum } from '../src/measures/orthonormality.js';
import { sumRules } from '../src/measures/sum-rules.js';
import { paraunitarity } from '../src/measures/unitarity.js';
import { regularFilter } from '../src/steffen/regular.js';
import { dwt, idwt } from '../src/transforms/one-level.js';
import { schemeOf } from '../src/transforms/scheme.js';
import { holds } from '../src/verdict/judge.js';
import { biorthogonalBanks, linearPhaseBanks, multiwaveletBanks, unitaryFilters } from './families.js';

/** Plain draws, degenerate ones, and what the first of them shrinks to. */
function valuesOf(generator, count = 12) {
  const random = seededRandom(1);
  const drawn = tabulate(count, (k) => (k % 3 === 2 ? degenerateDraw : plainDraw)(generator, random).value);
  const shrunk = generator.shrink(drawn[0].value, drawn[0].context).take(4);
  return [...drawn, ...shrunk].map(({ value }) => value);
}

const isScaling = (taps, bands, order) =>
  holds([orthonormality(taps, bands), tapSum(taps, bands), ...sumRules(taps, bands, order)]);
const mirrored = (taps, parity = 1) => taps.toReversed().map((tap) => parity * tap + 0);
const nearest = (values, target) => Math.min(...values.map((taps) => maxDifference(taps, target)));

describe('unitary filters', () => {
  test.for([
    { bands: 2, taps: 8, order: 2 },
    { bands: 2, taps: 7, order: 3 },
    { bands: 2, taps: 24, order: 8 },
    { bands: 3, taps: 10, order: 2 },
    { bands: 5, taps: 20, order: 3 },
    { bands: 4, taps: 16, order: 2, symmetric: true },
    { bands: 3, taps: 15, order: 2, symmetric: true },
  ])('of %o are on their family, also when shrunk', (options) => {
    for (const taps of valuesOf(unitaryFilters(options))) {
      expect(taps).toHaveLength(options.taps);
      expect(isScaling(taps, options.bands, options.order)).toBe(true);
      if (options.symmetric) expect(taps).toEqual(mirrored(taps));
    }
  });

  test.for([
    [2, 6],
    [3, 4],
  ])('of the least length for %i bands and order %i come in every phase', ([bands, order]) => {
    const drawn = fc.sample(unitaryFilters({ bands, taps: bands * order, order }), { seed: 1, numRuns: 150 });
    for (let bits = 0; bits < 2 ** (order / 2); bits++) {
      const phase = tabulate(order / 2, (k) => Boolean((bits >> k) & 1));
      expect(nearest(drawn, regularFilter({ bands, order, phase }))).toBeLessThan(1e-12);
    }
  });

  test('come near a coiflet and a padded symlet', () => {
    const drawn = fc.sample(unitaryFilters({ taps: 6, order: 2 }), { seed: 1, numRuns: 600 });
    for (const taps of [catalogueBank('coif1').analysis[0], [0, ...catalogueBank('sym2').analysis[0], 0]])
      expect(nearest(drawn, taps)).toBeLessThan(0.02);
  });

  test.for([
    ['coif5', 10],
    ['sym10', 10],
    ['db9', 4],
  ])('include %s, which is its own projection', ([name, order]) => {
    const [taps] = catalogueBank(name).analysis;
    const family = unitaryFamily({ bands: 2, taps: taps.length, order });
    const start = family.start([0, -1, ...taps]);
    expect(maxDifference(projectOnto(family, start), taps)).toBeLessThan(1e-14);
  });

  test('that are degenerate include those of higher orders, and stretched ones', () => {
    const drawn = valuesOf(unitaryFilters({ taps: 10, order: 2 }), 150);
    expect(new Set(drawn.map((taps) => sumRuleOrder(taps).count))).toEqual(new Set([2, 3, 5]));
    expect(drawn.some((taps) => !isOrthonormalBasis(taps))).toBe(true);
  });

  test('move little when the choices move little', () => {
    const [generator, random] = [unitaryFilters({ taps: 12, order: 4 }), seededRandom(1)];
    const moves = tabulate(100, () => {
      const { choices, value } = plainDraw(generator, random);
      const beside = drawFrom(
        generator,
        { choices: choices.map((choice) => choice + 1e-6 * random()) },
        random,
      );
      return maxDifference(beside.value.value, value.value);
    });
    expect(maxAbs(moves)).toBeLessThan(1e-3);
  });

  test('shrink to the least length, with as many round taps as the family has dimensions', () => {
    const generator = unitaryFilters({ taps: { min: 8, max: 12 }, order: 2 });
    const { counterexample } = fc.check(
      fc.property(generator, (taps) => taps.includes(0)),
      { seed: 1 },
    );
    expect(counterexample[0]).toHaveLength(8);
    expect(counterexample[0].filter((tap) => Number(tap.toPrecision(2)) === tap)).toHaveLength(2);
  });
});

test.for([
  { taps: [9, 7], order: [2, 4], symmetric: true },
  { taps: [10, 6], order: [1, 3], symmetric: true },
  { taps: [5, 6], order: [1, 2] },
])('biorthogonal banks of %o reconstruct, and have their sum rules', (options) => {
  const signal = tabulate(24, (n) => Math.sin(n * n));
  for (const bank of valuesOf(biorthogonalBanks(options))) {
    const scheme = schemeOf(bank, 'periodization');
    const lowPasses = [bank.analysis[0], bank.synthesis[0]];
    const size = 16 * sum(lowPasses.map((taps) => dot(taps, taps)));
    expect(
      holds({ name: '', value: maxDifference(idwt(dwt(signal, scheme), 24, scheme), signal), size }),
    ).toBe(true);
    lowPasses.forEach((taps, side) => {
      expect(holds([tapSum(taps), ...sumRules(taps, 2, options.order[side])])).toBe(true);
      if (options.symmetric) expect(taps).toEqual(mirrored(taps));
    });
  }
});

test('the symmetric pair of 9 and 7 taps with four moments each is bior4.4', () => {
  const [bank] = valuesOf(biorthogonalBanks({ taps: [9, 7], order: [4, 4], symmetric: true }), 1);
  for (const side of ['analysis', 'synthesis'])
    expect(maxDifference(bank[side][0], catalogueBank('bior4.4')[side][0].filter(Boolean))).toBeLessThan(
      1e-14,
    );
});

test.for([
  { bands: 4, taps: 16, order: 2 },
  { bands: 6, taps: 12, order: 1 },
])('linear-phase banks of %o are unitary, and symmetric and antisymmetric in turn', (options) => {
  for (const bank of valuesOf(linearPhaseBanks(options))) {
    expect(holds(paraunitarity(polyphase(bank)))).toBe(true);
    expect(isScaling(bank.analysis[0], options.bands, options.order)).toBe(true);
    bank.analysis.forEach((taps, i) => expect(taps).toEqual(mirrored(taps, (-1) ** i)));
  }
});

describe('multiwavelets', () => {
  test.for([
    { taps: 4, order: 2 },
    { taps: 4, order: 3, symmetry: 'alternating' },
    { taps: 5, order: 2, balanced: 2, symmetry: 'mirrored' },
    { taps: 3, order: 1, bands: 3, multiplicity: 3 },
  ])('of %o are unitary, and have their order', (options) => {
    for (const bank of valuesOf(multiwaveletBanks(options), 6)) {
      expect(holds(paraunitarity(polyphase(bank)))).toBe(true);
      expect(matrixSumRuleOrder(bank).order).toBeGreaterThanOrEqual(options.order);
      expect(matrixVanishingMoments(bank).order).toBeGreaterThanOrEqual(options.order);
    }
  });

  test('of three taps and order 2 include that of Chui and Lian', () => {
    const drawn = valuesOf(multiwaveletBanks({ taps: 3, order: 2, symmetry: 'alternating' }), 40);
    const root = Math.sqrt(7) / 4;
    const published = [0.5, 0.5, -root, -root, 1, 0, 0, 0.5, 0.5, -0.5, root, -root].map(
      (tap) => tap / Math.SQRT2,
    );
    expect(
      nearest(
        drawn.map(({ analysis }) => analysis[0].flat(2)),
        published,
      ),
    ).toBeLessThan(1e-14);
  });

  test('that are balanced to order 2 have wavelet filters that remove a sampled line', () => {
    for (const { analysis } of valuesOf(multiwaveletBanks({ taps: 4, balanced: 2 }), 6)) {
      const rows = [0, 1].map((a) => analysis[1].flatMap((tap) => tap[a]));
      expect(
        maxAbs(
          rows.map((row) =>
            dot(
              row,
              row.map((_, n) => 3 + n),
            ),
          ),
        ),
      ).toBeLessThan(1e-13);
    }
  });
});

test.for([
  [() => unitaryFilters({ taps: 6, order: 4 }), /^taps is 6, .* at least 8/],
  [() => unitaryFilters({ taps: 8, moments: 2 }), /^moments is no option/],
  [() => unitaryFilters({ taps: 8, order: 0 }), /^order must be/],
  [() => unitaryFilters({ bands: { max: 3 } }), /^bands must be a whole number/],
  [() => unitaryFilters({ taps: 400 }), /^taps leaves 400 numbers/],
  [
    () => fc.sample(unitaryFilters({ taps: 4, order: 2, symmetric: true }), 1),
    /there seem to be no symmetric/,
  ],
  [() => linearPhaseBanks({ bands: 3, taps: 9 }), /^bands must be even/],
  [() => linearPhaseBanks({ bands: 4, taps: 10 }), /^taps .* multiple of 4/],
  [() => biorthogonalBanks({ taps: 9 }), /^taps must be a list/],
  [() => biorthogonalBanks({ taps: [9, 7], order: [5, 5] }), /^taps must add up to at least 20/],
  [() => biorthogonalBanks({ taps: [9, 5], symmetric: true }), /^taps .* multiple of 4/],
  [() => multiwaveletBanks({ taps: 4, balanced: 1, symmetry: 'alternating' }), /^symmetry .* Use `mirrored`/],
  [() => multiwaveletBanks({ taps: 4, balanced: 2, order: 1 }), /^order must be/],
  [() => multiwaveletBanks(), /^taps must be/],
])('what cannot be drawn is named: %$', ([call, message]) => {
  expect(call).toThrow(message);
});
