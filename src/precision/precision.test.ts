import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { big, compare, log2, timesPowerOfTwo, toDecimal, toDouble } from './big.js';
import { bigComplex, complexField, toScalar } from './complex.js';
import { realField } from './real.js';
import { solveLinear } from './solve.js';

const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
const seeded = { seed: 1, numRuns: 500 };
const r = realField(150);
const c = complexField(150);

describe('conversion', () => {
  test('every double comes back unchanged', () => {
    fc.assert(
      fc.property(doubles, (x) => toDouble(big(x)) === x),
      seeded,
    );
  });

  test('rounding agrees with the hardware, through underflow and overflow', () => {
    const wide = realField(700);
    const agree = (x, y) =>
      toDouble(wide.add(x, y)) === x + y &&
      toDouble(wide.multiply(x, y)) === x * y &&
      (y === 0 || toDouble(r.divide(x, y)) === x / y) &&
      toDouble(r.sqrt(Math.abs(x))) === Math.sqrt(Math.abs(x)) &&
      compare(x, y) === Math.sign(x - y);
    fc.assert(fc.property(doubles, doubles, agree), seeded);
  });

  test('a tie goes to even, and anything past it goes up', () => {
    expect(toDouble(r.add(1, 2 ** -53))).toBe(1);
    expect(toDouble(r.sum([1, 2 ** -53, 2 ** -400]))).toBe(1 + 2 ** -52);
    expect(toDouble(timesPowerOfTwo(big(1), -1075))).toBe(0);
    expect(toDouble(timesPowerOfTwo(r.add(1, 2 ** -100), -1075))).toBe(Number.MIN_VALUE);
  });

  test('decimals are printed and read as the language does', () => {
    const agree = (x) =>
      x === 0 || (toDecimal(big(x), 100) === x.toPrecision(100) && toDouble(r.parse(String(x))) === x);
    fc.assert(fc.property(doubles, agree), seeded);
    expect(toDecimal(r.sqrt(2), 40)).toBe('1.414213562373095048801688724209698078570');
  });

  test('what has no value is refused', () => {
    expect(() => big(NaN)).toThrow(/finite/);
    expect(() => r.divide(0, 0)).toThrow(/divisor is zero/);
    expect(() => r.sqrt(-1)).toThrow(/negative/);
    expect(() => r.parse('.')).toThrow(/decimal number/);
    expect(() => realField(0)).toThrow(/digits/);
  });
});

test.for([5, 40, 1000])('square roots hold to %i digits', (digits) => {
  const field = realField(digits);
  for (const x of [2, 3e-300, 0.7, 1e200, field.divide(1, 3)]) {
    const root = field.sqrt(x);
    expect(log2(field.dot([root, x], [root, -1])) - log2(big(x))).toBeLessThan(3 - field.bits);
  }
});

test.for([
  [3, 4],
  [-3, 4],
  [-3, -4],
  [3, -4],
  [-4, 0],
])('the root of %d + %d i lies in the right half', ([re, im]) => {
  const root = c.sqrt(bigComplex(re, im));
  expect(toDouble(root.re)).toBeGreaterThanOrEqual(0);
  expect(toScalar(c.multiply(root, root))).toEqual(toScalar(bigComplex(re, im)));
});

test('a root of unity is the one asked for, to full precision', () => {
  const { re, im } = c.rootOfUnity(-5, 12);
  expect(log2(r.dot([re, r.sqrt(3)], [2, 1]))).toBeLessThan(4 - r.bits);
  expect(log2(r.add(im, 0.5))).toBeLessThan(4 - r.bits);
});

describe('the linear solver', () => {
  test('solves a Hilbert system of condition 1e43', () => {
    const hilbert = tabulate(30, (i) => tabulate(30, (j) => r.divide(1, i + j + 1)));
    const expected = tabulate(30, (i) => i + 1);
    const right = hilbert.map((row) => r.dot(row, expected));
    expect(solveLinear(r, hilbert, right).map(toDouble)).toEqual(expected);
  });

  test('pivots past a zero in a complex system', () => {
    const matrix = [
      [c.zero, bigComplex(0, 2)],
      [bigComplex(1, 1), c.one],
    ];
    expect(solveLinear(c, matrix, [bigComplex(2), bigComplex(0, 1)]).map(toScalar)).toEqual([
      { re: 1, im: 1 },
      { re: 0, im: -1 },
    ]);
  });

  test('refuses a singular matrix', () => {
    expect(() =>
      solveLinear(
        r,
        [
          [r.one, r.one],
          [r.one, r.one],
        ],
        [r.one, r.one],
      ),
    ).toThrow(/singular/);
  });
});
