import * as fc from 'fast-check';
import type { AlpayParameters, Scalar } from '../src/documents.js';
import { LIMITS } from '../src/limits.js';
import { scalar } from '../src/linalg/complex.js';
import { direction, inPairs, relationOf } from './directions.js';
import { bounds, classFrom, listOf, type Range } from './options.js';
import { reals } from './real.js';

export const ALPAY_CLASSES = [
  'real-fir',
  'fir',
  'generic',
  'repeated-factors',
  'orthogonal-factors',
  'tiny-end-taps',
  'near-circle',
] as const;
export type AlpayClass = (typeof ALPAY_CLASSES)[number];

export interface AlpayGeneratorOptions {
  /** Default 2 to 6. */
  bands?: Range;
  /** The number of factors. Default 0 to 6. */
  index?: Range;
  /** Default: all. */
  classes?: readonly AlpayClass[];
}

/** Outside the class `near-circle`, no pole is larger than this. */
const ORDINARY_RADIUS = 0.95;

function pole([re, im]: number[], className: AlpayClass, gap: number): Scalar {
  if (className === 'real-fir' || className === 'fir' || className === 'tiny-end-taps') return 0;
  const radius = Math.hypot(re, im);
  if (className !== 'near-circle') return radius > ORDINARY_RADIUS ? scalar(re / 2, im / 2) : scalar(re, im);
  return radius === 0 ? 1 - gap : scalar((re / radius) * (1 - gap), (im / radius) * (1 - gap));
}

/** Parameters of a wavelet filter of Alpay, Jorgensen and Lewkowicz. Poles come within 1e-6 of the circle. */
export function alpayParameters(options: AlpayGeneratorOptions = {}): fc.Arbitrary<AlpayParameters> {
  const bands = bounds('bands', options.bands, { min: 2, max: 6 }, { min: 2, max: LIMITS.bands });
  const index = bounds('index', options.index, { min: 0, max: 6 }, { min: 0, max: LIMITS.factors });
  return fc
    .tuple(
      fc.integer(bands),
      listOf(reals(2 + 2 * bands.max), index),
      classFrom(ALPAY_CLASSES, options.classes),
      fc.integer({ min: 1, max: 6 }),
    )
    .map(([count, drawn, className, decades]) => {
      const gap = Number(`1e-${decades}`);
      const relation = relationOf(className);
      const vectors = drawn.map((parts) => direction(parts.slice(2), count, className !== 'real-fir'));
      const factors = inPairs(vectors, relation, gap).map((vector, j) => ({
        vector,
        pole: pole(drawn[relation === 'repeated' ? j - (j % 2) : j], className, gap),
      }));
      return { bands: count, factors };
    });
}
