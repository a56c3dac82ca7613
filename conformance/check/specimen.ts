import type { NumberArray, Place } from '../../readers/reading.js';
import { maxAbs } from '../../src/arrays.js';
import type { ErrorOf } from '../../src/diagnosis/blocks.js';
import { mendedUnitaryDefect, unitaryDefect } from '../../src/diagnosis/defects.js';
import { precisionOf, type Printed } from '../../src/diagnosis/precision.js';
import { type Filter, labelOf, type Side, type Table, trimmed } from '../../src/diagnosis/table.js';
import type {
  BankDocument,
  LiftingScheme,
  Offsets,
  RealizationDocument,
  WaveletClaims,
} from '../../src/documents.js';

/** One real filter of a file. */
export interface List
  extends Printed, Pick<NumberArray, 'name' | 'place' | 'places' | 'aliases' | 'isScaleFree' | 'factor'> {
  /** Where it stands in a table with no headings: `row 2`. */
  heading?: string;
  /** The file gives its middle and one side. */
  isUnfolded?: boolean;
  /** The table that it is a line of, and how many lines that has. All its lists share the one object. */
  table?: { name?: string; lines: number };
}

/** Whether the lists are one table, whole. */
export const isWholeTable = (lists: readonly List[]): boolean =>
  lists.every(({ table }) => table === lists[0].table && table?.lines === lists.length);

/** The scheme that a table comes from, with the error and the place of each of its constants. */
export interface Lifting {
  scheme: LiftingScheme;
  errors: number[];
  places: (Place | undefined)[];
}

/** What becomes one subject: a real FIR table, or any other bank or realization. */
export type Specimen = {
  name?: string;
  precision: string;
  /** Where it comes from: for a table, one list for each of its filters. */
  lists?: Pick<List, 'place' | 'places'>[];
  /** How it is taken, where that is not plain. */
  remarks?: string[];
} & (
  | { table: Table; implied?: WaveletClaims; lifting?: Lifting }
  | { table?: undefined; document: BankDocument | RealizationDocument; errorOf: ErrorOf }
);

export const titleOf = ({ name, heading }: List): string | undefined => name ?? heading;

/** The numbers at these positions of an array. */
export function pick(
  { values, imaginary, steps, type, places, isScaleFree }: List & Pick<NumberArray, 'imaginary'>,
  positions: number[],
  shape = [positions.length],
): NumberArray {
  const at = <T>(list: readonly T[]) => positions.map((position) => list[position]);
  const own = places && at(places);
  return {
    shape,
    values: at(values),
    imaginary: imaginary && at(imaginary),
    steps: steps && at(steps),
    type,
    places: own,
    place: own?.find(Boolean),
    isScaleFree,
  };
}

/** An orthonormal filter in words of six to eight bits has fewer good digits than any table of decimals. */
function isFixedPoint(lists: readonly List[]): boolean {
  const taps = trimmed(lists[0].values);
  return (
    lists.every(({ values }) => values.every(Number.isInteger)) &&
    maxAbs(taps) >= 24 &&
    maxAbs(taps) < 100 &&
    taps.length > 3 &&
    taps.some((tap, n) => Math.abs(tap) !== Math.abs(taps[taps.length - 1 - n])) &&
    (unitaryDefect(taps) < 0.03 || (taps.length > 5 && mendedUnitaryDefect(taps) < 0.02))
  );
}

export function tableFrom(
  dilation: number,
  analysis: List[],
  synthesis?: List[],
  offsets?: Offsets,
): { table: Table; precision: string } {
  const lists = [...analysis, ...(synthesis ?? [])];
  const { errors, words } = isFixedPoint(lists)
    ? { errors: lists.map(({ values }) => values.map(() => 0.5)), words: 'whole numbers' }
    : precisionOf(lists);
  const filters = (side: Side, own: List[], skipped: number): Filter[] =>
    own.map((list, band) => {
      const role = labelOf(side, band, dilation, synthesis !== undefined);
      const title = lists.length > 1 && titleOf(list);
      return {
        side,
        band,
        label: title ? `${role} (${title})` : role,
        taps: list.values,
        errors: errors[skipped + band],
      };
    });
  const table = {
    dilation,
    analysis: filters('analysis', analysis, 0),
    synthesis: synthesis && filters('synthesis', synthesis, analysis.length),
    offsets,
    anyScale: lists.every(({ values }) => values.every(Number.isInteger)),
  };
  return { table, precision: words };
}

/** Equal numbers were printed alike, so each number's error can be looked up by its size. */
export function errorLookup(lists: readonly Pick<Filter, 'taps' | 'errors'>[]): ErrorOf {
  const known = new Map<number, number>();
  for (const { taps, errors } of lists) {
    taps.forEach((tap, n) => known.set(Math.abs(tap), Math.max(errors[n], known.get(Math.abs(tap)) ?? 0)));
  }
  const largest = maxAbs([...known.values()]);
  return (value) => known.get(Math.abs(value)) ?? (value === 0 ? 0 : largest);
}

export function otherSpecimen(
  document: BankDocument | RealizationDocument,
  numbers: List[],
  name?: string,
): Specimen {
  const { errors, words } = precisionOf(numbers);
  const errorOf = errorLookup(numbers.map(({ values }, i) => ({ taps: values, errors: errors[i] })));
  return {
    name,
    document,
    precision: words,
    errorOf,
    lists: numbers.slice(0, 1).map(({ place }) => ({ place })),
  };
}
