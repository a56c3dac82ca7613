import { maxAbs, norm, tabulate } from '../../../src/arrays.js';
import { isRationalBank } from '../../../src/banks/any-bank.js';
import { responseAt } from '../../../src/banks/evaluate.js';
import { isMatrixBank } from '../../../src/banks/polyphase.js';
import type { BankDocument, Scalar } from '../../../src/documents.js';
import { polar } from '../../../src/linalg/complex.js';
import { type Matrix, submatrix } from '../../../src/linalg/matrix.js';
import { curves, STYLES } from './curves.js';
import type { Drawing } from './frame.js';
import { entriesOf, filterName, isReal, type Tap } from './sides.js';

const QUARTERS = ['−π', '−3π/4', '−π/2', '−π/4', '0', 'π/4', 'π/2', '3π/4', 'π'];

const sizeOf = ({ re, im }: Matrix): number => Math.hypot(norm(re), norm(im));

export interface Response {
  /** One for each block of rows that is drawn. */
  names: string[];
  at(z: Scalar): Matrix;
  /** The side of a block, whose size is taken as the root mean square of its singular values. */
  side: number;
  /** A real system is even in the frequency, so half the circle shows it all. */
  even: boolean;
  steps: number;
  /** Relative to the peak. Default false. */
  decibels?: boolean;
}

const FLOOR = -160;

function inDecibels(sizes: number[]): number[] {
  const peak = maxAbs(sizes);
  return sizes.map((size) => Math.max(FLOOR, 20 * Math.log10(size / peak)));
}

export function responsePlot({ names, at, side, even, steps, decibels }: Response, note: string): Drawing {
  const start = even ? 0 : -1;
  const values = tabulate(steps + 1, (k) => at(polar(1, Math.PI * (start + ((1 - start) * k) / steps))));
  const list = names.map((name, i) => ({
    name,
    values: values.map((value) => sizeOf(submatrix(value, i * side, 0, side, side)) / Math.sqrt(side)),
  }));
  const xTicks = QUARTERS.map((label, k): [number, string] => [k / 4 - 1, label]).filter((_, k) =>
    even ? k >= 4 : k % 2 === 0,
  );
  return curves(
    decibels ? list.map(({ name, values: sizes }) => ({ name, values: inDecibels(sizes) })) : list,
    [start, 1],
    note,
    { xTicks },
  );
}

/** Numbers times frequencies. */
const MOST_WORK = 2 ** 23;

export function bankResponsePlot(whole: BankDocument, decibels = false): Drawing {
  const bank = { ...whole, analysis: whole.analysis.slice(0, STYLES) } as BankDocument;
  const filters: Tap[][] = [...bank.analysis, ...(isRationalBank(bank) ? bank.denominators : [])];
  const side = isMatrixBank(bank) ? bank.multiplicity : 1;
  const wanted =
    isRationalBank(bank) || decibels
      ? 512
      : Math.max(96, 2 * Math.max(...filters.map((taps) => taps.length)));
  const steps = Math.min(wanted, Math.max(16, Math.floor(MOST_WORK / entriesOf(filters.flat()).length)));
  const names = bank.analysis.map((_, band) => filterName(bank, band));
  const note = [
    side > 1 ? 'root mean square of the singular values' : 'magnitude',
    decibels && `0 is the peak, and −${-FLOOR} the floor`,
    whole.analysis.length > STYLES && `the first ${STYLES} of ${whole.analysis.length} filters`,
  ];
  return responsePlot(
    { names, at: (z) => responseAt(bank, z), side, even: filters.every(isReal), steps, decibels },
    note.filter(Boolean).join('; '),
  );
}
