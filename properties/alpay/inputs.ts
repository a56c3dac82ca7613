// The inputs that several statements of the paper share.
import * as fc from 'fast-check';
import { ALPAY_CLASSES, type AlpayGeneratorOptions, alpayParameters } from '../../generators/alpay.js';
import { nearMissOrNone } from '../../generators/near-miss.js';
import { rowsFrom } from '../../generators/rational.js';
import { unitaryFrom, unitarySeed } from '../../generators/unitary.js';
import { fitsCoefficients } from '../../src/alpay/construct.js';
import { tabulate } from '../../src/arrays.js';
import type { AlpayParameters, Complex, RationalBank, Scalar } from '../../src/documents.js';
import { add } from '../../src/linalg/arithmetic.js';
import { imaginary, plus, real, scalar, times } from '../../src/linalg/complex.js';
import { fromRows, identity, type Matrix, toRows } from '../../src/linalg/matrix.js';
import { circlePoints, resonances } from './conditioning.js';

/** For statements whose cost grows with the cube of the number of states: at most 22. */
export const SMALL = { bands: { max: 4 }, index: { max: 4 } };

/** For near misses, which must be larger than what conditioning excuses: no pole beyond 0.95. */
export const ORDINARY = { ...SMALL, classes: ALPAY_CLASSES.filter((name) => name !== 'near-circle') };

export const FEW_POINTS = circlePoints(5);

export const pointsFor = (...filters: AlpayParameters[]): Complex[] => [
  ...FEW_POINTS,
  ...filters.flatMap(resonances),
];

/** Parameters whose filter can be written with coefficients in doubles, as `constructAlpay` requires. */
export const bankParameters = (options?: AlpayGeneratorOptions): fc.Arbitrary<AlpayParameters> =>
  alpayParameters(options).filter(({ factors }) => fitsCoefficients(factors));

/** The same filters, some with a constant unitary factor U in (4.1). */
export const withConstants = (filters: fc.Arbitrary<AlpayParameters>): fc.Arbitrary<AlpayParameters> =>
  fc
    .tuple(filters, fc.option(unitarySeed(6), { freq: 2 }))
    .map(([parameters, seed]) =>
      seed ? { ...parameters, unitary: toRows(unitaryFrom(seed, parameters.bands, true)) } : parameters,
    );

/** `count` filters with the same number of bands: the factors of one, dealt out in turn. */
export const severalFilters = (
  count: number,
  options?: AlpayGeneratorOptions,
): fc.Arbitrary<AlpayParameters[]> =>
  alpayParameters({ ...options, index: { max: 3 * count } }).map(({ bands, factors }) =>
    tabulate(count, (k) => ({ bands, factors: factors.filter((_, j) => j % count === k) })),
  );

/** A pole of any class. */
export const onePole = (): fc.Arbitrary<Scalar> =>
  alpayParameters({ bands: 2, index: 1, classes: ['generic', 'near-circle', 'fir'] }).map(
    ({ factors }) => factors[0].pole,
  );

/** The elementary bank plus 1/16 of a drawn one: its modulation matrix has singular values from 1/2 to 3/2. */
export const invertible = ({ dilation, analysis, denominators }: RationalBank): RationalBank => ({
  dilation,
  denominators,
  analysis: analysis.map((filter, i) =>
    filter.map((tap, n) => {
      const value = plus(times(tap, 1 / 16), denominators[i][n - i] ?? 0);
      return scalar(real(value), imaginary(value));
    }),
  ),
});

/** A change of basis that is not unitary, with singular values from 0.29 to 1.71. */
export const basisFrom = (parts: readonly number[], side: number): Matrix =>
  add(identity(side), fromRows(rowsFrom(parts, side, side, 0.5 / side)));

export const degreeOf = ({ bands, factors }: AlpayParameters): number =>
  bands * ((bands - 1) / 2 + factors.length);

/** 0 for a valid input, and otherwise how far it is from one. */
export const missSize = (): fc.Arbitrary<number> => nearMissOrNone().map((miss) => miss?.amount ?? 0);
