import { expect, test } from 'vitest';
import { catalogueBank } from '../catalogue/catalogue.js';
import { constructMansour } from '../mansour/construct.js';
import { optimizeMansour } from '../mansour/optimize.js';
import { cohenCycles, isOrthonormalBasis } from './cohen.js';
import { lawtonMultiplicity } from './lawton.js';
import { meetsMallatCondition } from './mallat.js';
import { responseAt } from './scaling-filter.js';

const lowPass = (name) => catalogueBank(name).analysis[0];
const printed = (taps, decimals) => taps.map((tap) => Number(tap.toFixed(decimals)));
const stretch = (taps, by) => taps.flatMap((tap, n) => (n === 0 ? [tap] : [...Array(by - 1).fill(0), tap]));
const verdicts = (taps, bands, data) => [
  isOrthonormalBasis(taps, bands, data),
  lawtonMultiplicity(taps, bands, data) === 1,
  meetsMallatCondition(taps, bands, data),
];
const FOUR_DECIMALS = { roundoff: 5e-5 };

test.for([
  { taps: [1, 0, 0, 1], bands: 2, over: 3, cycles: [[1, 2]] },
  { taps: [1, 0, 1, 0, 1], bands: 3, over: 2, cycles: [[1]] },
  {
    taps: stretch([1, 1], 7),
    bands: 2,
    over: 7,
    cycles: [
      [1, 2, 4],
      [3, 6, 5],
    ],
  },
])(
  'a Haar filter stretched by $over has its cycles on the multiples of 1 / $over',
  ({ taps, bands, over, cycles }) => {
    const found = cohenCycles(taps, bands);
    expect(found).toEqual(cycles.map((cycle) => cycle.map((k) => expect.closeTo(k / over, 14))));
    expect(verdicts(taps, bands, {})).toEqual([false, false, false]);
  },
);

test.for(['haar', 'db2', 'db38', 'sym20', 'coif17'])('%s is a basis, also to four decimals', (name) => {
  expect(verdicts(lowPass(name), 2, {})).toEqual([true, true, true]);
  expect(verdicts(printed(lowPass(name), 4), 2, FOUR_DECIMALS)).toEqual([true, true, true]);
});

test.for(['haar', 'db2', 'db10'])('%s stretched is a tight frame only, also to four decimals', (name) => {
  const taps = stretch(lowPass(name), 3);
  expect(verdicts(printed(taps, 4), 2, FOUR_DECIMALS)).toEqual([false, false, false]);
  expect(verdicts(printed(taps, 9), 2, {})).toEqual([false, false, false]);
});

test('scale, sign, delay and direction change no verdict', () => {
  expect(verdicts([0, 0, 0, -5, 0, 0, -5, 0], 2, {})).toEqual([false, false, false]);
  expect(
    verdicts(
      [
        0,
        ...lowPass('db4')
          .toReversed()
          .map((tap) => -1e200 * tap),
      ],
      2,
      {},
    ),
  ).toEqual([true, true, true]);
});

test("Cohen's test tells a filter 1e-11 from a frame, which Lawton's and rough data cannot", () => {
  const taps = constructMansour({ vector: [1], sigma: 1e-11 });
  expect(isOrthonormalBasis(taps)).toBe(true);
  expect(lawtonMultiplicity(taps)).toBe(2);
  expect(isOrthonormalBasis(taps, 2, FOUR_DECIMALS)).toBe(false);
});

test("a basis need not meet Mallat's condition", () => {
  const { taps } = optimizeMansour({ degree: 3, objective: (h) => Object.values(responseAt(h, 1)) });
  expect(verdicts(taps, 2, {})).toEqual([true, true, false]);
});

test('a cycle of period 1018 is found', () => {
  expect(cohenCycles(stretch([1, 1], 1019)).map((cycle) => cycle.length)).toEqual([1018]);
});

test.for([
  [() => isOrthonormalBasis([0, 0]), /^taps is the zero/],
  [() => isOrthonormalBasis([1, NaN]), /^taps\[1\]/],
  [() => isOrthonormalBasis(Array(4097).fill(1)), /^taps must have from 1 to 4096/],
  [() => isOrthonormalBasis([1, 1], 2, { roundoff: NaN }), /^roundoff/],
  [() => meetsMallatCondition([1, 1], 2.5), /^bands/],
  [() => lawtonMultiplicity(stretch([1, 1], 1019)), /^taps has 1020 .* isOrthonormalBasis/],
])('bad input is named: %$', ([call, message]) => {
  expect(call).toThrow(message);
});
