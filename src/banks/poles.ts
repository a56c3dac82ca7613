import type { Complex, RationalBank, Scalar } from '../documents.js';
import { ParameterError } from '../errors.js';
import { argument, conjugate, modulus, polar, power } from '../linalg/complex.js';
import { MOST_POLES } from './any-bank.js';
import { coefficientSum, everyNth, isExpanded, polesOf, trimmed, valueAt } from './complex-polynomial.js';

/** The poles of one filter, as values of z^step: step is the dilation where the denominator allows, else 1. */
export interface FilterPoles {
  step: number;
  poles: Complex[];
}

/** The poles of each filter. Equal denominators get the very same poles. */
export function filterPoles({ dilation, denominators }: RationalBank): FilterPoles[] {
  const known = new Map<string, FilterPoles>();
  return denominators.map((denominator, i) => {
    const step = isExpanded(denominator, dilation) ? dilation : 1;
    const short = trimmed(everyNth(denominator, step));
    if (short.length - 1 > MOST_POLES) {
      throw new ParameterError(
        `denominators[${i}]`,
        `has ${short.length - 1} poles; the limit is ${MOST_POLES}. Give the filter as a realization.`,
      );
    }
    const key = JSON.stringify([step, short]);
    const found = known.get(key) ?? { step, poles: polesOf(short) };
    known.set(key, found);
    return found;
  });
}

/** The poles of the polyphase matrix, and perhaps some that cancel. */
export const polyphasePoles = (bank: RationalBank): Complex[] =>
  [...new Set(filterPoles(bank))].flatMap(({ step, poles }) =>
    poles.map((pole) => power(pole, bank.dilation / step)),
  );

/** The point of the unit circle whose `step`-th power is nearest the pole. */
export const nearestOnCircle = (pole: Scalar, step = 1): Complex => polar(1, argument(pole) / step);

/**
 * How far a filter b / d moves at a point of the circle when each coefficient moves by its own size times a small
 * number, in units of that number: (sum |b_n| + |b / d| sum |d_n|) / |d|. It is the largest over the filters.
 */
export function coefficientSensitivity({ analysis, denominators }: RationalBank): (z: Scalar) => number {
  const sums = analysis.map((numerator, i) => [coefficientSum(numerator), coefficientSum(denominators[i])]);
  return (z) => {
    const x = conjugate(z);
    return Math.max(
      ...sums.map(([above, below], i) => {
        const divisor = modulus(valueAt(denominators[i], x));
        return (above + (modulus(valueAt(analysis[i], x)) / divisor) * below) / divisor;
      }),
    );
  };
}
