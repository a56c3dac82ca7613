// Whether the filters of a table are its rows, its columns, or one list that runs over its lines.
import type { NumberArray } from '../../readers/reading.js';
import { dot, sum, tabulate } from '../../src/arrays.js';
import { dualDefect, frameDefect, lowPassDefect, unitaryDefect } from '../../src/diagnosis/defects.js';
import { malformation } from '../../src/diagnosis/diagnose.js';
import { fitUnitary } from '../../src/diagnosis/identities.js';
import { knownTaps } from '../../src/diagnosis/known-taps.js';
import { SUPPORT } from '../../src/diagnosis/plausible.js';
import { WavecheckError } from '../../src/errors.js';
import { LIMITS } from '../../src/limits.js';
import { judge } from '../../src/verdict/judge.js';
import { catalogued, isDamagedWavelet } from './bystanders.js';
import { listsOf, supportOf, tableOf } from './group.js';
import { lowPassForm, sumsAsHighPass } from './likeness.js';
import {
  areNoFilters,
  groupNeighbours,
  hasCustomaryScale,
  hasSumsOfAFilter,
  unitaryBank,
} from './neighbours.js';
import type { CheckOptions, Layout } from './options.js';
import { type List, pick } from './specimen.js';

export function slices(array: NumberArray, layout: Layout): (NumberArray & List)[] {
  const [rows, columns] = array.shape;
  if (layout === 'flat') return [{ ...array, shape: [rows * columns] }];
  const [count, length, word] = layout === 'rows' ? [rows, columns, 'row'] : [columns, rows, 'column'];
  const table = { name: array.name, lines: count };
  return tabulate(count, (i) => ({
    ...pick(
      array,
      tabulate(length, (n) => (layout === 'rows' ? i * columns + n : n * columns + i)),
    ),
    table,
    heading:
      array.name && (array.countsFromZero ?? array.name.endsWith(']')) && layout === 'rows'
        ? `${array.name}[${i}]`
        : [array.name, `${word} ${i + 1}`].filter(Boolean).join(' '),
  }));
}

/** A few filters show which way a table runs. */
const MOST_SAMPLED = 8;

/** A filter that holds at a scale that nobody uses is weaker evidence than one that a single edit mends. */
const OFF_SCALE = (SUPPORT.near + SUPPORT.mendable) / 2;

/** The score of a unitary bank with no low-pass, which yields only to a wavelet bank. */
const NO_LOW_PASS = 0.9;

/** The mean support of the reading's first filters, from 0 to 1. */
function scoreOf(lists: readonly List[], bands: number | undefined): number {
  if (lists.some(({ values }) => values.length > LIMITS.taps)) return -1;
  if (areNoFilters(lists.slice(0, MOST_SAMPLED))) return 0;
  const groups = groupNeighbours(lists.slice(0, MOST_SAMPLED), bands);
  // One edit turns almost any two numbers into Haar's, so that is no evidence.
  const supports = groups.map((group) => {
    const found = supportOf(group);
    const support = found === SUPPORT.sound && !hasCustomaryScale(group) ? OFF_SCALE : found;
    const isTrivial =
      found < SUPPORT.sound &&
      listsOf(group).length === 1 &&
      group.analysis[0].values.length <= group.dilation + 1;
    return isTrivial ? 0 : support * listsOf(group).length;
  });
  return sum(supports) / (SUPPORT.sound * Math.min(lists.length, MOST_SAMPLED));
}

const WORDS = {
  rows: 'one filter to a row',
  columns: 'one filter to a column',
  flat: 'one list that runs over its lines',
};

export interface Laid {
  lists: List[];
  /** To follow how the file was read. */
  words: string;
}

const sizes = (lists: readonly List[]): string =>
  lists.map(({ values }) => values.map(Math.abs).join()).join(';');

/** A slip spoils the sums of one filter. Lines that cut across the filters have the wrong sums nearly all. */
function cutsAcross(lists: readonly List[]): boolean {
  const sampled = lists.slice(0, MOST_SAMPLED);
  return sampled.length > 2 && 2 * sampled.filter(hasSumsOfAFilter).length < sampled.length;
}

/**
 * Whether a line is a filter on its own evidence: it has the sums of one, and is orthogonal to its own shifts or is in
 * the catalogue. A fault in one filter leaves the others so, and a line that cuts across the filters is not.
 */
function isSoundAlone(list: List, lines: number, bands: number | undefined): boolean {
  const { values } = list;
  if (values.length > LIMITS.taps || !hasSumsOfAFilter(list)) return false;
  const taps = values.filter(Boolean).length;
  const isHigh = sumsAsHighPass(list);
  const own = isHigh ? [2, lines] : [Math.round(sum(values) ** 2 / dot(values, values))];
  const isOrthonormal = (dilation: number) => {
    const group = { dilation, analysis: [list] };
    const table = tableOf(group);
    if (dilation < 2 || dilation > LIMITS.bands || malformation(table)) return false;
    // Haar's filter has no shifts to meet. It tells only in a square table, whose lines are all that short.
    const isHaar = !isHigh && [taps, values.length, lines].every((count) => count === dilation);
    return (
      (taps > dilation || (isHaar && hasCustomaryScale(group))) &&
      judge(fitUnitary(table).evidence).verdict !== 'fail'
    );
  };
  return (
    (bands ? [bands] : own).some(isOrthonormal) || ((bands ?? 2) === 2 && catalogued(list) !== undefined)
  );
}

const hasSoundLine = (lists: readonly List[], bands: number | undefined): boolean =>
  lists.slice(0, MOST_SAMPLED).some((list) => isSoundAlone(list, lists.length, bands));

/** `readings` come in order of habit, and the first stands where the numbers bear out none. */
function choose(
  readings: [Layout, List[]][],
  what: string,
  { bands, layout }: CheckOptions,
  isToss: boolean,
  isAlone = true,
): Laid {
  const laid = ([chosen, lists]: [Layout, List[]], doubt = ''): Laid => ({
    lists,
    words: WORDS[chosen] + doubt,
  });
  const asked = readings.find(([name]) => name === layout);
  if (asked) return laid(asked);
  // The filters of a unitary bank, put end to end, are orthonormal too, and may even sum as a low-pass does.
  const unitary = readings.map(([, lists]) => unitaryBank(lists, bands) !== undefined);
  // The search for wrong taps is the costly part of a score, and is spared where a reading holds with none.
  const clean = readings.map(([name, lists], k) => {
    if (unitary[k]) return NO_LOW_PASS;
    if (name === 'flat' && unitary.includes(true)) return 0;
    if (lists.slice(0, MOST_SAMPLED).every(hasSumsOfAFilter)) return scoreOf(lists, bands);
    // Many lines of two numbers are no filters, unless they are all Haar's.
    return lists.length > 4 && lists.every(({ values }) => values.length <= 2) ? 0 : undefined;
  });
  const shown = readings.filter(
    ([name, lists], k) =>
      // Any two numbers of one size are Haar's, so lines of two show nothing even where all of them hold.
      (clean[k] === 1 && lists[0].values.length > 2) || (name !== 'flat' && hasSoundLine(lists, bands)),
  );
  if (shown.length === 1 && shown[0][0] !== 'flat') return laid(shown[0]);
  const scores: number[] = [];
  for (const [k, [, lists]] of readings.entries()) {
    const isOutdone =
      clean.includes(1) || (((scores[0] > 0 && !isToss) || lists.length > MOST_SAMPLED) && cutsAcross(lists));
    scores.push(clean[k] ?? (isOutdone ? 0 : scoreOf(lists, bands)));
  }
  if (scores[0] === 1 && !isToss) return laid(readings[0]);
  const best = Math.max(...scores);
  // Filters that hold line by line, or nearly, are meant so: their concatenation then holds as well as they do.
  const isImplied = best === 1 || best === SUPPORT.near / SUPPORT.sound;
  const [winner, rival] = readings.filter(
    ([name], k) => scores[k] === best && !(name === 'flat' && scores.indexOf(best) !== k && isImplied),
  );
  if (isAlone && rival && (best > 0 || isToss) && sizes(winner[1]) !== sizes(rival[1])) {
    throw new WavecheckError(
      `${what} could be ${WORDS[winner[0]]} or ${WORDS[rival[0]]}, and ${best > 0 ? 'both fit' : 'neither gives a wavelet filter'}. Say which with --layout ${winner[0]} or --layout ${rival[0]}.`,
    );
  }
  return laid(winner, best > 0 ? '' : ' (a guess: --layout reads it another way)');
}

/** The share of the first lines that look like the filters of a bank, by the quick measures alone. */
function likenessOf(all: readonly List[]): number {
  const lists = all.slice(0, MOST_SAMPLED).filter(({ values }) => values.some(Boolean));
  if (lists.length === 0 || lists[0].values.length > LIMITS.taps) return 0;
  const forms = lists.map(lowPassForm);
  const isFilter = (form: number[], k: number) => {
    const bands = Math.max(2, Math.round(sum(form) ** 2 / dot(form, form)));
    if (form.length <= bands) return false;
    if (bands > 2) return unitaryDefect(form, bands) < 1e-2 && hasSumsOfAFilter(lists[k]);
    if (!(lowPassDefect(form) < 1e-2)) return isDamagedWavelet(lists[k]);
    return (
      unitaryDefect(form) < 1e-2 ||
      (form.length <= 64 &&
        forms.some(
          (other) => other.length <= 64 && lowPassDefect(other) < 1e-2 && dualDefect(form, other) < 1e-3,
        )) ||
      knownTaps(form) > 2
    );
  };
  const filters = all.map(({ values }) => values);
  const isTight =
    all.length > 1 &&
    all.length <= 16 &&
    filters[0].length <= 256 &&
    filters[0].length > 2 &&
    hasSumsOfAFilter(all[0]) &&
    all.slice(1).some((_, k) => frameDefect(filters, k + 2) < 1e-2);
  return isTight ? 1 : forms.filter(isFilter).length / forms.length;
}

/** The lists of a table in a program, where most tables are no filters and are not worth a search. */
export function linesOfTable(array: NumberArray, options: CheckOptions): List[] {
  if (options.layout) return slices(array, options.layout);
  const [rows, columns] = array.shape;
  const order: Layout[] = rows <= columns ? ['rows', 'columns', 'flat'] : ['columns', 'rows', 'flat'];
  const readings = order.map((layout) => slices(array, layout));
  const unitary = readings.find((lists) => unitaryBank(lists, options.bands));
  const scores = readings.map(likenessOf);
  if (!unitary && scores[0] > 0 && scores[1] > 0) {
    const shown = readings.slice(0, 2).filter((lists) => hasSoundLine(lists, options.bands));
    if (shown.length === 1) return shown[0];
  }
  // The filters of a table, put end to end, may be orthonormal too.
  if (unitary || scores[0] + scores[1] > 0)
    return scores[0] === 1 ? readings[0] : (unitary ?? readings[scores[1] > scores[0] ? 1 : 0]);
  if (scores[2] > 0) return readings[2];
  // A table of a few lines may be one bank with a wrong tap.
  const [lines] = readings;
  const hasSums = lines.filter(hasSumsOfAFilter).length;
  return lines.length <= 4 && hasSums >= Math.max(1, lines.length - 1) ? lines : [];
}

/** Only a table that is all of its file is refused for having two readings. */
export function layOutTable(array: NumberArray, options: CheckOptions, isAlone: boolean): Laid {
  const [rows, columns] = array.shape;
  const order: Layout[] = rows <= columns ? ['rows', 'columns', 'flat'] : ['columns', 'rows', 'flat'];
  const what = `the ${rows} x ${columns} table${array.name ? ` ${array.name}` : ''}`;
  return choose(
    order.map((layout) => [layout, slices(array, layout)]),
    what,
    options,
    rows === columns,
    isAlone,
  );
}

/** Lines of unequal length are filters of their own, or one list whose last line is short. */
export function layOutLines(lines: readonly NumberArray[], options: CheckOptions): Laid {
  const steps = lines.every((line) => line.steps) ? lines.flatMap((line) => line.steps ?? []) : undefined;
  const readings: [Layout, List[]][] = [
    [
      'rows',
      lines
        .filter(({ values }) => values.length > 1)
        .map((line) => ({ ...line, heading: `list ${lines.indexOf(line) + 1}` })),
    ],
    ['flat', [{ values: lines.flatMap(({ values }) => values), steps, type: lines[0].type }]],
  ];
  return choose(
    readings.filter(([, lists]) => lists.length > 0),
    `the ${lines.length} lists`,
    options,
    false,
  );
}
