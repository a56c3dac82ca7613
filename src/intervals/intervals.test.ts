import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../properties/hunt/random.js';
import { runProgram, scratchFolder } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';
import { maxDifference, tabulate } from '../arrays.js';
import { LOW_PASSES } from '../catalogue/low-passes.generated.js';
import { BigFloat, compare, log2, timesPowerOfTwo } from '../precision/big.js';
import * as elementary from './elementary.js';
import { certainSumRules, encloseSobolevExponent, isCertainlyCohen } from './filters.js';
import * as on from './interval.js';
import { decimal, exact, NoEnclosure, outward, roughly } from './interval.js';
import { JETS } from './jet.js';
import { encloseSolution } from './krawczyk.js';
import { encloseEigenvalues, encloseLinearSolution, encloseSingularValues, realBox } from './matrices.js';
import { encloseLowPasses, encloseRegularFilter } from './named.js';

const random = seededRandom(1);
const pair = ({ significand, exponent }) => [String(significand), exponent];
const width = ({ low, high }) => log2(BigFloat.subtract(high, low));

/** The cases that mpmath does not find inside their enclosures. */
async function missed(context, cases) {
  const file = join(scratchFolder(), 'cases.json');
  const ends = ({ low, high }) => [pair(low), pair(high)];
  writeFileSync(
    file,
    JSON.stringify(cases.map(([name, given, enclosures]) => [name, given, enclosures.map(ends)])),
  );
  const { stdout, stderr } = await runProgram(requires(context, 'mpmath'), [
    'src/intervals/fixtures/oracle.py',
    file,
  ]);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** A number of full length, of either sign, within so many powers of two of 1. */
const drawn = (spread) =>
  timesPowerOfTwo(
    on.divide(exact(random() - 0.5), exact(1 + random())).low,
    Math.round(spread * (2 * random() - 1)),
  );

/** A point, a narrow interval or a wide one. */
function interval(spread, k) {
  const point = exact(drawn(spread));
  return [
    point,
    on.widened(point, on.scaled(on.abs(point), -300).high),
    on.hull(point, exact(drawn(spread))),
  ][k % 3];
}

const pointsOf = (x) => [x.low, on.middle(x), x.high];

describe('mpmath lies inside the enclosures of', () => {
  test('the operations, at the ends and the middle of their operands', async (context) => {
    const cases = ['add', 'subtract', 'multiply', 'divide'].flatMap((name) =>
      tabulate(135, (k) => [interval(k % 2 ? 3 : 600, k), interval(k % 2 ? 3 : 600, Math.floor(k / 3))])
        .filter(([, b]) => name !== 'divide' || on.signOf(b))
        .flatMap(([a, b]) =>
          pointsOf(a).flatMap((x) => pointsOf(b).map((y) => [name, [x, y].map(pair), [on[name](a, b)]])),
        ),
    );
    expect(await missed(context, cases)).toEqual([]);
  });

  test('the functions, which are sharp at a point', async (context) => {
    const spreads = { square: 200, abs: 200, sqrt: 200, log: 200, atan: 40, exp: 9, sin: 30, cos: 30 };
    const cases = Object.entries(spreads).flatMap(([name, spread]) =>
      tabulate(30, (k) => interval(k % 2 ? 2 : spread, k))
        .map((x) => (['sqrt', 'log'].includes(name) ? on.max(on.abs(x), exact(1e-70)) : x))
        .flatMap((x) => {
          const value = (on[name] ?? elementary[name])(x);
          if (compare(x.low, x.high) === 0) expect(width(value)).toBeLessThan(log2(on.bound(value)) - 300);
          return pointsOf(x).map((point) => [name, [pair(point)], [value]]);
        }),
    );
    const nearZeros = [Math.PI, Math.PI / 2, -3 * Math.PI, 0, 1].flatMap((x) =>
      ['sin', 'cos'].map((name) => [name, [x], [elementary[name](exact(x))]]),
    );
    const decimals = [0.1, -1e-300, 1.25e22, 123456.789, 0].map((x) => [
      'decimal',
      [String(x)],
      [decimal(x)],
    ]);
    expect(await missed(context, [...cases, ...nearZeros, ...decimals, ['pi', [], [elementary.PI]]])).toEqual(
      [],
    );
  });

  test('eigenvalues, singular values and solutions, also of defective matrices', async (context) => {
    const matrices = [
      ...tabulate(6, (k) =>
        tabulate(2 + (k % 3), () => tabulate(2 + (k % 3), () => [random() - 0.5, k % 2 ? random() : 0])),
      ),
      ...[
        [
          [1, 1, 0],
          [-1, 1, -1],
          [0, 1, 1],
        ],
        [
          [0, 1, 0],
          [0, 0, 1],
          [1, 0, 0],
        ],
        [
          [2, 0, 0],
          [1, 2, 0],
          [0, 0, -2],
        ],
      ].map((rows) => rows.map((row) => row.map((value) => [value, 0]))),
    ];
    const cases = matrices.flatMap((rows) => {
      const boxes = rows.map((row) => row.map(([re, im]) => ({ re: exact(re), im: exact(im) })));
      const moduli = encloseEigenvalues(boxes).map(({ modulus }) => modulus);
      expect(width(moduli[0])).toBeLessThan(-20);
      const solution = encloseLinearSolution(
        boxes,
        rows.map((_, i) => [realBox(exact(Number(i === 0)))]),
      );
      const parts = solution.flatMap(([{ re, im }]) => [re, im]);
      return Object.entries({ moduli, singular: encloseSingularValues(boxes), solve: parts }).map(
        ([name, enclosures]) => [name, rows.flat(2), enclosures],
      );
    });
    expect(await missed(context, cases)).toEqual([]);
  });

  test('the filters of Daubechies and their Sobolev exponents', async (context) => {
    const cases = [3, 4].flatMap((order) => {
      const { taps } = encloseRegularFilter({ bands: 2, order });
      const exponent = encloseSobolevExponent(taps, 2, order);
      expect(width(exponent)).toBeLessThan(-150);
      return [
        ['daubechies', [order], taps],
        ['sobolev', [order], [exponent]],
      ];
    });
    expect(await missed(context, cases)).toEqual([]);
  });

  test('nothing that is off by its last bit', async (context) => {
    const { low, high } = on.divide(exact(1), exact(3));
    const cases = [low, high].map((end) => ['divide', [1, 3], [exact(end)]]);
    expect(await missed(context, cases)).toHaveLength(2);
  });
});

test('printed ends are rounded outward', () => {
  expect(outward(on.divide(exact(2), exact(3)), 3)).toEqual([0.666, 0.667]);
  expect(outward(on.divide(exact(-1), exact(3)), 3)).toEqual([-0.334, -0.333]);
  expect(outward(exact(-0.25), 3)).toEqual([-0.25, -0.25]);
});

test.for([
  () => on.divide(exact(1), on.hull(exact(0), exact(1))),
  () => on.sqrt(on.hull(exact(-1e-90), exact(1))),
  () => elementary.log(exact(0)),
])('what may be undefined has no enclosure: %$', (call) => {
  expect(call).toThrow(NoEnclosure);
});

describe("Krawczyk's test", () => {
  const { add, multiply, whole } = JETS;
  const plus = (jet, value) => add(jet, { value: decimal(value), slopes: new Map() });

  test('encloses a point of the circle beside a held coordinate', () => {
    const circle = ([x, y]) => [add(add(multiply(x, x), multiply(y, y)), whole(-1))];
    const [x, y] = encloseSolution(circle, [0.5, Math.sqrt(0.75)].map(exact), (at) => at === 0);
    expect(x).toEqual(exact(0.5));
    expect(on.overlap(on.square(y), exact(0.75))).toBe(true);
    expect(width(y)).toBeLessThan(-300);
  });

  test.for([
    ['a near miss', ([x]) => [plus(multiply(x, x), 1e-200)], [1e-17]],
    ['a double zero', ([x]) => [multiply(x, x)], [1e-17]],
    ['equations that nearly agree', ([x, y]) => [add(x, y), plus(add(x, y), 1e-150)], [1, -1]],
    ['too many equations', ([x]) => [x, plus(x, 1e-150)], [0]],
    ['a far solution', ([x]) => [plus(x, 1)], [0]],
  ])('claims nothing for %s', ([, equations, start]) => {
    expect(encloseSolution(equations, start.map(exact))).toBeUndefined();
  });
});

test.for(['sym5', 'coif2', 'bior2.4', 'bior4.4'])('the enclosure of %s rounds to its table', (name) => {
  encloseLowPasses(name).forEach(({ taps }, side) =>
    expect(maxDifference(taps.map(roughly), LOW_PASSES[name][side])).toBe(0),
  );
});

test('a cubic B-spline has four sum rules and the exponent 7/2', () => {
  const taps = [1, 4, 6, 4, 1].map(exact);
  expect(certainSumRules(taps, 2, 0)).toEqual({ count: 4, isAll: true });
  expect(on.overlap(encloseSobolevExponent(taps, 2, 4), exact(3.5))).toBe(true);
  expect(() => encloseSobolevExponent(taps, 2, 2)).toThrow(/below the number of sum rules/);
});

test('a sum rule that holds to 100 digits is not certain', () => {
  const taps = [0.1, 0.3, 0.2].map(decimal);
  expect(certainSumRules(taps, 2, 0)).toEqual({ count: 0, isAll: false });
});

test("Cohen's condition is shown beside a stretched Haar filter, and not at it", () => {
  expect(isCertainlyCohen([1, 0, 0, 1].map(exact), 2)).toBe(false);
  expect(isCertainlyCohen([1, 0.01, 0.01, 1].map(exact), 2)).toBe(true);
});
