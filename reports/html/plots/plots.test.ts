import { describe, expect, test } from 'vitest';
import { convolve, dot, maxAbs, maxDifference, sum, tabulate } from '../../../src/arrays.js';
import { CATALOGUE_NAMES, catalogueBank } from '../../../src/catalogue/catalogue.js';
import { blockedBank } from '../../../src/charina/multiwavelets.js';
import { cascade } from '../../../src/functions/cascade.js';
import { conjugate, minus, modulus, polar, times } from '../../../src/linalg/complex.js';
import { toDouble } from '../../../src/precision/big.js';
import { minimumPhaseFactors } from '../../../src/steffen/regular-zeros.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { markup } from '../markup.js';
import { outline, pathThrough } from './frame.js';
import { functionsOf } from './functions.js';
import { gallery } from './gallery.js';
import { sidesOf, tapsOf } from './sides.js';
import { zerosAndPoles } from './zeros.js';

const sideOf = (bank, measured) => sidesOf(bank, measured).at(-1);
const lowPass = (taps, dilation = 2) => ({ dilation, analysis: [taps] });
const daubechies = (order) => regularFilter({ bands: 2, order });
const drawn = (bank, measured) => markup`${gallery({ name: 'x', verdict: 'pass', bank, measured })}`.source;
const nearest = (roots, z) => Math.min(...roots.map(({ at }) => modulus(minus(at, z))));
/** The third-order Butterworth half-band filter, (1 + 1/z)^3 / (3 + 1/z^2), and its mirror. */
const butterworth = {
  dilation: 2,
  analysis: [
    [1, 3, 3, 1],
    [1, -3, 3, -1],
  ].map((taps) => taps.map((tap) => tap / Math.SQRT2)),
  denominators: [
    [3, 0, 1],
    [3, 0, 1],
  ],
};

describe('zeros', () => {
  test.each([2, 10, 25, 33, 36, 37, 38])(
    'of db%i are one at -1, and those found in extended precision',
    (order) => {
      const { zeros } = zerosAndPoles(sideOf(lowPass(daubechies(order)), { vanishingMoments: order }));
      expect(zeros[0]).toEqual({ at: { re: -1, im: 0 }, multiplicity: order });
      expect(zeros).toHaveLength(order);
      for (const [, b, c] of minimumPhaseFactors(2, order, 40).map((factor) => factor.map(toDouble))) {
        const exact = c === undefined ? { re: -b, im: 0 } : { re: -b / 2, im: Math.sqrt(c - (b * b) / 4) };
        // A pixel is about 0.015.
        expect(Math.max(nearest(zeros, exact), nearest(zeros, conjugate(exact)))).toBeLessThan(1e-3);
      }
    },
  );

  test('of every coiflet and Daubechies filter come in conjugate pairs, in either tap order', () => {
    for (const name of CATALOGUE_NAMES.filter((name) => /^(coif|db)/.test(name))) {
      const vanishingMoments = Number(/\d+/.exec(name)) * (name.startsWith('coif') ? 2 : 1);
      const [taps] = catalogueBank(name).analysis;
      for (const given of [taps, taps.toReversed()]) {
        const { zeros } = zerosAndPoles(sideOf(lowPass(given), { vanishingMoments }));
        expect(maxAbs(zeros.map(({ at }) => nearest(zeros, conjugate(at)))), name).toBeLessThan(1e-3);
      }
    }
  });

  test('of a three-band filter gather at both aliases, with no count given', () => {
    const { zeros } = zerosAndPoles(sideOf(lowPass(regularFilter({ bands: 3, order: 4 }), 3)));
    expect(zeros.map(({ multiplicity }) => multiplicity)).toEqual([4, 4, 1, 1, 1]);
    expect(nearest(zeros, polar(1, (2 * Math.PI) / 3))).toBeLessThan(1e-15);
  });

  test('of a rounded table gather as the report says, but not against the taps', () => {
    const rounded = daubechies(4).map((tap) => Number(tap.toFixed(4)));
    expect(drawn(lowPass(rounded), { vanishingMoments: 4 })).toContain('7 zeros, 4 at −1');
    expect(drawn(lowPass(rounded.with(2, -rounded[2])), { vanishingMoments: 4 })).not.toContain('at −1');
  });

  test('of a biorthogonal bank go to the right side', () => {
    const sides = sidesOf(catalogueBank('bior2.6'), { vanishingMoments: 2, synthesisVanishingMoments: 6 });
    expect(sides.map((side) => [side.name, zerosAndPoles(side).zeros[0].multiplicity])).toEqual([
      ['analysis', 6],
      ['synthesis', 2],
    ]);
  });

  test('of a rational filter come with its poles', () => {
    const { zeros, poles } = zerosAndPoles(sideOf(butterworth));
    expect(zeros).toEqual([{ at: { re: -1, im: 0 }, multiplicity: 3 }]);
    expect(poles).toHaveLength(2);
    expect(nearest(poles, { re: 0, im: -1 / Math.sqrt(3) })).toBeLessThan(1e-12);
  });

  test('of matrix taps are those of the determinant', () => {
    const [first, second] = [
      [1, 2, 1],
      [1, -0.5, 0],
    ];
    const taps = first.map((tap, n) => [
      [tap, n],
      [0, second[n]],
    ]);
    const { zeros } = zerosAndPoles(sideOf({ dilation: 2, multiplicity: 2, analysis: [taps] }));
    expect(zeros.map(({ multiplicity }) => multiplicity)).toEqual([2, 1]);
    expect(nearest(zeros, 0.5)).toBeLessThan(1e-12);
  });
});

describe('functions', () => {
  const db2 = catalogueBank('db2');

  test('of a real bank turned by a phase are those of the real bank', () => {
    const turned = {
      dilation: 2,
      analysis: db2.analysis.map((taps) => taps.map((tap) => times(tap, polar(1, 1)))),
    };
    const { step, scaling, wavelets } = functionsOf(sideOf(turned));
    const wanted = cascade(db2, { levels: -Math.log2(step) });
    expect(maxDifference(scaling[0].values, wanted.scaling)).toBeLessThan(1e-3);
    expect(maxDifference(wavelets[0].values, wanted.wavelets[0])).toBeLessThan(1e-3);
  });

  test.each([
    ['matrix', blockedBank(db2, 2), 4],
    ['rational', butterworth, 2],
  ])('of a unitary %s bank are orthonormal', (_, bank, count) => {
    const { step, scaling, wavelets } = functionsOf(sideOf(bank));
    const all = [...scaling, ...wavelets].map(({ values }) => values);
    expect(all).toHaveLength(count);
    all.forEach((a, i) => all.forEach((b, j) => expect(dot(a, b) * step).toBeCloseTo(Number(i === j), 1)));
  });

  test('of a rational filter start from its impulse response', () => {
    const taps = tapsOf(butterworth, 0).map(({ re }) => re);
    expect(maxDifference(convolve(taps, [3, 0, 1]).slice(0, 4), butterworth.analysis[0])).toBeLessThan(1e-15);
    expect(sum(taps)).toBeCloseTo(Math.SQRT2, 3);
  });

  test('are called rough only where their energy grows', () => {
    expect(drawn(catalogueBank('bior3.3'))).not.toContain('rough');
    expect(drawn(lowPass([1, 0, 0, 1]))).not.toContain('rough');
    expect(drawn(lowPass([0.5, -0.2, 0.2, 0.5]))).toContain('rough');
  });
});

test.each([
  ['a divergent cascade', catalogueBank('bior3.1'), /makes the cascade diverge/],
  ['a high-pass', lowPass([1, -1]), /has no scaling function/],
  ['zeros alone', lowPass([0, 0, 0]), /zero everywhere/],
  ['huge taps', lowPass([1e308, -1.7e308]), /too large/],
  [
    'an unstable pole',
    {
      ...butterworth,
      denominators: [
        [1, 0, 3],
        [1, 0, 3],
      ],
    },
    /has not faded/,
  ],
  ['a lone low-pass of three bands', lowPass([1, 1, 1], 3), /leaves the wavelets open/],
  ['ragged matrices', { dilation: 2, multiplicity: 2, analysis: [[[[1]]]] }, /analysis\[0\]\[0\]/],
  ['too many bands', lowPass([1, 1], 1e9), /dilation/],
])('a plot that cannot be made says why: %s', (_, bank, reason) => {
  const page = drawn(bank);
  expect(page.match(/Not drawn[^<]*/g).join()).toMatch(reason);
  expect(page).not.toMatch(/NaN|Infinity|undefined/);
});

test('a suspect tap is ringed on its own stem, in its own filter', () => {
  const mends = [{ kind: 'wrong', side: 'synthesis', band: 1, positions: [2], value: 0.1 }];
  const marked = drawn(catalogueBank('bior2.2'), { mends })
    .split('<figure>')
    .filter((plot) => plot.includes('suspect'));
  expect(marked).toHaveLength(1);
  expect(marked[0]).toContain('Taps of the high-pass');
  const heads = [...marked[0].matchAll(/M(\d+) (\d+)h0/g)];
  expect(marked[0]).toContain(`cx="${heads[2][1]}" cy="${heads[2][2]}"`);
});

test('a long list keeps its peaks, and a level run becomes one step', () => {
  const values = tabulate(5000, (n) => (n === 1234 ? 9 : n === 1236 ? -9 : 0));
  expect(outline(values)).toEqual(expect.arrayContaining([0, 1234, 1236, 4999]));
  expect(outline(values).length).toBeLessThan(600);
  expect(
    pathThrough([
      [0, 5],
      [1, 5],
      [2, 5],
      [3, 1],
    ]),
  ).toBe('M0 5l2 0 1-4');
});
