// Tight frames that are no bases have measure zero, so they are built. Stretching a unitary bank by a factor d prime
// to the band count keeps it unitary and puts Cohen cycles on the multiples of 1 / d of a turn. Polyphase factors in
// z^d are the identity there, so they keep the cycles; any other factor breaks them.
import * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';
import { multiplyPolynomials } from '../src/banks/matrix-polynomial.js';
import { type MatrixPolynomial, polyphase, realBank } from '../src/banks/polyphase.js';
import type { Bank, Scalar } from '../src/documents.js';
import { ParameterError } from '../src/errors.js';
import { LIMITS } from '../src/limits.js';
import { subtract, timesAdjoint } from '../src/linalg/arithmetic.js';
import { identity, zeros } from '../src/linalg/matrix.js';
import { unitVector } from '../src/linalg/orthogonal.js';
import { constructSteffen } from '../src/steffen/householder.js';
import { steffenParameters } from './householder.js';
import { bounds, classFrom, type Range } from './options.js';

export const FRAME_CLASSES = ['stretched', 'mixed', 'near-miss'] as const;
export type FrameClass = (typeof FRAME_CLASSES)[number];

export interface FrameGeneratorOptions {
  /** Default 2 to 5. */
  bands?: Range;
  /** The McMillan degree before stretching. Default 0 to 2. */
  degree?: Range;
  /**
   * Default: all. `stretched` has zeros between its taps and `mixed` need not. `near-miss` is one of those turned by
   * an angle from 1 down to 1e-3, which makes it a basis.
   */
  classes?: readonly FrameClass[];
}

export interface FrameCase {
  /** A unitary wavelet bank. */
  bank: Bank;
  /** The cycles lie, or just fail to lie, on the multiples of 1 / stretch of a turn. */
  stretch: number;
  isBasis: boolean;
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** The three least stretches for a band count. */
const stretchesFor = (bands: number): number[] =>
  tabulate(20, (k) => k + 2)
    .filter((stretch) => commonDivisor(stretch, bands) === 1)
    .slice(0, 3);

const stretched = ({ dilation, analysis }: Bank, stretch: number): Bank => ({
  dilation,
  analysis: analysis.map((taps) =>
    tabulate((taps.length - 1) * stretch + 1, (n) => (n % stretch === 0 ? taps[n / stretch] : 0)),
  ),
});

/** I - v v' + v v' z^-delay. */
function delayAlong(direction: readonly Scalar[], delay: number): MatrixPolynomial {
  const v = unitVector(direction);
  const along = timesAdjoint(v, v);
  return [subtract(identity(v.rows), along), ...tabulate(delay - 1, () => zeros(v.rows)), along];
}

/** Delays one direction and all but its neighbour: a pure delay at angle 0. The axis is at no rational angle. */
function turn(bands: number, angle: number): MatrixPolynomial {
  const axis = (at: number): number[] => tabulate(bands, (k) => [Math.cos(at), Math.sin(at)][k] ?? 0);
  return multiplyPolynomials(delayAlong(axis(1), 1), delayAlong(axis(1 + angle), 1).toReversed());
}

/** Unitary banks that give a tight frame and no basis, and near misses of them that give a basis. */
export function frameCases(options: FrameGeneratorOptions = {}): fc.Arbitrary<FrameCase> {
  const bands = bounds('bands', options.bands, { min: 2, max: 5 }, { min: 2, max: LIMITS.bands });
  const degree = bounds('degree', options.degree, { min: 0, max: 2 }, { min: 0, max: LIMITS.factors });
  const longest = (count: number): number => count * ((degree.max + 1) * stretchesFor(count)[2] + 2);
  if (tabulate(bands.max - bands.min + 1, (k) => longest(bands.min + k)).some((taps) => taps > LIMITS.taps)) {
    throw new ParameterError(
      'degree',
      `and bands allow filters of over ${LIMITS.taps} taps. Lower one of them.`,
    );
  }
  return fc
    .tuple(
      steffenParameters({ bands, degree, classes: ['generic', 'rotated-wavelets'] }),
      classFrom(FRAME_CLASSES, options.classes),
      fc.nat(2),
      fc.boolean(),
      fc.nat(3),
    )
    .map(([parameters, className, choice, mixedMiss, decades]) => {
      const stretch = stretchesFor(parameters.bands)[choice];
      const isBasis = className === 'near-miss';
      const outer = className === 'mixed' || (isBasis && mixedMiss) ? parameters.vectors : [];
      const inner = stretched(
        constructSteffen(outer.length > 0 ? { ...parameters, vectors: [] } : parameters),
        stretch,
      );
      const factors = outer.map((vector) => delayAlong(vector, stretch));
      if (isBasis) factors.push(turn(parameters.bands, Number(`1e-${decades}`)));
      const bank =
        factors.length > 0 ? realBank(factors.reduce(multiplyPolynomials, polyphase(inner))) : inner;
      return { bank, stretch, isBasis };
    });
}
