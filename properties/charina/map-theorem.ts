// Most of section 2 is about any unitary map, however it was made. Such a theorem asks its subject for a map and
// measures only that, so it can also be put to a stored bank (see bank-theorems.ts).
import * as fc from 'fast-check';
import { charinaParameters, type CharinaGeneratorOptions } from '../../generators/charina.js';
import { missPolynomial, type NearMiss, nearMiss } from '../../generators/near-miss.js';
import { tabulate } from '../../src/arrays.js';
import { multiplyPolynomials } from '../../src/banks/matrix-polynomial.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { constructCharina } from '../../src/charina/construct.js';
import type { CharinaParameters } from '../../src/documents.js';
import { polar } from '../../src/linalg/complex.js';
import { diagonal } from '../../src/linalg/matrix.js';
import { holds } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { type Residuals, theorem } from '../property.js';

/** Points of the open disk, with no simple relation between them. */
export const DISK_POINTS = [polar(0.9, 1), polar(0.5, -2.4), polar(0.75, 2.9)];

/** Each point of the disk with the next, and one with itself. */
export const DISK_PAIRS = [0, 1, 2].map((k) => [DISK_POINTS[k], DISK_POINTS[Math.min(k + 1, 2)]]);

export type Miss = NearMiss & { lag: number };

/**
 * At lag 0 one entry is changed. Otherwise one column is multiplied by cos(amount) + sin(amount) x^lag, which
 * keeps its energy and spoils F* F at that lag alone.
 */
function spoil(map: MatrixPolynomial, { lag, ...miss }: Miss): MatrixPolynomial {
  if (lag === 0) return missPolynomial(map, miss);
  const side = map[0].columns;
  const column = Math.round(miss.position * (side - 1));
  const weights = [Math.cos(miss.amount), ...tabulate(lag - 1, () => 0), Math.sin(miss.amount)];
  const factor = weights.map((weight, n) =>
    diagonal(tabulate(side, (j) => (j === column ? weight : Number(n === 0)))),
  );
  return multiplyPolynomials(map, factor);
}

export const missSize = (): fc.Arbitrary<number> => nearMiss().map(({ amount }) => amount);

/** A near miss must fail these. */
export const refuted = (name: string, residuals: Residuals): Residual =>
  exactly(`a near miss meets ${name}`, holds(residuals), false);

interface MapTheorem {
  id: string;
  source: string;
  statement: string;
  cost?: number;
  maps?: CharinaGeneratorOptions;
}

/** A consequence of the QMF condition. */
export const consequence = ({
  maps,
  measure,
  ...about
}: MapTheorem & { measure: (map: MatrixPolynomial) => Residuals }) =>
  theorem({
    ...about,
    generator: charinaParameters(maps),
    subject: { constructCharina },
    measure: async (parameters, { constructCharina }) => measure(await constructCharina(parameters)),
  });

interface Equivalence extends MapTheorem {
  /** The equivalent conditions, by name. */
  sides: Record<string, (map: MatrixPolynomial) => Residuals>;
  /** The most that a near miss may add to the degree. Default 2. */
  longestLag?: number;
}

/** Conditions that all hold for a unitary map, and all fail for a near miss. */
export const equivalence = ({ maps, sides, longestLag = 2, ...about }: Equivalence) =>
  theorem({
    ...about,
    generator: fc
      .tuple(charinaParameters(maps), nearMiss(), fc.nat(longestLag))
      .map(([parameters, miss, lag]): CharinaParameters & { miss?: Miss } => ({
        ...parameters,
        miss: { ...miss, lag },
      })),
    subject: { constructCharina },
    async measure({ miss, ...parameters }, { constructCharina }) {
      const map = await constructCharina(parameters);
      const spoilt = miss && spoil(map, miss);
      return Object.entries(sides).flatMap(([name, side]) =>
        [side(map), spoilt ? refuted(name, side(spoilt)) : []].flat(),
      );
    },
  });
