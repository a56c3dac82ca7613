// The scaling function and the wavelets of one side.
import { dot, maxAbs, sum, tabulate } from '../../../src/arrays.js';
import { isRationalBank } from '../../../src/banks/any-bank.js';
import { valueAt } from '../../../src/banks/complex-polynomial.js';
import { isMatrixBank } from '../../../src/banks/polyphase.js';
import { alternatingFlip } from '../../../src/banks/two-band.js';
import type { Scalar } from '../../../src/documents.js';
import { WavecheckError } from '../../../src/errors.js';
import { cascade } from '../../../src/functions/cascade.js';
import { modulus, real, rootOfUnity } from '../../../src/linalg/complex.js';
import { fromRows, type Matrix } from '../../../src/linalg/matrix.js';
import { type Curve, curves, STYLES } from './curves.js';
import type { Drawing } from './frame.js';
import { entriesOf, isReal, type Side, type Tap, tapsOf } from './sides.js';
import { vectorCascade } from './vector-cascade.js';

export interface Functions {
  step: number;
  scaling: Curve[];
  wavelets: Curve[];
  /** What a reader must know about the wavelets. */
  remark?: string;
}

/** The cascade costs the square of the length. Each entry of a complex or matrix tap counts. */
const MOST_REAL_TAPS = 1024;
const MOST_ENTRIES = 512;

const realTaps = (taps: readonly Tap[]): number[] => entriesOf(taps).map(real);

function componentsOf({ rows, columns, re, im }: Matrix, name: string): Curve[] {
  const complex = maxAbs(im) > 1e-9 * maxAbs(re);
  return tabulate(rows, (row) => {
    const label = rows > 1 ? `${name}[${row}]` : name;
    const part = (values: Float64Array) => [...values.subarray(row * columns, (row + 1) * columns)];
    return complex
      ? [
          { name: `Re ${label}`, values: part(re) },
          { name: `Im ${label}`, values: part(im) },
        ]
      : [{ name: label, values: part(re) }];
  }).flat();
}

/** A low-pass vanishes at the aliases. A wrong tap spoils that a little, and the plot then shows the harm. */
function requireLowPass(taps: readonly Scalar[], bands: number): void {
  const [gain, ...aliases] = tabulate(bands, (k) => modulus(valueAt(taps, rootOfUnity(k, bands))));
  if (maxAbs(aliases) > gain / 2) {
    throw new WavecheckError('The first filter is far from a low-pass, so it has no scaling function.');
  }
}

export function functionsOf({ bank, dual }: Side): Functions {
  const { dilation } = bank;
  const filters = tabulate(Math.min(bank.analysis.length, STYLES), (band) => tapsOf(bank, band));
  const plain = !isMatrixBank(bank) && filters.every(isReal);
  const most = plain ? MOST_REAL_TAPS : MOST_ENTRIES;
  if (filters.some((taps) => entriesOf(taps).length > most)) {
    throw new WavecheckError(`The cascade is run on filters of up to ${most} numbers.`);
  }
  if (!isMatrixBank(bank)) requireLowPass(entriesOf(filters[0]), dilation);
  const derived = plain && dilation === 2 && filters.length === 1 && !isRationalBank(bank);
  if (derived) filters.push(alternatingFlip(realTaps(dual)));
  const name = (i: number) => (filters.length > 2 ? `ψ${i + 1}` : 'ψ');
  const remark = derived
    ? 'by alternating flip'
    : bank.analysis.length > filters.length
      ? `the first ${filters.length - 1} of ${bank.analysis.length - 1}`
      : undefined;
  if (plain) {
    // A long filter gets 16 cells to a unit of time, since only a small part of its support shows.
    const fine = dilation === 2 && filters[0].length > 32 && filters.every((taps) => taps.length <= 128);
    const { step, scaling, wavelets } = cascade(
      { dilation, analysis: filters.map(realTaps) },
      fine ? { levels: 4 } : {},
    );
    const named = wavelets.map((values, i) => ({ name: name(i), values }));
    return { step, scaling: [{ name: 'φ', values: scaling }], wavelets: named, remark };
  }
  const matrices = filters.map((taps) =>
    taps.map((tap) => fromRows(Array.isArray(tap) ? tap : [[tap as Scalar]])),
  );
  const { step, functions } = vectorCascade(matrices, dilation);
  const [scaling, ...wavelets] = functions.map((values, i) =>
    componentsOf(values, i === 0 ? 'φ' : name(i - 1)),
  );
  return { step, scaling, wavelets: wavelets.flat(), remark };
}

/** The energy that each refinement adds falls geometrically for a function of finite energy. */
function keepsGrowing(values: readonly number[], step: number, bands: number): boolean {
  const energy = (merged: number): number => {
    const sums = tabulate(Math.ceil(values.length / merged), (k) =>
      sum(values.slice(k * merged, (k + 1) * merged)),
    );
    return dot(sums, sums) / merged;
  };
  if (step * bands ** 4 > 1) return false;
  const [fine, middle, coarse] = [1, bands, bands * bands].map(energy);
  return fine - middle > Math.max(0.02 * fine, 0.95 * (middle - coarse));
}

/** The cells to draw. Long tails that are thinner than the line are left out. */
function visibleCells(list: readonly Curve[]): [from: number, to: number] {
  const sizes = list[0].values.map((_, m) => maxAbs(list.map(({ values }) => values[m])));
  const least = maxAbs(sizes) / 1000;
  const [from, to] = [
    sizes.findIndex((size) => size > least),
    sizes.findLastIndex((size) => size > least) + 1,
  ];
  return from < 0 || to - from > 0.7 * sizes.length ? [0, sizes.length] : [from, to];
}

export function functionPlot(functions: Functions, which: 'scaling' | 'wavelets', bands: number): Drawing {
  const { step, scaling, remark, [which]: list } = functions;
  if (list.length === 0)
    throw new WavecheckError('Only the low-pass is given, and it leaves the wavelets open.');
  const [from, to] = visibleCells(list.slice(0, STYLES));
  const note = [
    scaling.some(({ values }) => keepsGrowing(values, step, bands))
      ? `rough: its energy still grows at cells of 1/${Math.round(1 / step)}`
      : `means over cells of 1/${Math.round(1 / step)}`,
    to - from < list[0].values.length && 'tails cut',
    which === 'wavelets' && remark,
    list.length > STYLES && `${STYLES} of ${list.length} components`,
  ];
  // A cell of zeros on each side closes the curve, and every mean stands at the middle of its cell.
  const closed = list
    .slice(0, STYLES)
    .map(({ name, values }) => ({ name, values: [0, ...values.slice(from, to), 0] }));
  return curves(closed, [(from - 0.5) * step, (to + 0.5) * step], note.filter(Boolean).join('; '), {
    firstColour: which === 'scaling' ? 0 : 1,
  });
}
