// Each tuned kernel against ml-matrix, which takes a complex matrix as [[Re, -Im], [Im, Re]].
import { Matrix as RealMatrix, solve as realSolve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { unitarityErrors } from '../measures/unitarity.js';
import { solveTriangularStein } from '../realizations/triangular-stein.js';
import { adjointTimes, multiply } from './arithmetic.js';
import { complex, polar, times } from './complex.js';
import { solve } from './decompositions.js';
import { allocate, build, columnVector, copy, entry, identity, powers, submatrix } from './matrix.js';
import { addAlong } from './rank-one.js';

const scattered = (rows, columns, seed) =>
  build(rows, columns, (i, j) =>
    complex(Math.sin(seed + 7 * i * i + 3 * j), Math.cos(seed * (i + 1) + 5 * j * j)),
  );

function embedded({ rows, columns, re, im }) {
  const [x, y] = [re, im].map((part) => RealMatrix.from1DArray(rows, columns, part));
  return new RealMatrix(2 * rows, 2 * columns)
    .setSubMatrix(x, 0, 0)
    .setSubMatrix(x, rows, columns)
    .setSubMatrix(y, rows, 0)
    .setSubMatrix(RealMatrix.mul(y, -1), 0, columns);
}

const gap = (ours, theirs) => embedded(ours).sub(theirs).norm();
const SIDES = [1, 2, 3, 4, 5, 6, 7, 8];

test.for(SIDES)('a product over %i terms, some of them zero', (inner) => {
  const dense = scattered(5, inner, 1);
  const a = build(5, inner, (i, j) => (j % (i + 2) === 1 ? 0 : entry(dense, i, j)));
  const b = scattered(inner, 3, 2);
  expect(gap(multiply(a, b), embedded(a).mmul(embedded(b)))).toBeLessThan(1e-14);
});

test.for(SIDES)('rank-one updates of a stack of matrices with %i rows', (rows) => {
  const [before, direction, gains] = [scattered(3 * rows, 4, 1), scattered(rows, 1, 2), scattered(3, 1, 3)];
  const after = copy(before);
  addAlong(after, direction, gains);
  for (let k = 0; k < 3; k++) {
    const [given, found] = [before, after].map((stack) => submatrix(stack, k * rows, 0, rows, 4));
    const v = embedded(direction);
    const factor = v.mmul(embedded(submatrix(gains, k, 0, 1, 1))).mmul(v.transpose());
    expect(gap(found, factor.add(RealMatrix.eye(2 * rows)).mmul(embedded(given)))).toBeLessThan(1e-13);
  }
});

const SHAPES = SIDES.flatMap((rows) => [...SIDES, 9].map((columns) => [rows, columns]));

test.for(SHAPES)('the unitarity of a stack of %i x %i matrices', ([rows, columns]) => {
  // In every second matrix the rows have length 1, so that a product of two of them decides.
  const stack = build(80 * rows, columns, (i, j) => {
    const length = Math.floor(i / rows) % 2 === 0 ? 1 : 1 + Math.sin(i + j * j);
    return polar(length / Math.sqrt(columns), 1000 * Math.sin(i * i + 13 * j));
  });
  const errors = unitarityErrors(stack, rows);
  expect(errors).toHaveLength(80);
  errors.forEach((error, k) => {
    const u = embedded(submatrix(stack, k * rows, 0, rows, columns));
    const defect = u.mmul(u.transpose()).sub(RealMatrix.eye(2 * rows));
    const moduli = tabulate(rows, (i) =>
      tabulate(rows, (j) => Math.hypot(defect.get(i, j), defect.get(rows + i, j))),
    );
    expect(error).toBeCloseTo(Math.max(...moduli.flat()), 13);
  });
});

test.for(SIDES)('no entry of a matrix of side %i can hide a NaN or an overflow', (side) => {
  for (const part of ['re', 'im'])
    for (const value of [NaN, Infinity, -1e200])
      for (let at = 0; at < side * side; at++) {
        const matrix = identity(side);
        matrix[part][at] = value;
        expect(unitarityErrors(matrix, side)[0]).toBe(Math.abs(value) * Infinity);
      }
});

test.for(SIDES)('a matrix of side %i that is huge throughout is infinitely far from unitary', (side) => {
  const matrix = build(side, side, (i, j) => polar(1e200, i + j * j));
  expect(unitarityErrors(matrix, side)[0]).toBe(Infinity);
});

test.for([0, 1, 2, 5])('a column of numbers to the power %i', (exponent) => {
  const found = powers([polar(1.1, 0.7), -2], exponent);
  const expected = columnVector([polar(1.1 ** exponent, 0.7 * exponent), (-2) ** exponent]);
  expect(gap(found, embedded(expected))).toBeLessThan(1e-14);
});

test.for(SIDES)('a linear system of side %i in flat storage', (side) => {
  const a = build(side, side, (i, j) => complex(Math.sin(i * j + j) + Number(i === j) * side, i - j));
  const b = scattered(side, 2, 4);
  expect(gap(solve(a, b), realSolve(embedded(a), embedded(b)))).toBeLessThan(1e-13);
});

test.for(SIDES)('the Stein equation for a triangular matrix of side %i', (side) => {
  const dense = scattered(side, side, 5);
  const a = build(side, side, (i, j) => (j < i || j === i + 2 ? 0 : times(entry(dense, i, j), 0.3)));
  const q = adjointTimes(dense, dense);
  const [realA, realQ] = [a, q].map(embedded);
  let series = realQ;
  for (let terms = 1; terms < 80; terms++) series = realA.transpose().mmul(series).mmul(realA).add(realQ);
  expect(gap(solveTriangularStein(a, q), series) / series.norm()).toBeLessThan(1e-14);
});

test.for([NaN, 0.5])('arrays do not overlap after one of length %d was asked for', (length) => {
  allocate(length);
  const [first, second] = [allocate(2).fill(1), allocate(2)];
  expect([...first, ...second]).toEqual([1, 1, 0, 0]);
});
