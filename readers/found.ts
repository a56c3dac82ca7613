import type { NumberArray, Reading } from './reading.js';
import type { Unreadable } from './unreadable.js';

/** An array that cannot be read. It stops the file, unless `--only` chooses others. */
export interface Unread {
  name?: string;
  problem: Unreadable;
}

/** What the reader of one format finds. */
export interface Found extends Reading {
  /** All that was left out or assumed, to follow `how`. */
  notes?: string[];
  unread?: Unread[];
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
  doubt: parts.find(({ doubt }) => doubt)?.doubt,
});
