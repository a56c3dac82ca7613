import * as fc from 'fast-check';
import type { MansourParameters } from '../src/documents.js';
import { SINGULAR } from '../src/mansour/construct.js';
import { gammaConditioning } from '../src/mansour/gamma.js';
import { bounds, classFrom, listOf, type Range } from './options.js';
import { real } from './real.js';

export const MANSOUR_CLASSES = [
  'generic',
  'zero-sigma',
  'large-sigma',
  'tiny-end-taps',
  'nearly-singular',
] as const;
export type MansourClass = (typeof MANSOUR_CLASSES)[number];

export interface MansourGeneratorOptions {
  /** The length K of the vector; the filter has 2K + 2 taps. Default 1 to 10, and at most 20. */
  degree?: Range;
  /** Default: all. */
  classes?: readonly MansourClass[];
}

/**
 * A small pivot alone does little harm. Gamma nears a singular matrix when the even and the odd entries, as
 * polynomials, share a zero r near 0: its condition number grows like r^(1 - K / 2), here to about 1 / small.
 * Below K = 3 there is no such Gamma. Where sigma is 0 and one polynomial vanishes, the growth is twice as steep and
 * can leave Gamma singular in doubles, outside Theorem 1. The zero then moves out until Gamma is regular again.
 */
function withCommonZero(drawn: readonly number[], sigma: number, small: number): MansourParameters {
  for (let zero = small ** (1 / Math.max(1, Math.ceil(drawn.length / 2) - 1)); ; zero *= 2) {
    const parameters = { vector: drawn.map((value, i) => zero * value + (drawn[i + 2] ?? 0)), sigma };
    if (zero >= 1 || gammaConditioning(parameters) < SINGULAR / 10) return parameters;
  }
}

/**
 * Parameters of a filter of Mansour. The pair (v_K, v_(K-1)) is the pivot of every row of Gamma, so Gamma has
 * full rank whenever that pair is not zero.
 */
export function mansourParameters(options: MansourGeneratorOptions = {}): fc.Arbitrary<MansourParameters> {
  const degree = bounds('degree', options.degree, { min: 1, max: 10 }, { min: 1, max: 20 });
  return fc
    .tuple(
      listOf(real(), degree),
      real({ min: -8, max: 8 }),
      classFrom(MANSOUR_CLASSES, options.classes),
      fc.integer({ min: 1, max: 6 }),
    )
    .map(([drawn, sigma, className, decades]) => {
      const vector = [...drawn];
      const last = vector.length - 1;
      const small = Number(`1e-${decades}`);
      const pivot =
        last > 0 && (className === 'tiny-end-taps' || Math.abs(vector[last - 1]) > Math.abs(vector[last]))
          ? last - 1
          : last;
      if (Math.abs(vector[pivot]) < 0.5) vector[pivot] += vector[pivot] < 0 ? -1 : 1;
      if (className === 'tiny-end-taps' && last > 0) vector[last] *= small * small;
      if (className === 'nearly-singular') return withCommonZero(vector, sigma, small);
      if (className === 'zero-sigma') return { vector, sigma: 0 };
      return { vector, sigma: className === 'large-sigma' ? (sigma || 1) / Math.sqrt(small) : sigma };
    });
}
