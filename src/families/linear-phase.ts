// The lattice of Soman, Vaidyanathan and Nguyen, which reaches every unitary bank of an even number M of bands whose
// filters have linear phase and one length, a multiple of M. From symmetric filters a and antisymmetric filters b of M
// taps, each stage makes
//
//     p = (a + b) / 2,   q = p reversed and delayed by M,   a <- p + q,   b <- V (p - q),   V orthogonal.
//
// The unknowns are the first filters, each V, and the moments m_j of a + b after each stage. Those are taken about the
// middle, so the even ones belong to a and the odd ones to b. Equations on the taps themselves would be redundant.
import { tabulate } from '../arrays.js';
import type { Bank } from '../documents.js';
import { ParameterError } from '../errors.js';
import { binomial, integerPower } from '../precision/integers.js';
import { innerProduct, Unknowns } from './conditions.js';
import { family, type Family, requireUnknowns } from './family.js';
import {
  DOUBLES,
  type Entry,
  type Formula,
  type Product,
  type Quadratic,
  withFormulas,
} from './quadratics.js';
import { SHAPING } from './start.js';
import { requireUnitarySize, type UnitarySize } from './unitary.js';

interface Lattice {
  symmetric: Entry[][];
  antisymmetric: Entry[][];
  turns: Entry[][][];
}

const orthonormalRows = (rows: Entry[][]): Quadratic[] =>
  rows.flatMap((a, i) => rows.slice(i).map((b, j) => innerProduct(a, b, 0, j === 0)));

/** The moments, as formulas for new unknowns, and those after the last stage. Time is counted in halves of `taps`. */
function momentsOf({ bands, taps, order }: UnitarySize, lattice: Lattice, unknowns: Unknowns) {
  const formulas: Formula[] = [];
  function define(j: number, products: Quadratic): Entry {
    formulas.push({ entry: unknowns.next(), products, divisor: integerPower(taps, j) });
    return unknowns.count;
  }
  const first = tabulate(order, (j) =>
    (j % 2 === 0 ? lattice.symmetric : lattice.antisymmetric).map((filter) =>
      define(
        j,
        filter.map((tap, n) => [integerPower(2 * n + 1 - bands, j), tap]),
      ),
    ),
  );
  const last = lattice.turns.reduce((moments, turn) => {
    const delayed = (j: number, k: number, ...factor: Entry[]) =>
      tabulate(j + 1, (i): Product => {
        return [
          binomial(j, i) * integerPower(-bands, j - i) * integerPower(taps, i),
          moments[i][k],
          ...factor,
        ];
      });
    const next = (j: number, k: number) =>
      define(j, j % 2 === 0 ? delayed(j, k) : turn[k].flatMap((weight, l) => delayed(j, l, weight)));
    return moments.map((row, j) => (j === 0 ? row : row.map((_, k) => next(j, k))));
  }, first);
  return { formulas, last };
}

/** The filters after the last stage, symmetric and antisymmetric in turn, as formulas for entries past the unknowns. */
function filtersOf(bands: number, lattice: Lattice, unknowns: number) {
  const derived: Formula[] = [];
  const define = (products: Quadratic, divisor = 1n): Entry =>
    unknowns + derived.push({ entry: unknowns + derived.length + 1, products, divisor });
  let { symmetric, antisymmetric } = lattice;
  for (const turn of lattice.turns) {
    const length = symmetric[0].length + bands;
    const mirrored = (parity: number, tap: (n: number) => Entry) => {
      const half = tabulate(length / 2, tap);
      return [...half, ...half.toReversed().map((entry) => parity * entry)];
    };
    const p = symmetric.map((a, k) =>
      a.map((tap, n) =>
        define(
          [
            [1, tap],
            [1, antisymmetric[k][n]],
          ],
          2n,
        ),
      ),
    );
    const q = (k: number, n: number) => p[k][length - 1 - n] ?? 0;
    symmetric = p.map((row, k) =>
      mirrored(1, (n) =>
        define([
          [1, row[n]],
          [1, q(k, n)],
        ]),
      ),
    );
    antisymmetric = turn.map((weights) =>
      mirrored(-1, (n) =>
        define(
          weights.flatMap((weight, l): Quadratic => [
            [1, weight, p[l][n]],
            [-1, weight, q(l, n)],
          ]),
        ),
      ),
    );
  }
  return { derived, analysis: symmetric.flatMap((a, k) => [a, antisymmetric[k]]) };
}

function requireSize({ bands, taps, order }: UnitarySize): void {
  requireUnitarySize({ bands, taps, order });
  if (bands % 2 !== 0) {
    throw new ParameterError(
      'bands',
      `must be even for a linear-phase bank, but is ${bands}. unitaryFilters with \`symmetric\` draws the low-pass for any number.`,
    );
  }
  if (taps % bands !== 0)
    throw new ParameterError(
      'taps',
      `of a linear-phase bank must be a multiple of ${bands}, but is ${taps}.`,
    );
  requireUnknowns(((taps + bands) * bands) / 4 + (taps * order) / 2);
}

/** The unitary banks whose filters are symmetric and antisymmetric in turn, with at least `order` sum rules. */
export function linearPhaseFamily(size: UnitarySize): Family<Bank> {
  requireSize(size);
  const { bands, taps, order } = size;
  const unknowns = new Unknowns();
  const rows = (length: number, parity?: number) =>
    tabulate(bands / 2, () => unknowns.filter(length, parity));
  const lattice = {
    symmetric: rows(bands, 1),
    antisymmetric: rows(bands, -1),
    turns: tabulate(taps / bands - 1, () => rows(bands / 2)),
  };
  const { formulas, last } = momentsOf(size, lattice, unknowns);
  const { derived, analysis } = filtersOf(bands, lattice, unknowns.count);
  return family({
    name: `linear-phase banks of ${bands} bands, ${taps} taps and order ${order}`,
    bands,
    unknowns: unknowns.count,
    conditions: [
      ...[lattice.symmetric, lattice.antisymmetric, ...lattice.turns].flatMap(orthonormalRows),
      ...formulas.map(({ entry, products, divisor }): Quadratic => [...products, [-divisor, entry]]),
      // The moments of the wavelet filters vanish, which in a unitary bank is the sum rules.
      ...last.flatMap((row, j) => row.slice(1 - (j % 2)).map((moment): Quadratic => [[1, moment]])),
    ],
    derived,
    layout: { analysis },
    member: (filters: Pick<Bank, 'analysis'>) => ({ dilation: bands, ...filters }),
    positive: lattice.symmetric[0],
    unsigned: lattice.turns.flat(2),
    lowPasses: [{ taps: analysis[0], order }],
    start: (drawn) => withFormulas(DOUBLES, drawn.slice(SHAPING, SHAPING + unknowns.count), formulas),
  });
}
