// Arrays that are no real scalar filters: state-space matrices, quotients, matrix taps and complex taps.
import type { NumberArray } from '../../readers/reading.js';
import { groupBy, sum, tabulate } from '../../src/arrays.js';
import { fitBlocks } from '../../src/diagnosis/blocks.js';
import { unitaryDefect } from '../../src/diagnosis/defects.js';
import { SUPPORT } from '../../src/diagnosis/plausible.js';
import type { MatrixBank, Rows, Scalar } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { LIMITS } from '../../src/limits.js';
import { scalar } from '../../src/linalg/complex.js';
import { catalogued } from './bystanders.js';
import { supportOf } from './group.js';
import { slices } from './layout.js';
import { hasSumsOfAFilter } from './neighbours.js';
import type { CheckOptions } from './options.js';
import { otherSpecimen, type Specimen } from './specimen.js';

/** A specimen, and the arrays that it used up. */
export type Taken = [Specimen, NumberArray[]];
export type Taker = (arrays: readonly NumberArray[], options: CheckOptions) => Taken | undefined;

const scalars = ({ values, imaginary }: NumberArray): Scalar[] =>
  values.map((value, n) => scalar(value, imaginary?.[n] ?? 0));

const printed = (arrays: readonly NumberArray[]): NumberArray[] =>
  arrays.flatMap((array) => (array.imaginary ? [array, { ...array, values: array.imaginary }] : [array]));

const lastWord = ({ name = '' }: NumberArray): string => name.replace(/^.*\./, '').toLowerCase();

const asRows = (array: NumberArray, columns: number): Rows => {
  const entries = scalars(array);
  return tabulate(Math.ceil(entries.length / columns), (i) => entries.slice(i * columns, (i + 1) * columns));
};

/** The four numbers of a system of one state. In lower case these names are those of any four constants. */
export function oneStateSystem(arrays: readonly NumberArray[]): NumberArray[] {
  const found = ['A', 'B', 'C', 'D'].flatMap(
    (letter) =>
      arrays.find(({ name, values }) => values.length === 1 && name?.split('.').at(-1) === letter) ?? [],
  );
  return found.length === 4 ? found : [];
}

const takeRealization: Taker = (arrays) => {
  const names = [/^(a|state_?matrix)$/, /^(b|input_?matrix)$/, /^(c|output_?matrix)$/, /^(d|feedthrough)$/];
  const found = names.flatMap((name) => arrays.find((array) => name.test(lastWord(array))) ?? []);
  const [a, b, c, d] = found;
  const states = found.length === 4 ? Math.sqrt(a.values.length) : NaN;
  if (!Number.isInteger(states) || (a.shape.length < 2 && states > 1)) return undefined;
  const inputs = b.values.length / states;
  if (!Number.isInteger(inputs) || c.values.length * inputs !== d.values.length * states) {
    throw new WavecheckError(
      `A, B, C and D have shapes ${found.map(({ shape }) => shape.join(' x ') || '1').join(', ')}, which give no D + C (zI - A)^-1 B. Check which is which.`,
    );
  }
  const document = {
    stateMatrix: asRows(a, states),
    inputMatrix: asRows(b, inputs),
    outputMatrix: asRows(c, states),
    feedthrough: asRows(d, inputs),
  };
  return [otherSpecimen(document, printed(found), 'A, B, C, D'), found];
};

const filtersIn = (array: NumberArray, { layout }: CheckOptions): NumberArray[] =>
  array.shape.length === 2
    ? slices(array, layout ?? (array.shape[0] <= array.shape[1] ? 'rows' : 'columns'))
    : [array];

const takeQuotients: Taker = (arrays, options) => {
  const named = (pattern: RegExp) => arrays.filter((array) => pattern.test(lastWord(array)));
  let [above, below] = [named(/(^|_)num(erators?)?([_\d[]|$)/), named(/(^|_)den(om(inators?)?)?([_\d[]|$)/)];
  if (above.length === 0) above = named(/(^|_)analysis(\[|$)/);
  if (below.length === 0) {
    // Any two filters may be called b and a, but only a denominator starts with 1.
    [above, below] = [named(/^b(_\w+|\d)?$/), named(/^a(_\w+|\d)?$/)];
    if (!below.every(({ values }) => values[0] === 1)) return undefined;
  }
  if (above.length === 0 || below.length === 0) return undefined;
  const [analysis, given] = [above, below].map((side) =>
    side.flatMap((array) => filtersIn(array, options)).map(scalars),
  );
  if (given.length !== 1 && given.length !== analysis.length) {
    throw new WavecheckError(
      `there are ${analysis.length} numerators and ${given.length} denominators. Give one denominator, or one for each filter.`,
    );
  }
  const document = {
    dilation: options.bands ?? Math.max(2, analysis.length),
    analysis,
    denominators: analysis.map((_, i) => given[i] ?? given[0]),
  };
  const used = [...above, ...below];
  return [otherSpecimen(document, printed(used), used.map(({ name }) => name).join(', ')), used];
};

const isSide = (rows: number, columns: number): boolean =>
  rows === columns && rows > 1 && rows <= LIMITS.multiplicity;

/** The filters of an array whose last two axes hold a tap, as in NumPy, or whose first two do, as in MATLAB. */
function matrixFilters(array: NumberArray, tapsLast: boolean): Rows[][] | undefined {
  const { shape } = array;
  const [rows, columns, count, bands = 1] = tapsLast ? shape : shape.toReversed();
  if (shape.length < 3 || shape.length > 4 || !isSide(rows, columns)) return undefined;
  const entries = scalars(array);
  const at = (band: number, n: number, i: number, k: number) =>
    entries[
      tapsLast ? ((i * rows + k) * count + n) * bands + band : ((band * count + n) * rows + i) * rows + k
    ];
  return tabulate(bands, (band) =>
    tabulate(count, (n) => tabulate(rows, (i) => tabulate(rows, (k) => at(band, n, i, k)))),
  );
}

/** Square matrices named H0, H1, ... and G0, G1, ...: one filter for each letter. */
function numberedTaps(arrays: readonly NumberArray[]): NumberArray[][] {
  const families = new Map<string, NumberArray[]>();
  for (const array of arrays) {
    const [, stem] = /^(.*?)[_[({]*\d+[\])}]?$/.exec(array.name ?? '') ?? [];
    if (stem && array.shape.length === 2 && isSide(array.shape[0], array.shape[1]))
      families.set(stem, [...(families.get(stem) ?? []), array]);
  }
  const indexOf = ({ name = '' }: NumberArray) => Number(/(\d+)\D?$/.exec(name)?.[1]);
  return [...families.values()]
    .filter((family) => family.length > 1)
    .map((family) => family.sort((a, b) => indexOf(a) - indexOf(b)));
}

/** Columns headed `h[0][0]`, `h[0][1]`, ... are the entries of the matrix taps of `h`, and become one array. */
export function withEntriesJoined(arrays: readonly NumberArray[]): NumberArray[] {
  const stemOf = ({ name = '', shape }: NumberArray) =>
    shape.length === 1 ? /^(.+)\[\d+\]\[\d+\]$/.exec(name)?.[1] : undefined;
  const families = groupBy(arrays, (array) => stemOf(array) ?? '');
  return arrays.flatMap((array) => {
    const name = stemOf(array);
    const entries = (name && families.get(name)) || [];
    const side = Math.sqrt(entries.length);
    const isMatrix =
      Number.isInteger(side) &&
      isSide(side, side) &&
      entries.every(
        (entry, k) =>
          entry.name === `${name}[${Math.floor(k / side)}][${k % side}]` &&
          entry.values.length === array.values.length,
      );
    if (!isMatrix) return array;
    if (array !== entries[0]) return [];
    const part = (key: 'values' | 'imaginary' | 'steps') =>
      array.values.flatMap((_, n) => entries.map((entry) => entry[key]?.[n] ?? 0));
    return {
      name,
      shape: [array.values.length, side, side],
      values: part('values'),
      imaginary: entries.some(({ imaginary }) => imaginary) ? part('imaginary') : undefined,
      steps: array.steps && part('steps'),
    };
  });
}

/** `[side][band][tap]` has the shape of matrix taps, and each of its rows but a damaged one sums as a filter does. */
function holdsScalarFilters(array: NumberArray): boolean {
  const length = array.shape[array.shape.length - 1];
  const rows = slices({ ...array, shape: [array.values.length / length, length] }, 'rows').slice(0, 8);
  const filters = rows.filter(hasSumsOfAFilter).length;
  const hasSoundPair = () =>
    rows.some(
      (row, k) =>
        k % 2 === 1 && supportOf({ dilation: 2, analysis: [rows[k - 1], row] }, false) === SUPPORT.sound,
    );
  return (
    !array.imaginary &&
    filters >= rows.length - 1 &&
    (length > 2
      ? hasSoundPair() || rows.every((row) => unitaryDefect(row.values) < 1e-3 || catalogued(row))
      : array.values.length === 8 && filters === 4)
  );
}

const takeMatrixTaps: Taker = (arrays, { bands }) => {
  // The matrices of one bank stand in one function or structure.
  const ownerOf = ({ name = '' }: NumberArray) => name.replace(/[^.]*$/, '');
  const families = numberedTaps(arrays).filter(([array], _, [[first]]) => ownerOf(array) === ownerOf(first));
  const stacks = arrays.filter(
    (array) => (matrixFilters(array, false) ?? matrixFilters(array, true)) && !holdsScalarFilters(array),
  );
  const used = stacks.length > 0 ? stacks : families.flat();
  if (used.length === 0) return undefined;
  const readings =
    stacks.length > 0
      ? [false, true].map((last) =>
          stacks.flatMap((array) => matrixFilters(array, last) ?? matrixFilters(array, !last) ?? []),
        )
      : [families.map((family) => family.map((array) => asRows(array, array.shape[1])))];
  const specimens = readings.map((analysis) => {
    const bank: MatrixBank = {
      dilation: bands ?? Math.max(2, analysis.length),
      multiplicity: analysis[0][0].length,
      analysis,
    };
    if (analysis.flat().some((tap) => tap.length !== bank.multiplicity))
      throw new WavecheckError('the matrix taps differ in size. Choose the arrays of one bank with --only.');
    const specimen = otherSpecimen(
      bank,
      printed(used),
      used
        .map(({ name }) => name)
        .filter(Boolean)
        .join(', ') || undefined,
    );
    const isCube =
      used[0].shape.length > 2 &&
      used[0].shape[0] === used[0].shape.at(-1) &&
      used[0].values.length <= LIMITS.taps;
    return {
      specimen,
      error: isCube && !specimen.table ? fitBlocks(bank, specimen.errorOf).evidence[0].value : 0,
    };
  });
  return [specimens.reduce((a, b) => (2 * b.error < a.error ? b : a)).specimen, used];
};

const takeComplex: Taker = (arrays, options) => {
  const complex = arrays.filter(({ imaginary, shape }) => imaginary && shape.length > 0 && shape.length <= 2);
  if (complex.length === 0) return undefined;
  const power = ({ values, imaginary = [] }: NumberArray) =>
    (sum(values) ** 2 + sum(imaginary) ** 2) / sum([...values, ...imaginary].map((value) => value ** 2));
  // Complex wavelet filters may have a real low-pass, and real filters among them.
  const lacksLowPass = complex.every((array) => array.shape.length === 1 && power(array) <= 1.5);
  const used = arrays.filter(
    (array) => complex.includes(array) || (lacksLowPass && array.shape.join() === complex[0].shape.join()),
  );
  const filters = used.flatMap((array) => filtersIn(array, options));
  // A unitary low-pass has |sum|^2 = M x energy, and the next one starts another bank.
  const next = filters.findIndex((filter, k) => k > 0 && power(filter) > 1.5 && power(filters[0]) > 1.5);
  const isList = used.length === filters.length && next > 0;
  const own = isList ? filters.slice(0, next) : filters;
  const dilation = options.bands ?? Math.max(2, own.length > 1 ? own.length : Math.round(power(own[0])) || 2);
  const name =
    own
      .map((array) => array.name)
      .filter(Boolean)
      .join(', ') || undefined;
  return [otherSpecimen({ dilation, analysis: own.map(scalars) }, printed(own), name), isList ? own : used];
};

export const TAKERS: readonly Taker[] = [takeRealization, takeQuotients, takeMatrixTaps, takeComplex];
