// From the arrays and documents of a file to the things that are judged.

import { matcherOf } from '../../readers/names.js';
import { isLifting, type NumberArray, type ReadDocument, type Reading } from '../../readers/reading.js';
import { NoFilter } from '../../readers/unreadable.js';
import { dot, sum, tabulate } from '../../src/arrays.js';
import { isRationalBank, requireAnyBank } from '../../src/banks/any-bank.js';
import { isMatrixBank } from '../../src/banks/polyphase.js';
import { diagnoseOther } from '../../src/diagnosis/documents.js';
import { ORTHOGONAL } from '../../src/diagnosis/plausible.js';
import { NEARLY } from '../../src/diagnosis/words.js';
import type { Bank } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { LIMITS } from '../../src/limits.js';
import { someOf } from '../../src/text.js';
import { requireBands } from '../../src/validate.js';
import { withoutBystanders } from './bystanders.js';
import { type Group, listsOf } from './group.js';
import { groupLists, withAliases } from './grouping.js';
import { layOutLines, layOutTable, linesOfTable } from './layout.js';
import { liftingSpecimen } from './lifting.js';
import { looksLikeTaps } from './likeness.js';
import { areNoFilters, isNamedUnitary } from './neighbours.js';
import type { CheckOptions } from './options.js';
import { roleOf } from './roles.js';
import { type List, otherSpecimen, pick, type Specimen, tableFrom, titleOf } from './specimen.js';
import { oneStateSystem, TAKERS, withEntriesJoined } from './structured.js';
import { nameOf, specimenOf } from './table-specimen.js';
import { unpacked, withMatesUnfolded } from './unpack.js';

const MOST_FILTERS = 1024;
const MOST_NUMBERS = 2 * LIMITS.bands * LIMITS.taps;

function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

function fromDocument(read: ReadDocument, { bands }: CheckOptions): Specimen {
  const { name, document, steps } = read;
  if (isLifting(document)) return liftingSpecimen(document, read);
  const listOf = (values: number[]): List => ({
    values,
    steps: steps && values.map((value) => steps.get(Math.abs(value)) ?? 0),
  });
  const printed = (parts: unknown[]) => [listOf(numbersIn(parts))];
  if (!('analysis' in document)) {
    const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = document;
    return otherSpecimen(document, printed([stateMatrix, inputMatrix, outputMatrix, feedthrough]), name);
  }
  const { dilation, analysis, synthesis, offsets } = document as Bank;
  if (bands !== undefined && bands !== dilation)
    throw new WavecheckError(
      `the bank says that it has ${dilation} bands, and --bands says ${bands}. Leave out --bands.`,
    );
  requireAnyBank(document);
  if (synthesis && !isRationalBank(document)) requireAnyBank({ ...document, analysis: synthesis } as Bank);
  const isReal = [...analysis, ...(synthesis ?? [])].every((taps) =>
    taps.every((tap) => typeof tap === 'number'),
  );
  if (isRationalBank(document))
    return otherSpecimen(document, printed([analysis, document.denominators]), name);
  if (!isReal || isMatrixBank(document)) return otherSpecimen(document, printed([analysis, synthesis]), name);
  return {
    name,
    ...tableFrom(dilation, analysis.map(listOf), synthesis?.map(listOf), offsets),
    ...(!synthesis && { implied: ORTHOGONAL }),
  };
}

/** Without axes of length 1, and real where every imaginary part is zero. */
const squeezed = (array: NumberArray): NumberArray => ({
  ...array,
  shape: array.shape.filter((length) => length !== 1),
  imaginary: array.imaginary?.some(Boolean) ? array.imaginary : undefined,
});

/** An array of three or more axes as the tables along its last two. */
function tablesIn(array: NumberArray): NumberArray[] {
  if (array.shape.length <= 2) return [array];
  const shape = array.shape.slice(-2);
  const size = shape[0] * shape[1];
  if (array.values.length / size > MOST_FILTERS) throw tooMany(array.values.length / size);
  return tabulate(array.values.length / size, (i) => ({
    ...pick(
      array,
      tabulate(size, (n) => i * size + n),
      shape,
    ),
    name: `${array.name ?? 'table'}[${i}]`,
  }));
}

const tooMany = (count: number) =>
  new WavecheckError(
    `it holds ${count} filters, and the limit is ${MOST_FILTERS}. Choose some with --only, or split the file.`,
  );

function requireWithinLimits(lists: readonly List[]): void {
  if (lists.length > MOST_FILTERS) throw tooMany(lists.length);
  const long = lists.find(({ values }) => values.length > LIMITS.taps);
  if (long)
    throw new WavecheckError(
      `${titleOf(long) ?? 'the list'} has ${long.values.length} numbers, and a filter may have ${LIMITS.taps} taps. If the file holds other data too, choose the filter with --only.`,
    );
}

function chosen({ arrays, documents = [] }: Reading, only: readonly string[] | undefined) {
  const all = [...arrays, ...documents];
  const matchers = only?.map((glob) => {
    const isMatch = matcherOf(glob);
    const matches = ({ name }: { name?: string }) => name !== undefined && isMatch(name);
    if (all.some(matches)) return matches;
    const names = all.flatMap(({ name }) => name ?? []);
    throw new NoFilter(
      `no array is named ${JSON.stringify(glob)}. ${names.length > 0 ? `There are ${someOf(names, 12)}` : 'Its arrays have no names, so leave out --only'}.`,
    );
  });
  const isChosen = (entry: { name?: string }) => matchers?.some((matches) => matches(entry)) ?? true;
  return {
    arrays: arrays.filter((array) => array.values.length > 0 && isChosen(array)),
    documents: documents.filter(isChosen),
  };
}

export interface Arrangement {
  specimens: Specimen[];
  /** The choices that were made, to follow how the file was read. */
  choices: string[];
}

/** Whether a bank with matrix or complex taps, or a rational one, holds or nearly does. Most such arrays are no bank. */
function isMeant(specimen: Specimen, used: readonly NumberArray[]): boolean {
  if (specimen.table) return true;
  const { measured, laws } = diagnoseOther(specimen.document, specimen.errorOf, {});
  const count = sum(used.map(({ values }) => values.filter((value) => !Number.isInteger(2 * value)).length));
  const hasLowPass = !laws['low-pass'] || (measured.vanishingMoments ?? 0) > 0;
  // Plain numbers such as 1 and 0.5 are unitary by chance in a short FIR bank, but not with feedback.
  const hasFeedback =
    'denominators' in specimen.document &&
    specimen.document.denominators.some((list) => list.filter(Boolean).length > 1) &&
    (measured.mcmillanDegree ?? 0) > 0;
  return (
    (count >= 3 || hasFeedback) &&
    (measured.kind !== 'none'
      ? hasLowPass
      : count > 8 && (measured.mends !== undefined || (measured.residual ?? 1) < NEARLY))
  );
}

/** The specimens that are no real scalar filters, and the arrays that are left. */
function takeStructured(
  arrays: NumberArray[],
  options: CheckOptions,
  isMixed: boolean,
): [Specimen[], NumberArray[]] {
  const specimens: Specimen[] = [];
  let rest = arrays;
  const spurned = new Set<NumberArray>();
  for (const take of TAKERS) {
    try {
      for (
        let taken;
        (taken = take(
          rest.filter((array) => !spurned.has(array)),
          options,
        ));
      ) {
        const [specimen, used] = taken;
        if (isMixed && !isMeant(specimen, used)) used.forEach((array) => spurned.add(array));
        else {
          specimens.push(specimen);
          rest = rest.filter((array) => !used.includes(array));
        }
      }
    } catch (error) {
      if (!isMixed || !(error instanceof WavecheckError)) throw error;
    }
  }
  return [specimens, rest];
}

/** The lists of the arrays. Of a mixed file, what can be no filter goes to `left` at once. */
function listsIn(
  arrays: NumberArray[],
  options: CheckOptions,
  isMixed: boolean,
  choices: Set<string>,
  left: string[],
): List[] {
  const laid = ({ lists, words }: ReturnType<typeof layOutTable>) => (choices.add(words), lists);
  const areLines =
    !isMixed &&
    arrays.length > 1 &&
    arrays.every(({ name, shape }) => name === undefined && shape.length <= 1);
  if (areLines) return laid(layOutLines(arrays, options));
  const isAlone = !isMixed && arrays.filter(({ shape }) => shape.length > 0).length === 1;
  return arrays.flatMap((whole) => {
    const rows = whole.values.length / (whole.shape.at(-1) ?? 1);
    const isHuge =
      whole.shape.length === 1
        ? whole.values.length > LIMITS.taps
        : whole.shape.length > 2 && rows > MOST_FILTERS;
    const tables = isMixed && (isHuge || whole.imaginary) ? [] : tablesIn(whole);
    const lists = tables.flatMap((array): List[] =>
      array.shape.length === 2
        ? isMixed
          ? linesOfTable(array, options)
          : laid(layOutTable(array, options, isAlone))
        : array.shape.length === 1
          ? [array]
          : [],
    );
    if (
      isMixed &&
      !isNamedUnitary(lists) &&
      whole.shape.length > 0 &&
      !lists.some(
        (list) =>
          looksLikeTaps(list) ||
          roleOf(list.name).band ||
          (list.values.length % 2 === 0 && unpacked(list).remark),
      )
    ) {
      left.push(titleAt(whole));
      return [];
    }
    return lists;
  });
}

const titleAt = (list: List): string =>
  titleOf(list) ?? (list.place ? `the list on line ${list.place.line}` : 'a list');

/** The titles of what is left out. The lines of one table count once. */
const titlesOf = (groups: readonly Group[]): string[] =>
  groups
    .flatMap(listsOf)
    .map((list) => list.table?.name?.replace(/\[\d+\]$/, '') ?? (list.table ? 'a table' : titleAt(list)));

export function arrange(reading: Reading, given: CheckOptions): Arrangement {
  const isChosen = given.only !== undefined;
  const isMixed = (reading.isMixed ?? false) && !isChosen;
  const stated = reading.arrays.find(
    ({ name = '', values }) => values.length === 1 && /^(dilation|(n|num)?_?bands)$/i.test(name),
  );
  // In a program such a name may count something else, so there the taps decide.
  const options = {
    ...given,
    bands: given.bands ?? (isMixed && !fitsBands(stated?.values[0], reading) ? undefined : stated?.values[0]),
  };
  if (options.bands !== undefined) requireBands(options.bands);
  const { arrays, documents } = chosen(reading, options.only);
  const numbers = sum(arrays.map(({ values }) => values.length));
  if (numbers > MOST_NUMBERS && !isMixed)
    throw new WavecheckError(
      `it holds ${numbers} numbers, and the limit is ${MOST_NUMBERS}. Choose some arrays with --only.`,
    );
  if (documents.length > MOST_FILTERS) throw tooMany(documents.length);
  const [structured, rest] = takeStructured(withEntriesJoined(arrays.map(squeezed)), options, isMixed);
  const others = [...documents.map((document) => fromDocument(document, given)), ...structured];
  const [choices, left] = [new Set<string>(), [] as string[]];
  const lists = withMatesUnfolded(
    withAliases(listsIn(rest, options, isMixed, choices, left)).flatMap((list) => {
      const { lists: parts, remark } =
        list.table || options.layout ? { lists: [list], remark: undefined } : unpacked(list);
      if (remark) choices.add(remark);
      return parts;
    }),
  );
  requireWithinLimits(lists);
  if (
    !isMixed &&
    !isChosen &&
    others.length === 0 &&
    areNoFilters(lists) &&
    !lists.some(({ name }) => roleOf(name).band)
  )
    throw new NoFilter(
      `it holds no filter: none of its ${lists.length} lists has the sums of a wavelet filter, and many are far from them. If one is meant to be a filter, check it alone.`,
    );
  const groups = groupLists(lists, options.bands, isMixed);
  const sorted = isChosen
    ? { kept: groups, left: [], halves: [] }
    : withoutBystanders(groups, isMixed, others.length > 0);
  const specimens = [...others, ...sorted.kept.map((group) => specimenOf(group, reading.isMixed ?? false))];
  const bystanders = [...new Set([...left, ...titlesOf(sorted.left)])];
  const halves = sorted.halves.map((group) => nameOf(group) ?? titleAt(group.analysis[0]));
  if (bystanders.length > 0) choices.add(`left out as no filter: ${someOf(bystanders, 6)}`);
  if (halves.length > 0)
    choices.add(`not judged, as not orthonormal and with no dual in the file: ${someOf(halves, 6)}`);
  if (specimens.length > 0) return { specimens, choices: [...choices] };
  const passedOver = [...halves, ...bystanders, ...oneStateSystem(arrays).map(titleAt)];
  if (passedOver.length === 0)
    throw new NoFilter('it holds no filter: it has no list of two or more numbers.');
  // What the user says of the filters shows that there are some.
  if (given.expect?.length && isMixed && !given.isSearch)
    return arrange({ ...reading, isMixed: false }, given);
  throw new NoFilter(
    `it holds no filter of a wavelet: ${someOf(passedOver, 6)} ${passedOver.length > 1 ? 'are' : 'is'} neither orthonormal nor dual to another list, nor near to that. To judge one all the same, name it with --only.`,
  );
}

/** Whether a count of bands is one that the file's lists could have. */
const fitsBands = (bands: number | undefined, { arrays }: Reading): boolean =>
  bands !== undefined &&
  Number.isInteger(bands) &&
  bands >= 2 &&
  bands <= LIMITS.bands &&
  arrays.some(
    ({ values, shape }) =>
      shape.length > 1 ||
      (Math.abs(sum(values) ** 2 / dot(values, values) - bands) < 0.5 && values.length > 1),
  );
