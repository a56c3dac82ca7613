// The formulas of section 4 are rational, so statements about them are checked with no rounding at all.
import type { Range } from '../../../generators/options.js';
import { regularParameters } from '../../../generators/regular.js';
import { tabulate } from '../../../src/arrays.js';
import { toDouble } from '../../../src/precision/big.js';
import {
  binomial,
  boxPower,
  integerPower,
  integerProduct,
  integerSum,
} from '../../../src/precision/integers.js';
import { realField } from '../../../src/precision/real.js';
import type { Fractions } from '../../../src/steffen/regular-formulas.js';
import type { Residual } from '../../../src/verdict/residual.js';

/** Band counts and orders, for statements in which the phase plays no part. */
export const sizes = (order: Range = { max: 12 }, bands: Range = { max: 16 }) =>
  regularParameters({ bands, order, classes: ['minimum-phase'] });

export const fractions = (
  numerators: readonly (number | bigint)[],
  denominator: number | bigint = 1,
): Fractions => ({
  numerators: numerators.map(BigInt),
  denominator: BigInt(denominator),
});

export function toDoubles({ numerators, denominator }: Fractions): number[] {
  const field = realField(40);
  return numerators.map((value) => toDouble(field.divide(value, denominator)));
}

export function equalFractions(name: string, actual: Fractions, expected: Fractions): Residual {
  const equal =
    actual.numerators.length === expected.numerators.length &&
    actual.numerators.every(
      (value, i) => value * expected.denominator === expected.numerators[i] * actual.denominator,
    );
  if (equal) return { name, value: 0, exact: true };
  // The doubles are only for show, and a proof must not depend on them.
  return {
    ...{ name, value: 1, exact: true },
    get expected() {
      return toDoubles(expected);
    },
    get actual() {
      return toDoubles(actual);
    },
  };
}

/** The sum of p(i) (z - 1)^i, in powers of z. */
export const inPowersOfZ = ({ numerators: p, denominator }: Fractions): Fractions => ({
  numerators: p.map((_, n) =>
    integerSum(p.length, (i) => p[i] * binomial(i, n) * ((i - n) % 2 === 0 ? 1n : -1n)),
  ),
  denominator,
});

/** H_0(z) H_0(1/z) from lag 1 - MK on, given the p(i) of (29). */
export function autocorrelationFrom(expansion: Fractions, bands: number, order: number): Fractions {
  const { numerators, denominator } = inPowersOfZ(expansion);
  return {
    numerators: integerProduct(numerators, boxPower(bands, 2 * order)),
    denominator: denominator * integerPower(bands, 2 * order),
  };
}

/** (10): the autocorrelation that the p(i) stand for is 1 at lag 0 and vanishes at the other multiples of M. */
export function isUnitaryExpansion(expansion: Fractions, bands: number, order: number): Residual {
  const { numerators, denominator } = autocorrelationFrom(expansion, bands, order);
  const sampled = tabulate(2 * order - 1, (k) => numerators[bands * (k + 1) - 1] ?? 0n);
  const impulse = sampled.map((_, k) => (k === order - 1 ? 1 : 0));
  return equalFractions(
    'the autocorrelation at multiples of M',
    { numerators: sampled, denominator },
    fractions(impulse),
  );
}
