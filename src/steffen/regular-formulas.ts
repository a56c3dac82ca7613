// The three formulas for the autocorrelation of Q in H_0 = P^K Q, with M = bands and K = order. Each gives
// the p(i) of (29),  z^(K-1) Q(z) Q(1/z) = sum_(i <= 2K - 2) p(i) (z - 1)^i,  as exact fractions.
import { tabulate } from '../arrays.js';
import type { RegularParameters } from '../documents.js';
import {
  binomial,
  factorial,
  integerPower,
  integerProduct,
  integerSum,
  seriesPower,
} from '../precision/integers.js';
import { requireRegularSize } from './regular-parameters.js';

/** A polynomial with rational coefficients, constant term first. */
export interface Fractions {
  numerators: bigint[];
  denominator: bigint;
}

const alternating = (n: number): bigint => (n % 2 === 0 ? 1n : -1n);

/** M f(x / scale), for a polynomial f with whole coefficients. */
function rescaled(f: readonly bigint[], bands: number, scale: number): Fractions {
  const degree = f.length - 1;
  return {
    numerators: f.map((value, n) => BigInt(bands) * value * integerPower(scale, degree - n)),
    denominator: integerPower(scale, degree),
  };
}

/** (31): p(i) = (2K-1-i) sum_l C(2K-2-i, l) (-1)^(i-l) B_(l+1), with B_l = M / (2K-1)! prod_k (l^2 - k^2 M^2). */
export function expansionByUnitarity({ bands, order }: RegularParameters): Fractions {
  requireRegularSize(bands, order);
  const count = 2 * order - 1;
  const products = tabulate(count, (l) =>
    tabulate(order - 1, (k) => BigInt((l + 1) ** 2 - ((k + 1) * bands) ** 2)).reduce(
      (a, b) => a * b,
      BigInt(bands),
    ),
  );
  const numerators = tabulate(
    count,
    (i) =>
      BigInt(count - i) *
      integerSum(count - i, (l) => binomial(count - 1 - i, l) * alternating(i + l) * products[l]),
  );
  return { numerators, denominator: factorial(count) };
}

/** (32c): the Taylor coefficients at 1 of M^(2K+1) ((z - 1) / (z^M - 1))^(2K) z^(MK-1). They are whole in t = (z - 1) / M. */
export function expansionByResidues({ bands, order }: RegularParameters): Fractions {
  requireRegularSize(bands, order);
  const count = 2 * order - 1;
  const mean = tabulate(bands, (j) => (binomial(bands, j + 1) * integerPower(bands, j)) / BigInt(bands));
  const delay = tabulate(count, (j) => binomial(bands * order - 1, j) * integerPower(bands, j));
  return rescaled(integerProduct(seriesPower(mean, -2 * order, count), delay).slice(0, count), bands, bands);
}

/**
 * (37): Q(z) Q(1/z) is M times the first K terms of E^-K, here in powers of u = 2 - z - 1/z = 2 (1 - x).
 * E = (2 - z^M - z^-M) / (M^2 u) of (33) has the whole coefficients (-1)^j M^(2j-1) C(M+j, 2j+1) / (j+1) in u / M^2.
 */
export function flatPolynomial({ bands, order }: RegularParameters): Fractions {
  requireRegularSize(bands, order);
  const haar = tabulate(
    bands,
    (j) =>
      (alternating(j) * integerPower(bands, 2 * j) * binomial(bands + j, 2 * j + 1)) /
      BigInt(bands * (j + 1)),
  );
  return rescaled(seriesPower(haar, -order, order), bands, bands ** 2);
}

/** (37) in the form (29), by z^(K-1) u^n = (-1)^n (z - 1)^(2n) z^(K-1-n). */
export function expansionByFlatness(parameters: RegularParameters): Fractions {
  const { numerators, denominator } = flatPolynomial(parameters);
  const { order } = parameters;
  const term = (i: number) => (n: number) =>
    alternating(n) * numerators[n] * binomial(order - 1 - n, i - 2 * n);
  return { numerators: tabulate(2 * order - 1, (i) => integerSum(order, term(i))), denominator };
}
