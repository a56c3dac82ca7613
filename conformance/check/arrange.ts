// From the arrays and documents of a file to the things that are judged.

import { matcherOf } from '../../readers/names.js';
import type { NumberArray, ReadDocument, Reading } from '../../readers/reading.js';
import { sum, tabulate } from '../../src/arrays.js';
import { isRationalBank, requireAnyBank } from '../../src/banks/any-bank.js';
import { isMatrixBank } from '../../src/banks/polyphase.js';
import { ORTHOGONAL } from '../../src/diagnosis/plausible.js';
import type { Bank } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { LIMITS } from '../../src/limits.js';
import { someOf } from '../../src/text.js';
import { requireBands } from '../../src/validate.js';
import { withoutBystanders } from './bystanders.js';
import { type Group, groupLists, listsOf } from './grouping.js';
import { layOutLines, layOutTable, pick } from './layout.js';
import type { CheckOptions } from './options.js';
import { isWholeTable, type List, otherSpecimen, type Specimen, tableFrom, titleOf } from './specimen.js';
import { TAKERS, withEntriesJoined } from './structured.js';

const MOST_FILTERS = 1024;
const MOST_NUMBERS = 2 * LIMITS.bands * LIMITS.taps;

function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

function fromDocument({ name, document, steps }: ReadDocument, { bands }: CheckOptions): Specimen {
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
    throw new WavecheckError(
      `no array is named ${JSON.stringify(glob)}. ${names.length > 0 ? `There are ${someOf(names, 12)}` : 'Its arrays have no names, so leave out --only'}.`,
    );
  });
  const isChosen = (entry: { name?: string }) => matchers?.some((matches) => matches(entry)) ?? true;
  return {
    arrays: arrays.filter((array) => array.values.length > 0 && isChosen(array)),
    documents: documents.filter(isChosen),
  };
}

/** The structure that holds all of its filters, or else their own names. */
function nameOf(group: Group): string | undefined {
  if (isWholeTable(listsOf(group))) return group.analysis[0].table?.name;
  const titles = listsOf(group).flatMap((list) => titleOf(list) ?? []);
  const [owner, ...others] = new Set(titles.map((title) => /^(.+)\.\D[^.]*$/.exec(title)?.[1]));
  return titles.length > 1 && owner && others.length === 0 ? owner : someOf(titles, 3) || undefined;
}

export interface Arrangement {
  specimens: Specimen[];
  /** The choices that were made, to follow how the file was read. */
  choices: string[];
}

export function arrange(reading: Reading, given: CheckOptions): Arrangement {
  const stated = reading.arrays.find(
    ({ name = '', values }) => values.length === 1 && /^(dilation|(n|num)?_?bands)$/i.test(name),
  );
  const options = { ...given, bands: given.bands ?? stated?.values[0] };
  if (options.bands !== undefined) requireBands(options.bands);
  const { arrays, documents } = chosen(reading, options.only);
  const numbers = sum(arrays.map(({ values }) => values.length));
  if (numbers > MOST_NUMBERS)
    throw new WavecheckError(
      `it holds ${numbers} numbers, and the limit is ${MOST_NUMBERS}. Choose some arrays with --only.`,
    );
  if (documents.length > MOST_FILTERS) throw tooMany(documents.length);
  const specimens = documents.map((document) => fromDocument(document, given));
  let rest = withEntriesJoined(arrays.map(squeezed));
  for (const take of TAKERS) {
    for (let taken = take(rest, options); taken; taken = take(rest, options)) {
      const [specimen, used] = taken;
      specimens.push(specimen);
      rest = rest.filter((array) => !used.includes(array));
    }
  }
  const choices = new Set<string>();
  const laid = ({ lists, words }: ReturnType<typeof layOutTable>) => (choices.add(words), lists);
  const areLines =
    rest.length > 1 && rest.every(({ name, shape }) => name === undefined && shape.length <= 1);
  const lists: List[] = areLines
    ? laid(layOutLines(rest, options))
    : rest
        .flatMap(tablesIn)
        .flatMap((array): List[] =>
          array.shape.length === 2
            ? laid(layOutTable(array, options))
            : array.shape.length === 1
              ? [array]
              : [],
        );
  requireWithinLimits(lists);
  const groups = groupLists(lists, options.bands, specimens.length === 0 && !options.only);
  const { kept, words } = options.only
    ? { kept: groups, words: [] }
    : withoutBystanders(groups, specimens.length);
  for (const remark of words) choices.add(remark);
  for (const group of kept) {
    specimens.push({ name: nameOf(group), ...tableFrom(group.dilation, group.analysis, group.synthesis) });
  }
  if (specimens.length === 0)
    throw new WavecheckError('it holds no list of two or more numbers, so there is no filter to check.');
  return { specimens, choices: [...choices] };
}
