import fc from 'fast-check';
import { expect, test } from 'vitest';
import { liftingSchemes } from '../../generators/lifting.js';
import { schemaProblem } from '../../readers/schemas.js';
import { TEST_SEED } from '../../testing/properties.js';
import { convolve, maxAbs, maxDifference, tabulate } from '../arrays.js';
import { CATALOGUE_NAMES, catalogueBank } from '../catalogue/catalogue.js';
import { liftingBank } from './bank.js';
import { roundingBounds } from './bounds.js';
import { factorLifting } from './factor.js';
import { JPEG_2000 } from './jpeg2000.js';
import { liftingLevel } from './lift.js';

const seeded = { seed: TEST_SEED, numRuns: 60 };
const lines = fc.array(fc.integer({ min: -32_768, max: 32_767 }), {
  minLength: 2,
  maxLength: 24,
  size: 'max',
});
const at = (origin) => ({ depth: 0, origin });

/** The largest difference of two filters, at the lag where they are most alike. */
function misfit(taps, wanted) {
  const products = convolve(taps, wanted.toReversed());
  const lag = products.indexOf(Math.max(...products)) - wanted.length + 1;
  return maxAbs(
    tabulate(taps.length + 2 * wanted.length, (k) => k - wanted.length).map(
      (n) => (taps[n] ?? 0) - (wanted[n - lag] ?? 0),
    ),
  );
}

test.for([
  [0, [4, -4, 3], [10, -2]],
  [1, [3, -3], [-7, -7, 7]],
])('the 5/3 at origin %d gives what its two formulas give by hand', ([origin, ...bands]) => {
  const level = liftingLevel(JPEG_2000.get('jpeg2000-5/3'), { integers: true });
  expect(level.split(Float64Array.of(-1, 6, -6, -3, 4), at(origin)).map((band) => [...band])).toEqual(bands);
});

test('whole numbers come back exactly, and stay within the bound of the linear steps', () => {
  fc.assert(
    fc.property(liftingSchemes(), lines, fc.nat(1), (scheme, line, origin) => {
      const [whole, linear] = [
        liftingLevel(scheme, { integers: true }),
        liftingLevel({ steps: scheme.steps }),
      ];
      const bands = whole.split(Float64Array.from(line), at(origin));
      expect([...whole.merge(bands, line.length, at(origin))].map((x) => x + 0)).toEqual(line);
      linear.split(Float64Array.from(line), at(origin)).forEach((band, b) => {
        expect(maxDifference([...band], [...bands[b]])).toBeLessThanOrEqual(roundingBounds(scheme)[b] + 1e-6);
      });
    }),
    seeded,
  );
});

test('the filters of a scheme give its bands', () => {
  fc.assert(
    fc.property(liftingSchemes(), (scheme) => {
      expect(schemaProblem('lifting.schema.json', scheme)).toBeUndefined();
      const x = tabulate(16, (t) => Math.sin(t * t));
      const { analysis, offsets } = liftingBank(scheme);
      liftingLevel(scheme, { mode: 'periodization' })
        .split(Float64Array.from(x), at(0))
        .forEach((band, b) => {
          const filtered = tabulate(8, (k) =>
            analysis[b].reduce(
              (total, tap, n) => total + tap * x[(2 * k - offsets.analysis[b] - n + 1600) % 16],
              0,
            ),
          );
          expect(maxDifference([...band], filtered)).toBeLessThan(1e-12);
        });
    }),
    seeded,
  );
});

test('a drawn bank is factored into steps that have its filters', () => {
  fc.assert(
    fc.property(liftingSchemes(), (scheme) => {
      const bank = liftingBank(scheme);
      liftingBank(factorLifting(bank)).analysis.forEach((taps, b) => {
        expect(misfit(taps, bank.analysis[b]) / maxAbs(taps)).toBeLessThan(1e-8);
      });
    }),
    { ...seeded, numRuns: 25 },
  );
});

test.for(CATALOGUE_NAMES.filter((name) => /^(db[1-9]|sym8|coif[1-3]|bior.*)$/.test(name)))(
  '%s is factored',
  (name) => {
    const bank = catalogueBank(name);
    liftingBank(factorLifting(bank)).analysis.forEach((taps, b) => {
      expect(misfit(taps, bank.analysis[b])).toBeLessThan(1e-11);
    });
  },
);

test('bior4.4 is factored into the constants of the 9/7', () => {
  const sizes = ({ steps }) => steps.flatMap(({ taps }) => taps.map(Math.abs));
  expect(
    maxDifference(sizes(factorLifting(catalogueBank('bior4.4'))), sizes(JPEG_2000.get('jpeg2000-9/7'))),
  ).toBeLessThan(1e-12);
});

test('a bank with no FIR inverse is refused', () => {
  expect(() =>
    factorLifting({
      dilation: 2,
      analysis: [
        [1, 2, 3, 1],
        [1, -1],
      ],
    }),
  ).toThrow(/bank/);
});
