// Orthonormal multiwavelets. With times t = 2n - (N - 1) counted in halves from the middle tap, the low-pass has K sum
// rules when rows y_0, ..., y_(K-1) and a number c have, for every phase and every j < K,
//
//     sum_(n in the phase) sum_(i <= j) C(j, i) M^i t^(j-i) y_i H(n) = c y_j,      y_0 y_0' = 1.
//
// Orthonormality then makes c = 1 / sqrt M, which so stays out of the coefficients. y_j holds the moments of order j of
// the scaling functions in reversed time.
import { sum, tabulate } from '../arrays.js';
import { matrixBank, polyphase } from '../banks/polyphase.js';
import type { MatrixBank } from '../documents.js';
import { ParameterError } from '../errors.js';
import { factorFir, multiplyFactors } from '../factoring/fir.js';
import { transpose } from '../linalg/arithmetic.js';
import { identity, realRows } from '../linalg/matrix.js';
import { orthonormalBasis } from '../linalg/orthogonal.js';
import { paraunitarity } from '../measures/unitarity.js';
import { binomial, integerPower } from '../precision/integers.js';
import { requireBands, requireInteger } from '../validate.js';
import { withholdDoubts } from '../verdict/doubt.js';
import { allowance } from '../verdict/judge.js';
import { orthonormalShifts, Unknowns } from './conditions.js';
import { family, type Family, requireUnknowns } from './family.js';
import type { Entry, Product } from './quadratics.js';
import { shapeStart, SHAPING } from './start.js';

const SYMMETRIES = ['none', 'alternating', 'mirrored'] as const;

export interface MultiwaveletSize {
  /** Default 2. */
  bands?: number;
  /** The number of scaling functions. Default 2. */
  multiplicity?: number;
  /** The number of matrices in the low-pass. */
  taps: number;
  /** The least number of sum rules. Default 1, or `balanced` if that is more. */
  order?: number;
  /** The order of balancing: the low-pass keeps sampled polynomials below this degree. Default 0. */
  balanced?: number;
  /**
   * H(n) = S H(N - 1 - n) S. `alternating` has S = diag(1, -1, ...), so the scaling functions are symmetric and
   * antisymmetric in turn. With `mirrored` S reverses their order. Default `none`.
   */
  symmetry?: (typeof SYMMETRIES)[number];
}

type Size = Required<MultiwaveletSize>;

function readSize(given: MultiwaveletSize): Size {
  const { bands = 2, multiplicity = 2, taps, balanced = 0, symmetry = 'none' } = given;
  requireBands(bands);
  requireInteger('multiplicity', multiplicity, 1, Infinity);
  requireInteger('taps', taps, bands, Infinity);
  requireUnknowns(taps * multiplicity ** 2);
  requireInteger('balanced', balanced, 0, taps * multiplicity);
  const { order = Math.max(1, balanced) } = given;
  requireInteger('order', order, Math.max(1, balanced), taps * multiplicity);
  if (!SYMMETRIES.includes(symmetry))
    throw new ParameterError('symmetry', `must be one of ${SYMMETRIES.join(', ')}, but is ${symmetry}.`);
  if (symmetry === 'alternating' && balanced > 0 && multiplicity > 1) {
    throw new ParameterError(
      'symmetry',
      'is `alternating`, but an antisymmetric function has integral 0 and so is not balanced. Use `mirrored`.',
    );
  }
  return { bands, multiplicity, taps, order, balanced, symmetry };
}

/** The taps H(n)[a][b] and the rows y_j, with one unknown for all the entries that the symmetry ties together. */
function entriesOf({ multiplicity: side, taps, order, symmetry }: Size, unknowns: Unknowns) {
  const image = (a: number) => (symmetry === 'mirrored' ? side - 1 - a : a);
  const parity = (a: number) => (symmetry === 'alternating' ? (-1) ** a : 1);
  const tied = new Map<string, Entry>();
  function entry(place: unknown[], twin: unknown[], sign: number): Entry {
    if (symmetry === 'none') return unknowns.next();
    if (String(place) === String(twin)) return sign > 0 ? unknowns.next() : 0;
    if (!tied.has(String(twin))) tied.set(String(place), unknowns.next());
    return tied.get(String(place)) ?? sign * (tied.get(String(twin)) as Entry);
  }
  const lowPass = tabulate(taps, (n) =>
    tabulate(side, (a) =>
      tabulate(side, (b) => entry([n, a, b], [taps - 1 - n, image(a), image(b)], parity(a) * parity(b))),
    ),
  );
  const rows = tabulate(order, (j) =>
    tabulate(side, (a) => entry([j, a], [j, image(a)], (-1) ** j * parity(a))),
  );
  return { lowPass, rows };
}

function sumRules({ bands, taps }: Size, lowPass: Entry[][][], rows: Entry[][], c: Entry): Product[][] {
  const weight = (j: number, i: number, n: number) =>
    binomial(j, i) * integerPower(bands, i) * integerPower(2 * n - taps + 1, j - i);
  const rule = (j: number, phase: number, b: number): Product[] => [
    [-1, c, rows[j][b]],
    ...lowPass.flatMap((tap, n) =>
      n % bands !== phase
        ? []
        : rows
            .slice(0, j + 1)
            .flatMap((row, i) => row.map((y, a): Product => [weight(j, i, n), y, tap[a][b]])),
    ),
  ];
  return rows.flatMap((row, j) => tabulate(bands, (phase) => row.map((_, b) => rule(j, phase, b))).flat());
}

/** Lebrun and Vetterli: scaling function a has the moments of the first, delayed by a / multiplicity. */
const balancing = ({ multiplicity: side, balanced }: Size, rows: Entry[][]): Product[][] =>
  rows.slice(0, balanced).flatMap((row, j) =>
    row.map((y, a): Product[] => [
      [-integerPower(side, j), y],
      ...tabulate(j + 1, (i): Product => {
        return [binomial(j, i) * integerPower(side, i) * integerPower(-2 * a, j - i), rows[i][0]];
      }),
    ]),
  );

/** A unitary bank with this low-pass, by the factors of its polyphase row. */
function completed(lone: MatrixBank): MatrixBank | undefined {
  const side = lone.dilation * lone.multiplicity;
  const { bases, constant } = withholdDoubts(() => factorFir(polyphase(lone).map(transpose))).answer
    .parameters;
  const square = orthonormalBasis([...realRows(transpose(constant)), ...realRows(identity(side))], side);
  const { analysis } = matrixBank(
    multiplyFactors({ bases, constant: square }).map(transpose),
    lone.multiplicity,
  );
  const bank = { ...lone, analysis: [...lone.analysis, ...analysis.slice(1)] };
  const residual = paraunitarity(polyphase(bank));
  // A third of the allowance is where `holds` begins to doubt.
  return residual.value <= allowance(residual) / 3 ? bank : undefined;
}

export function multiwaveletFamily(given: MultiwaveletSize): Family<MatrixBank> {
  const size = readSize(given);
  const { bands, multiplicity, taps, order, balanced, symmetry } = size;
  const unknowns = new Unknowns();
  const { lowPass, rows } = entriesOf(size, unknowns);
  const c = unknowns.next();
  const filters = tabulate(multiplicity, (a) => lowPass.flatMap((tap) => tap[a]));
  const traits = [balanced > 0 && `balanced to order ${balanced}`, symmetry !== 'none' && symmetry];
  return family({
    name: [
      `multiwavelets of ${bands} bands, multiplicity ${multiplicity}, ${taps} taps and order ${order}`,
      ...traits.filter(Boolean),
    ].join(', '),
    bands,
    unknowns: unknowns.count,
    conditions: [
      ...balancing(size, rows),
      [[-1], ...rows[0].map((y): Product => [1, y, y])],
      ...orthonormalShifts(filters, bands * multiplicity),
      ...sumRules(size, lowPass, rows, c),
    ],
    // The end taps are orthogonal, and have too few columns for that unless they fill a block.
    isRedundant: multiplicity > 1 && taps % bands !== 0,
    layout: { analysis: [lowPass] },
    member: (lone: Pick<MatrixBank, 'analysis'>) => completed({ dilation: bands, multiplicity, ...lone }),
    positive: [c],
    lowPasses: [],
    start(drawn) {
      const point = tabulate(unknowns.count, (at) => drawn[SHAPING + at]);
      const sincAt = (position: number) => position % (multiplicity + 1) === 0;
      const times = lowPass.map((tap) => tap.flat());
      shapeStart(point, drawn, times, { bands, energy: multiplicity, sincAt });
      const length = Math.sqrt(sum(rows[0].map((y) => (y ? point[Math.abs(y) - 1] ** 2 : 0))));
      for (const y of new Set(rows[0].map(Math.abs))) if (y) point[y - 1] /= length || 1;
      return point.with(c - 1, 1 / Math.sqrt(bands));
    },
  });
}
