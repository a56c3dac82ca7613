// What a reader delivers. A reader says which numbers a file holds; which of them form a bank is decided later.
import type { BankDocument, LiftingScheme, RealizationDocument } from '../src/documents.js';
import type { Unreadable } from './unreadable.js';

/** Both count from 1. In a workbook they are the row and the column of a sheet. */
export interface Place {
  line: number;
  column: number;
}

/** One array of a file, without its index column, header or declared size. */
export interface NumberArray {
  /** The variable, the key path (`db2.dec_lo`), or the heading of the column or row, where there is one. */
  name?: string;
  /**
   * `[n]` for a list. A table with no headings stays whole, as `[rows, columns]`; one with headings, or with
   * rows of unequal length, gives one list for each.
   */
  shape: number[];
  /** The real parts, with the last index running fastest. NaN and Infinity are kept. */
  values: number[];
  imaginary?: number[];
  /**
   * For each number, one unit in its last printed place: 1e-4 for `0.4830`, 1e-7 for `1.25e-5`, 1 for `3`.
   * It is 0 for a closed form, and scales with a factor, as in `0.3415 * sqrt(2)`. Where absent, it is taken
   * from the shortest decimal that gives the number.
   */
  steps?: number[];
  /** The type that holds the numbers, where the file states one. */
  type?: 'float64' | 'float32' | 'float16' | 'integer';
  /** Where it is defined, in a file that has lines. */
  place?: Place;
  /** Where each number is written. */
  places?: (Place | undefined)[];
  /** The file calls its first row `name[0]`. */
  countsFromZero?: boolean;
  /** Further names that a program gives to the same numbers. */
  aliases?: string[];
  /** The program multiplies it by a factor that is not known, so its scale says nothing. */
  isScaleFree?: boolean;
  /** It is this multiple of another array of the program, which is left out. */
  factor?: number;
}

/** A document in one of the formats of spec/, already valid against its schema. */
export interface ReadDocument {
  name?: string;
  document: BankDocument | RealizationDocument | LiftingScheme;
  /** Of a lifting scheme: where the taps of each step are written, and then the scale. */
  places?: (Place | undefined)[];
  /** One unit in the last printed place, by the size of the number. Default: that of its shortest decimal. */
  steps?: ReadonlyMap<number, number>;
}

export const isLifting = (document: ReadDocument['document']): document is LiftingScheme =>
  !('analysis' in document && 'dilation' in document) && !('stateMatrix' in document);

/** An array that cannot be read. It costs that array alone. */
export interface Unread {
  name?: string;
  problem: Unreadable;
  /** The numbers of it that could be read. */
  numbers?: number[];
  /** `slip`: a number in it is mistyped. `gap`: its taps do not add up to a list. Otherwise it is only not followed. */
  fault?: 'slip' | 'gap';
  /** It is only a run of numbers outside any array, as most constants of a program are. */
  isStray?: boolean;
}

export interface Reading {
  /** How the file was read, to follow "read as": `CSV with semicolons and decimal commas, 2 columns`. */
  how: string;
  /** In the order of the file. Single numbers may be included, with shape `[]`; `dilation` or `bands` is used. */
  arrays: NumberArray[];
  documents?: ReadDocument[];
  unread?: Unread[];
  /** It is a program or a document, whose arrays need not be filters. */
  isMixed?: boolean;
}

/** The flags that settle how a text is parsed. */
export interface ReadOptions {
  /** The decimal mark, where `1,5` could be one number or two. */
  decimal?: 'point' | 'comma';
  /** Runs the parsing of source code, and may end it when its time is up. */
  within?: <T>(work: () => T) => T;
}
