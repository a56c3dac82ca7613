// Equations of degree two with whole coefficients. They are exact, so one list serves doubles and proofs alike.
import { maxAbs, norm } from '../arrays.js';
import { allocate } from '../linalg/matrix.js';
import type { System } from './newton.js';

/** Unknown number k - 1 for k > 0, its negative for -k, and the number zero for 0. */
export type Entry = number;

/** A coefficient times up to two entries. */
export type Product = [coefficient: bigint | number, ...factors: Entry[]];

/** The sum of its products. As an equation, that is to be zero. */
export type Quadratic = readonly Product[];

type Polynomial = Map<number, bigint>;

function addTo(polynomial: Polynomial, monomial: number, coefficient: bigint): void {
  const total = (polynomial.get(monomial) ?? 0n) + coefficient;
  if (total === 0n) polynomial.delete(monomial);
  else polynomial.set(monomial, total);
}

const divisorOf = (a: bigint, b: bigint): bigint => {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
};

/** What is left of a polynomial once its leading monomials are cancelled against earlier ones. */
function reduced(given: Polynomial, pivots: Map<number, Polynomial>): Polynomial {
  let rest = given;
  for (const [monomial, pivot] of pivots) {
    const share = rest.get(monomial);
    if (share === undefined) continue;
    const next: Polynomial = new Map();
    for (const [at, value] of rest) addTo(next, at, value * (pivot.get(monomial) as bigint));
    for (const [at, value] of pivot) addTo(next, at, -value * share);
    const common = [...next.values()].reduce(divisorOf, 0n);
    rest = new Map([...next].map(([at, value]) => [at, value / common]));
  }
  return rest;
}

/** The equations with like terms gathered, and without those that are linear combinations of earlier ones. */
export function independent(unknowns: number, sums: readonly Quadratic[]): Quadratic[] {
  const side = unknowns + 1;
  const pivots = new Map<number, Polynomial>();
  return sums.flatMap((products) => {
    const polynomial: Polynomial = new Map();
    for (const [coefficient, a = side, b = side] of products) {
      const [first, second] = [Math.abs(a) - 1, Math.abs(b) - 1].sort((i, j) => i - j);
      if (first >= 0)
        addTo(polynomial, first * side + second, BigInt(coefficient) * BigInt(Math.sign(a * b)));
    }
    const rest = reduced(polynomial, pivots);
    if (rest.size === 0) return [];
    pivots.set(Math.min(...rest.keys()), rest);
    const factors = (at: number) => [Math.floor(at / side) + 1, (at % side) + 1].filter((k) => k < side);
    return [[...polynomial].map(([at, value]): Product => [value, ...factors(at)])];
  });
}

/** Divided by this, an equation has a gradient about as long as the list of unknowns. */
export function scaleOf(equation: Quadratic): number {
  const coefficients = equation.map(([coefficient]) => Number(coefficient));
  return equation.every(({ length }) => length < 3) ? norm(coefficients) : maxAbs(coefficients);
}

/** Equations from `independent` in doubles, each divided by its scale. */
export function inDoubles(unknowns: number, equations: readonly Quadratic[]): System {
  const rows = equations.map((products) => {
    const scale = scaleOf(products);
    const places = (k: number) =>
      Int32Array.from(products, (product) => Number(product[k] ?? unknowns + 1) - 1);
    const coefficients = Float64Array.from(products, ([coefficient]) => Number(coefficient) / scale);
    return { coefficients, first: places(1), second: places(2) };
  });
  const x = new Float64Array(unknowns + 1).fill(1);
  return (point) => {
    x.set(point);
    const values: number[] = [];
    const gradients = rows.map(({ coefficients, first, second }) => {
      const gradient = allocate(unknowns + 1);
      let value = 0;
      for (let t = 0; t < coefficients.length; t++) {
        const part = coefficients[t] * x[first[t]];
        value += part * x[second[t]];
        gradient[first[t]] += coefficients[t] * x[second[t]];
        gradient[second[t]] += part;
      }
      values.push(value);
      return gradient;
    });
    return { values, gradients };
  };
}

/** One way to compute. */
export interface Ring<T> {
  whole(value: bigint | number): T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  negate(a: T): T;
}

export const DOUBLES: Ring<number> = {
  whole: Number,
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (a) => 0 - a,
};

export const valueOf = <T>(ring: Ring<T>, point: readonly T[], entry: Entry): T =>
  entry > 0 ? point[entry - 1] : entry < 0 ? ring.negate(point[-entry - 1]) : ring.whole(0);

export function sumOf<T>(ring: Ring<T>, point: readonly T[], products: Quadratic): T {
  let total = ring.whole(0);
  for (const [coefficient, ...factors] of products) {
    const times = (product: T, entry: Entry) => ring.multiply(product, valueOf(ring, point, entry));
    total = ring.add(total, factors.reduce(times, ring.whole(coefficient)));
  }
  return total;
}

/** An entry that is a quadratic in earlier ones, over a whole number. */
export interface Formula {
  entry: Entry;
  products: Quadratic;
  divisor: bigint;
}

/** The point with the entry of each formula set in turn. */
export function withFormulas<T>(ring: Ring<T>, point: readonly T[], formulas: readonly Formula[]): T[] {
  const values = [...point];
  for (const { entry, products, divisor } of formulas)
    values[entry - 1] = ring.divide(sumOf(ring, values, products), ring.whole(divisor));
  return values;
}
