import * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';
import type { CharinaParameters, Rows, Scalar } from '../src/documents.js';
import { LIMITS } from '../src/limits.js';
import { scalar } from '../src/linalg/complex.js';
import { toRows } from '../src/linalg/matrix.js';
import { direction, inPairs, relationOf } from './directions.js';
import { bounds, classFrom, listOf, type Range } from './options.js';
import { reals } from './real.js';
import { unitaryFrom, unitarySeed } from './unitary.js';

/** All but `any-unitary` keep the Haar matrix as F(1), so they satisfy the first sum rule at full rank. */
export const CHARINA_CLASSES = [
  'real',
  'rank-one',
  'generic',
  'any-unitary',
  'repeated-factors',
  'orthogonal-factors',
  'tiny-end-taps',
] as const;
export type CharinaClass = (typeof CHARINA_CLASSES)[number];

export interface CharinaGeneratorOptions {
  /** Default 2 to 3. */
  bands?: Range;
  /** The side of each tap. Default 1 to 3. */
  multiplicity?: Range;
  /** The number of factors, which bounds the polynomial degree. Default 1 to 4. */
  degree?: Range;
  /** Default: all. */
  classes?: readonly CharinaClass[];
}

/** `rank` vectors that are independent because each is 1 at a place where the others are 0. */
function echelonSpan(
  parts: number[],
  side: number,
  rank: number,
  firstPivot: number,
  isComplex: boolean,
): Rows {
  return tabulate(rank, (k) =>
    tabulate(side, (i): Scalar => {
      const place = (i - firstPivot + side) % side;
      if (place < rank) return place === k ? 1 : 0;
      const at = 2 * (k * (side - rank) + place - rank);
      return scalar(parts[at], isComplex ? parts[at + 1] : 0);
    }),
  );
}

/** Parameters of a product of projections of Charina et al., of every rank from 1 to full. */
export function charinaParameters(options: CharinaGeneratorOptions = {}): fc.Arbitrary<CharinaParameters> {
  const bands = bounds('bands', options.bands, { min: 2, max: 3 }, { min: 2, max: LIMITS.bands });
  const multiplicity = bounds(
    'multiplicity',
    options.multiplicity,
    { min: 1, max: 3 },
    { min: 1, max: LIMITS.multiplicity },
  );
  const degree = bounds('degree', options.degree, { min: 1, max: 4 }, { min: 0, max: LIMITS.factors });
  const largest = bands.max * multiplicity.max;
  const numbers = 2 * Math.max(largest, Math.ceil(largest ** 2 / 4));
  return fc
    .tuple(
      fc.integer(bands),
      fc.integer(multiplicity),
      listOf(fc.tuple(fc.nat(largest - 1), fc.nat(largest - 1), reals(numbers)), degree),
      classFrom(CHARINA_CLASSES, options.classes),
      fc.integer({ min: 1, max: 10 }),
      unitarySeed(largest),
    )
    .map(([count, tapSide, drawn, className, decades, seed]) => {
      const side = count * tapSide;
      const relation = relationOf(className);
      const lines = () => drawn.map(([, , parts]) => direction(parts, side, true));
      const projections =
        className === 'rank-one' || relation === 'orthogonal' || relation === 'nearly-orthogonal'
          ? inPairs(lines(), relation, Number(`1e-${decades}`)).map((vector) => [vector])
          : drawn.map((_, j) => {
              const [rank, pivot, parts] = drawn[relation === 'repeated' ? j - (j % 2) : j];
              return echelonSpan(parts, side, 1 + (rank % side), pivot % side, className !== 'real');
            });
      const parameters = { bands: count, multiplicity: tapSide, projections };
      return className === 'any-unitary'
        ? { ...parameters, unitary: toRows(unitaryFrom(seed, side, true)) }
        : parameters;
    });
}
