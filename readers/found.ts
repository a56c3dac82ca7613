import { PastLimit } from './limits.js';
import type { NumberArray, Reading } from './reading.js';
import { Unreadable } from './unreadable.js';

/** What the reader of one format finds. */
export interface Found extends Reading {
  /** All that was left out or assumed, to follow `how`. */
  notes?: string[];
  /** The likeliest cause, should the file turn out to hold no list. */
  doubt?: Unreadable;
}

export const isList = ({ values }: NumberArray): boolean => values.length > 1;

/** The findings of several parts of one file. */
export const together = (how: string, parts: readonly Found[]): Found => ({
  how,
  arrays: parts.flatMap(({ arrays }) => arrays),
  documents: parts.flatMap(({ documents = [] }) => documents),
  notes: parts.flatMap(({ notes = [] }) => notes),
  unread: parts.flatMap(({ unread = [] }) => unread),
  isMixed: parts.length > 1 || parts.some(({ isMixed }) => isMixed),
  doubt: parts.find(({ doubt }) => doubt)?.doubt,
});

/** The sizes of the fractions of three or more decimals in a text. */
export const fractionsIn = (text: string): number[] =>
  (text.match(/\d*\.\d{3,}(e[-+]?\d+)?/gi) ?? []).map(Number);

/** Reads one part of a file, such as a table or a sheet. If that is refused, it costs the part alone. */
export async function apart(text: string, read: () => Found | Promise<Found>, name?: string): Promise<Found> {
  try {
    return await read();
  } catch (problem) {
    if (!(problem instanceof Unreadable) || problem instanceof PastLimit) throw problem;
    return { how: '', arrays: [], unread: [{ name, problem, numbers: fractionsIn(text), fault: 'gap' }] };
  }
}
